import { createContext, useContext, useLayoutEffect, useRef } from 'react';
import type { Paint } from '../paint.ts';
import type { Keyboard, KeyHandler } from './keyboard.ts';

export interface SurfaceValue {
  columns: number;
  rows: number;
  paint: Paint;
  keyboard: Keyboard;
}

export const Surface = createContext<SurfaceValue | undefined>(undefined);

export function useSurface(): SurfaceValue {
  const surface = useContext(Surface);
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
