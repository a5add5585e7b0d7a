import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { findClashes, writeGenerated } from '../../../src/core/workspace/generated.ts';
import { readJson } from '../../../src/core/workspace/json.ts';
import { openWorkspace, shownPath } from '../../../src/core/workspace/workspace.ts';
import { writeFile } from '../../../src/core/workspace/write.ts';
import { filesIn, folder, read } from '../../support/folders.ts';

describe('generated files', () => {
  function edited() {
    const dir = folder({ 'notes.txt': 'mine' });
    writeGenerated(dir, { 'a.txt': 'one\n', 'b.txt': 'one\n', 'c.txt': 'one\n' });
    writeFile(dir, 'a.txt', 'mine');
    writeFile(dir, 'b.txt', 'one\r\n');
    return dir;
  }

  test('clash only where the user has edited and there is something new to write', () => {
    const dir = edited();
    expect(findClashes(dir, { 'a.txt': 'one\n' })).toEqual([]);
    expect(findClashes(dir, { 'a.txt': 'mine' })).toEqual([]);
    expect(findClashes(dir, { 'a.txt': 'two', 'b.txt': 'two', 'notes.txt': 'two' })).toEqual(['a.txt', 'notes.txt']);
  });

  test('leave an edit alone unless told to replace it', () => {
    const dir = edited();
    expect(writeGenerated(dir, { 'a.txt': 'two', 'b.txt': 'two' })).toEqual(['a.txt']);
    expect([read(dir, 'a.txt'), read(dir, 'b.txt')]).toEqual(['mine', 'two']);
    writeGenerated(dir, { 'a.txt': 'two' }, { replace: ['a.txt'] });
    expect(read(dir, 'a.txt')).toBe('two');
  });

  test("go when no longer wanted, unless they are the user's", () => {
    const dir = edited();
    writeGenerated(dir, {});
    expect(filesIn(dir)).toEqual(['.generated.json', 'a.txt', 'notes.txt']);
  });

  test('are not mistaken for edits after a write that stopped halfway', () => {
    const dir = folder();
    writeGenerated(dir, { 'a.txt': 'one', 'z.txt': 'one' });
    writeFile(dir, 'pages', 'a file, where a folder is needed');
    expect(() => writeGenerated(dir, { 'a.txt': 'two', 'pages/b.txt': 'two', 'z.txt': 'two' })).toThrow();
    rmSync(join(dir, 'pages'));
    expect([read(dir, 'a.txt'), read(dir, 'z.txt')]).toEqual(['two', 'one']);
    expect(findClashes(dir, { 'a.txt': 'three', 'z.txt': 'three' })).toEqual([]);
  });
});

describe('a JSON file', () => {
  const TEXT = '{"name": "Café"}';
  const nameIn = (content) =>
    readJson(join(folder({ 'a.json': content }), 'a.json'), z.object({ name: z.string() })).name;

  test.each([
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ['a comment and a trailing comma', '// Ours\r\n{"name": "Café",}'],
  ])('is read with %s', (_, content) => {
    expect(nameIn(content)).toBe('Café');
  });

  test.each([
    ['an old encoding', Buffer.from(`\n${TEXT}`, 'latin1'), /Line 2 of .*a\.json/],
    ['an unclosed brace', '{\n"name": "Café"', /a\.json is not valid JSON: .* line 2/],
    ['a wrong type', '{"name": 3}', /a\.json has a wrong value at name/],
  ])('is refused with %s, saying where', (_, content, message) => {
    expect(() => nameIn(content)).toThrow(message);
  });
});

describe('the workspace', () => {
  const THEIRS = '.supervibe/artifacts/prototypes';
  const moved = (prototypes) => ({ 'draftline.config.json': JSON.stringify({ paths: { prototypes } }) });

  test.each([
    ['design/prototypes', {}],
    [THEIRS, { [`${THEIRS}/shop/index.html`]: '' }],
    ['design/prototypes', { [`${THEIRS}/shop/index.html`]: '', 'design/prototypes/shop/index.html': '' }],
    ['docs/mockups', moved('docs/mockups')],
  ])('keeps prototypes in %s', (expected, files) => {
    const workspace = openWorkspace(folder(files));
    expect(shownPath(workspace, workspace.prototypes)).toBe(expected);
  });

  test('is the same from inside its design folder', () => {
    const dir = folder({ 'design/prototypes/shop/index.html': '' });
    expect(openWorkspace(join(dir, 'design/prototypes/shop')).root).toBe(dir);
  });

  test('never reaches outside the project, by a setting or by a link', () => {
    expect(() => openWorkspace(folder(moved('../elsewhere')))).toThrow('leads outside');
    const [dir, elsewhere] = [folder(), folder()];
    symlinkSync(elsewhere, join(dir, 'pages'), 'junction');
    expect(() => writeFile(dir, 'pages/a.html', '')).toThrow('leads outside');
    expect(filesIn(elsewhere)).toEqual([]);
  });
});
