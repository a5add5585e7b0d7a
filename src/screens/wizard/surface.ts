import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Paint } from '../paint.ts';
import type { Keyboard, KeyHandler } from './keyboard.ts';

export interface SurfaceValue {
  columns: number;
  rows: number;
  paint: Paint;
  keyboard: Keyboard;
}

const SurfaceContext = createContext<SurfaceValue | undefined>(undefined);

/** What every screen is drawn on. It outlives them, so it is also what tells the keyboard when a key has been drawn. */
export function Surface({ value, children }: { value: SurfaceValue; children?: ReactNode }): ReactElement {
  const { keyboard } = value;
  const [waiting, setWaiting] = useState<{ drawn?(): void }>({});
  // A parent's effects run after its children's, so by now Ink's inputs are listening again.
  useEffect(() => waiting.drawn?.(), [waiting]);
  useLayoutEffect(() => {
    let release: (() => void) | undefined;
    keyboard.whenDrawn = () =>
      new Promise((drawn) => {
        release = drawn;
        setWaiting({ drawn });
      });
    return () => {
      keyboard.whenDrawn = undefined;
      release?.();
    };
  }, [keyboard]);
  return createElement(SurfaceContext, { value }, children);
}

export function useSurface(): SurfaceValue {
  const surface = useContext(SurfaceContext);
  if (!surface) throw new Error('A screen was drawn outside the stage.');
  return surface;
}

/** A component hears of a key before its parent does, and both hear of it before Ink's inputs. */
export function useKeys(handle: KeyHandler): void {
  const { handlers } = useSurface().keyboard;
  const latest = useRef(handle);
  latest.current = handle;
  useLayoutEffect(() => {
    const handler: KeyHandler = (press) => latest.current(press);
    handlers.push(handler);
    return () => void handlers.splice(handlers.indexOf(handler), 1);
  }, [handlers]);
}

/** Draws the component again at this interval, and says how often it has. */
export function useRedraw(everyMs: number | undefined): number {
  const [times, setTimes] = useState(0);
  useEffect(() => {
    const timer = everyMs ? setInterval(() => setTimes((it) => it + 1), everyMs) : undefined;
    return () => clearInterval(timer);
  }, [everyMs]);
  return times;
}
