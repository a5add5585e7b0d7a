import { type TokenTable, tokensUsedIn, toPixels } from '../tokens/table.ts';
import type { Files } from '../workspace/generated.ts';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { isPale } from './adopt/team-colors.ts';
import { teamFonts } from './adopt/team-fonts.ts';
import { COMPONENTS, componentCss } from './components.ts';
import { colorOf } from './contrast.ts';
import { TEXT_CONTRAST } from './palette.ts';
import { SECTION_NAMES, sectionTokens } from './sections.ts';
import { type SystemSettings, withLookDefaults } from './settings.ts';
import { firstFamily, hostedFonts } from './typefaces.ts';
import { VOICE_GUIDES } from './voices.ts';

/** What the settings give, apart from the styleboard. */
export function systemFiles(chosen: SystemSettings, tokens: TokenTable, workspace?: Workspace): Files {
  const settings = withLookDefaults(chosen);
  const own = teamFonts(settings.adopted, workspace);
  const families = ['--font-display', '--font-body'].map((name) => firstFamily(tokens.light[name]));
  const fonts = hostedFonts(families.filter((name) => !own.faces.some(({ family }) => family === name)));
  /** A token's name is the team's text, and must not end its comment. */
  const origin = (name: string): string => {
    const token = settings.adopted?.roles[name]?.token.replace(/[^\p{L}\p{N}$./ _-]/gu, '');
    return settings.adopted ? ` /* ${token ? `from ${token}` : 'proposed'} */` : '';
  };
  const groups = SECTION_NAMES.map((name) => ({ name, tokens: sectionTokens(tokens, name).light }));
  const guides = COMPONENTS.map((component) => [
    `components/${component.name}.md`,
    fillTemplate('system/component.md', {
      ...component,
      tokens: tokensUsedIn(componentCss(component)).filter((name) => name in tokens.light),
    }),
  ]);
  return {
    'tokens.css': fillTemplate('system/tokens.css', {
      faces: [...fonts.faces, ...own.faces],
      groups,
      origin,
      scheme: isPale(colorOf(tokens, 'bg') ?? '#fff') ? 'light' : 'dark',
      dark: tokens.dark,
    }),
    'motion.css': readTemplate('system/motion.css'),
    'voice.md': fillTemplate('system/voice.md', VOICE_GUIDES[settings.voice]),
    'accessibility.md': fillTemplate('system/accessibility.md', {
      level: settings.contrast.toUpperCase(),
      ratio: TEXT_CONTRAST[settings.contrast],
      target: toPixels(tokens.light['--target-min']),
    }),
    ...Object.fromEntries(guides),
    ...fonts.files,
    ...own.files,
  };
}
