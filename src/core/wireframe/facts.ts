import { blockKind } from '../design/blocks/index.ts';
import type { Input } from '../design/blocks/inputs.ts';
import { isAboutOne } from '../design/lookup.ts';
import { possibleStates, type Staged, sceneOf } from '../design/scene.ts';
import { type Design, MAX_BLOCKS, type Screen } from '../design/schema.ts';
import type { Inline, Note, Wire } from '../design/wire.ts';
import { blockWire, sceneWire } from '../render/wireframe/compose.ts';
import { notesIn } from '../render/wireframe/notes.ts';
import { count } from '../text/words.ts';

export interface Point {
  id: string;
  label: string;
  met: boolean;
  evidence: string;
}

type Verdict = Pick<Point, 'met' | 'evidence'>;
type Control = Exclude<Inline, { kind: 'text' }>;

function controlsIn(wire: Wire): Control[] {
  if ('children' in wire) return wire.children.flatMap(controlsIn);
  if (wire.kind === 'row') return [...wire.start, ...(wire.end ?? [])].flatMap(controlsIn);
  return wire.kind === 'button' || wire.kind === 'input' ? [wire] : [];
}

const controlsOn = (design: Design, screen: Screen, phone: boolean): Control[] =>
  controlsIn(sceneWire(sceneOf(design, screen, 'default'), phone, false));
const mainButtons = (controls: readonly Control[]): string[] =>
  controls.flatMap((control) => (control.kind === 'button' && control.primary ? [control.label] : []));

/** What the screen itself holds, apart from its menus and its footer. */
const contentOf = (design: Design, screen: Screen): Staged[] =>
  sceneOf(design, screen, 'default').blocks.filter(({ kind }) => !kind.region || kind.region === 'overlay');
const contentNotes = (design: Design, screen: Screen): Note[] =>
  contentOf(design, screen).flatMap((block) => notesIn(blockWire(block, false)));

/** A screen about one record is never reached with nothing to show. */
export const canBeEmpty = (screen: Screen): boolean =>
  screen.states.includes('empty') || (possibleStates(screen).includes('empty') && !isAboutOne(screen));

export function emptyStateOf(design: Design, screen: Screen): Record<string, string> | undefined {
  const { blocks } = sceneOf(design, screen, 'empty');
  return screen.states.includes('empty')
    ? blocks.find(({ block }) => block.type === 'empty-state')?.content.text
    : undefined;
}

/** What can go wrong on a screen, and what it then says. */
export function errorsOf(design: Design, screen: Screen): { when: string; says: string }[] {
  if (!screen.states.includes('error')) return [];
  return sceneOf(design, screen, 'error').blocks.flatMap(({ content }) => {
    const { errorTitle, errorBody, error, refused } = content.text;
    const { inputs = [] } = content as { inputs?: Input[] };
    return [
      ...(errorTitle ? [{ when: 'The data cannot be loaded', says: `${errorTitle}. ${errorBody}` }] : []),
      ...(error || refused ? [{ when: 'The server refuses', says: error ?? refused ?? '' }] : []),
      ...inputs
        .filter(({ field }) => field.required)
        .map(({ field, missing }) => ({ when: `${field.name} is left empty`, says: missing })),
    ];
  });
}

export const responsiveOf = ({ blocks }: Screen): { label: string; onPhone: string }[] =>
  blocks.map(({ type, wideOnly }) => {
    const { label, onPhone = 'It takes the full width, and keeps its layout.' } = blockKind(type);
    return { label, onPhone: wideOnly ? 'It is left out.' : onPhone };
  });

function purpose(design: Design, screen: Screen): Verdict {
  const facts = { job: screen.job, 'primary action': screen.primaryAction, 'entry point': screen.entryPoint };
  const blank = Object.entries(facts).flatMap(([name, text]) => (text.trim() ? [] : [name]));
  if (blank.length) return { met: false, evidence: `Not stated: ${blank.join(', ')}.` };
  const [first] = mainButtons(controlsOn(design, screen, false));
  if (first) return { met: true, evidence: `The main button says "${first}".` };
  const [other] = contentNotes(design, screen);
  return {
    met: Boolean(other),
    evidence: other
      ? `There is no main button; the first control is "${other.control}".`
      : `Nothing on it does "${screen.primaryAction}".`,
  };
}

function emptiness(design: Design, screen: Screen): Verdict {
  if (!canBeEmpty(screen)) return { met: true, evidence: 'Nothing on it can be empty.' };
  const body = emptyStateOf(design, screen)?.body;
  return body
    ? { met: true, evidence: `It says "${body}"` }
    : { met: false, evidence: 'It can be empty, and nothing says what it is good for.' };
}

function notes(design: Design, screen: Screen): Verdict {
  const controls = controlsOn(design, screen, false);
  // A button that is drawn, and only opens the screen that it is on, has no behaviour yet.
  const idle = controls.filter(({ note }) => !note || note.does === `Opens ${screen.title}.`);
  const names = idle.map((control) => (control.kind === 'button' ? control.label : control.value));
  return {
    met: !idle.length,
    evidence: idle.length
      ? `Nothing says what happens after: ${names.join(', ')}.`
      : `${count(controls.length, 'button or field', 'buttons and fields')}, each with a note.`,
  };
}

function errors(design: Design, screen: Screen): Verdict {
  const { length } = errorsOf(design, screen);
  if (length) return { met: true, evidence: `${count(length, 'error')} worded.` };
  const canFail = possibleStates(screen).includes('error');
  return { met: !canFail, evidence: canFail ? 'It can fail, and has no error state.' : 'Nothing on it can fail.' };
}

function responsive(design: Design, screen: Screen): Verdict {
  if (contentOf(design, screen).every(({ block }) => block.wideOnly))
    return { met: false, evidence: 'There is nothing to show on a phone.' };
  const [wide = [], narrow = []] = [false, true].map((phone) => mainButtons(controlsOn(design, screen, phone)));
  const lost = wide.slice(0, 1).filter((label) => !narrow.includes(label));
  return {
    met: !lost.length,
    evidence: lost.length
      ? `"${lost[0]}" is missing on a phone.`
      : 'It is drawn for a desktop and a phone, with the same main action.',
  };
}

/** The seven things that a developer needs before a screen can be built. */
export function checklistOf(design: Design, screen: Screen): Point[] {
  const { pattern, blocks } = screen;
  const hasReason = Boolean(pattern.name.trim() && pattern.why.trim());
  return [
    { id: 'purpose', label: 'Job, primary action and entry point', ...purpose(design, screen) },
    {
      id: 'pattern',
      label: 'Pattern, and why',
      met: hasReason,
      evidence: hasReason ? `${pattern.name}.` : 'The pattern or its reason is not stated.',
    },
    {
      id: 'elements',
      label: 'At most eight elements, in order',
      met: contentOf(design, screen).length > 0 && blocks.length <= MAX_BLOCKS,
      evidence: `It has ${blocks.length}, with ${contentOf(design, screen).length} besides menus and footer.`,
    },
    { id: 'empty-state', label: 'Empty state', ...emptiness(design, screen) },
    { id: 'notes', label: 'A note for every control', ...notes(design, screen) },
    { id: 'errors', label: 'Errors', ...errors(design, screen) },
    { id: 'responsive', label: 'Responsive behaviour', ...responsive(design, screen) },
  ];
}
