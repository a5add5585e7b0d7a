import type { Writer } from './sheet.ts';

/** A new format adds its writer and an entry here. */
export const EXPORT_FORMATS = {
  css: {
    label: 'CSS',
    summary: 'Custom properties, for any website.',
    file: 'tokens.css',
    load: async () => (await import('./css.ts')).writeCss,
  },
  scss: {
    label: 'SCSS',
    summary: 'Sass variables, and a map for each mode.',
    file: '_tokens.scss',
    load: async () => (await import('./scss.ts')).writeScss,
  },
  tailwind4: {
    label: 'Tailwind 4',
    summary: 'A @theme block to import after Tailwind.',
    file: 'theme.css',
    load: async () => (await import('./tailwind4.ts')).writeTailwind4,
  },
  tailwind3: {
    label: 'Tailwind 3',
    summary: 'A preset for tailwind.config.js.',
    file: 'tokens.preset.cjs',
    load: async () => (await import('./tailwind3.ts')).writeTailwind3,
  },
  dtcg: {
    label: 'DTCG',
    summary: 'The standard JSON, for design tools, Style Dictionary and Terrazzo.',
    file: 'design.tokens.json',
    load: async () => (await import('./dtcg.ts')).writeDtcg,
  },
  'design-md': {
    label: 'DESIGN.md',
    summary: 'One document that people and coding agents can both read.',
    file: 'DESIGN.md',
    load: async () => (await import('./design-md.ts')).writeDesignMd,
  },
  typescript: {
    label: 'TypeScript',
    summary: 'A typed object of CSS values.',
    file: 'tokens.ts',
    load: async () => (await import('./typescript.ts')).writeTypescript,
  },
  'react-native': {
    label: 'React Native',
    summary: 'A typed object with plain numbers for sizes and times.',
    file: 'tokens.native.ts',
    load: async () => (await import('./typescript.ts')).writeReactNative,
  },
  flutter: {
    label: 'Flutter',
    summary: 'Dart constants.',
    file: 'tokens.dart',
    load: async () => (await import('./flutter.ts')).writeFlutter,
  },
} satisfies Record<string, Writer>;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

const SPELLINGS: Record<string, ExportFormat> = {
  tailwind: 'tailwind4',
  sass: 'scss',
  json: 'dtcg',
  md: 'design-md',
  design: 'design-md',
  ts: 'typescript',
  rn: 'react-native',
  dart: 'flutter',
};

/** Also by its other usual names: `tailwind-4`, `tailwind-v3`, `DESIGN.md`, `ts`. */
export function formatNamed(text: string): ExportFormat | undefined {
  const simple = (name: string): string => name.toLowerCase().replace(/[^a-z\d]|v(?=\d)|(?<=tailwind)css/g, '');
  const named = Object.entries(SPELLINGS).find(([name]) => name === simple(text))?.[1];
  return named ?? (Object.keys(EXPORT_FORMATS) as ExportFormat[]).find((name) => simple(name) === simple(text));
}
