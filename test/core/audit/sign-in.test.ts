import { chromium } from 'playwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NO_SESSION } from '../../../src/core/audit/session.ts';
import { whyNotByHand } from '../../../src/core/audit/sign-in/by-hand.ts';
import { signIn, withoutSecrets } from '../../../src/core/audit/sign-in/sign-in.ts';
import { findBrowsers } from '../../../src/core/browser/find.ts';
import { COOKIE, membersSite, PASSWORD, TOKEN, USER } from '../../flows/qa/members.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder, read } from '../../support/folders.ts';

await preferEmbeddedBrowser();
const outside = await membersSite();
const { origin, requests } = await membersSite(`<img alt="" src="${outside.origin}/pixel">`);

const enter = (ways, path = '/', more = {}) =>
  signIn(ways, { url: origin + path, offline: true, signal: new AbortController().signal, ...more }, NO_SESSION);
const right = { credentials: { username: USER, password: PASSWORD } };
const wrong = { credentials: { username: USER, password: 'guess' } };

test('credentials go into the sign-in form that a link leads to, and offline holds meanwhile', async () => {
  const { session } = await enter(right);
  expect(session.cookies).toMatchObject([{ name: 'sid', value: COOKIE }]);
  expect(session.secrets.toSorted()).toEqual([PASSWORD, COOKIE]);
  expect(requests.filter((it) => it.startsWith('POST'))).toEqual(['POST /login']);
  expect(outside.requests).toEqual([]);
});

test('a form of two steps gives the token that it stores', async () => {
  const { session } = await enter(right, '/', { signInAt: `${origin}/steps` });
  expect(session).toMatchObject({ origins: [{ localStorage: [{ name: 'auth' }] }], sessionStorage: { tab: 'first' } });
  expect(session.secrets).toContain(TOKEN);
});

test('HTTP Basic gives a header', async () => {
  const { session } = await enter(right, '/staging');
  expect(atob(session.headers.Authorization.replace('Basic ', ''))).toContain(USER);
});

test.each([
  ['/account', wrong, /refused the user name or the password. It says: "Wrong email or password"/],
  ['/steps', wrong, /refused .* "Not this time"/],
  ['/staging', wrong, /refused the user name or the password/],
  ['/strict', right, /asks for a code/],
])('a refusal at %s is told', async (path, ways, message) => {
  await expect(enter(ways, path)).rejects.toThrow(message);
});

test('a form that only takes an email address is not mistaken for a sign-in', async () => {
  expect(await enter(right, '/plain')).toMatchObject({ foundNoForm: true, session: NO_SESSION });
});

test('attaching copies the audited site only, and leaves the browser as it was', async () => {
  const profile = folder();
  const [{ path }] = await findBrowsers();
  const own = await chromium.launchPersistentContext(profile, {
    executablePath: path,
    args: ['--remote-debugging-port=0'],
  });
  onTestFinished(() => own.close());
  const port = await vi.waitFor(() => read(profile, 'DevToolsActivePort').split('\n')[0], { timeout: 30_000 });
  await own.addCookies([{ name: 'bank', value: 'not-yours', domain: 'bank.test', path: '/' }]);
  await expect(enter({ attach: port })).rejects.toThrow(/not signed in/);

  await own.addCookies([{ name: 'sid', value: COOKIE, url: origin }]);
  const [tab] = own.pages();
  await tab.goto(`${origin}/account`);
  await tab.evaluate('localStorage.theme = "dark"');
  const { session } = await enter({ attach: `127.0.0.1:${port}` });
  expect(session).toMatchObject({
    cookies: [{ name: 'sid' }],
    origins: [{ origin, localStorage: [{ name: 'theme', value: 'dark' }] }],
    secrets: [COOKIE],
  });
  expect([own.pages().length, await tab.title(), (await own.cookies()).length]).toEqual([1, 'Your account', 2]);
});

test.each([
  [TOKEN, `Bearer ${TOKEN}`],
  [` Authorization: Token ${TOKEN}\n`, `Token ${TOKEN}`],
])('a token becomes a header', async (token, Authorization) => {
  expect((await enter({ token })).session).toMatchObject({ headers: { Authorization }, secrets: [TOKEN] });
});

test('a token with a key is stored instead, and one that was cut short is refused', async () => {
  const { session } = await enter({ token: TOKEN, tokenKey: 'jwt' });
  expect([session.headers, session.origins[0].localStorage]).toEqual([{}, [{ name: 'jwt', value: TOKEN }]]);
  await expect(enter({ token: 'eyJhbGc…' })).rejects.toThrow(/Copy|cannot be sent/);
});

test.runIf(process.platform === 'linux')('with no display, signing in by hand says so', async () => {
  vi.stubEnv('DISPLAY', '').stubEnv('WAYLAND_DISPLAY', '');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await whyNotByHand(undefined)).toMatch(/needs a display/);
  await expect(enter({ byHand() {} })).rejects.toThrow(/needs a display/);
});

test('an error that quotes a secret loses it, in its stack too', () => {
  const quoting = new Error(`fill(${JSON.stringify(PASSWORD)}) at /login?p=${encodeURIComponent(PASSWORD)}`);
  const { message, stack, cause } = withoutSecrets(quoting, [PASSWORD]);
  expect([message, cause]).toEqual(['Something went wrong: fill("***") at /login?p=***', undefined]);
  expect(stack).not.toContain('c0rrect');
});
