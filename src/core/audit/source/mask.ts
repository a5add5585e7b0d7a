const COMMENT = /\/\/[^\n]*|\/\*.*?(?:\*\/|$)/sy;
const QUOTED = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/sy;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const TEMPLATE_TEXT = /(?:\\.|\$(?!\{)|[^`\\$])*/sy;
const BEFORE_PATTERN = /(?:^|[(,=:[!&|?{};>+*%-]|\b(?:return|typeof|case))\s*$/;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/**
 * JavaScript with its comments, and the insides of its strings and patterns, turned to spaces. What is left is code,
 * at the same offsets, so a search finds no "eval(" in somebody's product name.
 */
export function maskScript(source: string): string {
  const parts: string[] = [];
  const braces: ('block' | 'template')[] = [];
  let at = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };
  const put = (text: string): void => {
    parts.push(text);
    at += text.length;
  };
  const putTemplateText = (): void => {
    put(blank(read(TEMPLATE_TEXT) ?? ''));
    if (source[at] === '$') braces.push('template');
    put(source.slice(at, at + (source[at] === '$' ? 2 : 1)));
  };

  while (at < source.length) {
    const plain = read(/[^/"'`{}]+/y);
    if (plain) {
      put(plain);
      continue;
    }
    const sign = source.charAt(at);
    const comment = read(COMMENT);
    const mayBePattern = sign === '/' && BEFORE_PATTERN.test(source.slice(Math.max(0, at - 40), at));
    const literal = read(mayBePattern ? PATTERN : QUOTED);
    if (comment) put(blank(comment));
    else if (literal) put(sign + blank(literal.slice(1, -1)) + sign);
    else {
      put(sign);
      if (sign === '{') braces.push('block');
      if (sign === '`' || (sign === '}' && braces.pop() === 'template')) putTemplateText();
    }
  }
  return parts.join('');
}

export const maskStyles = (css: string): string => css.replace(/\/\*.*?\*\//gs, blank);
