import type { Rendered } from '../../result.ts';
import type { Kit } from './kit.ts';

export function readRendered({ selectorOf, visible, ownText }: Kit): Rendered {
  const colors = new Map<string, Element>();
  const fonts = new Map<string, Element>();
  const unquoted = (family: string): string => family.replace(/^["']|["']$/g, '');

  const note = (element: Element, style: CSSStyleDeclaration, hasText: boolean): void => {
    const painted = [style.backgroundColor];
    for (const side of ['top', 'right', 'bottom', 'left']) {
      const hasWidth = Number.parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0;
      if (hasWidth) painted.push(style.getPropertyValue(`border-${side}-color`));
    }
    if (element.matches('svg :is(path, rect, circle, ellipse, line, polyline, polygon, text, tspan)')) {
      if (element.localName !== 'line') painted.push(style.fill);
      if (Number.parseFloat(style.strokeWidth) > 0) painted.push(style.stroke);
    } else if (hasText) painted.push(style.webkitTextFillColor);
    for (const color of painted) {
      const isUnpainted = /^(none|url|context)|^rgba\(.*, 0\)$|\/ 0\)$/.test(color);
      if (!isUnpainted && !colors.has(color)) colors.set(color, element);
    }
    const family = unquoted(style.fontFamily.match(/^"[^"]*"|^[^,]*/)?.[0] ?? '');
    if (hasText && !fonts.has(family)) fonts.set(family, element);
  };

  for (const element of visible('html, body, body *')) {
    if (element.closest('defs, symbol, clipPath, mask, pattern, marker')) continue;
    const isField = element.matches(
      'select, textarea, input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"])',
    );
    note(element, getComputedStyle(element), isField || ownText(element) !== '');
    if (element.matches(':placeholder-shown')) note(element, getComputedStyle(element, '::placeholder'), true);
    for (const pseudo of ['::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      const isDrawn = !/^(none|normal)$/.test(style.content) && style.display !== 'none' && style.opacity !== '0';
      if (isDrawn) note(element, style, !/^"\s*"/.test(style.content));
    }
  }

  // document.fonts.check() says yes to a family that does not exist, so an installed one is told by its widths.
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  const widthIn = (families: string): number | undefined => {
    if (ruler) ruler.font = `72px ${families}`;
    return ruler?.measureText('mmmWWWiil10').width;
  };
  const isLoaded = (family: string): boolean => {
    const faces = [...document.fonts].filter((face) => unquoted(face.family).toLowerCase() === family.toLowerCase());
    if (faces.length) return faces.some(({ status }) => status === 'loaded');
    if (/^((ui-)?(serif|sans-serif|monospace|rounded)|system-ui|cursive|fantasy|math)$/.test(family)) return true;
    return ['monospace', 'serif'].some((base) => widthIn(`${JSON.stringify(family)}, ${base}`) !== widthIn(base));
  };

  return {
    colors: Array.from(colors, ([value, element]) => ({ value, selector: selectorOf(element) })),
    fonts: Array.from(fonts, ([family, element]) => ({
      family,
      loaded: isLoaded(family),
      selector: selectorOf(element),
    })),
  };
}
