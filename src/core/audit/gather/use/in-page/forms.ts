import type { Kit } from '../../in-page/kit.ts';

export type Filling = 'valid' | 'empty' | 'invalid' | 'extreme';

export interface FormFacts {
  /** Undefined when it has no button, and is sent with Enter. */
  submit?: string;
  submitName: string;
  firstField?: string;
  isDisabled: boolean;
  /** What was wrong on purpose: `"not-an-email" in Email`, `nothing in Name`. */
  flaws: string[];
  /** Every field passes the browser's own check, and nothing else, such as a CAPTCHA or an upload, is asked for. */
  isComplete: boolean;
  showsError: boolean;
  isSearch: boolean;
  /** It has turned the browser's own checks off. */
  skipsChecks: boolean;
}

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** Fills the fields in or around an element, with the events that typing would cause. */
export function fill(
  { find, isVisible }: Kit,
  { selector, filling, around }: { selector: string; filling: Filling; around?: boolean },
): string[] {
  const FIELDS =
    ':is(input, select, textarea):enabled:not([readonly], [type="hidden"], [type="submit"], [type="button"], [type="image"], [type="reset"], [type="file"])';
  let root = find(selector);
  for (let up = 0; around && up < 3 && !root?.querySelector(FIELDS); up++) root = root?.parentElement ?? null;
  const inside =
    root instanceof HTMLFormElement
      ? root.elements
      : root?.matches(FIELDS)
        ? [root]
        : (root?.querySelectorAll(FIELDS) ?? []);
  // A field that nobody can see is a trap for robots, unless its label stands in for it.
  const fields = ([...inside] as Field[]).filter(
    (it) =>
      it.matches(FIELDS) &&
      (isVisible(it) || (/checkbox|radio/.test(it.type) && [...(it.labels ?? [])].some(isVisible))),
  );
  const labelOf = (field: Field): string =>
    (field.ariaLabel || field.labels?.[0]?.textContent || field.placeholder || field.name || 'a field')
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, 40);
  const nextYear = new Date().getFullYear() + 1;
  const BY_TYPE: Record<string, string> = {
    email: 'robin@example.com',
    url: 'https://example.com/',
    tel: '07700900123',
    password: 'Correct-horse-42!',
    date: `${nextYear}-06-15`,
    'datetime-local': `${nextYear}-06-15T10:30`,
    month: `${nextYear}-06`,
    week: `${nextYear}-W24`,
    time: '10:30',
    color: '#336699',
  };
  const BY_NAME: [RegExp, string | undefined][] = [
    [/e-?mail/, BY_TYPE.email],
    [/phone|mobile|\btel\b/, BY_TYPE.tel],
    [/website|\burl\b/, BY_TYPE.url],
    [/postcode/, 'SW1A 1AA'],
    [/zip|postal/, '10115'],
    [/cvc|cvv|csc|security code/, '123'],
    [/expir|cc-exp/, `12/${nextYear % 100}`],
    [/card.?n(umber|o)|cc-number/, '4242424242424242'],
    [/\byear\b/, '1990'],
    [/\bage\b/, '30'],
    [/quantity|\bqty\b|amount|price|\bday\b|\bmonth\b|number of|how many/, '2'],
    [/user.?name|handle|slug/, 'robinhale'],
    [/name/, 'Robin Hale'],
    [/message|comment|description|note|detail|review|question/, 'Please tell me more about how this works, thank you.'],
  ];
  const wordsOf = (field: Field): string =>
    `${field.autocomplete} ${field.name} ${field.id} ${labelOf(field)}`.toLowerCase();
  const validFor = (field: Field): string[] => {
    if (field.options)
      return [...field.options]
        .filter((it) => !it.disabled && it.value && (it.index > 0 || !/choose|select|^-/i.test(it.text)))
        .map((it) => it.value);
    const named = BY_NAME.find(([words]) => words.test(wordsOf(field)))?.[1];
    const typed = field.type === 'date' && /birth|dob|bday/.test(wordsOf(field)) ? '1990-06-15' : BY_TYPE[field.type];
    const isNumeric = /number|range/.test(field.type) || /numeric|decimal/.test(field.inputMode);
    const runs = ['1', 'A', 'a'].flatMap((letter) => Array.from({ length: 16 }, (_, n) => letter.repeat(n + 1)));
    const texts = [
      typed,
      named,
      isNumeric ? '2' : 'Riverside',
      field.min,
      field.max,
      field.placeholder?.replace(/^e\.?g\.? /i, ''),
      ...runs,
    ];
    return texts.flatMap((text) =>
      text ? text.padEnd(field.minLength, text.at(-1)).slice(0, field.maxLength < 0 ? undefined : field.maxLength) : [],
    );
  };
  const invalidFor = (field: Field): string | undefined => {
    const words = wordsOf(field);
    if (
      !field.matches(
        'input:is(:not([type]), [type="text"], [type="email"], [type="url"], [type="tel"], [type="number"], [type="password"])',
      )
    )
      return undefined;
    if (field.type === 'password') return /confirm|repeat|again|retype/.test(words) ? 'Another-horse-7!' : undefined;
    if (field.type === 'email' || (/e-?mail/.test(words) && !/user|\bor\b|search|subject/.test(words)))
      return 'not-an-email';
    if (field.type === 'url') return 'not an address';
    if (field.max && field.type === 'number') return String(Number(field.max) + 1000);
    if (field.min && field.type === 'number') return String(Number(field.min) - 5);
    if (/quantity|\bqty\b|\bage\b|how many|number of/.test(words)) return '-5';
    return field.type === 'tel' && field.pattern ? 'abc' : undefined;
  };
  const extremeFor = (field: Field): string | undefined => {
    if (field.type === 'number') return field.max || '999999999999';
    if (
      !field.matches('textarea, input:is(:not([type]), [type="text"], [type="search"])') ||
      field.pattern ||
      /e-?mail/.test(wordsOf(field))
    )
      return undefined;
    const odd = `<u title="draftline">O'Neil</u> & Zoë 100% (李 😀 \\ `;
    return odd
      .padEnd(field.localName === 'textarea' ? 3000 : 300, 'long words ')
      .slice(0, field.maxLength < 0 ? undefined : field.maxLength);
  };
  const type = (field: Field, candidates: string[]): void => {
    field.focus({ preventScroll: true });
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'e', bubbles: true }));
    for (const candidate of candidates) {
      field.value = candidate;
      if (field.value && field.validity.valid) break;
    }
    field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText' }));
    field.dispatchEvent(new KeyboardEvent('keyup', { key: 'e', bubbles: true }));
    field.dispatchEvent(new Event('change', { bubbles: true }));
    if (field !== root) field.blur();
  };

  const flaws: string[] = [];
  for (const field of fields) {
    const isRequired = field.required || field.ariaRequired === 'true' || /\*|\brequired\b/i.test(labelOf(field));
    if (/checkbox|radio/.test(field.type)) {
      const isChosen = fields.some((it) => it.checked && (it === field || (it.name !== '' && it.name === field.name)));
      if (filling !== 'empty' && !isChosen) field.click();
    } else if (filling === 'empty') {
      if (!field.options && field.value) type(field, ['']);
      if (isRequired && !field.value) flaws.push(`nothing in ${labelOf(field)}`);
    } else {
      const odd = filling === 'invalid' ? invalidFor(field) : filling === 'extreme' ? extremeFor(field) : undefined;
      if (odd) flaws.push(`"${odd.slice(0, 20)}" in ${labelOf(field)}`);
      if (odd || !field.value || field.options) type(field, odd ? [odd] : validFor(field));
    }
  }
  return flaws;
}

