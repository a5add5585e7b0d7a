import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importCookies, readCookieFile } from '../../../src/core/audit/sign-in/cookies/read.ts';
import { folder } from '../../support/folders.ts';

const SITE = 'https://app.example.test/';
const VALUE = 'a1b2c3d4e5==';
const LATER = 4_000_000_000;
const imported = (content, site = SITE) =>
  importCookies(typeof content === 'string' ? content : JSON.stringify(content), 'cookies', site);
const sid = { name: 'sid', value: VALUE, domain: 'app.example.test', path: '/' };

test.each([
  ['an extension', [{ ...sid, expirationDate: LATER + 0.5, hostOnly: true, sameSite: 'unspecified', storeId: null }]],
  ['an export in milliseconds', { url: SITE, cookies: [{ ...sid, expires: LATER * 1000, sameSite: null }] }],
  ['Cookie Quick Manager', [{ 'Host raw': 'https://app.example.test/', 'Name raw': 'sid', 'Content raw': VALUE }]],
  ['Playwright', { cookies: [{ ...sid, expires: -1, sameSite: 'Lax' }], origins: [] }],
  ['cookies.txt', `# Netscape HTTP Cookie File\n\n#HttpOnly_app.example.test\tFALSE\t/\tTRUE\t0\tsid\t${VALUE}\n`],
  ['cookies.txt with spaces for tabs', `app.example.test  FALSE  /  FALSE  ${LATER}  sid  ${VALUE}`],
  ['a header', `Cookie: sid=${VALUE};`],
])('cookies from %s load', (_, content) => {
  expect(imported(content)).toMatchObject({ session: { cookies: [sid], secrets: [VALUE] }, notes: [] });
});

test('sameSite is spelled as browsers take it', () => {
  const spellings = [['no_restriction', true], ['no_restriction', false], ['unspecified'], ['STRICT']];
  const { session } = imported(spellings.map(([sameSite, secure], n) => ({ ...sid, name: `c${n}`, sameSite, secure })));
  expect(session.cookies.map(({ sameSite }) => sameSite)).toEqual(['None', 'Lax', 'Lax', 'Strict']);
});

test('every cookie that is dropped is counted and named, and no value is', () => {
  const { session, notes } = imported([
    { ...sid, domain: '.example.test' },
    { name: 'theme', value: 'dark' },
    { ...sid, name: 'old', expirationDate: 1000 },
    { ...sid, name: 'ad', domain: '.notexample.test' },
    { ...sid, name: 'huge', value: 'x'.repeat(5000) },
    { value: VALUE },
  ]);
  expect([session.cookies.length, session.secrets]).toEqual([2, [VALUE]]);
  expect(notes).toEqual([
    'Left out 4 of 6 cookies: old (expired); ad (for another site); huge (refused by browsers); entry 6 (unreadable).',
  ]);
});

test("a storage state gives the site's own storage only", () => {
  const localStorage = [{ name: 'user', value: JSON.stringify({ name: 'Ada', accessToken: VALUE }) }];
  const origins = [SITE.slice(0, -1), 'https://other.test'].map((origin) => ({ origin, localStorage }));
  expect(imported({ cookies: [], origins })).toMatchObject({
    session: { origins: [origins[0]], secrets: [VALUE] },
    notes: ['Left out the storage of other sites: https://other.test.'],
  });
});

test.each([
  [[{ ...sid, secure: true }], /no cookie that can be used.*sid \(for https only\)/],
  [`[{"name": "sid", "value": "${VALUE}"`, /not valid JSON/],
  [{ token: VALUE }, /no cookies in a form/],
  [VALUE.slice(0, -2), /no cookies in a form/],
])('what cannot be used is refused without being quoted', (content, message) => {
  expect(() => imported(content, 'http://app.example.test/')).toThrow(message);
  expect(() => imported(content, 'http://app.example.test/')).not.toThrow('a1b2');
});

test('a file may be saved as Windows saves it', () => {
  const dir = folder({ 'cookies.txt': Buffer.from(`\ufeffsid=${VALUE}\r\n`, 'utf16le') });
  expect(readCookieFile(join(dir, 'cookies.txt'), SITE).session.cookies).toMatchObject([sid]);
  expect(() => readCookieFile(join(dir, 'none.txt'), SITE)).toThrow(/no cookie file/);
});
