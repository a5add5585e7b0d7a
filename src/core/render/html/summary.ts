import { DESCRIPTION_LENGTH, MAX_TITLE_LENGTH } from '../../audit/source/seo-limits.ts';
import { firstScreen, isPublic } from '../../design/lookup.ts';
import { stockCopy } from '../../design/sample/copy.ts';
import type { Scene } from '../../design/scene.ts';
import type { Design } from '../../design/schema.ts';
import { graphemes } from '../../text/lines.ts';

/** Cut between words, where there are any. */
function shortened(text: string, most: number): string {
  const letters = graphemes(text);
  if (letters.length <= most) return text;
  const start = letters.slice(0, most - 1).join('');
  return `${start.replace(/[\s,.:;·]+\S{0,20}$/u, '')}…`;
}

/** What the opening screen says of the product, to fill out a description that is too short. */
function aboutProduct(design: Design, said: string): string {
  const own = firstScreen(design).blocks.find(({ type }) => type === 'hero')?.text?.body;
  const body = own ?? stockCopy(design, 'hero').body ?? '';
  return body === said ? `${design.name}: ${firstScreen(design).job}` : body;
}

/** What search engines and link previews show of a public page. */
export function summaryOf({ design, screen, state, blocks }: Scene) {
  const words = (type: string): Record<string, string> | undefined =>
    blocks.find(({ block }) => block.type === type)?.content.text;
  const promise = screen === firstScreen(design) && state === 'default' && words('hero')?.title;
  const usual = [screen.title, state !== 'default' && `(${state})`, '·', design.name].filter(Boolean).join(' ');
  const title = promise ? `${design.name} · ${promise}` : usual;
  if (!isPublic(screen)) return { title };
  const lead = words('hero')?.body || words('article')?.lead || `${design.name}: ${screen.job}`;
  const isShort = graphemes(lead).length < DESCRIPTION_LENGTH.least;
  return {
    title: shortened(title, MAX_TITLE_LENGTH),
    description: shortened(isShort ? `${lead} ${aboutProduct(design, lead)}` : lead, DESCRIPTION_LENGTH.most),
    socialImage: design.pictures?.[0] ?? design.logo,
  };
}
