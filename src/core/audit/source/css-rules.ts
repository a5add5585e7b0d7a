import postcss from 'postcss';
import type { SourceFile } from './file.ts';

export interface Declaration {
  path: string;
  line: number;
  selector: string;
  property: string;
  value: string;
  /** It is inside a media or container query. */
  isConditional: boolean;
}

const known = new WeakMap<SourceFile, Declaration[]>();

/** A stylesheet that cannot be parsed gives none. The token lint reports it. */
export function declarationsOf(file: SourceFile): Declaration[] {
  const found = known.get(file) ?? [];
  if (known.has(file)) return found;
  known.set(file, found);
  for (const { text, line } of file.styles) {
    try {
      postcss.parse(text, { map: false }).walkDecls(({ parent, prop, value, source }) => {
        if (parent?.type !== 'rule') return;
        found.push({
          path: file.path,
          line: line + (source?.start?.line ?? 1) - 1,
          selector: parent.selector,
          property: prop.toLowerCase(),
          value,
          isConditional: parent.parent?.type === 'atrule' && parent.parent.name !== 'layer',
        });
      });
    } catch (error) {
      if (!(error instanceof postcss.CssSyntaxError)) throw error;
    }
  }
  return found;
}
