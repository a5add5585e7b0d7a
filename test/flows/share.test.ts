import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shareFlow } from '../../src/flows/share.ts';
import { draftlineJson } from '../support/cli.ts';
import { filesIn, folder, read } from '../support/folders.ts';
import { play, unattended } from '../support/play.ts';

const ONE = { 'design/prototypes/a/index.html': '<h1>First</h1>' };
const TWO = { ...ONE, 'design/prototypes/b/index.html': '<h1>Second</h1>' };

describe('share', () => {
  it('takes the slug as an argument or a flag, but not two different ones', async () => {
    const dir = folder(TWO);
    const result = { file: 'design/prototypes/b/share/b.html', written: true, pages: 1 };
    expect(await draftlineJson(dir, ['share', 'b'])).toMatchObject({ code: 0, result });
    expect(await draftlineJson(dir, ['share', '--slug', 'b'])).toMatchObject({ code: 0, result });
    expect(await draftlineJson(dir, ['share', 'a', '--slug', 'b'])).toMatchObject({ code: 2 });
  });

  it('asks which prototype only when there are several', async () => {
    expect((await play(shareFlow, folder(ONE))).ids).toEqual([]);
    expect(await unattended(shareFlow, folder(TWO))).toMatchObject({ status: 'needs-input', asking: { id: 'slug' } });
    expect((await unattended(shareFlow, folder())).problem.code).toBe('no-prototype');
  });

  it('replaces its own untouched copy, and asks about any other file', async () => {
    const dir = folder(ONE);
    const flags = { out: 'out.html' };
    for (const _ of [1, 2]) expect((await unattended(shareFlow, dir, flags)).status).toBe('done');
    appendFileSync(join(dir, 'out.html'), 'mine');
    expect((await unattended(shareFlow, dir, flags)).problem.code).toBe('file-exists');
    expect((await play(shareFlow, dir, {}, { flags })).ids).toEqual(['replace']);
    expect(read(dir, 'out.html')).toMatch(/mine$/);
    await play(shareFlow, dir, { replace: 'yes' }, { flags });
    expect(read(dir, 'out.html')).not.toMatch(/mine$/);
  });

  it.each([
    ['design/prototypes/a/pages/x.html', 'inside-prototype'],
    ['design/prototypes/a/index.html', 'inside-prototype'],
    ['notes.txt', 'not-html'],
  ])('refuses to write %s', async (out, code) => {
    expect((await unattended(shareFlow, folder(ONE), { out, replace: 'yes' })).problem.code).toBe(code);
  });

  it('writes nothing in a dry run', async () => {
    const dir = folder(ONE);
    await unattended(shareFlow, dir, {}, { dryRun: true });
    expect(filesIn(dir)).toEqual(Object.keys(ONE));
  });
});
