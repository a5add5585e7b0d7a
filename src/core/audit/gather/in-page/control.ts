import type { Kit } from './kit.ts';
import type { Hold } from './prepare.ts';

/** Whether each selector has a visible match. */
export const findControls = ({ visible }: Kit, selectors: string[]): boolean[] =>
  selectors.map((selector) => visible(selector).length > 0);

/** Gives the empty required fields of the control's form values that they accept, as typing would. */
export function fillForm({ visible }: Kit, selector: string): void {
  type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
  const [control] = visible<HTMLButtonElement>(selector);
  const form = control?.form ?? control?.closest('form');
  const samples: Record<string, string> = {
    email: 'robin@example.com',
    url: 'https://example.com/',
    tel: '5550100123',
    number: '1',
    password: 'Correct-horse-42',
    date: '2030-06-15',
    'datetime-local': '2030-06-15T10:30',
    month: '2030-06',
    week: '2030-W24',
    time: '10:30',
  };
  const candidatesFor = (field: Field): string[] => {
    if (field instanceof HTMLSelectElement) {
      return [...field.options].filter(({ disabled }) => !disabled).map(({ value }) => value);
    }
    const { min = '', max = '' } = field as Partial<HTMLInputElement>;
    const isNumeric = /numeric|decimal/.test(field.inputMode);
    const usual = samples[field.type] ?? (isNumeric ? '12' : 'Riverside');
    const runs = ['1', 'A', 'a'].flatMap((letter) => Array.from({ length: 16 }, (_, n) => letter.repeat(n + 1)));
    return [usual, min, max, field.placeholder, ...runs]
      .filter(Boolean)
      .map((text) =>
        text.padStart(field.minLength, text[0]).slice(0, field.maxLength < 0 ? undefined : field.maxLength),
      );
  };

  for (const field of form ? ([...form.elements] as Field[]) : []) {
    if (!field.matches(':is(input, select, textarea):is([required], [aria-required="true"]):enabled')) continue;
    if (field instanceof HTMLInputElement && ['checkbox', 'radio'].includes(field.type)) {
      if (field.required ? field.validity.valueMissing : !field.checked) field.click();
      continue;
    }
    if (field.value) continue;
    if (field instanceof HTMLInputElement && field.type === 'file') {
      const picked = new DataTransfer();
      picked.items.add(new File([''], 'photo.png', { type: 'image/png' }));
      field.files = picked.files;
    } else {
      for (const candidate of candidatesFor(field)) {
        field.value = candidate;
        if (field.value && field.validity.valid) break;
      }
    }
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

export type Aim = { x: number; y: number } | { obstacle: string };

/** Scrolls to the control, finds a point at which a click reaches it, and lets the page leave again. */
export function aimAt({ visible, selectorOf }: Kit, selector: string): Aim {
  const [control] = visible(selector);
  if (!control) return { obstacle: 'was not there when the page was loaded again' };
  if (control.matches(':disabled')) return { obstacle: 'is disabled' };
  (globalThis as Hold).released = true;
  let cover: Element | null = null;
  for (const block of ['nearest', 'center', 'start'] as const) {
    control.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
    for (const { left, top, width, height } of control.getClientRects()) {
      for (const share of [0.5, 0.15, 0.85]) {
        const point = { x: left + width * share, y: top + height * share };
        const hit = document.elementFromPoint(point.x, point.y);
        if (hit && (control.contains(hit) || hit.closest('label')?.control === control)) return point;
        cover ??= hit;
      }
    }
  }
  return { obstacle: cover ? `is covered by ${selectorOf(cover)}` : 'cannot be scrolled into view' };
}
