import * as z from 'zod';
import { slugify, uniqueSlug } from '../text/words.ts';
import { hexOf, oklchOf, withContrast } from '../tokens/color.ts';
import type { Theme, TokenTable } from '../tokens/table.ts';
import { fillTemplate } from '../workspace/templates.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { writeFile } from '../workspace/write.ts';
import { colorOf } from './contrast.ts';
import { deriveTokens } from './derive.ts';
import { TEXT_CONTRAST } from './palette.ts';
import { type DesignSystem, EXTENSIONS_FILE } from './read.ts';
import { readManifest, writeManifest } from './records.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

/** The roles that a block with its own colour takes from its extension. */
export const ACCENT_ROLES = [
  'action',
  'action-hover',
  'action-fg',
  'action-subtle',
  'button',
  'button-hover',
  'button-fg',
];

const table = z.record(z.string().regex(/^--[\w-]+$/), z.string().regex(/^#[\da-f]{6}$/i));
const extensionSchema = z.looseObject({
  id: z.string(),
  kind: z.enum(['token', 'component']),
  name: z.string(),
  reason: z.string(),
  prototype: z.string(),
  status: z.enum(['proposed', 'approved', 'rejected']),
  file: z
    .string()
    .regex(/^extensions\/[\w-]+\.md$/)
    .optional(),
  decidedBy: z.string().optional(),
  tokens: z.object({ light: table, dark: table }).optional(),
});

/** Something that the design system lacks, and that someone wished for. */
export type Extension = z.infer<typeof extensionSchema>;

function entriesOf(dir: string): unknown[] {
  const { extensions } = readManifest(dir) ?? {};
  return Array.isArray(extensions) ? extensions : [];
}

/** Entries that another tool wrote in its own way are left alone. */
export const listExtensions = ({ system }: Workspace): Extension[] =>
  entriesOf(system).flatMap((entry) => extensionSchema.safeParse(entry).data ?? []);

/** The shades of one more colour, readable on this system's own pages. */
function accentTokens({ settings = DEFAULT_SETTINGS, tokens }: DesignSystem, id: string, hex: string): TokenTable {
  const derived = deriveTokens({ ...settings, brandColor: hex });
  const ratio = TEXT_CONTRAST[settings.contrast ?? 'aa'] + 0.05;
  const readable = (color: string, against: (string | undefined)[]): string =>
    withContrast(
      color,
      against.filter((it) => it !== undefined),
      ratio,
      (l) => hexOf({ ...oklchOf(color), l }),
    );
  function shades(theme: Theme): Record<string, string> {
    const own = (role: string): string | undefined => colorOf(tokens, role, theme);
    const roles = Object.fromEntries(ACCENT_ROLES.map((role) => [role, colorOf(derived, role, theme) ?? hex]));
    const subtle = readable(roles['action-subtle'] ?? hex, [own('fg-subtle'), own('fg-muted')]);
    const action = readable(roles.action ?? hex, [subtle, own('bg-elevated'), own('bg-subtle')]);
    const all = { ...roles, 'action-subtle': subtle, action };
    return Object.fromEntries(Object.entries(all).map(([role, value]) => [`--extension-${id}-${role}`, value]));
  }
  return { light: shades('light'), dark: Object.keys(tokens.dark).length ? shades('dark') : {} };
}

type Wish = Pick<Extension, 'name' | 'reason' | 'prototype'> & { color?: string };

/** What the wish would add. An approved extension that already grants it is returned as it is. */
export function proposeExtension(workspace: Workspace, system: DesignSystem, { color, ...wish }: Wish): Extension {
  const known = listExtensions(workspace);
  const kind = color ? 'token' : 'component';
  const same = known.find((it) => it.kind === kind && it.name === wish.name);
  if (same?.status === 'approved') return same;
  const id =
    same?.id ??
    uniqueSlug(
      slugify(color ? `color-${color}` : wish.name, 'component'),
      known.map((it) => it.id),
    );
  return { ...same, ...wish, id, kind, status: 'proposed', ...(color && { tokens: accentTokens(system, id, color) }) };
}

/** Records a proposal or a decision. Only approved extensions add tokens. */
export function saveExtension(workspace: Workspace, extension: Extension): Extension {
  const { system: dir } = workspace;
  const saved = {
    ...extension,
    file: extension.file ?? `extensions/${new Date().toISOString().slice(0, 10)}-${extension.id}.md`,
  };
  const others = entriesOf(dir).filter((entry) => extensionSchema.safeParse(entry).data?.id !== saved.id);
  writeFile(dir, saved.file, fillTemplate('system/extension.md', saved));
  writeManifest(dir, { ...readManifest(dir), extensions: [...others, saved] });
  const tables = listExtensions(workspace).flatMap(({ status, tokens }) =>
    status === 'approved' && tokens ? [tokens] : [],
  );
  const all = (theme: Theme): object => Object.assign({}, ...tables.map((it) => it[theme]));
  if (tables.length)
    writeFile(dir, EXTENSIONS_FILE, fillTemplate('system/extensions.css', { light: all('light'), dark: all('dark') }));
  return saved;
}