export function readForm({ find, selectorOf, isVisible }: Kit, selector: string): Omit<FormFacts, 'flaws'> | undefined {
  const form = find(selector);
  if (!(form instanceof HTMLFormElement)) return undefined;
  const parts = [...form.elements].filter(isVisible) as HTMLInputElement[];
  const submit =
    parts.find((it) => it.matches('button, input') && /submit|image/.test(it.type)) ??
    parts.findLast((it) => it.matches('button:disabled'));
  const fields = parts.filter(
    (it) => it.matches('input, select, textarea') && !/submit|image|button|reset/.test(it.type),
  );
  const asksMore = form.querySelector(
    'iframe, canvas, [class*="captcha" i], [class*="turnstile"], [type="file"], [role="combobox"], [role="listbox"], [contenteditable], [role="checkbox"], [role="radio"]',
  );
  const errors = [...form.querySelectorAll('[class*="error" i], [class*="invalid" i], [role="alert"]')];
  return {
    submit: submit && selectorOf(submit),
    submitName: (submit?.ariaLabel || submit?.textContent || submit?.value || '')
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, 60),
    firstField: fields[0] && selectorOf(fields[0]),
    isDisabled: Boolean(submit?.matches(':disabled, [aria-disabled="true"]')),
    isComplete: !asksMore && fields.every((it) => it.validity.valid),
    showsError:
      form.querySelector('[aria-invalid="true"]') !== null ||
      errors.some((it) => isVisible(it) && it.textContent?.trim()),
    skipsChecks: form.hasAttribute('novalidate'),
    isSearch:
      form.closest('[role="search"], search') !== null ||
      (fields.length === 1 &&
        /search|^(q|s|query)$/i.test(`${fields[0]?.type === 'search' ? 'search' : fields[0]?.name}`)),
  };
}
