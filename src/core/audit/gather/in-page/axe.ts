import type Axe from 'axe-core';
import type { Kit } from './kit.ts';

export interface Violation {
  id: string;
  help: string;
  impact: string;
  tags: string[];
  selector: string;
  message: string;
  /** For a contrast fault: the colours of the text and of what is behind it. */
  colors?: string;
}

/** axe-core must have been loaded. */
export async function runAxe({ selectorOf }: Kit, options: Axe.RunOptions): Promise<Violation[]> {
  const { axe } = globalThis as unknown as { axe: typeof Axe };
  // axe takes a page with no background for white, though the browser draws a dark scheme on near-black.
  const root = document.documentElement;
  const isBare = [root, document.body].every((part) => getComputedStyle(part).backgroundColor === 'rgba(0, 0, 0, 0)');
  const backdrop = new CSSStyleSheet();
  backdrop.replaceSync(isBare ? 'html { background-color: Canvas }' : '');
  if (isBare) document.adoptedStyleSheets.push(backdrop);
  const { violations } = await axe.run(document, options);
  backdrop.disabled = true;

  return violations.flatMap(({ id, help, tags, nodes }) =>
    nodes.map(({ element, impact, any, all, none }) => {
      const [failure] = [...all, ...none, ...any];
      return {
        id,
        help,
        tags,
        impact: impact ?? 'minor',
        selector: selectorOf(element ?? root),
        message: failure?.message ?? help,
        colors: failure?.data?.fgColor && `${failure.data.fgColor} on ${failure.data.bgColor}`,
      };
    }),
  );
}
