import type { Scene } from '../../design/scene.ts';
import type { Note } from '../../design/wire.ts';
import { type Line, line } from '../../text/lines.ts';
import { sceneWire } from './compose.ts';
import { layOut } from './layout.ts';
import { notesIn, superscript } from './notes.ts';

export interface WireframeOptions {
  width: number;
  phone?: boolean;
  /** Leave empty lines between blocks. */
  roomy?: boolean;
  /** Number the controls, to go with the notes. */
  numbered?: boolean;
}

/** The inside of a screen, laid out at any width. */
export function drawWireframe(
  scene: Scene,
  { width, phone = false, roomy = false, numbered = false }: WireframeOptions,
): { lines: Line[]; notes: Note[] } {
  const wire = sceneWire(scene, phone, roomy);
  const notes = notesIn(wire);
  const numbers = new Map(notes.map((note, index) => [note, line(superscript(index + 1), 'muted')]));
  return { lines: layOut(wire, width, (note) => (numbered && note && numbers.get(note)) || []), notes };
}
