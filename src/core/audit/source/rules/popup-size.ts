import { declarationsOf } from '../css-rules.ts';
import type { SourceFile } from '../file.ts';
import { loadedBy } from '../references.ts';
import type { Code, SourceFault, SourceRule } from '../rule.ts';

const MOST = { width: 800, height: 600 };
const LIMIT = `Chrome shows at most ${MOST.width}x${MOST.height}.`;
const PIXELS_PER_EM = 16;
const WHOLE_POPUP = /(^|,)\s*(html|:root|body|(body)?(\.popup|#popup|\[data-surface=["']?popup["']?\]))\s*(,|$)/;

const isPopup = ({ path, tags }: SourceFile): boolean => {
  const body = tags.find(({ name }) => name === 'body');
  return Boolean(body) && (body?.attributes['data-surface'] ?? path.match(/(?<=^|\/)popup\b/)?.[0]) === 'popup';
};

/** Chrome sizes a popup by its content, so the size that its styles ask for counts. */
function styledTooLarge({ files }: Code): SourceFault[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const loaded = new Set(files.filter(isPopup).flatMap((page) => loadedBy(page, byPath)));
  return [...loaded].flatMap(declarationsOf).flatMap(({ path, line, selector, property, value, isConditional }) => {
    const side = property.match(/^(?:min-)?(width|height)$/)?.[1] as keyof typeof MOST | undefined;
    const [, amount, unit] = value.match(/^([\d.]+)(px|r?em)$/) ?? [];
    const pixels = Number(amount) * (unit === 'px' ? 1 : PIXELS_PER_EM);
    const isTooLarge = side && pixels > MOST[side] && !isConditional && WHOLE_POPUP.test(selector);
    return isTooLarge ? [{ path, line, fault: `gives the popup a ${property} of ${value}. ${LIMIT}` }] : [];
  });
}

export const popupSize: SourceRule = {
  id: 'popup-size',
  category: 'visual',
  severity: 'high',
  title: 'The popup is larger than Chrome allows',
  targets: ['chrome-extension'],
  check: (code) => [
    ...code.viewports
      .filter(({ name, width, height }) => /popup/i.test(name) && (width > MOST.width || height > MOST.height))
      .map(({ line, width, height }) => ({
        path: 'config.json',
        line,
        fault: `makes it ${width}x${height}. ${LIMIT}`,
      })),
    ...styledTooLarge(code),
  ],
};
