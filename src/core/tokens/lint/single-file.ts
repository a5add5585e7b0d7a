import { parse as parseScss } from 'postcss-scss';
import { cssStyles, type SourceFile } from './css.ts';
import { inlineStretch } from './html.ts';
import { scriptStyles } from './jsx.ts';
import { blanked, joinStyles, type Styles } from './statements.ts';
import { tailwindStyles } from './tailwind.ts';

const BLOCK = /<!--.*?-->|(<(style|script)(?=[\s>])(?:"[^"]*"|[^>"])*>)(.*?)<\/\2\s*>/gs;
/** `style`, Vue's `:style`, and Svelte's `style:color`. */
const ATTRIBUTE =
  /(?<=\s)((?:v-bind)?:)?style(?::([\w-]+))?(?:\|important)?\s*=\s*(?:"([^"]*)"|'([^']*)'|\{(\{(?:[^{}]|\{[^{}]*\})*\}|[^{}]*)\})/g;

function blockStyles({ 1: tag, 2: name, 3: css = '', index }: RegExpExecArray, source: SourceFile): Styles[] {
  if (!tag) return [];
  const offset = index + tag.length;
  if (name === 'script') return [tailwindStyles(css, offset)];
  const language = tag.match(/lang=["']?(\w+)/)?.[1] ?? 'css';
  return [
    /css/.test(language) && language !== 'scss'
      ? cssStyles({ css, offset, syntax: 'css' }, source)
      : cssStyles({ css, offset, syntax: 'sass' }, source, parseScss),
  ];
}

function attributeStyles(found: RegExpExecArray, source: SourceFile): Styles {
  const [whole, isBound, property, double, single, expression] = found;
  const value = double ?? single ?? expression ?? '';
  const offset = found.index + whole.length - 1 - value.length;
  if (property) {
    const texts = expression
      ? [...value.matchAll(/(?<=(["']))[^"']*(?=\1)/g)]
      : [Object.assign([blanked(value, /\{[^{}]*\}/g)], { index: 0 })];
    const statements = texts.map(({ 0: text = '', index }) => ({
      property,
      value: text,
      offset: offset + index,
      syntax: 'inline' as const,
      rule: found.index,
      context: '',
    }));
    return { statements, declared: [property] };
  }
  return isBound || expression
    ? scriptStyles({ code: value, offset, isStyle: true }, source)
    : cssStyles(inlineStretch(value, offset), source);
}

/** A Vue, Svelte or Astro file. Its markup is not HTML, so attributes are found by their look. */
export function singleFileStyles(source: SourceFile): Styles {
  const markup = blanked(source.text, BLOCK);
  return joinStyles([
    ...[...source.text.matchAll(BLOCK)].flatMap((block) => blockStyles(block, source)),
    ...Array.from(markup.matchAll(ATTRIBUTE), (attribute) => attributeStyles(attribute, source)),
    tailwindStyles(markup, 0),
  ]);
}
