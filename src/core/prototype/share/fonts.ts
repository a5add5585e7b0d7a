import type { AtRule, Declaration } from 'postcss';
import { list } from 'postcss';

function declared(face: AtRule, name: string): Declaration | undefined {
  return face.nodes?.findLast((node): node is Declaration => node.type === 'decl' && node.prop.toLowerCase() === name);
}

function covers(range: string, letters: ReadonlySet<number>): boolean {
  const [from = '', to = from] = range.replace(/^u\+/i, '').split('-');
  const [first, last] = [Number.parseInt(from.replaceAll('?', '0'), 16), Number.parseInt(to.replaceAll('?', 'f'), 16)];
  return [...letters].some((letter) => letter >= first && letter <= last);
}

/** Drops a face that draws none of the letters, and the older formats of one that stays. */
export function trimFontFace(face: AtRule, letters: ReadonlySet<number>): void {
  const ranges = declared(face, 'unicode-range')?.value;
  if (ranges && !list.comma(ranges).some((range) => covers(range, letters))) return void face.remove();
  const src = declared(face, 'src');
  const smallest = src && list.comma(src.value).find((source) => /woff2/i.test(source));
  if (!smallest) return;
  src.value = smallest;
  face.walkDecls('src', (other) => void (other !== src && other.remove()));
}
