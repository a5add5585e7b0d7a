import { findInScripts } from '../file.ts';
import type { SourceRule } from '../rule.ts';

const GLOBAL = String.raw`(?<=(?:^|[^\w$.])(?:(?:window|self|globalThis)\.)?)`;
const FROM_TEXT = new RegExp(
  String.raw`${GLOBAL}(?:eval(?=\s*\)?\s*\()|Function(?=\s*\()|set(?:Timeout|Interval)(?=\s*\(\s*["'\x60]))`,
  'g',
);
const WASM = /\bWebAssembly\.(?:compile|instantiate|Module)\w*/g;

export const evalRule: SourceRule = {
  id: 'eval',
  category: 'functional',
  severity: 'high',
  title: 'An extension cannot turn text into code',
  targets: ['chrome-extension'],
  check: ({ files }) => [
    ...findInScripts(files, FROM_TEXT).map(({ path, line, found }) => ({
      path,
      line,
      fault: `runs text as code, with ${found}. Call a function instead.`,
    })),
    ...findInScripts(files, WASM).map(({ path, line, found }) => ({
      path,
      line,
      fault: `uses ${found}, which the default policy of Manifest V3 forbids.`,
    })),
  ],
};
