import type { ReviewKit, Sighting } from './kit.ts';

export type GroupFault = 'ungrouped' | 'no-legend' | 'no-fields' | 'stray-legend';

export function readGroups({ all, isExposed, nameOf, notes, once, textOf }: ReviewKit): Sighting<GroupFault>[] {
  const { found, note } = notes<GroupFault>();

  const isQuestion = once((part) => !part.querySelector('input') && /\?$|all that apply/i.test(textOf(part)));
  /** The question that stands before a run of checkboxes, which makes them one choice. */
  const questionBefore = (option: Element): Element | undefined => {
    let part: Element | null = option;
    for (let depth = 0; part && depth < 3; depth += 1, part = part.parentElement) {
      const before = part.previousElementSibling;
      if (before && isQuestion(before)) return part.parentElement ?? undefined;
    }
    return undefined;
  };

  const hasHeaders = once((table) => table.querySelector('th') !== null);
  const loose = all<HTMLInputElement>('input[type="radio"], input[type="checkbox"]').filter(
    (option) =>
      !option.closest(
        'fieldset, [role="group"], [role="radiogroup"], [role="menu"], [role="tablist"], [role="grid"]',
      ) &&
      // A row's tick box is explained by its row.
      !(option.type === 'checkbox' && hasHeaders(option.closest('table') ?? option)) &&
      !option.matches('[aria-labelledby*=" "], [role="switch"]') &&
      isExposed(option),
  );
  const forms = new Map<Element | null, Map<string, HTMLInputElement[]>>();
  for (const option of loose.filter(({ name }) => name)) {
    const sets = forms.get(option.form) ?? new Map<string, HTMLInputElement[]>();
    if (!sets.get(option.name)?.push(option)) sets.set(option.name, [option]);
    forms.set(option.form, sets);
  }
  const sets = [...forms.values()].flatMap((sets) => [...sets.values()]).filter((set) => set.length > 1);
  const inSets = new Set(sets.flat());
  for (const [first] of sets) if (first) note('ungrouped', first, first.type);
  for (const [index, option] of loose.entries()) {
    const next = loose[index + 1];
    if (next?.type !== 'checkbox' || option.type !== 'checkbox' || inSets.has(option)) continue;
    if (questionBefore(option)?.contains(next)) note('ungrouped', option, option.type);
  }

  for (const fieldset of all('fieldset:not([role="none"], [role="presentation"])').filter(isExposed)) {
    const legend = fieldset.querySelector(':scope > legend');
    const isNamed = fieldset.matches('[aria-label], [aria-labelledby]') || (legend && nameOf(legend));
    if (!fieldset.querySelector('input, select, textarea, button, output, [role], [contenteditable], [tabindex]')) {
      note('no-fields', fieldset);
    } else if (!isNamed && (legend || !fieldset.hasAttribute('disabled'))) note('no-legend', fieldset);
  }
  for (const legend of all(':not(fieldset, optgroup) > legend')) {
    if (!legend.closest('fieldset')) note('stray-legend', legend, textOf(legend));
  }
  return found;
}
