import type { Note, Wire } from '../../design/wire.ts';

/** Every note in a wire, in drawing order. A note's number is its place in this list. */
export function notesIn(wire: Wire): Note[] {
  if ('children' in wire) return wire.children.flatMap(notesIn);
  if (wire.kind === 'row') return [...wire.start, ...(wire.end ?? [])].flatMap(notesIn);
  return 'note' in wire && wire.note ? [wire.note] : [];
}

export const superscript = (number: number): string =>
  String(number).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));
