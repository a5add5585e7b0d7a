import robotsParser from 'robots-parser';
import { type Client, ROBOT_NAME } from './client.ts';

export interface Robots {
  allows(url: string): boolean;
  delayMs: number;
  sitemaps: string[];
}

// Its declarations describe the CommonJS export as a default inside a default.
const parse = robotsParser as unknown as typeof robotsParser.default;
const MOST_BYTES = 512 * 1024;

/** A missing or unreadable robots.txt allows everything. */
export async function readRobots(client: Client, origin: string): Promise<Robots> {
  const url = new URL('/robots.txt', origin);
  const answer = await client.get(url, (type) => !type.includes('html')).catch(() => undefined);
  const rules = parse(
    url.href,
    answer?.body
      .subarray(0, MOST_BYTES)
      .toString()
      .replace(/^\uFEFF/, '') ?? '',
  );
  return {
    allows: (address) => rules.isAllowed(address, ROBOT_NAME) !== false,
    delayMs: (rules.getCrawlDelay(ROBOT_NAME) ?? 0) * 1000,
    sitemaps: rules.getSitemaps(),
  };
}
