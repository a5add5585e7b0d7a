import { join } from 'node:path';
import { expect, test } from 'vitest';
import { colorOf } from '../../src/core/system/contrast.ts';
import { readSystem } from '../../src/core/system/read.ts';
import { firstFamily } from '../../src/core/system/typefaces.ts';
import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { prototypeFlow } from '../../src/flows/prototype/index.ts';
import { preferEmbeddedBrowser } from '../support/browser.ts';
import { installed } from '../support/packages.ts';
import { unattended } from '../support/play.ts';
import { SMALL, withSystem } from '../support/projects.ts';

const packages = join(await installed('tokens'), 'node_modules');
await preferEmbeddedBrowser();

test.each([
  ['bootstrap/scss/_variables.scss', ['#0d6efd', '#ffffff', undefined, 'system-ui', '0.375rem']],
  ['@primer/primitives/src/tokens', ['#1f883d', '#ffffff', '#0d1117', 'Mona Sans VF', '6px']],
  ['@picocss/pico/css/pico.css', ['#0172ad', '#ffffff', '#13171f', 'system-ui', '0.25rem']],
  [
    '@nl-design-system-unstable/voorbeeld-design-tokens/figma/voorbeeld.tokens.json',
    ['#5115ef', '#ffffff', '#111111', 'Noto Sans', '8px'],
  ],
  ['tailwindcss/theme.css', ['#155dfc', '#fafafa', undefined, '-apple-system', '0.25rem']],
])('a prototype on %s has its look, and passes its audit', async (source, look) => {
  const dir = await withSystem({ from: join(packages, source) });
  const { tokens } = readSystem(openWorkspace(dir));
  const dark = '--color-bg' in tokens.dark ? colorOf(tokens, 'bg', 'dark') : undefined;
  const { '--font-body': font, '--radius-md': radius } = tokens.light;
  expect([colorOf(tokens, 'button'), colorOf(tokens, 'bg'), dark, firstFamily(font), radius]).toEqual(look);
  const { report } = await unattended(prototypeFlow, dir, {
    ...SMALL,
    states: 'tools=default+empty+loading+error',
    feedback: 'approve',
  });
  expect(report.result).toMatchObject({ approval: 'approved', healthScore: 100, rubricScore: 10 });
});
