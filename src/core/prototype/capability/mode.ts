import { findInScripts, isVendored, type SourceFile } from '../../audit/source/file.ts';
import { referencesOf } from '../../audit/source/references.ts';
import type { Dependency } from './dependencies.ts';

export type Mode = 'native-static' | 'enhanced-native' | 'bundled-dependency' | 'framework-sandbox' | 'handoff-only';

/** What a browser has built in, beyond documents, events and the storage of a few values. */
const BROWSER_APIS: Record<string, RegExp> = {
  Fetch: /(?<=(?:^|[^\w$.])(?:window\.)?)fetch\s*\(|\bXMLHttpRequest\b/g,
  'Canvas or WebGL': /\.getContext\s*\(/g,
  'Web Animations': /\.animate\s*\(|\.startViewTransition\b/g,
  Workers: /\bnew (?:Shared)?Worker\b|\.serviceWorker\b/g,
  WebAssembly: /\bWebAssembly\./g,
  IndexedDB: /\bindexedDB\b/g,
  'Web Audio': /\bAudioContext\b/g,
  'Live connections': /\bnew (?:WebSocket|EventSource)\b/g,
  'Camera or location': /\.(?:getUserMedia|geolocation)\b/g,
};
const FRAMEWORK = /(^|[/@])(react(-dom)?|preact|vue|svelte|angular|solid-js|lit|alpinejs)([/@.]|$)/i;
const NEEDS_COMPILING = /\.(tsx?|jsx|vue|svelte)([?#]|$)/i;

export interface Usage {
  mode: Mode;
  apis: { name: string; files: string[] }[];
  /** Copies of libraries that are kept in the folder. */
  vendored: string[];
}

export function classify(files: readonly SourceFile[], dependencies: readonly Dependency[]): Usage {
  const own = files.filter((file) => !isVendored(file));
  const apis = Object.entries(BROWSER_APIS)
    .map(([name, pattern]) => ({ name, files: [...new Set(findInScripts(own, pattern).map(({ path }) => path))] }))
    .filter((api) => api.files.length > 0);
  const vendored = files.filter(isVendored).map(({ path }) => path);
  const libraries = [...dependencies.map(({ name }) => name), ...vendored];
  const ladder: [Mode, boolean][] = [
    ['handoff-only', own.flatMap(referencesOf).some(({ found }) => NEEDS_COMPILING.test(found))],
    ['framework-sandbox', libraries.some((name) => FRAMEWORK.test(name))],
    ['bundled-dependency', libraries.length > 0],
    ['enhanced-native', apis.length > 0],
  ];
  return { mode: ladder.find(([, applies]) => applies)?.[0] ?? 'native-static', apis, vendored };
}
