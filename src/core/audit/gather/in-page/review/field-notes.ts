import type { ReviewKit, Sighting } from './kit.ts';

export type FieldNoteFault = 'hint' | 'error' | 'colour-only';

/** Hints and error messages that stand by a field, and that a screen reader will not say with it. */
export function readFieldNotes({
  all,
  isExposed,
  isVisible,
  nameOf,
  notes,
  textOf,
}: ReviewKit): Sighting<FieldNoteFault>[] {
  const FIELD =
    'select, textarea, input:not([type="hidden"], [type="submit"], [type="button"], [type="reset"], [type="image"])';
  const ERROR_CLASS = /(^|[\s_-])(error|invalid-feedback|danger)([\s_-]|$)|[a-z]Error/;
  const HINT_CLASS = /(^|[\s_-])(hint|help|helper|helptext|form-text|instructions?)([\s_-]|$)/i;
  const HINT_WORDS =
    /^\(?(\*$|required\b|format\b|e\.g\.|for example|example:|must |at least |use at least )|\b(must (be|contain|have|include)|dd\/mm|mm\/dd|yyyy)\b/i;
  const { found, note } = notes<FieldNoteFault>();
  const classOf = (element: Element): string => element.getAttribute('class') ?? '';

  const fields = all(FIELD);
  const fieldsIn = new Map<Element, number>();
  for (const field of fields) {
    for (let up = field.parentElement; up; up = up.parentElement) fieldsIn.set(up, (fieldsIn.get(up) ?? 0) + 1);
  }
  const tied = new Set(
    ['aria-describedby', 'aria-errormessage', 'aria-labelledby', 'aria-details'].flatMap((name) =>
      all(`[${name}]`).flatMap((element) => element.getAttribute(name)?.split(/\s+/) ?? []),
    ),
  );
  const isTied = (element: Element): boolean =>
    [element, element.parentElement, ...all('[id]', element)].some((part) => part?.id && tied.has(part.id));

  const neighboursOf = (field: Element): Element[] => {
    const near: (Element | null)[] = [];
    let part: Element | null = field;
    for (let depth = 0; part && depth < 3; depth += 1) {
      const before = part.previousElementSibling;
      near.push(
        before,
        part.nextElementSibling,
        part.nextElementSibling?.matches('br') ? part.nextElementSibling.nextElementSibling : null,
      );
      part = part.parentElement;
      // Beyond the field's own wrapper, text belongs to the form.
      if (!part || fieldsIn.get(part) !== 1 || part.matches('form, fieldset, main, body')) break;
      if (!part.matches('label') && part.querySelector('label'))
        return [...part.children, ...near.flatMap((one) => one ?? [])];
    }
    return near.flatMap((one) => one ?? []);
  };

  const seen = new Set<Element>();
  for (const field of fields.filter(isExposed)) {
    let hasMessage = field.matches('[aria-invalid="true"], [aria-describedby], [aria-errormessage]');
    for (const beside of neighboursOf(field)) {
      if (fieldsIn.has(beside) || !beside.matches('p, div, span, small, em, i, strong, b, ul, label')) continue;
      const text = textOf(beside);
      const isError = ERROR_CLASS.test(classOf(beside));
      if (beside.matches('label') && /error|required|invalid|must|enter /i.test(text)) hasMessage = true;
      if (!text || text.length > 200 || beside.closest('label, legend') || beside.querySelector('label, button'))
        continue;
      if (!isError && !HINT_CLASS.test(classOf(beside)) && !HINT_WORDS.test(text)) continue;
      if (!isVisible(beside)) continue;
      hasMessage ||= isError;
      const isRequiredMark = /^\W*(required)?\W*$/i.test(text);
      const isAboutForm = /\bfields\b|\*.*required|required field/i.test(text) && !isError;
      const isLink = textOf(beside.querySelector('a')) === text;
      if (seen.has(beside) || isTied(beside) || isAboutForm || isLink || nameOf(field).includes(text)) continue;
      if (isRequiredMark && field.matches('[required], [aria-required="true"]')) continue;
      seen.add(beside);
      note(isError && !isRequiredMark ? 'error' : 'hint', field, text);
    }
    const looksWrong = [field, field.parentElement ?? field].some(
      (part) =>
        (fieldsIn.get(part) ?? 1) === 1 &&
        /(^|\s)((has|is|input|field|validation)-+)?(error|invalid)(\s|$)/.test(classOf(part)),
    );
    if (
      looksWrong &&
      !hasMessage &&
      !field.parentElement?.querySelector('[class*="error"]:not(input, select, textarea)')
    ) {
      note('colour-only', field);
    }
  }
  return found;
}
