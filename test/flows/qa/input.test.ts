import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { concealUser, targetOf } from '../../../src/flows/qa/address.ts';
import { readPageList } from '../../../src/flows/qa/page-list.ts';
import { folder } from '../../support/folders.ts';

describe('the target', () => {
  const root = folder({ 'my site/index.html': '', 'saved.example/index.html': '', 'list.txt': '' });
  const parsed = (typed) => targetOf(typed, root, 'target');

  test.each([
    ['localhost:3000', 'http://localhost:3000/'],
    ['localhost:3000/@ada', 'http://localhost:3000/@ada'],
    ['http://[::1]:3000/@ada', 'http://[::1]:3000/@ada'],
    ['192.168.1.4/app#/cart', 'http://192.168.1.4/app#/cart'],
    ['Example.com', 'https://example.com/'],
    ['example.com:8080', 'http://example.com:8080/'],
    ['"my site"', join(root, 'my site')],
    ['saved.example', join(root, 'saved.example')],
    [pathToFileURL(join(root, 'my site/index.html')).href, join(root, 'my site/index.html')],
  ])('%s', (typed, place) => {
    expect([parsed(typed).place, concealUser(typed)]).toEqual([place, typed]);
  });

  test.each([
    ['http://ada:p%40ss@localhost:3000/', 'ada:p@ss'],
    ['ada:p@ss@localhost:3000', 'ada:p@ss'],
    ['http://ada:p/s#s@localhost:3000/', 'ada:p/s#s'],
  ])('the password of %s is taken out, and asked for again once it was concealed', (typed, basic) => {
    expect([parsed(typed).place, parsed(typed).basic.reveal()]).toEqual(['http://localhost:3000/', basic]);
    expect(parsed(concealUser(typed)).place).toBe('http://localhost:3000/');
    expect(() => parsed(concealUser(typed)).basic.reveal()).toThrow(/not saved/);
  });

  test.each([
    ['dist', /neither/],
    ['index.html', /neither/],
    ['ftp://ada:secret@example.com', /"ftp:\/\/\*\*\*@example.com" is neither/],
    ['http://ada:secret', /"http:\/\/ada:\*\*\*" is neither/],
    ['list.txt', /not an HTML file/],
  ])('%s is refused', (typed, message) => expect(() => parsed(typed)).toThrow(message));
});

describe('a page list', () => {
  const listOf = (content) => readPageList(join(folder({ 'pages.txt': content }), 'pages.txt'));
  const PAGES = ['/', '/maps/1,2#top', 'http://localhost:3000/a', 'docs/my page.html'];

  test.each([
    ['with comments and repeats', `# Shop\n\n  /  # home\n${PAGES.join('\n')}`],
    ['from Notepad', Buffer.from(`\ufeff${PAGES.join('\r\n')}\r\n`, 'utf16le')],
    ['as a bulleted list with no scheme', PAGES.map((it) => `- ${it.replace('http://', '')}`).join('\n')],
    ['from a spreadsheet', `Our pages;\nTitle;URL\n${PAGES.map((it) => `"A; b";${it}`).join('\n')}\n;\n`],
    ['as quoted cells', PAGES.map((it) => `"${it}",,`).join('\n')],
  ])('%s', (_, content) => expect(listOf(content)).toEqual(PAGES));

  test.each([
    ['# none\n', /lists no page/],
    ['/a\nPages to check', /Line 2 .* not one address or path: "Pages to check"/],
    ['http://a.test/,http://a.test/b', /Line 1 .* not one address/],
    ['<?xml version="1.0"?>\n<urlset>', /Line 1 .* not one address/],
    ['http://ada:secret@a.test/', /^Line 1 of \S+ has a password in its address\.$/],
    [Array.from({ length: 10_001 }, (_, n) => `/${n}`).join('\n'), /10001 pages, and the most is 10000/],
  ])('a bad one is refused by its cause', (content, message) => expect(() => listOf(content)).toThrow(message));
});
