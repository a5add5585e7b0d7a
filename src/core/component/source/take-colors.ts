import { colorOfCss } from '../../tokens/css-values.ts';
import { hexOfRgba } from '../../tokens/rgba.ts';
import type { TokenTable } from '../../tokens/table.ts';
import type { Restyle } from '../brief.ts';
import type { StateTable } from '../spec/states.ts';
import { isToken, plainValue } from '../values.ts';
import type { StatedColor } from './markdown.ts';

const WORDS = { background: 'background', color: 'text', 'border-color': 'border' };

/** The token that a spec's words name, or that has exactly their colour; else the colour itself. */
function colorIn(text: string, tokens: TokenTable, current: string, isText: boolean): string | undefined {
  const colors = Object.keys(tokens.light).filter((name) => colorOfCss(plainValue(tokens, `var(${name})`)));
  const spellings = (text.match(/[a-z][\w./-]*/gi) ?? []).flatMap((word) => {
    const name = word
      .toLowerCase()
      .replace(/[./]/g, '-')
      .replace(/^colors-/, 'color-');
    return [`--${name}`, `--color-${name}`];
  });
  const named = spellings.find((name) => colors.includes(name));
  const raw = colorOfCss(text.match(/#[\da-f]{3,8}\b|\b(rgb|hsl|oklch)a?\([^()]*\)/i)?.[0] ?? text);
  if (named || !raw) return named;
  const hex = hexOfRgba(raw);
  // White text must not become the page's colour, which turns dark with the theme.
  const fitting = colors.filter((name) => /-fg\b/.test(name) === isText);
  const fixed = colors.filter((name) => !(name in tokens.dark));
  return [current, ...fitting, ...fixed].find((name) => plainValue(tokens, `var(${name})`) === hex) ?? hex;
}

/** A border that only continues the fill follows it, unless the spec gives it a colour too. */
function edgeToFollow(
  { name: variant, rows }: StateTable,
  settled: Map<string, Restyle>,
  tokens: TokenTable,
): Restyle[] {
  const { background = '', 'border-color': token = '' } = rows[0]?.main ?? {};
  const fill = settled.get(`${variant} ${background}`);
  const isContinued = plainValue(tokens, `var(${token})`) === plainValue(tokens, `var(${background})`);
  const isMoved = fill && fill.to !== background;
  return isMoved && isContinued && !settled.has(`${variant} ${token}`) ? [{ token, variant, to: fill.to }] : [];
}

/**
 * Turns the colours that a written spec gives into changes of token. Each that cannot be taken gets a note.
 * `plain` is the component before any such change, and `current` is with those that it already has.
 */
export function takeColors(
  stated: readonly StatedColor[],
  { plain, current }: Record<'plain' | 'current', readonly StateTable[]>,
  tokens: TokenTable,
): { restyles: Restyle[]; notes: string[] } {
  const settled = new Map<string, Restyle>();
  const notes: string[] = [];
  for (const { variant = plain[0]?.name, state, property, text } of stated) {
    const [token, now] = [plain, current].map(
      (tables) => tables.find(({ name }) => name === variant)?.rows.find((row) => row.state === state)?.main[property],
    );
    if (!token || text.replace(/ NO TOKEN$/, '').replace(/^transparent$/i, 'none') === now) continue;
    const to = colorIn(text, tokens, token, property === 'color');
    const earlier = settled.get(`${variant} ${token}`);
    const refuse = (reason: string): number =>
      notes.push(`Not taken: "${text}" as the ${WORDS[property]} of ${variant}, ${state}. ${reason}`);
    if (!to) refuse('It is neither a colour nor a colour token of the design system.');
    else if (!isToken(token)) refuse(`It draws no ${WORDS[property]} there.`);
    else if (earlier && earlier.to !== to) refuse(`That is ${token}, which the spec has already set to ${earlier.to}.`);
    else settled.set(`${variant} ${token}`, { token, variant, to });
  }
  for (const edge of plain.flatMap((table) => edgeToFollow(table, settled, tokens))) {
    settled.set(`${edge.variant} ${edge.token}`, edge);
  }
  return { restyles: [...settled.values()], notes };
}
