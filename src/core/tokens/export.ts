import { brokenAliases } from './broken.ts';
import { distinctNotes, type Note, type Token, type TokenSource } from './model.ts';
import { selectModes } from './modes.ts';
import { wordsOf } from './purpose.ts';
import { resolveTokens } from './resolve.ts';
import { EXPORT_FORMATS, type ExportFormat } from './write/formats.ts';
import type { ModeTokens } from './write/sheet.ts';

export interface ExportOptions {
  format: ExportFormat;
  /** Only these modes, as the default. Without any, every mode is written. */
  modes?: readonly string[];
  /** With or without its dashes. */
  prefix?: string;
  title?: string;
  /** Leave out the tokens that have no value, instead of refusing. */
  skipBroken?: boolean;
}

export interface Exported {
  content: string;
  tokens: number;
  modes: string[];
  warnings: Note[];
}

const spelling = ({ value, pieces, parts }: Token): string => JSON.stringify([value, pieces, parts]);

export async function exportTokens(source: TokenSource, options: ExportOptions): Promise<Exported> {
  const { format, modes: named = [], prefix = '', title = 'Design tokens' } = options;
  const selection = selectModes(source, named);
  const base = resolveTokens(source, selection);
  const others = named.length
    ? []
    : source.axes.flatMap(({ name, modes }) =>
        modes.filter((it) => it !== selection[name]).map((mode) => [name, mode] as const),
      );
  const usual = new Map(others.length ? base.tokens.map((token) => [token.name, spelling(token)]) : []);
  const all = [base];
  const modes = others.map(([axis, name]): ModeTokens => {
    const resolution = resolveTokens(source, { ...selection, [axis]: name });
    all.push({ ...resolution, tokens: [] });
    return { axis, name, changed: resolution.tokens.filter((token) => usual.get(token.name) !== spelling(token)) };
  });
  const errors = distinctNotes(all.flatMap((it) => it.errors));
  if (errors.length && !options.skipBroken) {
    throw brokenAliases(
      { errors, broken: [...new Set(all.flatMap((it) => it.broken))] },
      'Correct the aliases, or add --skip-broken to export the rest.',
    );
  }
  const warnings = [...source.warnings, ...errors, ...all.flatMap((it) => it.warnings)];
  const joint = source.layers.find(
    ({ when }) => Object.entries(when).filter(([axis, mode]) => selection[axis] !== mode).length > 1,
  );
  if (joint && !named.length) {
    const both = Object.values(joint.when).join(',');
    warnings.push({
      message: `Values that need several modes at once are left out. To export them, use --mode ${both}.`,
    });
  }
  const write = await EXPORT_FORMATS[format].load();
  const written = modes.filter(({ changed }) => changed.length);
  const content = write({
    title,
    tokens: base.tokens,
    modes: written,
    prefix: wordsOf(prefix).join('-'),
    warn: (message) => void warnings.push({ message }),
  });
  return {
    content,
    tokens: base.tokens.length,
    modes: written.map(({ name }) => name),
    warnings: distinctNotes(warnings),
  };
}
