/**
 * Notes the size of all text. Once the browser's own font size is doubled, `finish` doubles what did not follow,
 * with its line height, as a browser that zooms only text does.
 */
export function prepareEnlarging(settle: () => void): { finish(): void; undo(): void } {
  const all = (root: ParentNode): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>('html, body, :is(body *, :host *):not(pre span, code span, svg *)')].flatMap(
      (element) => (element.shadowRoot ? [element, ...all(element.shadowRoot)] : element),
    );
  const sized = all(document)
    .filter((element) => element instanceof HTMLElement)
    .map((element) => {
      const style = getComputedStyle(element);
      return { element, style, size: Number.parseFloat(style.fontSize), lineHeight: style.lineHeight };
    });
  const changed: { element: HTMLElement; written: string | null }[] = [];

  const finish = (): void => {
    settle();
    const edits = sized.flatMap(({ element, style, size, lineHeight }) => {
      const [newSize, newHeight] = [Number.parseFloat(style.fontSize), style.lineHeight];
      const keptHeight = newHeight === lineHeight && lineHeight.endsWith('px');
      const keptSize = newSize <= size;
      if (!keptSize && !keptHeight) return [];
      const height = newHeight.endsWith('px') ? `${Number.parseFloat(newHeight) * 2}px` : 'normal';
      return { element, size: keptSize ? newSize * 2 : newSize, height };
    });
    for (const { element, size, height } of edits) {
      changed.push({ element, written: element.getAttribute('style') });
      element.style.setProperty('font-size', `${size}px`, 'important');
      element.style.setProperty('line-height', height, 'important');
    }
  };
  const undo = (): void => {
    for (const { element, written } of changed) {
      // A content security policy may refuse the attribute, but never this.
      element.style.cssText = written ?? '';
      if (element.getAttribute('style') === written) continue;
      if (written === null) element.removeAttribute('style');
      else element.setAttribute('style', written);
    }
  };
  return { finish, undo };
}
