import type { Kit } from './kit.ts';

export interface PageText {
  selector: string;
  text: string;
}

/** What the page says, to the eye or to a screen reader. Quoted code is left out. */
export function readTexts({ selectorOf, ownText }: Kit): PageText[] {
  const shown = [...document.querySelectorAll('body, body *')].filter(
    (element) =>
      !element.closest('code, pre, kbd, samp') &&
      (element.closest('select') ?? element).checkVisibility({ visibilityProperty: true }),
  );
  const texts = shown.flatMap((element) => {
    const isField = element.matches('textarea, input:not([type="checkbox"], [type="radio"], [type="password"])');
    const said = [
      isField ? (element as HTMLInputElement).value : ownText(element),
      ...['alt', 'placeholder', 'title', 'aria-label'].map((name) => element.getAttribute(name)?.trim()),
    ];
    return said.flatMap((text) => (text ? [{ selector: selectorOf(element), text }] : []));
  });
  return [{ selector: 'title', text: document.title }, ...texts];
}
