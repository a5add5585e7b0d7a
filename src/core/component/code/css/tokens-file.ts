import { join } from 'node:path';
import postcss, { type AtRule, type Root } from 'postcss';
import { Problem } from '../../../problem.ts';
import { ifReadable } from '../../../project/stack-files.ts';
import { readSystem, TOKEN_FILES, tokenFiles } from '../../../system/read.ts';
import type { Files } from '../../../workspace/generated.ts';
import { readBytes, readText } from '../../../workspace/read.ts';
import { shownPath, type Workspace } from '../../../workspace/workspace.ts';
import { fillCode } from '../fill.ts';
import { formatCode } from '../format.ts';
import { type CodeTarget, TOKENS_FILE } from '../target.ts';
import { prefixVariables } from './variables.ts';

const SWITCHED_DARK = ['[data-theme="dark"]', '.dark'];

/** Only variables and fonts: nothing that would change how the rest of the project looks. */
function tokensOnly(root: Root, { darkMode }: CodeTarget): Root {
  root.walkComments((comment) => void (comment.parent === root && comment.remove()));
  root.walkAtRules('keyframes', (rule) => void rule.remove());
  root.walkRules((rule) => {
    rule.walkDecls((declaration) => void (declaration.variable || declaration.remove()));
    if (!rule.some(({ type }) => type === 'decl')) rule.remove();
  });
  const hasSwitch = root.some((node) => node.type === 'rule' && node.selector === SWITCHED_DARK[0]);
  root.walkRules(SWITCHED_DARK[0] as string, (rule) => {
    rule.selectors = SWITCHED_DARK;
  });
  root.walkAtRules('media', (media) => {
    if (!/prefers-color-scheme:\s*dark/.test(media.params)) return;
    media.walkRules((rule) => {
      if (!hasSwitch) media.after(rule.clone({ selectors: SWITCHED_DARK }));
      rule.selector = ':root:not([data-theme="light"], .light)';
    });
    if (darkMode === 'switch') media.remove();
  });
  return root;
}

/** Those of earlier components stay, since all that are written with Tailwind keep theirs in this file. */
function withEarlier(keyframes: readonly AtRule[], path: string): string[] {
  const byName = new Map<string, AtRule>();
  ifReadable(() => postcss.parse(readText(path) ?? ''))?.walkAtRules('keyframes', (rule) => {
    byName.set(rule.params, rule);
  });
  for (const rule of keyframes) byName.set(rule.params, rule);
  return [...byName.keys()].sort().map((name) => String(byName.get(name)));
}

/** The design system's tokens and fonts, as the components' folder gets them. */
export async function tokensFiles(workspace: Workspace, target: CodeTarget, keyframes: AtRule[]): Promise<Files> {
  const { system, root } = workspace;
  if (!readSystem(workspace).exists) {
    const message = `There is no tokens.css in ${shownPath(workspace, system)}, and a component's code needs its tokens.`;
    throw new Problem('gate', 'no-tokens', message, 'Run draftline system first.');
  }
  const sheets = TOKEN_FILES.map((name) =>
    prefixVariables(tokensOnly(postcss.parse(readText(join(system, name)) ?? ''), target), target.tokenPrefix),
  );
  const css = fillCode('design-tokens.css', {
    prefix: target.tokenPrefix,
    rules: [...sheets.map(String), ...withEarlier(keyframes, join(root, target.folder, TOKENS_FILE))],
  })
    // A bundler takes a bare path for the name of a package.
    .replace(/(?<=url\(["']?)fonts\//g, './fonts/');
  const fonts = tokenFiles(system).filter((path) => path.startsWith('fonts/'));
  return {
    [TOKENS_FILE]: await formatCode(TOKENS_FILE, css, target),
    ...Object.fromEntries(fonts.map((path) => [path, readBytes(join(system, path)) ?? ''])),
  };
}
