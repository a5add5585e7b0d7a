import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { BOX_EDGES, box, hang, type Line, line, wrap } from '../../core/text/lines.ts';
import { explain } from '../../flows/engine/asking.ts';
import type { Asking, Reply } from '../../flows/engine/driver.ts';
import { type KeyHint, trailLines } from './chrome.ts';
import { Frame } from './frame.tsx';
import { inputFor } from './inputs/index.ts';
import type { Entry } from './inputs/input.ts';
import { layoutFor } from './layout.ts';
import { Lines } from './lines.tsx';
import { panelLines } from './panel.ts';
import { useKeys, useRedraw, useSurface } from './surface.ts';

/** In a narrow window the panel keeps this many rows, and a long list scrolls to make room for them. */
const PANEL_ROWS = 8;
const LEAST_INPUT_ROWS = 5;
const MOST_TRAIL_ROWS = 10;
const LIVE_MS = 1000;

export interface QuestionProps {
  asking: Asking;
  signal: AbortSignal;
  /** Nothing has been drawn yet. The first panel is slow to work out, so the question does not wait for it. */
  isFirst?: boolean;
  onReply(reply: Reply): void;
}

/** The panel for the answer in hand. While a half-typed answer gives none, the last one stays. */
function usePanel(asking: Asking, { text, focus }: Entry, isWanted: boolean) {
  const fresh = useMemo(() => (isWanted ? asking.panel(text, focus) : undefined), [asking, text, focus, isWanted]);
  const last = useRef(fresh);
  if (isWanted) last.current = fresh ?? last.current ?? asking.panel(asking.default ?? '', focus);
  return last.current;
}

export function QuestionScreen({ asking, signal, isFirst, onReply }: QuestionProps): ReactElement {
  const { columns, rows } = useSurface();
  const input = inputFor(asking.kind);
  const [entry, setEntry] = useState(() => input.start(asking));
  const [notice, setNotice] = useState(asking.notice);
  const [isExplaining, setExplaining] = useState(false);
  const [view, setView] = useState({ turned: 0, flipped: false });
  const [isWarm, setWarm] = useState(!isFirst);
  useEffect(() => {
    const soon = setImmediate(() => setWarm(true));
    return () => clearImmediate(soon);
  }, []);
  const panel = usePanel(asking, entry, isWarm);

  useRedraw(panel?.live ? LIVE_MS : undefined);

  const draft = entry.isTouched ? entry.text : undefined;
  useEffect(() => {
    const leave = (): void => onReply({ type: 'leave', draft });
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    return () => signal.removeEventListener('abort', leave);
  }, [signal, onReply, draft]);

  // While something is being typed, letters are letters.
  const helpKey = asking.kind === 'secret' || (input.isTyped && entry.isTouched && entry.text) ? 'F1' : '?';
  const flipKey = input.isTyped ? 'Ctrl+T' : 'v';
  useKeys(({ name, text }) => {
    const key = name === 'text' ? text : name;
    const turn = { left: -1, pageup: -1, right: 1, pagedown: 1 }[name];
    if (key === 'shift+tab') onReply({ type: 'back', draft });
    else if (key === helpKey || key === 'f1' || (key === 'escape' && isExplaining)) setExplaining(!isExplaining);
    else if (key === flipKey || key === 'ctrl+t') setView({ ...view, flipped: !view.flipped });
    else if (turn) setView({ ...view, turned: view.turned + turn });
    else return false;
    return true;
  });

  const layout = layoutFor(columns, rows, input.width?.(asking));
  const { questionWidth: width, height, isWide } = layout;
  const stepLine = line(
    `Step ${asking.step}/${asking.of}${asking.round > 1 ? ` · round ${asking.round}` : ''}`,
    'muted',
  );
  const isRoomy = isWide || height > 26;
  const gap: Line[] = isRoomy ? [[]] : [];
  const heading = [stepLine, ...wrap(asking.prompt, width, 'strong'), ...gap];

  // Room is kept for the longest hint, so that nothing jumps as the highlight moves.
  const hintOf = (text: string | undefined): Line[] => (text ? wrap(text, width) : []);
  const hintRows = Math.min(3, Math.max(0, ...input.hints(asking).map((text) => hintOf(text).length)));
  const own = [...hintOf(entry.hint), ...Array<Line>(hintRows).fill([])].slice(0, hintRows);
  const general = notice
    ? hang(line('■ ', 'bad'), notice, width, 'bad')
    : asking.hint
      ? wrap(asking.hint, width, 'muted')
      : [];
  const below = [...(isRoomy || hintRows ? [[]] : []), ...own, ...general];

  const free = height - heading.length - below.length;
  const isShared = !isWide && (panel !== undefined || isExplaining);
  const most = isShared ? Math.max(Math.min(free, LEAST_INPUT_ROWS + 1), free - PANEL_ROWS) : free;
  const inputRows = Math.max(1, Math.min(input.rows(asking, entry, width), most));
  const spare = free - inputRows;
  const trailRows = Math.min(MOST_TRAIL_ROWS, (isShared ? spare - 18 : spare) - 2);
  const trail = trailLines(asking, trailRows);
  const above = [...trail, ...(trail.length ? [[]] : []), ...heading];

  const room = { width: layout.panelWidth, height: isWide ? height : height - above.length - inputRows - below.length };
  const explained = box(wrap(asking.help, room.width - BOX_EDGES), room.width, line('More about this', 'strong'));
  const keyNames = { flipKey, turnKeys: input.usesArrows ? 'PgUp PgDn' : '← →' };
  const keys: KeyHint[] = [
    ...input.keys,
    ['Enter', 'confirm'],
    ...(asking.step > 1 ? [['Shift+Tab', 'back'] as const] : []),
    [helpKey, 'explain'],
    ['Esc', isExplaining ? 'close' : input.keys.length > 1 && !isWide ? 'leave' : asking.leaves],
  ];
  const drawn = isExplaining ? explained : panel ? panelLines(panel, { ...view, ...keyNames }, room) : [];
  // Refused here, so that the cursor stays where it is.
  const submit = (text: string): void => {
    const checked = asking.check(text);
    if ('value' in checked) onReply({ type: 'answer', text });
    else change({ ...entry, isTouched: true, notice: explain(checked.problem) });
  };
  const change = (next: Entry): void => {
    setEntry(next);
    setNotice(next.notice);
    if (!input.isTyped) setView({ ...view, turned: next.focus === entry.focus ? view.turned : 0 });
  };

  return (
    <Frame
      layout={layout}
      surroundings={asking}
      keys={keys}
      panel={!isWide && drawn.length < room.height ? [[], ...drawn] : drawn}
    >
      <Lines lines={above} width={width} />
      <input.Component
        asking={asking}
        entry={entry}
        width={width}
        rows={inputRows}
        onChange={change}
        onSubmit={submit}
      />
      <Lines lines={below} width={width} />
    </Frame>
  );
}
