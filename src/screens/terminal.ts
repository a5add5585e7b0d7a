import type { Driver, Working } from '../flows/engine/driver.ts';
import type { Progress } from '../flows/engine/steps.ts';
import type { Closable } from './plain.ts';
import type { Stage, StageOptions } from './wizard/stage.ts';

/** Work that is over sooner than this is not shown, so that the screen does not flicker between questions. */
const PATIENCE_MS = 200;

/** The full-screen wizard. Ink is loaded only once there is a question to ask, or work that takes a while. */
export function terminalDriver(options: StageOptions, attended: boolean): Driver & Closable {
  let loading: Promise<Stage> | undefined;
  let open: Stage | undefined;
  let timer: NodeJS.Timeout | undefined;
  let latest: { working: Working; progress?: Progress } | undefined;
  let isShown = false;

  function stage(): Promise<Stage> {
    loading ??= import('./wizard/stage.ts').then(({ createStage }) => (open = createStage(options)));
    return loading;
  }
  const showWork = (): void => void stage().then((it) => latest && it.showWork(latest.working, latest.progress));
  function stopWork(): void {
    clearTimeout(timer);
    timer = undefined;
    latest = undefined;
    isShown = false;
  }

  return {
    attended,
    async ask(asking) {
      stopWork();
      return attended ? (await stage()).ask(asking) : { type: 'no-answer' };
    },
    work(working) {
      const current: NonNullable<typeof latest> = { working };
      latest = current;
      if (isShown) showWork();
      timer ??= setTimeout(() => {
        isShown = true;
        showWork();
      }, PATIENCE_MS);
      return (progress) => {
        current.progress = progress;
        if (isShown) showWork();
      };
    },
    close() {
      stopWork();
      open?.close();
    },
  };
}
