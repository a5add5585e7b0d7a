import type { ReviewKit, Sighting } from './kit.ts';

export type MarkupFault = 'obsolete' | 'same-id' | 'same-id-in-use' | 'nesting' | 'unfocusable';

export function readMarkup({ all, isExposed, nameOf, notes }: ReviewKit): Sighting<MarkupFault>[] {
  // axe-core reports blink and marquee.
  const ELEMENTS = 'font, center, big, strike, tt, acronym, nobr, applet, frameset, img[src*="spacer." i]';
  const ATTRIBUTES = [
    'bgcolor',
    'background',
    'align',
    'valign',
    'hspace',
    'vspace',
    'cellpadding',
    'cellspacing',
    'vlink',
    'alink',
  ];
  const REFERENCES = ['for', 'aria-labelledby', 'aria-describedby', 'aria-controls', 'headers'];
  const HEADING = 'h1, h2, h3, h4, h5, h6';
  const FORBIDDEN: [outer: string, inner: string][] = [
    ['a[href]', 'a[href], button, select, textarea, input:not([type="hidden"])'],
    ['p', `p, ul, ol, table, ${HEADING}`],
    [HEADING, `${HEADING}, ul, ol, table`],
    ['label', 'label'],
    ['form', 'form'],
  ];
  const { found, note, hasRoom } = notes<MarkupFault>();

  for (const element of all(ELEMENTS)) {
    if (element instanceof HTMLElement)
      note('obsolete', element, element.matches('img') ? 'A spacer image' : `<${element.localName}>`);
  }
  for (const element of all(ATTRIBUTES.map((name) => `[${name}]`).join())) {
    if (!hasRoom('obsolete')) break;
    // A custom element may give these names a meaning of its own, and Markdown aligns its cells this way.
    if (element.localName.includes('-')) continue;
    const name = ATTRIBUTES.find(
      (name) => element.hasAttribute(name) && !(name === 'align' && element.matches('td, th')),
    );
    if (name) note('obsolete', element, `The ${name} attribute`);
  }

  const owners = new Set<string>();
  let inUse: Set<string> | undefined;
  for (const element of all('[id]')) {
    const id = element.getAttribute('id') ?? '';
    // Each copy of an inline icon repeats the ids inside it, to no harm.
    if (id && owners.has(id) && !element.closest('svg')) {
      inUse ??= new Set(
        REFERENCES.flatMap((name) => all(`[${name}]`).flatMap((user) => user.getAttribute(name)?.split(/\s+/) ?? [])),
      );
      note(inUse.has(id) ? 'same-id-in-use' : 'same-id', element, id);
    }
    owners.add(id);
  }

  for (const [outer, inner] of FORBIDDEN) {
    for (const element of all(inner).filter((element) => element.parentElement?.closest(outer))) {
      const parent = element.parentElement?.closest(outer);
      // Without a doctype, the parser itself keeps a table inside the paragraph before it.
      const isQuirk = document.compatMode === 'BackCompat' && parent?.matches('p') && element.closest('table');
      if (!isQuirk) note('nesting', element, `<${element.localName}> is inside <${parent?.localName}>`);
    }
  }

  const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';
  for (const control of all('[role="button"], [role="link"], [role="checkbox"], [role="switch"]')) {
    if (control.matches(`${FOCUSABLE}, [aria-disabled="true"], [disabled], [aria-current], label`)) continue;
    const isOperatedFromOutside = control.closest(
      'a[href], button, summary, [aria-activedescendant], [role="grid"], [role="option"]',
    );
    if (isOperatedFromOutside || control.querySelector(FOCUSABLE) || control.shadowRoot || !isExposed(control))
      continue;
    note('unfocusable', control, nameOf(control));
  }
  return found;
}
