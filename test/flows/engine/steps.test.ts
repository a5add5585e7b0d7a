import { describe, expect, test } from 'vitest';
import { Problem } from '../../../src/core/problem.ts';
import { include } from '../../../src/flows/engine/flow.ts';
import { repeat, task } from '../../../src/flows/engine/steps.ts';
import { folder } from '../../support/folders.ts';
import { flowOf, noted, pick, words } from '../../support/made-up.ts';
import { BACK, LEAVE, play, unattended } from '../../support/play.ts';

const drink = pick('drink', ['tea', 'coffee']);
const milk = pick('milk', ['oat', 'cow'], { when: (state) => state.get(drink) === 'coffee' });
const size = pick('size', ['small', 'large']);
const pay = pick('pay', ['cash', 'card']);
const steps = ({ asked }) => asked.map(({ id, step, of }) => `${id} ${step}/${of}`);

describe('Step N/M', () => {
  test('counts the path that the defaults would take, and follows a branch once it is chosen', async () => {
    const flow = flowOf(drink, milk, size);
    expect(steps(await play(flow, folder()))).toEqual(['drink 1/2', 'size 2/2']);
    expect(steps(await play(flow, folder(), { drink: 'coffee' }))).toEqual(['drink 1/2', 'milk 2/3', 'size 3/3']);
  });

  test('leaves out tasks and quiet questions', async () => {
    const cup = pick('cup', ['paper', 'china'], { quiet: true });
    const poured = noted('pour', (state) => state.get(cup));
    expect(steps(await play(flowOf(drink, cup, poured, size), folder()))).toEqual(['drink 1/2', 'size 2/2']);
    await play(flowOf(cup, poured), folder(), {}, { flags: { cup: 'china' } });
    expect(poured.calls).toEqual(['paper', 'china']);
  });

  test('holds on resume, when a question that was answered has turned quiet', async () => {
    const [flow, dir] = [(quiet) => flowOf(pick('cup', ['paper'], { quiet }), size), folder()];
    const { run } = await play(flow(false), dir, { size: LEAVE });
    expect(steps(await play(flow(true), dir, {}, { resume: run }))).toEqual(['size 2/2']);
  });

  test('asks once a question that an included flow has too', async () => {
    const till = { command: 'till', steps: [pick('size', ['small', 'large']), pay] };
    const outcome = await play(flowOf(size, include(till, {})), folder(), { size: 'large' });
    expect(steps(outcome)).toEqual(['size 1/2', 'pay 2/2']);
    expect(outcome.repeat).toEqual([
      'draftline till --size large --pay cash --yes',
      'draftline order --size large --yes',
    ]);
  });
});

describe('answers', () => {
  test('a bad one is explained, kept as a draft, and never reaches a task', async () => {
    const name = words('name');
    const written = noted('write', (state) => state.get(name));
    const long = 'x'.repeat(41);
    const { asked } = await play(flowOf(name, written), folder(), { name: [long, 'Ada'] });
    expect(asked[1]).toMatchObject({ id: 'name', notice: 'That is too long.', draft: long });
    expect(written.calls).toEqual(['Ada']);
  });

  test('escape sequences and line breaks are taken out of text', async () => {
    const name = words('name');
    const written = noted('write', (state) => state.get(name));
    await play(flowOf(name, written), folder(), { name: ' \x1b[31mAda\nKing\x07 ' });
    expect(written.calls).toEqual(['Ada King']);
  });

  test('one that an earlier change has made wrong is asked again, with the reason', async () => {
    const sizesOf = (state) => (state.get(drink) === 'tea' ? ['pot', 'cup'] : ['cup']);
    const vessel = pick('vessel', ['cup'], {
      choices: (state) => sizesOf(state).map((it) => ({ value: it, label: it })),
    });
    const [flow, dir] = [flowOf(drink, vessel, pay), folder()];
    const { run } = await play(flow, dir, { vessel: 'pot', pay: LEAVE });
    const { asked } = await play(flow, dir, {}, { resume: run, flags: { drink: 'coffee' } });
    expect(asked[0]).toMatchObject({
      id: 'vessel',
      notice: expect.stringContaining('"pot" is not one of the choices'),
    });
  });
});

describe('Back', () => {
  test('offers the earlier answer again, and keeps what was half typed', async () => {
    const script = { drink: 'coffee', name: [{ ...BACK, draft: 'Ad' }, 'Ada'] };
    const { asked } = await play(flowOf(drink, words('name')), folder(), script);
    expect(asked.map(({ id, draft }) => [id, draft])).toEqual([
      ['drink', undefined],
      ['name', undefined],
      ['drink', 'coffee'],
      ['name', 'Ad'],
    ]);
  });

  test('says so at the first question', async () => {
    const { asked } = await play(flowOf(drink), folder(), { drink: [BACK] });
    expect(asked[1]).toMatchObject({ id: 'drink', notice: 'This is the first question.' });
  });

  test('stops at work that cannot be undone, and gives its reason', async () => {
    const brewed = noted('brew', () => null, { locks: { reason: 'It is brewed.' } });
    const { asked } = await play(flowOf(drink, brewed, size), folder(), { size: [BACK] });
    expect(asked[2]).toMatchObject({ id: 'size', notice: expect.stringContaining('It is brewed.') });
    expect(brewed.calls).toHaveLength(1);
  });

  test('passes a lock that names other questions', async () => {
    const brewed = noted('brew', () => null, { locks: { reason: 'It is brewed.', only: [drink] } });
    const { ids } = await play(flowOf(drink, size, brewed, pay), folder(), { pay: [BACK], size: ['small', BACK] });
    expect(ids).toEqual(['drink', 'size', 'pay', 'size', 'size', 'pay']);
  });

  test('keeps an abandoned branch as drafts, away from tasks and from the printed command', async () => {
    const poured = noted('pour', (state) => [state.get(drink), state.find(milk) ?? 'none']);
    const flow = flowOf(drink, milk, size, poured);
    const left = await play(flow, folder(), { drink: ['coffee', 'tea'], milk: ['cow', BACK], size: [BACK] });
    expect(poured.calls).toEqual([['tea', 'none']]);
    expect(left.repeat).toEqual(['draftline order --drink tea --size small --yes']);

    const script = { drink: ['coffee', 'tea', 'coffee'], milk: ['cow', BACK], size: [BACK, BACK] };
    const returned = await play(flow, folder(), script);
    expect(returned.asked.findLast(({ id }) => id === 'milk').draft).toBe('cow');
  });
});

