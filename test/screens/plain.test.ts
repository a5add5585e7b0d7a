import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { drive } from '../../src/flows/engine/drive.ts';
import { chooseMany, secret } from '../../src/flows/engine/questions.ts';
import { plainDriver } from '../../src/screens/plain.ts';
import { folder } from '../support/folders.ts';
import { choicesOf, flowOf, noted, pick, wordingOf, words } from '../support/made-up.ts';

const drink = pick('drink', ['tea', 'coffee']);
const extras = chooseMany('extras', { ...wordingOf('extras'), choices: choicesOf(['ice', 'jam']), default: ['jam'] });
const name = words('name', { default: 'Ada' });

async function typing(typed) {
  const taken = noted('take', (state) => [drink, extras, name].map((question) => state.get(question)));
  const [input, output, { signal }] = [new PassThrough().end(typed), new PassThrough(), new AbortController()];
  const driver = plainDriver(input, output, signal);
  const flow = flowOf(drink, extras, name, taken);
  const outcome = await drive({ flow, workspace: openWorkspace(folder()), driver, signal });
  return { ...outcome, answers: taken.calls[0], said: String(output.read()) };
}

test.each([
  ['empty lines take the defaults', '\n\n\n', ['tea', ['jam'], 'Ada']],
  ['numbers stand for choices, but not in text', '2\r\n1, 2\r\n2', ['coffee', ['ice', 'jam'], '2']],
  [':back returns to the last question', '1\n:back\nCoffee\n\n\n', ['coffee', ['jam'], 'Ada']],
])('%s', async (_, typed, answers) => {
  expect(await typing(typed)).toMatchObject({ status: 'done', answers });
});

test('? and a bad answer are explained, and the question waits', async () => {
  const { said, status } = await typing('?\n9\n:quit\n');
  expect(said).toMatch(/1\. tea \(recommended\).*More on drink\..*a number from 1 to 2/s);
  expect([status, said.match(/Step 1\/3/g).length]).toEqual(['paused', 1]);
});

test('a secret that is piped in is not repeated', async () => {
  const pin = secret('pin', wordingOf('pin'));
  const taken = noted('take', (state) => state.get(pin).reveal().length);
  const [output, { signal }] = [new PassThrough(), new AbortController()];
  const driver = plainDriver(new PassThrough().end('hunter2\n'), output, signal);
  await drive({ flow: flowOf(pin, taken), workspace: openWorkspace(folder()), driver, signal });
  expect([taken.calls, String(output.read()).includes('hunter2')]).toEqual([[7], false]);
});

test('input that ends early takes no defaults', async () => {
  expect(await typing('2\n')).toMatchObject({ status: 'needs-input', asking: { id: 'extras' }, answers: undefined });
});
