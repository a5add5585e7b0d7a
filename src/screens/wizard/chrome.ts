import { blank, fit, joinLines, type Line, line, lineWidth, span, spread, textWidth } from '../../core/text/lines.ts';
import type { Surroundings } from '../../flows/engine/driver.ts';

const STAGE_MARKS = {
  done: (name: string): Line => [span(`${name} `, 'muted'), span('✓', 'good')],
  current: (name: string): Line => [span(`${name} `, 'strong'), span('●', 'accent')],
  later: (name: string): Line => line(`${name} ○`, 'muted'),
};

export function header({ subject, stages }: Surroundings, width: number): Line {
  const marks = stages.map(({ name, status }) => STAGE_MARKS[status](name));
  return spread([span('Draftline', 'strong'), span(`  ${subject ?? ''}`, 'muted')], joinLines(marks, blank(2)), width);
}

/** The latest answers that fit in `rows`. */
export function trailLines({ trail }: Surroundings, rows: number): Line[] {
  const shown = rows > 0 ? trail.slice(-rows) : [];
  const room = Math.max(...trail.map(({ label }) => textWidth(label))) + 2;
  return shown.map(({ label, answer }) => [span('✓ ', 'good'), ...fit(line(label, 'muted'), room), span(answer)]);
}

/** A key and what it does. */
export type KeyHint = readonly [key: string, does: string];

/** Closer together where the window is narrow. */
export function keyHints(hints: readonly KeyHint[], width: number): Line {
  const parts = hints.map(([key, does]): Line => [span(key), span(` ${does}`, 'muted')]);
  const roomy = joinLines(parts, blank(3));
  return lineWidth(roomy) <= width ? roomy : joinLines(parts, blank(2));
}
