import { count } from '../../text/words.ts';
import { pageKey, patternOf } from './patterns.ts';

/** An element on another page. */
export interface Referrer {
  url: string;
  selector: string;
}

/** A page that was heard of. */
export interface Lead {
  url: string;
  /** Equal for pages that are built from the same parts. */
  shape?: string;
  from?: Referrer;
  /** It cannot be loaded by its address, only reached by clicking `from`. */
  isClickedTo?: boolean;
}

export interface Stop extends Lead {
  index: number;
  referrers: Referrer[];
}

/** The pages to audit, in the order in which they were heard of. */
export interface Frontier {
  stops: Stop[];
  has(url: string): boolean;
  isFull(): boolean;
  /** Whether its pattern has had its sample, whatever the page is built from. If so, it is counted as left out. */
  isSpent(url: string): boolean;
  offer(lead: Lead): void;
  /** Counts pages that there is no room to look at. */
  turnAway(urls: readonly string[]): void;
  notes(): string[];
}

const LOOSE_FACTOR = 4;
const ENOUGH_ALIKE = 50;
const MOST_REFERRERS = 20;
const MOST_NOTES = 10;

export function createFrontier({ maxPages, samples }: { maxPages: number; samples: number }): Frontier {
  const stops: Stop[] = [];
  const known = new Map<string, Stop | undefined>();
  const taken = new Map<string, number>();
  const patterns = new Map<string, { audited: number; found: number }>();
  let turnedAway = 0;

  /** Pages of one pattern that are built differently are sampled apart. */
  const isSampledOut = ({ url, shape }: Lead): boolean => {
    const pattern = samples > 0 ? patternOf(url) : undefined;
    if (!pattern) return false;
    const tally = patterns.get(pattern.name) ?? { audited: 0, found: 0 };
    patterns.set(pattern.name, tally);
    const group = `${pattern.name} ${shape}`;
    const isOut = (taken.get(group) ?? 0) >= samples * (pattern.isLoose ? LOOSE_FACTOR : 1);
    if (!isOut && stops.length >= maxPages) return false;
    tally.found++;
    if (isOut) return true;
    tally.audited++;
    taken.set(group, (taken.get(group) ?? 0) + 1);
    return false;
  };

  return {
    stops,
    has: (url) => known.has(pageKey(url)),
    isFull: () => stops.length >= maxPages,
    isSpent(url) {
      const tally = patterns.get(patternOf(url)?.name ?? '');
      // Well past the sample, a sitemap's thousands of pages are not each fetched to see how they are built.
      if (!tally || tally.found - tally.audited < ENOUGH_ALIKE) return false;
      known.set(pageKey(url), undefined);
      tally.found++;
      return true;
    },
    offer(lead) {
      const key = pageKey(lead.url);
      if (!known.has(key)) {
        known.set(key, undefined);
        if (isSampledOut(lead)) return;
        if (stops.length >= maxPages) turnedAway++;
        else known.set(key, stops[stops.push({ ...lead, index: stops.length, referrers: [] }) - 1]);
      }
      const referrers = known.get(key)?.referrers;
      if (lead.from && referrers && referrers.length < MOST_REFERRERS) referrers.push(lead.from);
    },
    turnAway(urls) {
      for (const key of urls.map(pageKey)) {
        if (!known.has(key)) turnedAway++;
        known.set(key, known.get(key));
      }
    },
    notes() {
      const sampled = [...patterns].filter(([, { audited, found }]) => found > audited);
      const more = sampled.length - MOST_NOTES;
      return [
        ...sampled
          .slice(0, MOST_NOTES)
          .map(
            ([name, { audited, found }]) =>
              `Sampled ${audited} of the ${found} look-alike pages at ${name}. --samples 0 takes them all.`,
          ),
        ...(more > 0 ? [`Sampled ${count(more, 'more pattern')} of address in the same way.`] : []),
        ...(turnedAway
          ? [`Stopped at ${count(maxPages, 'page')}, with ${turnedAway} more found. --max-pages raises the limit.`]
          : []),
      ];
    },
  };
}
