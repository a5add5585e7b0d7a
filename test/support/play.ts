import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { drive } from '../../src/flows/engine/drive.ts';
import { silentDriver } from '../../src/flows/engine/driver.ts';
import { flagsFromAnswers } from '../../src/flows/engine/flags.ts';
import { openRun } from '../../src/flows/engine/saved-runs.ts';

export const BACK = { type: 'back' };
export const LEAVE = { type: 'leave' };
const MOST_QUESTIONS = 100;

function go(flow, dir, driver, { flags = {}, resume, signal = new AbortController().signal, ...options }) {
  const workspace = openWorkspace(dir);
  const run = resume ? openRun(workspace, resume) : undefined;
  return drive({ flow, workspace, driver, signal, run, flags: flagsFromAnswers(flow, flags), ...options });
}

/** Runs a flow with nobody to ask, as flags and `--yes` do. */
export const unattended = (flow, dir, flags = {}, options = {}) =>
  go(flow, dir, silentDriver, { flags, yes: true, ...options });

/**
 * Runs a flow as a person would. `script` holds replies by question id: one for every time, or a list of them to use
 * in turn. A reply may be a function of the question. Without one the default is taken, and with no default it leaves.
 */
export async function play(flow, dir, script = {}, options = {}) {
  const asked = [];
  async function ask(asking) {
    if (asked.length > MOST_QUESTIONS) throw new Error(`The flow keeps asking ${asking.id}.`);
    const replies = script[asking.id];
    const scripted = Array.isArray(replies) ? replies[asked.filter(({ id }) => id === asking.id).length] : replies;
    const reply = (typeof scripted === 'function' ? await scripted(asking) : scripted) ?? asking.default ?? LEAVE;
    asked.push({ ...asking, answer: reply });
    return typeof reply === 'string' ? { type: 'answer', text: reply } : reply;
  }
  const outcome = await go(flow, dir, { attended: true, ask, work: options.work ?? silentDriver.work }, options);
  return { ...outcome, asked, ids: asked.map(({ id }) => id) };
}
