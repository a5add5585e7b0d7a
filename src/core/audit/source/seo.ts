import { graphemes } from '../../text/lines.ts';
import type { Finding } from '../result.ts';
import type { SourceFile, Tag } from './file.ts';
import { type RuleFacts, type SourceFault, sourceFinding } from './rule.ts';
import { DESCRIPTION_LENGTH, MAX_TITLE_LENGTH } from './seo-limits.ts';

const NEEDED_TAGS = ['og:title', 'og:description', 'og:type', 'twitter:card'];
/** These need the site's real address, which a prototype does not have. */
const LATER_TAGS = ['og:image', 'og:url'];

interface Said {
  text: string;
  length: number;
  line: number;
}

/** What one page tells a search engine. */
export interface SeoPage {
  path: string;
  title: Said;
  description: Said;
  headings: (Said & { level: number })[];
  social: Record<string, string>;
}

function said(text: string | undefined, line: number): Said {
  const tidy = (text ?? '').replace(/\s+/g, ' ').trim();
  return { text: tidy, length: graphemes(tidy).length, line };
}

export function measureSeo({ path, tags }: SourceFile): SeoPage {
  const headLine = tags.find(({ name }) => name === 'head')?.line ?? 1;
  const meta = (wanted: string): Tag | undefined =>
    tags.find(({ name, attributes }) => name === 'meta' && [attributes.name, attributes.property].includes(wanted));
  const title = tags.find(({ name }) => name === 'title');
  const description = meta('description');
  return {
    path,
    title: said(title?.text(), title?.line ?? headLine),
    description: said(description?.attributes.content, description?.line ?? headLine),
    headings: tags
      .filter(({ name, isHidden }) => /^h[1-6]$/.test(name) && !isHidden)
      .map(({ name, text, line }) => ({ ...said(text(), line), level: Number(name[1]) })),
    social: Object.fromEntries(
      [...NEEDED_TAGS, ...LATER_TAGS].map((it) => [it, meta(it)?.attributes.content?.trim() ?? '']),
    ),
  };
}

type Check = (page: SeoPage, all: readonly SeoPage[]) => Omit<SourceFault, 'path'>[];

const checkText =
  (key: 'title' | 'description', least: number, most: number): Check =>
  (page, all) => {
    const { text, length, line } = page[key];
    const first = all.find((other) => other[key].text === text);
    if (!text) return [{ line, fault: `gives the page no ${key}.` }];
    if (length < least || length > most)
      return [{ line, fault: `has a ${key} of ${length} letters, where ${least} to ${most} fit a search result.` }];
    return first === page ? [] : [{ line, fault: `has the same ${key} as ${first?.path}.` }];
  };

const checkHeadings: Check = ({ headings, title }) => {
  const [main, ...extra] = headings.filter(({ level }) => level === 1);
  const skips = headings.filter(({ level }, index) => level > (headings[index - 1]?.level ?? level) + 1);
  return [
    ...(main?.text ? [] : [{ line: main?.line ?? title.line, fault: 'names a page that has no main heading.' }]),
    ...extra.map(({ line }) => ({ line, fault: 'has a second main heading.' })),
    ...skips.map(({ line, level }) => ({ line, fault: `skips a level of heading, to h${level}.` })),
  ];
};

const checkSocial: Check = ({ social, title }) => {
  const missing = NEEDED_TAGS.filter((name) => !social[name]);
  return missing.length ? [{ line: title.line, fault: `names a page that lacks ${missing.join(', ')}.` }] : [];
};

const CHECKS: [id: string, title: string, check: Check][] = [
  ['seo-title', 'A title does not suit search engines', checkText('title', 1, MAX_TITLE_LENGTH)],
  [
    'seo-description',
    'A description does not suit search engines',
    checkText('description', DESCRIPTION_LENGTH.least, DESCRIPTION_LENGTH.most),
  ],
  ['seo-headings', 'The headings give no clear outline', checkHeadings],
  ['seo-social', 'A shared link would show no preview', checkSocial],
];

export const seoFindings = (pages: readonly SeoPage[]): Finding[] =>
  CHECKS.flatMap(([id, title, check]) => {
    const facts: RuleFacts = { id, title, category: 'content', severity: 'low' };
    return pages.flatMap((page) =>
      check(page, pages).map((fault) => sourceFinding(facts, { ...fault, path: page.path, cause: '' })),
    );
  });
