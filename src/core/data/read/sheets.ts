import { listOf, printable } from '../../text/words.ts';
import { badData, type Doubt } from '../table.ts';

/** The one that was asked for, or the only one of the greatest weight, or else the question of which. */
export function pickSheet<T extends { name: string; weight: number }>(
  sheets: readonly T[],
  wanted: string | undefined,
  file: string,
  noun: string,
): T | Doubt {
  const names = (list: readonly T[]): string[] => list.map(({ name }) => printable(name));
  if (!sheets.length) throw badData(`${file} has no ${noun} to read.`, 'Check that it is the right file.');
  if (wanted !== undefined) {
    const found = sheets.find(({ name }) => printable(name).trim().toLowerCase() === wanted.toLowerCase());
    if (found) return found;
    throw badData(`${file} has no ${noun} called "${wanted}".`, `Use ${listOf(names(sheets).slice(0, 20), 'or')}.`);
  }
  const greatest = Math.max(...sheets.map(({ weight }) => weight));
  const likely = sheets.filter(({ weight }) => weight === greatest);
  if (likely[0] && likely.length === 1) return likely[0];
  const options = names(likely).map((name) => ({ value: name.trim(), label: name }));
  return { kind: 'sheet', cause: `${file} has ${likely.length} ${noun}s.`, options };
}
