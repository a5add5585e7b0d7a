import { asAddress, type Bundle, ORIGIN } from './bundle.ts';

const IMPORT = /(\b(?:from|import)\s*\(?\s*)(["'])(\.{0,2}\/[^"'\n]+)\2/g;
const FILE_NAME = /["'`(]([^"'`()\s<>]{1,300}\.[a-z\d]{2,5})(?:[?#][^"'`\s]*)?\\?["'`)]/gi;
const ASKS_ELSEWHERE = /\b(?:fetch|import|from)\s*\(?\s*["'`](https?:\/\/[^"'`\s]+)/g;
const GLOBAL_LOCATION = /(?<![\w$.])(?:window|document|self|globalThis)\.location\b/g;
const BARE_LOCATION =
  /(?<![\w$./-])location(?=\.(?:href|assign|replace|reload|search|hash|pathname|origin)\b|\s*=\s*["'`])/g;
const OWN_LOCATION = /\b(?:const|let|var)\s+location\b|[(,{]\s*location\s*(?:[,}]|\)\s*(?:=>|\{)|=>)/;

/** Adds the files that a script or its data names. It may mean them from itself, from a page or from the root. */
export async function addNamedFiles(bundle: Bundle, text: string, from: string): Promise<void> {
  for (const name of new Set(Array.from(text.matchAll(FILE_NAME), ([, found = '']) => found))) {
    for (const base of new Set([from, '/index.html', '/pages/index.html'])) await bundle.add(name, base, true);
  }
}

/** A browser lets nothing stand in for `location`, so the script is made to use another name. */
export function withOwnLocation(script: string): string {
  const renamed = script.replace(GLOBAL_LOCATION, 'window.prototypeLocation');
  return OWN_LOCATION.test(script) ? renamed : renamed.replace(BARE_LOCATION, 'prototypeLocation');
}

/** Imports are given whole addresses, which the page's import map leads to the embedded modules. */
export async function packScript(bundle: Bundle, script: string, from: string): Promise<string> {
  const modules = new Map<string, string>();
  for (const [, , , address = ''] of script.matchAll(IMPORT)) {
    const entry = await bundle.add(address, from, !/\.m?js$/.test(address));
    if (entry) modules.set(address, ORIGIN + asAddress(entry.path));
  }
  for (const [, address = ''] of script.matchAll(ASKS_ELSEWHERE)) await bundle.read(address, from);
  await addNamedFiles(bundle, script, from);
  return withOwnLocation(script).replace(IMPORT, (whole, start: string, _, address: string) =>
    modules.has(address) ? start + JSON.stringify(modules.get(address)) : whole,
  );
}
