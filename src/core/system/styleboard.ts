import { formatRatio, toHex } from '../tokens/color.ts';
import { type TokenTable, tokenNames, tokenValue, toPixels } from '../tokens/table.ts';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { allComponentsCss } from './components.ts';
import { checkContrast, describeAdjustments } from './contrast.ts';
import { gapsCss } from './gaps.ts';
import { icon } from './icons.ts';
import { SECTIONS } from './sections.ts';
import { type SystemSettings, withLookDefaults } from './settings.ts';
import { VOICE_GUIDES } from './voices.ts';

export const STYLEBOARD = 'styleboard.html';

/** One page that shows all eight sections, styled by the tokens that it shows. */
export function renderStyleboard(settings: SystemSettings | undefined, tokens: TokenTable): string {
  const list = (prefix: string) =>
    tokenNames(tokens, prefix).map((name) => {
      const value = tokenValue(tokens, name);
      const pixels = toPixels(value);
      const shown = toHex(value) ?? (pixels === undefined ? value : `${pixels} px`);
      return { name, short: name.slice(prefix.length), value: shown };
    });
  const css = [readTemplate('prototype/reset.css'), allComponentsCss(), readTemplate('system/styleboard.css')].join(
    '\n',
  );
  return fillTemplate('system/styleboard.html', {
    name: settings?.name ?? 'Design system',
    look: settings?.look,
    sections: SECTIONS,
    css: gapsCss(tokens, css) + css,
    list,
    icon,
    checks: checkContrast(tokens).map((check) => ({ ...check, ratio: formatRatio(check.ratio) })),
    adjustments: describeAdjustments(tokens, settings),
    voice: settings && VOICE_GUIDES[withLookDefaults(settings).voice],
  });
}
