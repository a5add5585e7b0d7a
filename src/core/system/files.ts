import { type TokenTable, tokensUsedIn, toPixels } from '../tokens/table.ts';
import type { Files } from '../workspace/generated.ts';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { COMPONENTS, componentCss } from './components.ts';
import { TEXT_CONTRAST } from './palette.ts';
import { SECTION_NAMES, sectionTokens } from './sections.ts';
import { type SystemSettings, withLookDefaults } from './settings.ts';
import { hostedFonts } from './typefaces.ts';
import { VOICE_GUIDES } from './voices.ts';

/** What the settings give, apart from the styleboard. */
export function systemFiles(chosen: SystemSettings, tokens: TokenTable): Files {
  const settings = withLookDefaults(chosen);
  const fonts = hostedFonts(settings.typeface);
  const groups = SECTION_NAMES.map((name) => ({ name, tokens: sectionTokens(tokens, name).light }));
  const guides = COMPONENTS.map((component) => [
    `components/${component.name}.md`,
    fillTemplate('system/component.md', {
      ...component,
      tokens: tokensUsedIn(componentCss(component)).filter((name) => name in tokens.light),
    }),
  ]);
  return {
    'tokens.css': fillTemplate('system/tokens.css', { faces: fonts.faces, groups, dark: tokens.dark }),
    'motion.css': readTemplate('system/motion.css'),
    'voice.md': fillTemplate('system/voice.md', VOICE_GUIDES[settings.voice]),
    'accessibility.md': fillTemplate('system/accessibility.md', {
      level: settings.contrast.toUpperCase(),
      ratio: TEXT_CONTRAST[settings.contrast],
      target: toPixels(tokens.light['--target-min']),
    }),
    ...Object.fromEntries(guides),
    ...fonts.files,
  };
}
