import { parse as parseYaml } from 'yaml';
import * as z from 'zod';
import { parseJson } from '../workspace/json.ts';
import { ifReadable, peek } from './stack-files.ts';

const prettierSchema = z
  .object({
    printWidth: z.int().min(40).max(400),
    tabWidth: z.int().min(1).max(8),
    useTabs: z.boolean(),
    semi: z.boolean(),
    singleQuote: z.boolean(),
    jsxSingleQuote: z.boolean(),
    bracketSpacing: z.boolean(),
    trailingComma: z.enum(['all', 'es5', 'none']),
    arrowParens: z.enum(['always', 'avoid']),
  })
  .partial();

/** In Prettier's terms, and with its defaults for what is left out. */
export type CodeFormat = z.infer<typeof prettierSchema>;

const biomeSchema = z
  .object({
    formatter: z.object({ indentStyle: z.string(), indentWidth: z.int(), lineWidth: z.int() }).partial().optional(),
    javascript: z
      .object({ formatter: z.object({ quoteStyle: z.string(), semicolons: z.string() }).partial().optional() })
      .optional(),
  })
  .transform(({ formatter, javascript }) => ({
    printWidth: formatter?.lineWidth ?? 80,
    tabWidth: formatter?.indentWidth ?? 2,
    useTabs: formatter?.indentStyle !== 'space',
    singleQuote: javascript?.formatter?.quoteStyle === 'single',
    semi: javascript?.formatter?.semicolons !== 'asNeeded',
  }));

const json = (text: string): unknown => parseJson(text, '');
const biome = (text: string): unknown => biomeSchema.parse(json(text));

/** Settings that are written as a script are not read, since that would be running the project's code. */
const READERS: Record<string, (text: string) => unknown> = {
  '.prettierrc': parseYaml,
  '.prettierrc.json': json,
  '.prettierrc.yaml': parseYaml,
  '.prettierrc.yml': parseYaml,
  'package.json': (text) => z.object({ prettier: z.unknown() }).parse(json(text)).prettier,
  'biome.json': biome,
  'biome.jsonc': biome,
};

export const USUAL_FORMAT: CodeFormat = { singleQuote: true, printWidth: 100 };

/** The settings of the first of `folders` that has any. */
export const codeFormat = (folders: readonly string[]): CodeFormat =>
  folders
    .flatMap((dir) => Object.entries(READERS).map(([file, read]) => ({ text: peek(dir, file), read })))
    .map(({ text, read }) => (text ? ifReadable(() => prettierSchema.parse(read(text))) : undefined))
    .find(Boolean) ?? USUAL_FORMAT;
