import '../support/no-browser.ts';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shippedFile } from '../../src/core/workspace/installation.ts';
import { demoFlow } from '../../src/flows/demo.ts';
import { prototypeFlow } from '../../src/flows/prototype/index.ts';
import { folder, read, readJson } from '../support/folders.ts';
import { unattended } from '../support/play.ts';

test.each(readdirSync(shippedFile('examples')))(
  '%s builds in an empty folder, and every answer in it is used',
  async (file) => {
    const [dir, answers] = [folder(), readJson(shippedFile('examples', file))];
    const { problem, unused, report } = await unattended(prototypeFlow, dir, answers);
    expect([problem, unused, report.result.blockers]).toEqual([undefined, [], []]);
    expect(read(dir, report.result.dir, 'index.html')).toContain(answers.name.replace('&', '&amp;'));
  },
);

test('the demo works in a new folder of its own, each time', async () => {
  const dir = folder({ 'draftline-demo/mine.txt': 'Mine' });
  const { report } = await unattended(demoFlow, dir);
  expect(report.result).toMatchObject({ folder: 'draftline-demo-2', approval: 'approved' });
  expect(read(dir, 'draftline-demo/mine.txt')).toBe('Mine');
});
