import { isBuiltin } from 'node:module';
import { findInScripts, isVendored } from '../file.ts';
import { referencesOf } from '../references.ts';
import type { SourceRule } from '../rule.ts';

const NODE_GLOBAL =
  /(?<=(?:^|[^\w$.])(?:window\.)?)(?:require(?=\s*\()|process\.(?:env|platform|arch|argv|cwd|exit|versions)\b|__dirname\b|__filename\b|Buffer\.(?:from|alloc|concat)\b|module\.exports\b|ipcRenderer\b)/g;

export const nodeApi: SourceRule = {
  id: 'node-api',
  category: 'functional',
  severity: 'high',
  title: 'A page of a desktop app uses Node',
  targets: ['electron', 'tauri'],
  check({ files }) {
    // A preload script is the bridge itself, and libraries look for Node only to find out where they are.
    const own = files.filter((file) => !isVendored(file) && !/(^|\/)preload[^/]*$/.test(file.path));
    const imports = own
      .flatMap(referencesOf)
      .filter(({ kind, found }) => kind === 'import' && (isBuiltin(found) || /^electron(\/|$)/.test(found)));
    return [...findInScripts(own, NODE_GLOBAL), ...imports].map(({ path, line, found }) => ({
      path,
      line,
      fault: `uses ${found}, which a page lacks. Go through a preload bridge in Electron, or invoke in Tauri.`,
    }));
  },
};
