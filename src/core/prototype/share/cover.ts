import { defaultTreeAdapter, parse, parseFragment, serialize } from 'parse5';
import { fillTemplate } from '../../workspace/templates.ts';
import { type Entry, isElsewhere, MARK } from './bundle.ts';
import { elementsIn, remove } from './tree.ts';

const NOTE_ID = 'draftline-note';

/** The first screen as a plain page, for mail previews and wherever else scripts are off. */
export interface Cover {
  html: string;
  /** The entries whose bytes it holds. They are read back from it, and not stored twice. */
  holds: Set<number>;
}

export function coverOf(firstPage: string, entries: readonly Entry[]): Cover {
  const document = parse(firstPage, { scriptingEnabled: false });
  for (const element of elementsIn(document)) {
    if (element.tagName === 'script') remove(element);
    element.attrs = element.attrs.filter(({ name }) => !name.startsWith('on'));
    for (const it of element.attrs) {
      const leads = it.name === 'action' || (it.name === 'href' && element.tagName === 'a');
      if (leads && !isElsewhere(it.value) && !it.value.startsWith('#')) it.value = `#${NOTE_ID}`;
    }
    const add = (template: string) => parseFragment(fillTemplate(template, { id: NOTE_ID }).trim()).childNodes;
    if (element.tagName === 'head') element.childNodes.unshift(...add('share/head.html'));
    if (element.tagName === 'body')
      for (const node of add('share/note.html')) defaultTreeAdapter.appendChild(element, node);
  }

  const holds = new Set<number>();
  const fill = (text: string): string =>
    text.replace(MARK, (mark, kind: string, index: string) => {
      const entry = entries[Number(index)];
      if (!entry) return mark;
      if (kind === 'text') return fill(entry.text ?? '');
      holds.add(Number(index));
      return `data:${entry.type};entry=${index};base64,${entry.bytes.toString('base64')}`;
    });
  return { html: fill(serialize(document, { scriptingEnabled: false })), holds };
}
