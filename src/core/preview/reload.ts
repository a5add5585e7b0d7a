import type { ServerResponse } from 'node:http';
import { relative, resolve, sep } from 'node:path';
import { fillTemplate } from '../workspace/templates.ts';
import { type Folders, hasHiddenPart } from './locate.ts';

export const SCRIPT_PATH = '/_draftline/reload.js';
export const EVENTS_PATH = '/_draftline/events';

/** A rebuild writes many files, and should cause one reload. */
const QUIET_MS = 100;

export interface Reloader {
  /** What a page needs at its end to follow changes made from now on. */
  scriptTag(): string;
  subscribe(response: ServerResponse): void;
  close(): Promise<void>;
}

export const showsInPages = (way: string): boolean => !hasHiddenPart(way) && !way.split(sep).includes('_reviews');

export async function watchForChanges({ dir, systemDir }: Folders): Promise<Reloader> {
  const { watch } = await import('chokidar');
  const folders = [resolve(dir), resolve(systemDir)];
  const listeners = new Set<ServerResponse>();
  // A time, so that pages left open from an earlier preview on this port are out of date too.
  let version = Date.now();
  let timer: NodeJS.Timeout | undefined;

  const announce = (response: ServerResponse): boolean => response.write(`data: ${version}\n\n`);
  const watcher = watch(folders, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path) => !folders.some((folder) => showsInPages(relative(folder, path))),
  });
  // A folder that cannot be watched is still worth serving.
  watcher.on('error', () => undefined);
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      version = Math.max(version + 1, Date.now());
      listeners.forEach(announce);
    }, QUIET_MS);
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));

  return {
    scriptTag: () => fillTemplate('preview/reload.html', { script: SCRIPT_PATH, events: EVENTS_PATH, version }),
    subscribe(response) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' });
      response.on('close', () => listeners.delete(response));
      listeners.add(response);
      announce(response);
    },
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