describe('tasks', () => {
  test('only those whose input changed run again', async () => {
    const brewed = noted('brew', (state) => state.get(drink));
    const poured = noted('pour', (state) => state.get(size));
    const [flow, dir] = [flowOf(drink, brewed, size, poured, pay), folder()];
    const { run } = await play(flow, dir, { pay: LEAVE });
    await play(flow, dir, { pay: LEAVE }, { resume: run });
    await play(flow, dir, { pay: [BACK], size: 'large' }, { resume: run });
    expect([brewed.calls, poured.calls]).toEqual([['tea'], ['small', 'large']]);
  });

  test('one that can go out of date runs again on resume, and so do those that read a changed result', async () => {
    let stock = 3;
    const counted = task('count', { title: 'Count', recheck: true, input: () => null, run: () => stock });
    const priced = noted('price', (state) => state.get(counted));
    const [flow, dir] = [flowOf(counted, priced, pay), folder()];
    const { run } = await play(flow, dir, { pay: LEAVE });
    await play(flow, dir, { pay: LEAVE }, { resume: run });
    stock = 2;
    await play(flow, dir, {}, { resume: run });
    expect(priced.calls).toEqual([3, 2]);
  });

  test.each([
    [new Problem('gate', 'shut', 'We are shut.', 'Come back.'), 'blocked', 'shut'],
    [new Error('The kettle broke'), 'failed', 'unexpected'],
  ])('after %s the answers are kept, and resuming tries the task again', async (error, status, code) => {
    const errors = [error];
    const run = async () => (errors.length ? Promise.reject(errors.pop()) : 'ok');
    const [flow, dir] = [flowOf(drink, task('brew', { title: 'Brew', input: () => null, run })), folder()];
    const first = await play(flow, dir);
    expect(first).toMatchObject({ status, problem: { code } });
    expect(await play(flow, dir, {}, { resume: first.run })).toMatchObject({ status: 'done', ids: [] });
  });

  test('an interrupted one pauses the run, and what it held is closed', async () => {
    const controller = new AbortController();
    let isOpen = true;
    function run(_, { hold, signal }) {
      hold({ close: async () => (isOpen = false) });
      controller.abort();
      signal.throwIfAborted();
    }
    const flow = flowOf(task('serve', { title: 'Serve', input: () => null, run }));
    const outcome = await play(flow, folder(), {}, { signal: controller.signal });
    expect(outcome).toMatchObject({ status: 'paused', interrupted: true, repeat: [] });
    expect(isOpen).toBe(false);
  });
});

describe('a repeat', () => {
  const more = pick('more', ['no', 'yes']);
  function rounds() {
    const poured = noted('pour', (state) => [state.get(drink), state.find(milk) ?? 'none']);
    const until = (state) => state.get(more) === 'no';
    return { poured, flow: flowOf(size, repeat('cup', { steps: [drink, milk, poured, more], until }), pay) };
  }

  test('shows as another round of the same steps', async () => {
    const { asked } = await play(rounds().flow, folder(), { more: ['yes', 'yes', 'no'] });
    const drinks = asked.filter(({ id }) => id === 'drink').map(({ step, of, round }) => [step, of, round]);
    expect(drinks).toEqual([1, 2, 3].map((round) => [2, 4, round]));
  });

  test('gives a task the answers of its own round only', async () => {
    const { flow, poured } = rounds();
    await play(flow, folder(), { drink: ['coffee', 'tea'], more: ['yes', 'no'] });
    expect(poured.calls.map(String)).toEqual(['coffee,oat', 'tea,none']);
  });

  test('takes one value of a flag each round', async () => {
    const { flow, poured } = rounds();
    await unattended(flow, folder(), { drink: ['tea', 'coffee'], milk: 'cow', more: ['yes', 'yes'] });
    expect(poured.calls.map(String)).toEqual(['tea,none', 'coffee,cow', 'tea,none']);
  });

  test('does not go back into a round that is finished', async () => {
    const { flow, poured } = rounds();
    const { asked } = await play(flow, folder(), { more: ['yes', BACK], drink: ['tea', 'tea', BACK] });
    expect(asked.find(({ notice }) => notice)).toMatchObject({ id: 'drink', round: 2 });
    expect(asked.filter(({ round, id }) => id === 'more' && round === 1)).toHaveLength(1);
    expect(poured.calls).toHaveLength(3);
  });
});
