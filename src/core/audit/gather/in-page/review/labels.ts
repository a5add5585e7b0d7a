import type { ReviewKit, Sighting } from './kit.ts';

export type LabelFault = 'orphan' | 'empty' | 'vague' | 'several' | 'same-text' | 'placeholder' | 'unseen' | 'far';

export function readLabels(kit: ReviewKit): Sighting<LabelFault>[] {
  const { all, isExposed, isVisible, nameOf, notes, plain, textOf } = kit;
  const FIELD =
    'select, textarea, input:not([type="hidden"], [type="submit"], [type="button"], [type="reset"], [type="image"])';
  const VAGUE =
    /^(label|field|input|input field|text ?(box|field)|textarea|checkbox|radio( button)?|(type|enter)( text)? here|untitled)( ?\d+)?$/;
  const { found, note, hasRoom } = notes<LabelFault>();
  const isOption = (field: Element): boolean => field.matches('[type="checkbox"], [type="radio"]');

  // A field's own `labels` searches the whole page each time.
  const labelsOf = new Map<Element, HTMLLabelElement[]>();
  for (const label of all<HTMLLabelElement>('label')) {
    const { control, htmlFor, id } = label;
    if (control) {
      if (!labelsOf.get(control)?.push(label)) labelsOf.set(control, [label]);
      const isBare = !textOf(label) && !label.firstElementChild && !label.hasAttribute('aria-label');
      // An empty label is how a styled checkbox is drawn.
      if (isBare && !isOption(control)) note('empty', label.checkVisibility() ? label : control);
    } else if (htmlFor && hasRoom('orphan')) {
      const isUsedOtherwise = id && document.querySelector(`[aria-labelledby~="${CSS.escape(id)}"]`);
      if (!isUsedOtherwise && !document.getElementById(htmlFor)?.localName.includes('-'))
        note('orphan', label, htmlFor);
    }
  }

  const isFar = (field: Element, label: Element): boolean => {
    if (label.contains(field) || field.matches('[role="switch"], td *')) return false;
    const words = new Range();
    words.selectNodeContents(label);
    const [a, b] = [words.getBoundingClientRect(), field.getBoundingClientRect()];
    const gap = Math.max(a.left - b.right, b.left - a.right);
    if (!isOption(field)) return gap > 350 && a.top < b.bottom && b.top < a.bottom;
    return gap > 150 && getComputedStyle(field).appearance !== 'none';
  };
  const hasWords = kit.once((part) => !part.matches(`body, main, form, ${FIELD}`) && /\p{L}/u.test(nameOf(part)));
  const isFieldAndButton = kit.once(
    (part) => all(FIELD, part).length === 1 && part.querySelector('button, [type="submit"], [type="image"]') !== null,
  );
  /** A search box, or a lone field beside its button, is plain enough to the eye. */
  const explainsItself = (field: HTMLElement, name: string): boolean => {
    if (field.matches('[type="search"], [role="search"] *, search *, td *, th *') || /search|filter/i.test(name))
      return true;
    const around = field.closest('form') ?? field.parentElement?.parentElement;
    return Boolean(around && isFieldAndButton(around));
  };

  const namesIn = new Map<Element | null, Set<string>>();
  let section = 0;
  for (const field of all(`${FIELD}, h1, h2, h3, h4, h5, h6`)) {
    if (/^h\d$/.test(field.localName)) section += 1;
    if (/^h\d$/.test(field.localName) || !isExposed(field)) continue;
    const labels = (labelsOf.get(field) ?? []).filter((label) => nameOf(label));
    const given = kit.textBy(field, 'aria-labelledby') || field.getAttribute('aria-label')?.trim();
    const name = given || labels.map(nameOf).join(' ');
    const shown = labels.filter(isVisible);
    const placeholder = field.getAttribute('placeholder')?.trim();

    if (VAGUE.test(plain(name))) note('vague', field, name);
    const rivals = [...new Set(shown.filter((label) => !/error|invalid|hint|help/i.test(label.className)).map(nameOf))];
    if (rivals.length > 1 && !given && !isOption(field)) note('several', field, rivals.join('" and "'));
    if (shown.length === 1 && shown[0] && hasRoom('far') && isFar(field, shown[0]) && isVisible(field))
      note('far', field, name);

    if (shown.length === 0 && !field.hasAttribute('aria-labelledby') && isVisible(field)) {
      const { parentElement: parent, previousElementSibling: before } = field;
      const near = [before, parent, parent?.previousElementSibling, field.closest('fieldset')];
      const hasWordsBeside = near.some((part) => part && hasWords(part));
      const isClear = (name || field.title) && (hasWordsBeside || explainsItself(field, name || field.title));
      const isTyped = field.matches(
        'textarea, input:not([type]), [type="text"], [type="email"], [type="tel"], [type="password"]',
      );
      if (placeholder && !isClear) note('placeholder', field, placeholder);
      else if (name && !isClear && isTyped && !field.matches('[readonly]')) note('unseen', field, name);
    }

    if (!name || field.matches('[type="radio"], [aria-describedby]')) continue;
    const group = field.closest('fieldset, [role="group"], tr, li, form, section, dialog');
    const names = namesIn.get(group) ?? new Set();
    const key = `${section} ${name.toLowerCase()}`;
    if (names.has(key)) note('same-text', field, name);
    namesIn.set(group, names.add(key));
  }
  return found;
}
